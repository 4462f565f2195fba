#include "core/analysis/classifier/evidence.h"
#include "core/analysis/lung/lung_frames.h"
#include "core/domain/finding.h"
#include "core/dsp/levels.h"
#include "core/research/evaluation/breathing_scores.h"
#include "core/research/training/lung/lung_recorder.h"
#include "core/research/training/lung/real_lungs.h"
#include "core/research/training/recipes.h"
#include "core/support/probability_scores.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/stethoscope.h"

namespace auscult {
namespace {

std::vector<AdventitiousSound> draw_findings(Random& random) {
    using enum FindingKind;
    const FindingKind kind = random.pick(
        std::array{crackle, crackle, crackle, crackle, wheeze, wheeze, stridor, rub, rub});
    std::vector sounds{AdventitiousSound::draw(kind, random)};
    if (kind != stridor && random.chance(0.15))
        sounds.push_back(AdventitiousSound::draw(kind == wheeze ? crackle : wheeze, random));
    return sounds;
}

/// The large airways ring, often in one phase alone. Without this, such a band of noise passes for
/// a wheeze.
void add_formants(BreathingChest& chest, Random& random) {
    Stethoscope airways;
    for (auto left = 1 + random.below(4); left > 0; --left) {
        const double hz = random.uniform(200, 1200);
        airways.resonances.push_back({hz, random.uniform(60, 200), random.log_uniform(1.5, 5)});
    }
    Signal ringing = chest.sound;
    airways.filter(ringing.samples, ringing.rate_hz);
    add_scaled(ringing.samples, chest.sound.samples, -1);
    const auto phase = random.chance(0.7) ? &BreathCycle::inspiration : &BreathCycle::expiration;
    for (const BreathCycle& cycle : chest.cycles)
        add_at(chest.sound, joined_spans(ringing, {cycle.*phase}),
               std::max((cycle.*phase).start_s, 0.0), 1);
}

class LungData : public TrainingData {
public:
    explicit LungData(const Index& index) : lungs_(index), recorder_(index) {
        for (const char* const dataset : {"icbhi", "sprsound"})
            if (const auto entries = index.usable(dataset, "val"); !entries.empty())
                validation_.emplace_back(entries, LungImager::rate_hz);
    }

    NamedArrays batch(std::int64_t size, Random& random) const override {
        const std::int64_t steps = random.pick(std::array{112, 144, 144, 208});
        LungBatch batch(size, steps);
        LungImager imager;
        for (std::int64_t i = 0; i < size; ++i) {
            const LungExample example = draw_example(steps * LungImager::step_samples, random);
            batch.set(i, example, imager.draw(example.chest.sound.samples));
        }
        return std::move(batch).arrays();
    }

    double validate(std::shared_ptr<const Network> network) const override {
        Progress progress;
        BreathingScores breathing;
        std::vector<float> aurocs;
        for (const ClipBank& bank : validation_) {
            std::array<std::vector<Verdict>, 2> verdicts;
            for (const Clip& clip : bank.clips()) {
                const LungFrames frames = label_lung_frames(*network, clip.signal, progress);
                if (clip.entry.dataset == "icbhi")
                    breathing.add(clip.breaths, decode_breaths(frames.parts, frames.inspiration,
                                                               clip.signal.seconds()));
                for (std::size_t k = 0; k < verdicts.size(); ++k) {
                    const Evidence evidence(lung_kinds[k], LungImager::step_s, frames.kinds[k]);
                    for (const LabelledBreath& breath : clip.breaths)
                        verdicts[k].push_back({evidence.probability_in(breath.span),
                                               holds(breath.label, lung_kinds[k])});
                }
            }
            for (const std::vector<Verdict>& of_kind : verdicts)
                aurocs.push_back(static_cast<float>(100 * auroc(of_kind)));
        }
        aurocs.push_back(static_cast<float>(breathing.onset_f1_percent()));
        return mean(aurocs);
    }

private:
    LungExample draw_example(std::int64_t count, Random& random) const {
        const double choice = random.uniform();
        LungExample example = choice < 0.05  ? recorder_.draw_impostor(count, random)
                              : choice < 0.3 ? simulate(count, random)
                                             : lungs_.draw(count, random);
        const bool is_planted = example.is_normal() && example.chest.cycles.size() > 1 &&
                                random.chance(example.is_simulated ? 0.7 : 0.33);
        recorder_.record(
            example, is_planted ? draw_findings(random) : std::vector<AdventitiousSound>(), random);
        return example;
    }

    static LungExample simulate(std::int64_t count, Random& random) {
        LungExample example{simulate_breathing(count, LungImager::rate_hz, random)};
        if (random.chance(0.4))
            add_formants(example.chest, random);
        example.is_simulated = true;
        example.truths.fill({0.8F});
        example.quality = 1;
        for (const BreathCycle& cycle : example.chest.cycles)
            example.whole_breaths.push_back(cycle.span());
        return example;
    }

    RealLungs lungs_;
    LungRecorder recorder_;
    std::vector<ClipBank> validation_;
};

} // namespace

std::unique_ptr<TrainingData> load_lung_data(const Index& index) {
    return std::make_unique<LungData>(index);
}

} // namespace auscult
