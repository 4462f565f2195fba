#pragma once

#include "core/audio/devices/sound_ring.h"
#include "core/denoise/denoiser.h"

#include <limits>
#include <mutex>
#include <optional>
#include <thread>

namespace auscult {

/// Denoises a live sound as it arrives, into a ring in which each sample keeps its place.
class DenoisingThread {
public:
    using MakeDenoiser = std::function<std::unique_ptr<Denoiser>()>;
    static constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();

    explicit DenoisingThread(std::shared_ptr<const SoundRing> raw);

    /// `make` runs on the thread, since loading a network is slow.
    void set_denoiser(MakeDenoiser make, Organ organ);

    /// Why the denoiser stopped, if it has since the last call.
    [[nodiscard]] std::optional<std::string> take_failure();

    /// Whether it has a denoiser, and has dealt with all that has arrived.
    [[nodiscard]] bool is_up_to_date() const { return taken_ == raw_->end(); }

    // The audio thread may call these:
    [[nodiscard]] const SoundRing& raw() const { return *raw_; }
    [[nodiscard]] const SoundRing& clean() const { return clean_; }
    /// Where the present denoiser's output starts; `never` while there is none.
    [[nodiscard]] std::int64_t clean_start() const { return clean_start_; }
    [[nodiscard]] std::int64_t delay_samples() const { return delay_samples_; }
    /// How often it fell so far behind that it skipped to the present.
    [[nodiscard]] int skips() const { return skips_; }

private:
    struct Job {
        MakeDenoiser make;
        Organ organ = Organ::heart;
    };

    void run(const std::stop_token& stop);
    void take_job();
    void start_stream();
    void denoise_what_has_arrived();

    std::shared_ptr<const SoundRing> raw_;
    SoundRing clean_;
    std::atomic<std::int64_t> clean_start_ = never;
    std::atomic<std::int64_t> taken_ = never;
    std::atomic<std::int64_t> delay_samples_ = 0;
    std::atomic<int> skips_ = 0;

    std::mutex mutex_;
    std::optional<Job> job_;
    std::optional<std::string> failure_;

    // The thread's own:
    Job current_;
    std::unique_ptr<Denoiser> denoiser_;
    std::unique_ptr<DenoiserStream> stream_;

    std::jthread thread_;
};

} // namespace auscult
