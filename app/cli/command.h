#pragma once

#include "core/audio/recording.h"
#include "core/domain/organ.h"
#include "core/neural/model_store.h"
#include "core/support/json.h"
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
std::unique_ptr<Command> make_figure(CLI::App& app);
std::unique_ptr<Command> make_index(CLI::App& app);
std::unique_ptr<Command> make_labels(CLI::App& app);
std::unique_ptr<Command> make_library(CLI::App& app);
std::unique_ptr<Command> make_methods(CLI::App& app);
std::unique_ptr<Command> make_quiz(CLI::App& app);
std::unique_ptr<Command> make_record(CLI::App& app);
std::unique_ptr<Command> make_report(CLI::App& app);
std::unique_ptr<Command> make_samples(CLI::App& app);
std::unique_ptr<Command> make_share(CLI::App& app);
std::unique_ptr<Command> make_train(CLI::App& app);

/// As json_line(), on standard output.
void print_json(const Json& object);

/// A line on standard error.
void print_message(std::string_view message);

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

/// Declares an option whose value is one of `ids`, in the order of the enumeration.
template <typename Enum, typename Target>
CLI::Option* add_choice(CLI::App& app, const char* name, std::span<const std::string_view> ids,
                        Target& target, const char* help) {
    const std::vector<std::string> names(ids.begin(), ids.end());
    const auto take = [names, &target](const std::string& id) {
        target = static_cast<Enum>(std::ranges::find(names, id) - names.begin());
    };
    return app.add_option_function<std::string>(name, take, help)->check(CLI::IsMember(names));
}

/// As add_choice(), for several that are separated by commas.
template <typename Enum>
void add_choices(CLI::App& app, const char* name, std::span<const std::string_view> ids,
                 std::vector<Enum>& target, const char* help) {
    const std::vector<std::string> names(ids.begin(), ids.end());
    const auto take = [names, &target](const std::vector<std::string>& given) {
        target.clear();
        for (const std::string& id : given)
            target.push_back(static_cast<Enum>(std::ranges::find(names, id) - names.begin()));
    };
    app.add_option_function<std::vector<std::string>>(name, take, help)
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember(names));
}

/// Splits NAME=VALUE. Throws CLI11's error about `option` if there is no name or no sign.
[[nodiscard]] std::pair<std::string, std::string> name_and_value(const char* option,
                                                                 const std::string& text);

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

/// Declares --from and --to. `span` stays empty if neither is given.
void add_span_options(CLI::App& app, TimeSpan& span);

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

private:
    std::vector<std::filesystem::path> files_;
    ExitStatus status_ = done;
};

/// From now on Ctrl+C and SIGTERM set the flag rather than end the program.
[[nodiscard]] const std::atomic<bool>& catch_interrupts();

} // namespace auscult::cli
