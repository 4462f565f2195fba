#include "app/cli/command.h"

#include "core/audio/sound_file.h"
#include "core/support/error.h"
#include "core/support/table.h"

#include <fmt/core.h>

#include <csignal>

namespace auscult::cli {

void print_json(const Json& object) {
    // A file name need not be valid UTF-8.
    fmt::print("{}\n", object.dump(-1, ' ', false, Json::error_handler_t::replace));
    std::fflush(stdout);
}

void print_message(std::string_view message) {
    fmt::print(stderr, "auscult-cli: {}\n", message);
}

double rounded(double value, int decimals) {
    const double factor = std::pow(10.0, decimals);
    return std::round(value * factor) / factor;
}

CLI::Validator between(double lowest, double highest) {
    const std::string range = fmt::format("{} to {}", lowest, highest);
    return {[=](const std::string& text) {
                const auto value = parse_number(text);
                const bool fits = value && *value >= lowest && *value <= highest;
                return fits ? std::string() : text + " is not a number from " + range;
            },
            range};
}

void add_model_options(CLI::App& app, ModelStore::Options& options) {
    app.add_option_function<std::string>(
           "--models", [&options](const std::string& folder) { options.folder = folder; },
           "Take the weights from this folder instead of the shipped ones")
        ->type_name("DIR");
    app.add_option("--threads", options.thread_count, "Threads for networks; all cores by default")
        ->check(between(1, 1024));
}

void add_json_flag(CLI::App& app, bool& json) {
    app.add_flag("--json", json, "Print one JSON object a line");
}

Inputs::Inputs(const std::vector<std::string>& arguments) {
    for (const std::string& argument : arguments) {
        try {
            std::ranges::copy(sound_files_at(argument), std::back_inserter(files_));
        } catch (const Error& error) {
            print_message(error.what());
            status_ = input_failed;
        }
    }
}

ExitStatus Inputs::for_each(const std::function<void(std::size_t, Recording)>& work) const {
    ExitStatus status = status_;
    for (std::size_t index = 0; index < files_.size(); ++index) {
        const std::string prefix = files_[index].string() + ": ";
        try {
            Recording recording = read_recording(files_[index]);
            for (const std::string& notice : recording.notices)
                print_message(prefix + notice);
            work(index, std::move(recording));
        } catch (const std::exception& error) {
            const bool names_a_file = dynamic_cast<const FileError*>(&error) != nullptr;
            print_message((names_a_file ? "" : prefix) + error.what());
            status = input_failed;
        }
    }
    return status;
}

const std::atomic<bool>& catch_interrupts() {
    // A signal handler can reach nothing but static storage.
    static std::atomic<bool> interrupted = false;
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { interrupted = true; });
    return interrupted;
}

} // namespace auscult::cli
