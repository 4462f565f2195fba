#include "core/research/evaluation/harm.h"

#include "core/dsp/levels.h"
#include "core/research/corpus/clip_bank.h"
#include "core/research/corpus/heart_states.h"
#include "core/research/evaluation/metrics.h"

#include <algorithm>

namespace auscult {

HarmTest::HarmTest(Organ organ, const Index& index, std::string_view split, int clips,
                   std::uint64_t seed)
    : organ_(organ) {
    constexpr int rate_hz = 4000;
    Random random(seed);
    const auto keep = [&](std::string_view finding, const Clip& clip, std::vector<TimeSpan> spans) {
        if (!spans.empty())
            marked_by_finding_[std::string(finding)].push_back({clip.signal, std::move(spans)});
    };
    if (organ == Organ::heart) {
        const ClipBank studio(index.required("oahs", split), rate_hz);
        for (int clip = 0; clip < clips; ++clip)
            clean_.push_back(studio.pick_by_group(random).signal);
        const ClipBank clinic(index.required("circor", split), rate_hz);
        for (const Clip& clip : clinic.clips())
            if (clip.entry.label == "murmur")
                keep("murmur", clip, read_heart_spans(clip.entry, {HeartState::systole}));
    } else {
        auto entries = index.required("icbhi", split);
        std::ranges::copy(index.usable("sprsound", split), std::back_inserter(entries));
        const ClipBank lungs(entries, rate_hz);
        for (const Clip& clip : lungs.clips()) {
            std::map<BreathLabel, std::vector<TimeSpan>> spans;
            for (const LabelledBreath& breath : clip.breaths)
                spans[breath.label].push_back(breath.span);
            for (const BreathLabel label : {BreathLabel::crackle, BreathLabel::wheeze})
                keep(id_of(label), clip, spans[label]);
        }
    }
    for (auto& [finding, marked] : marked_by_finding_) {
        random.shuffle(marked);
        marked.resize(std::min<std::size_t>(marked.size(), clips));
    }
}

std::vector<LevelFigure> HarmTest::measure(const Denoiser& denoiser) const {
    Progress progress;
    std::vector<LevelFigure> figures;
    std::vector<double> scores_db;
    for (const Signal& sound : clean_) {
        const Signal output = denoiser.denoise(sound, organ_, progress);
        scores_db.push_back(std::min(si_sdr_db(sound.samples, output.samples), 60.0));
    }
    if (!scores_db.empty())
        figures.push_back({"untouched", estimate_mean(scores_db).mean});
    // Below these lie the heart beats, which would outweigh the finding.
    const double cutoff_hz = organ_ == Organ::heart ? 100 : 200;
    for (const auto& [finding, marked] : marked_by_finding_) {
        std::vector<float> levels_db;
        for (const auto& [sound, spans] : marked)
            levels_db.push_back(static_cast<float>(
                kept_db(sound, denoiser.denoise(sound, organ_, progress), spans, cutoff_hz)));
        figures.push_back({finding, quantile(levels_db, 0.5)});
    }
    return figures;
}

} // namespace auscult
