#include "core/analysis/features/sound_image.h"
#include "core/dsp/levels.h"
#include "core/research/evaluation/predictions.h"
#include "core/research/training/heart/heart_pool.h"
#include "core/research/training/recipes.h"
#include "core/synthetic/impostors.h"
#include "core/synthetic/manikin.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

class MurmurData : public TrainingData {
public:
    explicit MurmurData(const Index& index)
        : surroundings_(index, Organ::heart), validation_(index.required("circor", "val")) {
        // Each set gives both answers, with planted murmurs where it has few, so that its
        // stethoscope is no clue.
        for (const bool murmurs : {false, true}) {
            const auto add = [&](double share, std::vector<IndexEntry> entries) {
                std::erase_if(entries, [&](const IndexEntry& entry) {
                    return entry.has_murmur() != murmurs;
                });
                hearts_.add(share, entries);
            };
            add(murmurs ? 0.2 : 0.22, index.usable("exams", "train"));
            add(murmurs ? 0.16 : 0.12, index.required("circor", "train"));
            add(murmurs ? 0.06 : 0.03, index.usable("oahs", "train"));
            add(murmurs ? 0.015 : 0.26, with_valve_diagnoses(index.usable("physionet", "train")));
            add(0.045, index.poor("physionet", "train"));
        }
    }

    NamedArrays batch(std::int64_t size, Random& random) const override {
        constexpr std::int64_t steps = SoundImager::steps;
        Array input = SoundImager::blank_images(size);
        Array spans = Array::zeros({size, 2, steps});
        Array labels = Array::zeros({size, 2, 1});
        SoundImager imager(Organ::heart);
        for (std::int64_t i = 0; i < size; ++i) {
            // A soft murmur seldom outlasts added noise and another device, so half keep theirs.
            const bool is_as_recorded = random.chance(0.5);
            auto [sound, has_murmur] = draw_heart(is_as_recorded, random);
            // The stethoscope moves to another site, so that the answer must say where.
            const std::int64_t join = random.chance(0.2) ? 16 + random.below(steps - 32) : steps;
            labels.item(i)[0] = has_murmur ? 1 : 0;
            std::fill_n(spans.item(i).begin(), join, 1.0F);
            if (join < steps) {
                const auto [later, has_later_murmur] = draw_heart(is_as_recorded, random);
                const double gain =
                    rms(sound) / (rms(later) + 1e-10) * random.log_uniform(0.4, 2.5);
                for (auto at = join * SoundImager::step_samples; at < std::ssize(sound); ++at)
                    sound[at] = static_cast<float>(gain * later[at]);
                labels.item(i)[1] = has_later_murmur ? 1 : 0;
                std::fill_n(spans.item(i).begin() + steps + join, steps - join, 1.0F);
            }
            if (!is_as_recorded)
                change_stethoscope(sound, Organ::heart, random);
            imager.draw(sound, input.item(i));
            disturb_image(input.item(i), SoundImager::bands, SoundImager::frames, random);
        }
        return {{"input", std::move(input)},
                {"spans", std::move(spans)},
                {"labels", std::move(labels)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        const auto predictions =
            predict_all(Classifier(std::move(network), Organ::heart), validation_);
        return 100 * auroc(recording_verdicts(predictions, FindingKind::murmur));
    }

private:
    /// The sound, and whether it holds a murmur.
    std::pair<std::vector<float>, bool> draw_heart(bool is_as_recorded, Random& random) const {
        constexpr std::int64_t count = SoundImager::window_samples;
        HeartWindow heart;
        bool has_murmur = random.chance(0.5);
        if (random.chance(0.04)) {
            heart.sound = manikin_heart(has_murmur, count, SoundImager::rate_hz, random);
        } else {
            heart = hearts_.cut(count, random);
            has_murmur = heart.entry->has_murmur().value_or(false);
        }
        const bool is_from_adults = heart.entry != nullptr && heart.entry->dataset == "physionet";
        if (!has_murmur && heart.can_take_findings() && random.chance(is_from_adults ? 0.3 : 0.1)) {
            heart.plant_murmur(random);
            has_murmur = true;
        }
        if (heart.can_take_findings() && random.chance(0.12))
            heart.plant_extra_sounds(random);
        if (is_as_recorded)
            return {std::move(heart.sound), has_murmur};
        surroundings_.add_to(heart.sound, random);
        if (random.chance(0.08)) {
            const auto noise = handling_noise(count, SoundImager::rate_hz, random);
            add_noise(heart.sound, noise, random.uniform(3, 20));
        }
        return {std::move(heart.sound), has_murmur};
    }

    HeartPool hearts_;
    Surroundings surroundings_;
    std::vector<IndexEntry> validation_;
};

} // namespace

std::unique_ptr<TrainingData> load_murmur_data(const Index& index) {
    return std::make_unique<MurmurData>(index);
}

} // namespace auscult
