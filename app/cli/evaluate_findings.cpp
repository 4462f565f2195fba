#include "app/cli/evaluate_findings.h"

#include "app/cli/evaluate_appraisals.h"
#include "core/analysis/sound_image.h"
#include "core/analysis/sound_source.h"
#include "core/research/corpus/catalogue.h"
#include "core/research/corpus/clip_bank.h"
#include "core/support/error.h"

#include <fmt/format.h>

namespace auscult::cli {
namespace {

void score_probabilities(Organ organ, const Index& index, const std::string& split,
                         const ModelStore& models, const FindingLines& lines) {
    const Classifier classifier(models, organ);
    const std::array datasets = organ == Organ::lung ? std::array{"icbhi", "sprsound", "kauh"}
                                                     : std::array{"circor", "oahs", "pascal"};
    std::vector<Prediction> all;
    lines.print_probabilities_header();
    for (const char* const dataset : datasets) {
        const auto predictions = predict_all(classifier, index.usable(dataset, split));
        lines.with("dataset", dataset).print_probabilities(dataset, predictions);
        all.insert(all.end(), predictions.begin(), predictions.end());
    }
    if (all.empty())
        throw FileError(index.file(), fmt::format("it lists no {} recordings of {}", split,
                                                  fmt::join(datasets, ", ")));
    lines.with("dataset", "all").print_probabilities("all", all);
}

/// All at one rate, which would otherwise tell the sets apart.
void count_refusals(const Index& index, const std::string& split, const ModelStore& models,
                    const FindingLines& lines) {
    std::map<std::pair<std::string, bool>, std::vector<IndexEntry>> sets;
    for (const IndexEntry& entry : index.entries())
        if (entry.split == split)
            sets[{entry.dataset, entry.is_poor}].push_back(entry);
    Progress progress;
    for (const Organ organ : {Organ::lung, Organ::heart}) {
        const Classifier classifier(models, organ);
        for (const auto& [set, entries] : sets) {
            const ClipBank bank(entries, SoundImager::rate_hz);
            std::map<std::string, int> reasons;
            for (const Clip& clip : bank.clips())
                if (const auto reason = classifier.refusal_of(clip.signal, progress))
                    ++reasons[*reason];
            lines.with("organ", std::string(id_of(organ)))
                .with("dataset", set.first)
                .with("quality", set.second ? "poor" : "good")
                .print_refusals(
                    fmt::format("as {}: {}{}", id_of(organ), set.first, set.second ? ", poor" : ""),
                    static_cast<int>(entries.size()), reasons);
        }
    }
}

void count_right_guesses(const Index& index, const std::string& split, const ModelStore& models,
                         const FindingLines& lines) {
    Progress progress;
    for (const Organ organ : {Organ::lung, Organ::heart}) {
        for (const char* const dataset :
             organ == Organ::lung ? std::vector{"icbhi", "sprsound", "kauh"}
                                  : std::vector{"circor", "physionet", "oahs", "pascal"}) {
            auto entries = index.usable(dataset, split);
            std::ranges::copy(index.poor(dataset, split), std::back_inserter(entries));
            const ClipBank bank(entries, SoundImager::rate_hz);
            const auto right = std::ranges::count_if(bank.clips(), [&](const Clip& clip) {
                return guess_source(models, clip.signal, progress).organ() == organ;
            });
            if (!entries.empty())
                lines.with("dataset", dataset).print_guesses(dataset, std::ssize(entries), right);
        }
    }
}

} // namespace

void evaluate_findings(const std::string& preset, const Index& index, const std::string& split,
                       const ModelStore& models, const FindingLines& lines) {
    if (preset == "refusals")
        count_refusals(index, split, models, lines);
    else if (preset == "beats")
        evaluate_beats(index, split, models, lines);
    else if (preset == "quality")
        evaluate_quality(index, split, models, lines);
    else if (preset == "organ")
        count_right_guesses(index, split, models, lines);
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
