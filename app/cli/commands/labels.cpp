#include "app/cli/command.h"
#include "core/audio/files/sound_file.h"
#include "core/labels/label_files.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/output_file.h"
#include "core/support/table.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace {

class Labels : public Command {
public:
    explicit Labels(CLI::App& app) {
        app.require_subcommand(1);
        CLI::App& convert = *app.add_subcommand("convert", "Write labels in another format");
        convert.add_option("in", in_, "A label file; its format is told by its content")
            ->required();
        convert.add_option("out", out_, "The file to write")->required();
        convert
            .add_option("--to", format_id_, "By default OUT's extension tells; .txt is Audacity")
            ->transform(CLI::Validator([](std::string& id) { return id = lower_case(id), ""; }, ""))
            ->check(id_in(label_formats()));
        convert
            .add_option("--recording", context_.recording,
                        "Whose labels, in a table of many: a name, or the sound file")
            ->type_name("NAME");
        convert
            .add_option("--rate", context_.rate_hz,
                        "For times in samples; by default the recording's")
            ->type_name("HZ")
            ->check(between(1, 1e7));
        convert
            .add_option_function<std::string>(
                "--unit",
                [this](const std::string& id) {
                    context_.unit = static_cast<TimeUnit>(std::ranges::find(time_unit_ids, id) -
                                                          time_unit_ids.begin());
                },
                "Of times whose heading gives none")
            ->check(CLI::IsMember({"s", "ms", "samples"}));
        convert.add_option_function<std::string>(
            "--columns",
            [this](const std::string& names) {
                for (const TableRow& row : parse_table(names, ',', Quoting::none))
                    context_.columns = row.cells;
            },
            "What a table's columns hold, as in start,end,label");
        convert.add_option("--label-column", context_.label_column,
                           "The heading over the labels' text");
    }

    ExitStatus run() override {
        const LabelFormat* const format =
            format_id_.empty() ? label_format_for(out_)
                               : &*std::ranges::find(label_formats(), format_id_, &LabelFormat::id);
        if (format == nullptr)
            throw CLI::ValidationError(out_ + ": its extension names no format, so give --to");
        const OutputFile out(out_, OutputFile::input_at(in_));
        const LabelSet set = read();
        std::ranges::for_each(set.notices, print_message);
        if (set.labels.empty())
            print_message(in_ + ": it holds no labels");
        std::size_t left_out = 0;
        out.write([&](const auto& file) { left_out = write_labels(file, *format, set); });
        if (left_out > 0)
            print_message(
                fmt::format("{}: labels that the {} format cannot hold were left out ({})", out_,
                            format->name, left_out));
        if (const std::string caveat = format->caveat != nullptr ? format->caveat(set) : "";
            !caveat.empty())
            print_message(out_ + ": " + caveat);
        return done;
    }

private:
    /// The recording that was named, or else the one beside the labels.
    [[nodiscard]] std::optional<std::filesystem::path> find_recording() const {
        const std::string& name = context_.recording;
        if (name.empty())
            return recording_beside(in_);
        const std::filesystem::path beside = std::filesystem::path(in_).parent_path() / name;
        for (const std::filesystem::path& file : {std::filesystem::path(name), beside})
            if (std::error_code error; is_regular_file(file, error))
                return file;
        return recording_beside(beside.string() + ".txt");
    }

    [[nodiscard]] LabelSet read() const {
        LabelContext context = context_;
        if (const auto recording = find_recording())
            std::ignore = attempt(*recording, [&] {
                context.duration_s = claimed_seconds(*recording);
                context.rate_hz = context.rate_hz.value_or(claimed_rate_hz(*recording));
                if (context.recording.empty())
                    context.recording = recording->string();
            });
        try {
            return read_labels(in_, context);
        } catch (const LabelQuestion& question) {
            constexpr std::size_t most_shown = 12;
            const std::span readings(question.readings());
            std::string message = std::string(question.what()) + " Give one of:";
            for (const LabelReading& reading :
                 readings.first(std::min(readings.size(), most_shown)))
                message += "\n  " + reading.option;
            throw Error(message + (readings.size() > most_shown ? "\n  ..." : ""));
        }
    }

    LabelContext context_;
    std::string in_;
    std::string out_;
    std::string format_id_;
};

} // namespace

std::unique_ptr<Command> make_labels(CLI::App& app) {
    return std::make_unique<Labels>(app);
}

} // namespace auscult::cli
