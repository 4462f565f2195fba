#include "core/analysis/classifier.h"
#include "core/analysis/sound_image.h"
#include "core/research/evaluation/breath_scores.h"
#include "core/research/training/augmentation.h"
#include "core/research/training/recipes.h"
#include "core/synthetic/planted_findings.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr int lung_rate_hz = SoundImager::rate_hz;
constexpr double window_s = SoundImager::window_s;
constexpr std::int64_t most_breaths = 8;

struct Example {
    std::vector<float> sound;
    std::vector<LabelledBreath> breaths; ///< Times are within the sound.
};

void plant_findings(Example& example, Random& random) {
    const auto label =
        random.pick(std::array{BreathLabel::crackle, BreathLabel::crackle, BreathLabel::wheeze,
                               BreathLabel::wheeze, BreathLabel::both});
    for (LabelledBreath& breath : example.breaths) {
        if (breath.span.seconds() < 0.6 || random.chance(0.25))
            continue;
        const auto sound = std::span(example.sound)
                               .first(std::llround(breath.span.end_s * lung_rate_hz))
                               .subspan(std::llround(breath.span.start_s * lung_rate_hz));
        if (label != BreathLabel::wheeze)
            plant_crackles(sound, lung_rate_hz, random);
        if (label != BreathLabel::crackle)
            plant_wheeze(sound, lung_rate_hz, random);
        breath.label = label;
    }
}

Example cut_example(const Clip& clip, Random& random) {
    const LessonWindow window = cut_window(clip, random);
    Example example{window.sound, {}};
    for (const LabelledBreath& breath : clip.breaths) {
        const TimeSpan whole = window.place_of(breath.span);
        const TimeSpan seen{std::max(whole.start_s, 0.0), std::min(whole.end_s, window_s)};
        // Any part of a normal breath is normal, but a part of another may lack the sound.
        const double needed_s =
            breath.label == BreathLabel::normal ? 0.3 : std::min(0.6 * whole.seconds(), 2.5);
        if (seen.seconds() >= needed_s)
            example.breaths.push_back({seen, breath.label});
    }
    const BreathLabel overall = clip.entry.lung_label();
    if (overall == BreathLabel::normal && !example.breaths.empty() && random.chance(0.35))
        plant_findings(example, random);
    else if (clip.breaths.empty() || overall == BreathLabel::normal)
        example.breaths.push_back({{0, window_s}, overall});
    return example;
}

void fill_targets(const std::vector<LabelledBreath>& breaths, std::span<float> spans,
                  std::span<float> labels) {
    for (std::int64_t i = 0; i < std::min<std::int64_t>(std::ssize(breaths), most_breaths); ++i) {
        const auto step_at = [&](double time_s) {
            return spans.begin() + i * SoundImager::steps +
                   std::llround(time_s / SoundImager::step_s);
        };
        std::fill(step_at(breaths[i].span.start_s), step_at(breaths[i].span.end_s), 1.0F);
        labels[2 * i] = holds(breaths[i].label, FindingKind::crackle) ? 1 : 0;
        labels[2 * i + 1] = holds(breaths[i].label, FindingKind::wheeze) ? 1 : 0;
    }
}

class LungData : public TrainingData {
public:
    explicit LungData(const Index& index)
        : surroundings_(index, Organ::lung), validation_(index.required("icbhi", "val")) {
        auto normal = index.usable("sprsound", "train");
        auto abnormal = normal;
        std::erase_if(normal, [](const IndexEntry& entry) { return entry.label != "normal"; });
        std::erase_if(abnormal, [](const IndexEntry& entry) { return entry.label == "normal"; });
        lungs_.add(0.50, index.required("icbhi", "train"), lung_rate_hz);
        lungs_.add(0.14, normal, lung_rate_hz);
        lungs_.add(0.28, abnormal, lung_rate_hz);
        lungs_.add(0.05, index.usable("kauh", "train"), lung_rate_hz);
        lungs_.add(0.03, index.usable("circor", "train"), lung_rate_hz);
    }

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input = SoundImager::blank_images(size);
        Array spans = Array::zeros({size, most_breaths, SoundImager::steps});
        Array labels = Array::zeros({size, most_breaths, 2});
        SoundImager imager(Organ::lung);
        for (std::int64_t i = 0; i < size; ++i) {
            // Half by patient and half by file: a few patients give most of the abnormal breaths.
            const ClipBank& bank = lungs_.pick_bank(random);
            Example example = cut_example(random.chance(0.5) ? bank.pick_by_group(random)
                                                             : random.pick(bank.clips()),
                                          random);
            surroundings_.add_to(example.sound, random);
            change_stethoscope(example.sound, Organ::lung, random);
            imager.draw(example.sound, input.item(i));
            disturb_image(input.item(i), random);
            fill_targets(example.breaths, spans.item(i), labels.item(i));
        }
        return {{"input", std::move(input)},
                {"spans", std::move(spans)},
                {"labels", std::move(labels)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        const auto predictions =
            predict_all(Classifier(std::move(network), Organ::lung), validation_);
        return BreathScores(predictions, BreathTimes::given).total().score();
    }

private:
    ClipPool lungs_;
    Surroundings surroundings_;
    std::vector<IndexEntry> validation_;
};

} // namespace

std::unique_ptr<TrainingData> load_lung_data(const Index& index) {
    return std::make_unique<LungData>(index);
}

} // namespace auscult
