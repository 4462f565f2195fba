#include "app/cli/command.h"
#include "core/labels/label_files.h"
#include "core/support/error.h"
#include "core/support/files.h"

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
    }

    ExitStatus run() override {
        const LabelFormat* const format =
            format_id_.empty() ? label_format_for(out_)
                               : &*std::ranges::find(label_formats(), format_id_, &LabelFormat::id);
        if (format == nullptr)
            throw CLI::ValidationError(out_ + ": its extension names no format, so give --to");
        if (is_same_file(in_, out_))
            throw FileError(out_, "it is the input, and was left as it is");
        const LabelSet set = read_labels(in_);
        if (set.labels.empty())
            print_message(in_ + ": it holds no labels");
        if (const std::size_t left_out = write_labels(out_, *format, set); left_out > 0)
            print_message(
                fmt::format("{}: labels that the {} format cannot hold were left out ({})", out_,
                            format->name, left_out));
        return done;
    }

private:
    std::string in_;
    std::string out_;
    std::string format_id_;
};

} // namespace

std::unique_ptr<Command> make_labels(CLI::App& app) {
    return std::make_unique<Labels>(app);
}

} // namespace auscult::cli
