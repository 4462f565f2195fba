#pragma once

#include "core/audio/recording.h"
#include "core/neural/model_store.h"
#include "core/support/json.h"
#include "core/support/organ.h"
#include "core/support/text.h"

#include <CLI/CLI.hpp>

#include <atomic>

namespace auscult::cli {

enum ExitStatus { done = 0, input_failed = 1, wrong_usage = 2 };

/// A subcommand. Its constructor declares the options, and run() is called once they are parsed.
class Command {
public:
    virtual ~Command() = default;

    /// An exception that escapes is printed. CLI11's give `wrong_usage`, and others `input_failed`.
    virtual ExitStatus run() = 0;
};

// Each is in the file of its name.
std::unique_ptr<Command> make_analyze(CLI::App& app);
std::unique_ptr<Command> make_bench(CLI::App& app);
std::unique_ptr<Command> make_calibrate(CLI::App& app);
std::unique_ptr<Command> make_classify(CLI::App& app);
std::unique_ptr<Command> make_denoise(CLI::App& app);
std::unique_ptr<Command> make_devices(CLI::App& app);
std::unique_ptr<Command> make_evaluate(CLI::App& app);
std::unique_ptr<Command> make_exam(CLI::App& app);
std::unique_ptr<Command> make_index(CLI::App& app);
std::unique_ptr<Command> make_labels(CLI::App& app);
std::unique_ptr<Command> make_library(CLI::App& app);
std::unique_ptr<Command> make_methods(CLI::App& app);
std::unique_ptr<Command> make_record(CLI::App& app);
std::unique_ptr<Command> make_report(CLI::App& app);
std::unique_ptr<Command> make_samples(CLI::App& app);
std::unique_ptr<Command> make_share(CLI::App& app);
std::unique_ptr<Command> make_train(CLI::App& app);

/// One object on one line, without the line's end.
[[nodiscard]] std::string json_line(const Json& object);
/// As json_line(), on standard output.
void print_json(const Json& object);

/// A line on standard error.
void print_message(std::string_view message);

/// For output, where more digits would claim a precision that is not there.
[[nodiscard]] double rounded(double value, int decimals);

[[nodiscard]] inline Json number_or_null(std::optional<double> value, int decimals) {
    return value ? Json(rounded(*value, decimals)) : Json();
}

/// Accepts a number in the range. CLI::Range would let "nan" through.
[[nodiscard]] CLI::Validator between(double lowest, double highest);

/// Accepts the id of a row of `table`.
template <typename Table>
[[nodiscard]] CLI::Validator id_in(const Table& table) {
    std::vector<std::string> ids;
    ids.reserve(table.size());
    for (const auto& row : table)
        ids.push_back(row.id);
    return CLI::IsMember(ids);
}

/// Declares --device and --threads.
void add_backend_options(CLI::App& app, ModelStore::Options& options);
/// Declares those, --models and --weights.
void add_model_options(CLI::App& app, ModelStore::Options& options);

/// The models of one command. As it ends, it warns of any --weights that the command did not use.
class CommandModels : public ModelStore {
public:
    using ModelStore::ModelStore;
    ~CommandModels();
    CommandModels(const CommandModels&) = delete;
    CommandModels& operator=(const CommandModels&) = delete;
};

void add_json_flag(CLI::App& app, bool& json);

/// Declares --channel, which the user counts from 1 and `channel` from 0.
void add_channel_option(CLI::App& app, std::optional<int>& channel);

/// Reads a recording and prints its notices.
[[nodiscard]] Recording read_input(const std::filesystem::path& file,
                                   std::optional<int> channel = {});

/// Whether the work on a file succeeded. If not, the cause is printed with the file's name.
[[nodiscard]] bool attempt(const std::filesystem::path& file, const std::function<void()>& work);

/// The sound files that the arguments name, folders included.
class Inputs {
public:
    explicit Inputs(const std::vector<std::string>& arguments);

    [[nodiscard]] const std::vector<std::filesystem::path>& files() const { return files_; }

    /// `input_failed` if an argument was a folder with no sound to be had.
    [[nodiscard]] ExitStatus status() const { return status_; }

    void leave_out(const std::function<bool(const std::filesystem::path&)>& is_unwanted) {
        std::erase_if(files_, is_unwanted);
    }

    /// Reads each file in turn. A failure is printed, and the others are still done.
    [[nodiscard]] ExitStatus for_each(std::optional<int> channel,
                                      const std::function<void(const Recording&)>& work) const;

private:
    std::vector<std::filesystem::path> files_;
    ExitStatus status_ = done;
};

/// From now on Ctrl+C and SIGTERM set the flag rather than end the program.
[[nodiscard]] const std::atomic<bool>& catch_interrupts();

} // namespace auscult::cli
