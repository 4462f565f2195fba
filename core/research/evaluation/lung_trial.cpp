#include "core/research/evaluation/lung_trial.h"

#include "core/audio/files/sound_file.h"
#include "core/dsp/resample.h"
#include "core/synthetic/lung/adventitious_sounds.h"

namespace auscult {

std::vector<Prediction> predict_lungs(const LungListener& listener,
                                      const std::vector<IndexEntry>& entries,
                                      const SourceClassifier* sources) {
    return predict_each(entries, [&](const Signal& signal, Progress& progress) {
        const Assessability assessability =
            sources != nullptr
                ? judge_assessability(signal, Organ::lung, sources->classify(signal, progress))
                : Assessability();
        return listener.hear(signal, assessability, progress).classification;
    });
}

std::vector<Prediction> try_lung_sounds(const LungListener& listener, const Index& index,
                                        std::string_view split) {
    constexpr std::size_t fewest_breaths = 3;
    const std::vector<IndexEntry> children = index.usable("sprsound", split);
    std::vector<IndexEntry> entries =
        children.empty() ? index.required("icbhi", split) : index.usable("icbhi", split);
    std::ranges::copy(children, std::back_inserter(entries));
    std::vector<Prediction> predictions = predict_lungs(listener, entries);
    Progress progress;
    Random random(1);
    int turn = 0;
    for (const IndexEntry& entry : entries) {
        const std::vector<LabelledBreath> breaths = read_labelled_breaths(entry);
        if (entry.label != "normal" || breaths.size() < fewest_breaths)
            continue;
        BreathingChest chest{resample_centred(read_recording(entry.file).signal, 4000)};
        for (const LabelledBreath& breath : breaths)
            chest.cycles.push_back(BreathCycle::usual_in(breath.span));
        // A wheeze is what passes for stridor, and crackles for a rub.
        using enum FindingKind;
        for (const FindingKind kind :
             ++turn % 2 == 0 ? std::array{stridor, wheeze} : std::array{rub, crackle}) {
            Signal sound = AdventitiousSound::draw(kind, random).render(chest, random).sound;
            add_scaled(sound.samples, chest.sound.samples, 1);
            predictions.push_back({entry,
                                   sound.seconds(),
                                   {},
                                   listener.hear(sound, {}, progress).classification,
                                   kind});
        }
    }
    return predictions;
}

} // namespace auscult
