#include "app/cli/evaluate/evaluate_findings.h"

#include "app/cli/evaluate/evaluate_segmentation.h"
#include "app/cli/evaluate/evaluate_sources.h"
#include "core/labels/label_meaning.h"
#include "core/research/corpus/catalogue.h"
#include "core/research/corpus/own_sets.h"
#include "core/research/evaluation/heart_trial.h"
#include "core/research/evaluation/lung_trial.h"
#include "core/support/error.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

void score_probabilities(Organ organ, const Index& index, const std::string& split,
                         const ModelStore& models, const FindingLines& lines) {
    const std::array datasets = organ == Organ::lung ? std::array{"icbhi", "sprsound", "kauh"}
                                                     : std::array{"circor", "oahs", "pascal"};
    std::vector<Prediction> all;
    lines.print_probabilities_header();
    const auto score = [&](const std::string& dataset, const std::vector<IndexEntry>& entries) {
        const auto predictions = predict_all(models, organ, entries);
        lines.with("dataset", dataset).print_probabilities(dataset, predictions);
        all.insert(all.end(), predictions.begin(), predictions.end());
    };
    for (const char* const dataset : datasets)
        score(dataset, index.usable(dataset, split));
    const Index own = own_recordings(index, id_of(organ));
    for (const auto& [dataset, count] : own.counts(split)) {
        std::vector<IndexEntry> entries = own.usable(dataset, split);
        std::erase_if(entries, [organ](const IndexEntry& entry) {
            return organ == Organ::heart ? !entry.has_murmur().has_value()
                                         : !breath_label_called(entry.label);
        });
        score(dataset, entries);
    }
    if (all.empty())
        throw FileError(index.file(), fmt::format("it lists no {} recordings of {}", split,
                                                  fmt::join(datasets, ", ")));
    lines.with("dataset", "all").print_probabilities("all", all);
}

void score_heart_sounds(const Index& index, const std::string& split, const ModelStore& models,
                        const FindingLines& lines) {
    const HeartListener listener(models);
    lines.print_probabilities_header();
    lines.with("dataset", "planted")
        .print_named_sounds("real and planted", try_heart_sounds(listener, index, split),
                            Organ::heart);
    for (const char* const dataset : {"manikin", "oahs"}) {
        std::vector<IndexEntry> entries = index.usable(dataset, split);
        std::erase_if(entries, [](const IndexEntry& entry) { return entry.kind == "lung"; });
        lines.with("dataset", dataset)
            .print_named_sounds(dataset, predict_hearts(listener, entries), Organ::heart);
    }
}

void score_lung_sounds(const Index& index, const std::string& split, const ModelStore& models,
                       const FindingLines& lines) {
    const LungListener listener(models);
    lines.print_probabilities_header();
    lines.with("dataset", "planted")
        .print_named_sounds("real and planted", try_lung_sounds(listener, index, split),
                            Organ::lung);
    std::vector<IndexEntry> entries = index.usable("manikin", split);
    std::erase_if(entries, [](const IndexEntry& entry) { return entry.kind == "heart"; });
    lines.with("dataset", "manikin")
        .print_named_sounds("manikin", predict_lungs(listener, entries), Organ::lung);
    for (const char* const dataset : {"cries", "speech"}) {
        const auto predictions = predict_all(models, Organ::lung, index.usable(dataset, split));
        const auto count = std::ranges::count_if(predictions, [](const Prediction& prediction) {
            return prediction.classification.readings()[output_index(FindingKind::stridor)]
                .is_suspected;
        });
        lines.with("dataset", dataset)
            .print({{"count", predictions.size()}, {"stridor", count}},
                   fmt::format("{:12}{:5} of {:4} taken for stridor", dataset, count,
                               predictions.size()));
    }
}

} // namespace

void evaluate_findings(const std::string& preset, const Index& index, const std::string& split,
                       const ModelStore& models, const FindingLines& lines) {
    if (preset == "refusals")
        count_refusals(index, split, models, lines);
    else if (preset == "beats")
        evaluate_beats(index, split, models, lines);
    else if (preset == "heart-sounds")
        score_heart_sounds(index, split, models, lines);
    else if (preset == "lung-sounds")
        score_lung_sounds(index, split, models, lines);
    else if (preset == "breathing")
        evaluate_breathing(index, split, models, lines);
    else if (preset == "exams")
        evaluate_examinations(index, split, models, lines);
    else if (preset == "quality")
        evaluate_quality(index, split, models, lines);
    else if (preset == "organ")
        count_right_guesses(index, split, models, lines);
    else if (preset == "steady")
        evaluate_steadiness(index, split, models, lines);
    else if (preset == "events")
        lines.print_events(predict_all(models, Organ::lung, index.required("sprsound", split)));
    else if (preset == "screening" || preset == "murmur")
        score_probabilities(preset == "murmur" ? Organ::heart : Organ::lung, index, split, models,
                            lines);
    else
        lines.print_breaths(
            predict_all(Classifier(models, Organ::lung), index.required(preset, split)));
}

Index index_of_icbhi(const std::filesystem::path& folder, ExitStatus& status) {
    Catalogue catalogue;
    catalogue.add_icbhi(folder);
    for (const std::string& problem : catalogue.problems()) {
        print_message(problem);
        status = input_failed;
    }
    std::vector<IndexEntry> entries = catalogue.entries();
    if (std::ranges::count(entries, "test", &IndexEntry::split) == 0) {
        print_message(folder.string() + ": it holds no official split, so all of it is scored, "
                                        "with any recordings that the model learned from");
        for (IndexEntry& entry : entries)
            entry.split = "test";
    }
    return {folder, std::move(entries)};
}

} // namespace auscult::cli
