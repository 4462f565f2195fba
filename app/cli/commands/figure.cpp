#include "core/report/figure/figure.h"

#include "app/cli/library/library_options.h"
#include "app/cli/options/method_choice.h"
#include "app/cli/options/organ_choice.h"
#include "core/audio/files/sound_file.h"
#include "core/denoise/aligned_file.h"
#include "core/library/import/fingerprint.h"
#include "core/library/raters/disputes.h"
#include "core/support/files.h"
#include "core/support/hash.h"
#include "core/support/output_file.h"

namespace auscult::cli {
namespace {

class FigureCommand : public Command {
public:
    explicit FigureCommand(CLI::App& app) : organ_choice_(app) {
        app.add_option("file", file_, "The recording")->required();
        app.add_option("--out", out_, "An .svg, .pdf or .png")->required()->type_name("FILE");
        add_choices(app, "--panes", picture_kind_ids, order_.panes,
                    "By default waveform,spectrogram");
        add_choices(app, "--tracks",
                    std::array<std::string_view, 3>{"original", "denoised", "removed"},
                    order_.tracks, "By default original,denoised");
        app.add_option("--method", method_names_, "The denoisers; by default auto")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->check(is_method());
        app.add_option("--output", outputs_, "Another program's result, to show as a method's")
            ->allow_extra_args(false)
            ->type_name("NAME=FILE");
        app.add_option("--strength", order_.strength, "0 leaves the sound as it is")
            ->check(between(0, 1));
        add_span_options(app, order_.span);
        app.add_option("--band", band_hz_, "By default the organ's")
            ->delimiter(',')
            ->expected(2)
            ->allow_extra_args(false)
            ->type_name("LOW,HIGH")
            ->check(between(1, 96000));
        app.add_flag("--labels", has_labels_, "Draw the library's settled labels");
        const auto add_size = [&](const char* name, auto& value, const char* help, double lowest,
                                  double highest) {
            app.add_option(name, value, help)
                ->capture_default_str()
                ->check(between(lowest, highest));
        };
        add_size("--width", order_.width_mm, "In millimetres", 20, 2000);
        add_size("--height", order_.height_mm, "In millimetres", 20, 2000);
        add_size("--dpi", order_.dots_per_inch, "Dots an inch", 50, 2400);
        add_size("--font-size", order_.type_pt, "In points", 4, 72);
        add_size("--range", order_.range_db, "Of the levels, in dB", 20, 120);
        app.add_flag("--grey,--gray", order_.is_grey, "Without colour");
        add_channel_option(app, channel_);
        add_library_option(app, folder_);
        add_model_options(app, options_);
    }

    ExitStatus run() override {
        const CommandModels models(options_);
        require_readable(file_);
        const FullEntry full = Library(folder_).full_entry(fingerprint_of_file(file_));
        const auto recording = std::make_shared<const Recording>(
            read_input(file_, channel_ ? channel_ : full.entry.channel));
        const OrganGuess guess = organ_choice_.of(*recording, models, full.entry.details.organ());
        order_.organ = guess.organ;
        order_.is_organ_in_doubt = guess.is_in_doubt;
        if (!band_hz_.empty())
            order_.band = Band{band_hz_[0], band_hz_[1]};
        if (has_labels_)
            order_.labels = settled_labels(full);

        std::ranges::transform(method_names_, std::back_inserter(methods_), method_named);
        for (const std::string& text : outputs_) {
            const auto [name, file] = name_and_value("--output", text);
            methods_.emplace_back(method_of_file(file, full.entry.fingerprint)).name = name;
        }
        if (methods_.empty())
            methods_.push_back(default_method(guess.organ));
        for (const Method& method : methods_)
            order_.methods.push_back(&method);
        Progress progress;
        OutputFile(out_, fingerprint_of(*recording)).write([&](const auto& file) {
            write_figure(file, recording, order_, models, progress);
        });
        fmt::print("{}\n", out_);
        return done;
    }

private:
    OrganChoice organ_choice_;
    std::string file_;
    std::string out_;
    std::vector<std::string> method_names_;
    std::vector<std::string> outputs_;
    std::vector<Method> methods_;
    std::vector<double> band_hz_;
    bool has_labels_ = false;
    std::optional<int> channel_;
    std::filesystem::path folder_;
    FigureOrder order_;
    ModelStore::Options options_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_figure(CLI::App& app) {
    return std::make_unique<FigureCommand>(app);
}

} // namespace auscult::cli
