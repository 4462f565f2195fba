#include "core/analysis/sound_image.h"
#include "core/research/corpus/heart_states.h"
#include "core/research/evaluation/predictions.h"
#include "core/research/training/augmentation.h"
#include "core/research/training/recipes.h"
#include "core/synthetic/planted_findings.h"

namespace auscult {
namespace {

class MurmurData : public TrainingData {
public:
    explicit MurmurData(const Index& index)
        : surroundings_(index, Organ::heart), validation_(index.required("circor", "val")) {
        // Each set gives both answers, so that its stethoscope is no clue.
        for (const bool murmurs : {false, true}) {
            const auto add = [&](double share, std::vector<IndexEntry> entries) {
                std::erase_if(entries, [&](const IndexEntry& entry) {
                    return entry.has_murmur() != murmurs;
                });
                hearts_.add(share, entries, SoundImager::rate_hz);
            };
            add(murmurs ? 0.33 : 0.30, index.required("circor", "train"));
            add(murmurs ? 0.07 : 0.03, index.usable("oahs", "train"));
        }
        // PhysioNet does not say which of its abnormal hearts have murmurs. Its normal ones, poor
        // ones too, bring other stethoscopes and real noise, and get planted murmurs.
        for (const auto& [share, entries] : {std::pair{0.20, index.usable("physionet", "train")},
                                             {0.07, index.poor("physionet", "train")}}) {
            std::vector<IndexEntry> normal;
            std::ranges::copy_if(entries, std::back_inserter(normal),
                                 [](const IndexEntry& entry) { return entry.label == "normal"; });
            hearts_.add(share, normal, SoundImager::rate_hz);
            for (const IndexEntry& entry : normal)
                systoles_[entry.file] = read_heart_spans(entry, {HeartState::systole});
        }
    }

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input = SoundImager::blank_images(size);
        Array spans = Array::zeros({size, 1, SoundImager::steps});
        Array labels = Array::zeros({size, 1, 1});
        std::ranges::fill(spans.values, 1.0F);
        SoundImager imager(Organ::heart);
        for (std::int64_t i = 0; i < size; ++i) {
            const Clip& clip = hearts_.pick(random);
            LessonWindow window = cut_window(clip, random);
            const bool has_murmur = clip.entry.has_murmur().value_or(false) ||
                                    (random.chance(0.35) && plant_in(window, clip, random));
            std::vector<float>& sound = window.sound;
            surroundings_.add_to(sound, random);
            change_stethoscope(sound, Organ::heart, random);
            imager.draw(sound, input.item(i));
            disturb_image(input.item(i), random);
            labels.values[i] = has_murmur ? 1 : 0;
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
    /// Returns false if the window holds too few known systoles.
    bool plant_in(LessonWindow& window, const Clip& clip, Random& random) const {
        const auto known = systoles_.find(clip.entry.file);
        if (known == systoles_.end())
            return false;
        std::vector<TimeSpan> phases;
        for (const TimeSpan systole : known->second)
            if (const TimeSpan phase = window.place_of(systole);
                phase.end_s > 0 && phase.start_s < SoundImager::window_s)
                phases.push_back(phase);
        if (phases.size() >= 3)
            plant_murmur(window.sound, phases, SoundImager::rate_hz, random);
        return phases.size() >= 3;
    }

    ClipPool hearts_;
    std::map<std::filesystem::path, std::vector<TimeSpan>> systoles_;
    Surroundings surroundings_;
    std::vector<IndexEntry> validation_;
};

} // namespace

std::unique_ptr<TrainingData> load_murmur_data(const Index& index) {
    return std::make_unique<MurmurData>(index);
}

} // namespace auscult
