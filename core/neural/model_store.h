#pragma once

#include "core/neural/backend.h"

#include <atomic>
#include <filesystem>
#include <mutex>

namespace auscult {

/// Loads the LibTorch module and each network on first use, once. A first use takes about a second,
/// so the window's thread never calls it. Safe to call from several threads at once.
class ModelStore {
public:
    struct Options {
        std::filesystem::path module; ///< Without the platform's suffix.
        std::filesystem::path folder; ///< Holds ID.safetensors for each model.
        int thread_count = 0;         ///< 0 uses every core.
        ComputeDevice device = ComputeDevice::automatic;
        /// By model, weights to use instead of the folder's.
        std::map<std::string, std::filesystem::path> own_weights{};
        /// By model, weights to use if the folder has none.
        std::map<std::string, std::filesystem::path> stand_ins{};
        int caller_count = 1; ///< The most threads that run networks at once.

        [[nodiscard]] int resolved_thread_count() const;
        [[nodiscard]] std::filesystem::path file_of(const std::string& id) const;
    };

    /// The module and the shipped models, found from the running program's own place.
    [[nodiscard]] static Options installed();

    explicit ModelStore(Options options) : options_(std::move(options)) {}

    [[nodiscard]] const Options& options() const { return options_; }

    /// Throws an Error if LibTorch cannot be loaded, or the device is not there.
    [[nodiscard]] const Backend& backend() const;

    /// Whether networks leave a core free, from their next run on. It never waits, so any thread
    /// may call it, and it holds for a backend that has yet to load.
    void spare_a_core(bool is_on) const { *spares_a_core_ = is_on; }

    /// Whether the user gave weights for the model, as a file or in a folder of their own.
    [[nodiscard]] bool has_own(const std::string& id) const;

    /// Throws an Error that names the file if the weights are missing or damaged.
    [[nodiscard]] std::shared_ptr<const Network> network(const std::string& id) const;

    /// An entry of the weights' metadata, empty if there is none. Throws as network() does.
    [[nodiscard]] std::string metadata(const std::string& id, const std::string& key) const;

    /// The SHA-256 of the weights' file. Throws a FileError.
    [[nodiscard]] std::string weights_hash(const std::string& id) const;

    /// By model, the files of Options::own_weights that nothing has asked for.
    [[nodiscard]] std::map<std::string, std::filesystem::path> unused_weights() const;

private:
    Options options_;
    std::shared_ptr<std::atomic<bool>> spares_a_core_ = std::make_shared<std::atomic<bool>>();
    mutable std::recursive_mutex mutex_;
    mutable std::unique_ptr<Backend> backend_;
    mutable std::map<std::string, std::shared_ptr<const Network>> networks_;
    mutable std::map<std::string, std::map<std::string, std::string>> metadata_;
    mutable std::mutex hashes_mutex_; ///< Of their own, so that hashing need not wait for LibTorch.
    mutable std::map<std::string, std::string> hashes_;
};

/// The model that a weights file was trained for. Throws a FileError if it is damaged, or fits
/// none of the models.
[[nodiscard]] std::string model_of(const std::filesystem::path& weights_file);

} // namespace auscult
