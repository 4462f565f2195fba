#include "core/report/pdf/report.h"

#include "app/cli/library/library_options.h"
#include "app/cli/options/method_choice.h"
#include "app/cli/options/organ_choice.h"
#include "core/library/import/fingerprint.h"
#include "core/support/files.h"
#include "core/support/hash.h"
#include "core/support/output_file.h"

namespace auscult::cli {
namespace {

class ReportCommand : public Command {
public:
    explicit ReportCommand(CLI::App& app) : organ_choice_(app) {
        app.add_option("file", file_, "The recording")->required();
        app.add_option("--out", out_, "The PDF to write")->required()->type_name("FILE");
        app.add_option("--method", method_id_, "The denoiser")->check(is_method());
        app.add_option("--strength", order_.strength, "0 leaves the sound as it is")
            ->check(between(0, 1));
        add_span_options(app, order_.span);
        add_channel_option(app, channel_);
        add_omit_option(app, order_.omissions);
        add_library_option(app, folder_);
        add_model_options(app, options_);
    }

    ExitStatus run() override {
        const CommandModels models(options_);
        require_readable(file_);
        order_.full = Library(folder_).full_entry(fingerprint_of_file(file_));
        const OutputFile out(out_, order_.full.entry.fingerprint);
        const Recording recording =
            read_input(file_, channel_ ? channel_ : order_.full.entry.channel);
        order_.rater = default_rater();
        order_.full.entry.file = file_;
        const OrganGuess guess =
            organ_choice_.of(recording, models, order_.full.entry.details.organ());
        order_.organ = guess.organ;
        order_.is_organ_in_doubt = guess.is_in_doubt;
        method_ = method_id_.empty() ? default_method(order_.organ) : method_named(method_id_);
        order_.method = &method_;
        Progress progress;
        out.write(
            [&](const auto& file) { write_report(file, recording, order_, models, progress); });
        fmt::print("{}\n", out_);
        return done;
    }

private:
    OrganChoice organ_choice_;
    std::string file_;
    std::optional<int> channel_;
    std::string out_;
    std::string method_id_;
    Method method_;
    std::filesystem::path folder_;
    ReportOrder order_;
    ModelStore::Options options_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_report(CLI::App& app) {
    return std::make_unique<ReportCommand>(app);
}

} // namespace auscult::cli
