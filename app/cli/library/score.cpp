// The commands that set a classifier against a reference: score, and train.
#include "app/cli/library/library_commands.h"
#include "app/cli/library/library_options.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/output_file.h"
#include "core/workflow/embedded_library.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

/// Declares where the truth comes from, and how the result is shown.
class StudyOptions {
public:
    explicit StudyOptions(CLI::App& app) {
        CLI::Option* const field =
            app.add_option("--truth", reference_.field,
                           "The imported field that is the truth; by default the raters' consensus")
                ->type_name("FIELD");
        const auto add_values = [&](const char* name, auto& values, const char* help) {
            return app.add_option(name, values, help)
                ->allow_extra_args(false)
                ->type_name("VALUE")
                ->needs(field);
        };
        field->needs(add_values("--positive", reference_.positives,
                                "A value that says yes; may be repeated"));
        add_values("--negative", reference_.negatives,
                   "One that says no; by default all others but unknown and NA");
        app.add_option("--truth-rater", reference_.rater, "The rater whose work is the truth")
            ->type_name("NAME")
            ->excludes(field);
        app.add_option("--roc", roc_file_, "Draw the ROC curves here, as SVG")->type_name("FILE");
        add_json_flag(app, json_);
    }

    /// Throws CLI11's error if the library has no such field or rater.
    [[nodiscard]] Reference reference(std::span<const FullEntry> all,
                                      const std::string& label) const {
        Reference checked = reference_;
        checked.label = label;
        std::vector<const Entry*> entries;
        for (const FullEntry& full : all)
            entries.push_back(&full.entry);
        if (!checked.field.empty())
            checked.field = known_field("--truth", checked.field, field_names(entries));
        if (const auto names = rater_names(all);
            !checked.rater.empty() && std::ranges::count(names, checked.rater) == 0)
            throw CLI::ValidationError("--truth-rater",
                                       fmt::format("{} has labelled nothing. The raters are: {}",
                                                   checked.rater, fmt::join(names, ", ")));
        return checked;
    }

    void show(const StudyAccuracy& study, const std::string& title, const Library& library) const {
        if (!roc_file_.empty())
            OutputFile(roc_file_, OutputFile::input_at(library.file()))
                .write([&](const auto& file) { write_text(file, roc_figure(study, title)); });
        for (const Accuracy& accuracy : study)
            json_ ? print_json(json_of(accuracy)) : print(accuracy);
    }

private:
    static void print(const Accuracy& accuracy) {
        fmt::print(
            "{} {}, and {} refused\n  sensitivity {}, specificity {}, AUROC {}\n"
            "               found  not found\n  truth yes {:8} {:10}\n  truth no  {:8} {:10}\n",
            accuracy.verdicts.size(), accuracy.is_of_patients ? "patients" : "recordings",
            accuracy.refused, with_interval(accuracy.sensitivity),
            with_interval(accuracy.specificity), with_interval(accuracy.auroc),
            accuracy.count_of(true, true), accuracy.count_of(true, false),
            accuracy.count_of(false, true), accuracy.count_of(false, false));
    }

    Reference reference_;
    std::string roc_file_;
    bool json_ = false;
};

class LibraryScoring : public Command {
public:
    LibraryScoring(CLI::App& app, const std::filesystem::path& folder)
        : folder_(folder), study_(app) {
        add_choice<FindingKind>(app, "--kind", finding_kind_ids(), kind_, "The finding")
            ->required();
        app.add_option("--threshold", threshold_, "The probability from which it counts as found")
            ->capture_default_str()
            ->check(between(0, 1));
    }

    ExitStatus run() override {
        const Library library(folder_);
        const std::vector<FullEntry> all = library.full_entries();
        const Reference reference = study_.reference(all, std::string(id_of(kind_)));
        if (std::ranges::none_of(
                all, [](const FullEntry& full) { return full.entry.analysis.has_value(); }))
            throw Error("no recording has been assessed; library add --assess does that");
        const auto [accuracy, remark] = score_models(all, reference, kind_, threshold_);
        study_.show(accuracy, name_of(kind_) + " · " + reference.name(), library);
        return remark.empty() ? done : status_after({&remark, 1});
    }

private:
    const std::filesystem::path& folder_;
    StudyOptions study_;
    FindingKind kind_ = FindingKind::murmur;
    double threshold_ = 0.5;
};

class LibraryTraining : public Command {
public:
    LibraryTraining(CLI::App& app, const std::filesystem::path& folder)
        : folder_(folder), study_(app) {
        app.add_option("out", out_, "The classifier's .json")->required();
        add_choice<Organ>(app, "--organ", std::array{id_of(Organ::heart), id_of(Organ::lung)},
                          organ_, "Of the recordings to learn from")
            ->required();
        app.add_option("--label", label_, "The label to learn, in place of --truth")
            ->excludes("--truth");
        add_model_options(app, options_);
    }

    ExitStatus run() override {
        const Library library(folder_);
        const Reference reference = study_.reference(library.full_entries(), label_);
        if (reference.field.empty() && label_.empty())
            throw CLI::RequiredError("--truth or --label");
        const OutputFile output(out_, OutputFile::input_at(library.file()));
        EmbeddedLibrary embedded(library, models_for_many_files(options_));
        Progress progress;
        const TrainedClassifier trained = embedded.train(reference, organ_, progress);
        output.write([&](const auto& file) { write_classifier(file, trained.classifier); });
        study_.show(trained.cross_validated, reference.name(), library);
        return status_after(embedded.take_errors());
    }

private:
    const std::filesystem::path& folder_;
    StudyOptions study_;
    std::string out_;
    std::string label_;
    Organ organ_ = Organ::heart;
    ModelStore::Options options_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_library_scoring(CLI::App& app, const std::filesystem::path& folder) {
    return std::make_unique<LibraryScoring>(app, folder);
}

std::unique_ptr<Command> make_library_training(CLI::App& app, const std::filesystem::path& folder) {
    return std::make_unique<LibraryTraining>(app, folder);
}

} // namespace auscult::cli
