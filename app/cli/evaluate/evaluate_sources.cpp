#include "app/cli/evaluate/evaluate_sources.h"

#include "core/analysis/features/sound_image.h"
#include "core/analysis/heart/heart_listener.h"
#include "core/analysis/source/organ_guess.h"
#include "core/research/corpus/clip_bank.h"
#include "core/research/evaluation/steadiness.h"
#include "core/synthetic/impostors.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace {

void print_refusals_of(const std::string& dataset, bool is_poor, const ClipBank& bank,
                       const ModelStore& models, const FindingLines& lines) {
    Progress progress;
    const SourceClassifier classifier(models);
    const HeartListener listener(models);
    std::map<Organ, std::map<std::string, int>> reasons;
    for (const Clip& clip : bank.clips()) {
        const SourceTimeline sources = classifier.classify(clip.signal, progress);
        const SourceTimeline amended = listener.hear(clip.signal, progress).amended(sources);
        for (const Organ organ : {Organ::lung, Organ::heart})
            if (const auto reason = judge_assessability(clip.signal, organ,
                                                        organ == Organ::heart ? amended : sources)
                                        .refusal)
                ++reasons[organ][*reason];
    }
    for (const Organ organ : {Organ::lung, Organ::heart})
        lines.with("organ", std::string(id_of(organ)))
            .with("dataset", dataset)
            .with("quality", is_poor ? "poor" : "good")
            .print_refusals(
                fmt::format("as {}: {}{}", id_of(organ), dataset, is_poor ? ", poor" : ""),
                static_cast<int>(bank.clips().size()), reasons[organ]);
}

} // namespace

void count_refusals(const Index& index, const std::string& split, const ModelStore& models,
                    const FindingLines& lines) {
    // All at one rate, which would otherwise tell the sets apart.
    constexpr int rate_hz = SoundImager::rate_hz;
    std::map<std::pair<std::string, bool>, std::vector<IndexEntry>> sets;
    for (const IndexEntry& entry : index.entries())
        if (entry.split == split)
            sets[{entry.dataset, entry.is_poor}].push_back(entry);
    for (const auto& [set, entries] : sets)
        print_refusals_of(set.first, set.second, ClipBank(entries, rate_hz), models, lines);

    Random random(1);
    for (const auto& [name, make] : {std::pair{"synthetic-metronome", &metronome},
                                     {"synthetic-music", &music},
                                     {"synthetic-tones", &test_tones},
                                     {"synthetic-ecg", &electrocardiogram},
                                     {"synthetic-handling", &handling_noise}}) {
        std::vector<Clip> clips(50);
        for (Clip& clip : clips)
            clip.signal = {make(10 * rate_hz, rate_hz, random), rate_hz};
        print_refusals_of(name, false, ClipBank(std::move(clips)), models, lines);
    }
}

void count_right_guesses(const Index& index, const std::string& split, const ModelStore& models,
                         const FindingLines& lines) {
    Progress progress;
    for (const Organ organ : {Organ::lung, Organ::heart}) {
        for (const char* const dataset :
             organ == Organ::lung ? std::array{"icbhi", "icbhi-raw", "copd", "sprsound", "kauh"}
                                  : std::array{"circor", "exams", "physionet", "oahs", "pascal"}) {
            auto entries = index.usable(dataset, split);
            std::ranges::copy(index.poor(dataset, split), std::back_inserter(entries));
            const ClipBank bank(entries, SoundImager::rate_hz);
            std::int64_t right = 0;
            std::int64_t in_doubt = 0;
            for (const Clip& clip : bank.clips()) {
                const OrganGuess guess = guess_organ(models, clip.signal, progress);
                right += guess.organ == organ ? 1 : 0;
                in_doubt += guess.is_in_doubt ? 1 : 0;
            }
            if (!entries.empty())
                lines.with("dataset", dataset)
                    .print_guesses(dataset, std::ssize(entries), right, in_doubt);
        }
    }
}

void evaluate_steadiness(const Index& index, const std::string& split, const ModelStore& models,
                         const FindingLines& lines) {
    constexpr int clips = 90;
    for (const DeviceOutcome& outcome : try_other_devices(index, split, models, clips)) {
        const auto percent = [&](int part) { return rounded(100.0 * part / outcome.count, 2); };
        lines.with("organ", std::string(id_of(outcome.organ)))
            .with("device", outcome.device)
            .print({{"count", outcome.count},
                    {"right_percent", percent(outcome.guessed)},
                    {"assessed_percent", percent(outcome.assessed)},
                    {"in_doubt_percent", percent(outcome.in_doubt)}},
                   fmt::format("{:6}{:10}{:4} recordings  organ right {:5.1f}%  and assessed "
                               "{:5.1f}%  in doubt {:4.1f}%",
                               id_of(outcome.organ), outcome.device, outcome.count,
                               percent(outcome.guessed), percent(outcome.assessed),
                               percent(outcome.in_doubt)));
    }
    const MurmurSteadiness murmurs = try_murmurs_in_context(index, split, models, clips);
    lines.print(
        {{"found", rounded(murmurs.found, 2)},
         {"late", rounded(murmurs.late, 2)},
         {"brief", rounded(murmurs.brief, 2)},
         {"long_normal", rounded(murmurs.long_normal, 2)}},
        fmt::format("murmurs found {:.1f}%; of those, after hiss {:.1f}% and after a normal "
                    "heart {:.1f}%; joined normal hearts stay normal {:.1f}%",
                    murmurs.found, murmurs.late, murmurs.brief, murmurs.long_normal));
}

} // namespace auscult::cli
