#include "app/cli/command.h"

#include "core/audio/files/sound_file.h"
#include "core/neural/model_table.h"
#include "core/support/error.h"
#include "core/support/table.h"

#include <fmt/core.h>

#include <csignal>

namespace auscult::cli {

void print_json(const Json& object) {
    fmt::print("{}\n", json_line(object));
    std::fflush(stdout);
}

void print_message(std::string_view message) {
    fmt::print(stderr, "auscult-cli: {}\n", message);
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

std::pair<std::string, std::string> name_and_value(const char* option, const std::string& text) {
    const std::size_t sign = text.find('=');
    if (sign == 0 || sign == std::string::npos)
        throw CLI::ValidationError(option, text + " is not a name, then = and a value");
    return {text.substr(0, sign), text.substr(sign + 1)};
}

void add_backend_options(CLI::App& app, ModelStore::Options& options) {
    std::vector<std::string> ids;
    ids.reserve(compute_devices.size());
    for (const ComputeDevice device : compute_devices)
        ids.emplace_back(id_of(device));
    app.add_option_function<std::string>(
           "--device",
           [&options](const std::string& id) { options.device = *compute_device_called(id); },
           "Where networks run")
        ->default_str("auto")
        ->check(CLI::IsMember(ids));
    app.add_option("--threads", options.thread_count, "All cores by default")
        ->check(between(1, 1024));
}

void add_model_options(CLI::App& app, ModelStore::Options& options) {
    add_backend_options(app, options);
    app.add_option_function<std::string>(
           "--models",
           [&options](const std::string& folder) {
               for (const ModelRow& model : model_rows())
                   if (const std::string id(model.id); model.supply == ModelSupply::always)
                       options.stand_ins[id] = options.folder / (id + ".safetensors");
               options.folder = folder;
           },
           "Take the weights from this folder instead of the shipped ones")
        ->type_name("DIR");
    app.add_option_function<std::vector<std::string>>(
           "--weights",
           [&options](const std::vector<std::string>& files) {
               for (const std::string& file : files) {
                   const std::string model = model_of(file);
                   if (const auto earlier = std::exchange(options.own_weights[model], file);
                       !earlier.empty() && earlier != file)
                       print_message(
                           fmt::format("{}: these weights were not used: {} is for {} too",
                                       earlier.string(), file, model));
               }
           },
           "Use these weights for the model that they were trained as")
        ->type_name("FILE")
        ->allow_extra_args(false);
}

CommandModels::~CommandModels() {
    if (std::uncaught_exceptions() > 0)
        return;
    for (const auto& [model, file] : unused_weights())
        print_message(fmt::format("{}: these weights were not used: they are for {}, which this "
                                  "command did not run",
                                  file.string(), model));
}

void add_json_flag(CLI::App& app, bool& json) {
    app.add_flag("--json", json, "Print one JSON object a line");
}

void add_span_options(CLI::App& app, TimeSpan& span) {
    app.add_option_function<double>(
           "--from",
           [&span](double time_s) {
               span = {time_s, longest_s};
           },
           "In seconds")
        ->check(between(0, longest_s));
    const auto set_end = [&span](double time_s) {
        span.end_s = time_s;
        if (span.empty())
            throw CLI::ValidationError("--to", "it must come after --from");
    };
    // Callbacks run in the order of declaration, so this one sees --from.
    app.add_option_function<double>("--to", set_end, "In seconds")->check(between(0, longest_s));
}

void add_channel_option(CLI::App& app, std::optional<int>& channel) {
    app.add_option_function<int>(
           "--channel", [&channel](int number) { channel = number - 1; },
           "Counting from 1; by default the loudest that is no ECG")
        ->check(between(1, most_channels));
}

Recording read_input(const std::filesystem::path& file, std::optional<int> channel) {
    Recording recording = read_recording(file, channel);
    for (const std::string& notice : recording.notices)
        print_message(file.string() + ": " + notice);
    return recording;
}

bool attempt(const std::filesystem::path& file, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const FileError& error) {
        print_message(error.what());
    } catch (const std::exception& error) {
        print_message(file.string() + ": " + message_of(error));
    }
    return false;
}

Inputs::Inputs(const std::vector<std::string>& arguments) {
    for (const std::string& argument : arguments) {
        try {
            std::ranges::copy(sound_files_at(argument, print_message), std::back_inserter(files_));
        } catch (const Error& error) {
            print_message(error.what());
            status_ = input_failed;
        }
    }
}

const std::atomic<bool>& catch_interrupts() {
    // A signal handler can reach nothing but static storage.
    static std::atomic<bool> interrupted = false;
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { interrupted = true; });
    return interrupted;
}

} // namespace auscult::cli
