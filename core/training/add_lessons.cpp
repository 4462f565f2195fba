#include "core/analysis/lung_image.h"
#include "core/corpus/mixing.h"
#include "core/dsp/butterworth.h"
#include "core/evaluation/breath_scores.h"
#include "core/training/recipes.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr int lung_rate_hz = LungImager::rate_hz;
constexpr std::int64_t window_samples = LungImager::window_samples;
constexpr double window_s = static_cast<double>(window_samples) / lung_rate_hz;
constexpr std::int64_t most_breaths = 8;

struct Example {
    std::vector<float> sound;
    std::vector<LabelledBreath> breaths; ///< Times are within the sound.
};

/// The label of the whole recording; heart sounds and noises count as normal.
BreathLabel overall_label(const IndexEntry& entry) {
    return label_of(entry.label == "crackle" || entry.label == "both",
                    entry.label == "wheeze" || entry.label == "both");
}

Example cut_example(const Clip& clip, Random& random) {
    const double speed = random.log_uniform(0.85, 1.18);
    const double start_s =
        random.uniform(0, std::max(0.0, clip.signal.seconds() - speed * window_s));
    const auto rest = std::span(clip.signal.samples).subspan(clip.signal.index_at(start_s));
    Example example{at_speed(rest, speed, window_samples), {}};
    for (const LabelledBreath& breath : clip.breaths) {
        const TimeSpan whole{(breath.span.start_s - start_s) / speed,
                             (breath.span.end_s - start_s) / speed};
        const TimeSpan seen{std::max(whole.start_s, 0.0), std::min(whole.end_s, window_s)};
        // Any part of a normal breath is normal, but a part of another may lack the sound.
        const double needed_s =
            breath.label == BreathLabel::normal ? 0.3 : std::min(0.6 * whole.seconds(), 2.5);
        if (seen.seconds() >= needed_s)
            example.breaths.push_back({seen, breath.label});
    }
    const BreathLabel overall = overall_label(clip.entry);
    if (clip.breaths.empty() || overall == BreathLabel::normal)
        example.breaths.push_back({{0, window_s}, overall});
    return example;
}

/// Blanks a few bands and frames, so that no single one carries the answer.
void mask_image(std::span<float> image, Random& random) {
    const auto band = random.below(LungImager::bands);
    const auto band_count = random.below(8);
    const auto frame = random.below(LungImager::frames);
    const auto frame_count = random.below(16);
    for (std::int64_t row = 0; row < LungImager::channels * LungImager::bands; ++row) {
        const auto values = image.subspan(row * LungImager::frames, LungImager::frames);
        const auto offset = row % LungImager::bands - band;
        if (offset >= 0 && offset < band_count)
            std::ranges::fill(values, 0.0F);
        std::fill_n(values.begin() + frame, std::min(frame_count, LungImager::frames - frame),
                    0.0F);
    }
}

void fill_targets(const std::vector<LabelledBreath>& breaths, std::span<float> spans,
                  std::span<float> labels) {
    for (std::int64_t i = 0; i < std::min<std::int64_t>(std::ssize(breaths), most_breaths); ++i) {
        const auto step_at = [&](double time_s) {
            return spans.begin() + i * LungImager::steps +
                   std::llround(time_s / LungImager::step_s);
        };
        std::fill(step_at(breaths[i].span.start_s), step_at(breaths[i].span.end_s), 1.0F);
        const auto bits = static_cast<int>(breaths[i].label);
        labels[2 * i] = bits % 2 == 1 ? 1 : 0;
        labels[2 * i + 1] = bits >= 2 ? 1 : 0;
    }
}

class AddLessons : public Lessons {
public:
    explicit AddLessons(const Index& index)
        : validation_(index.required("icbhi", "val"), lung_rate_hz) {
        auto normal = index.usable("sprsound", "train");
        auto abnormal = normal;
        std::erase_if(normal, [](const IndexEntry& entry) { return entry.label != "normal"; });
        std::erase_if(abnormal, [](const IndexEntry& entry) { return entry.label == "normal"; });
        lungs_.add(0.50, index.required("icbhi", "train"), lung_rate_hz);
        lungs_.add(0.14, normal, lung_rate_hz);
        lungs_.add(0.28, abnormal, lung_rate_hz);
        lungs_.add(0.05, index.usable("kauh", "train"), lung_rate_hz);
        lungs_.add(0.03, index.usable("circor", "train"), lung_rate_hz);
        noises_.add(0.35, index.usable("hospital", "train"), lung_rate_hz);
        noises_.add(0.25, index.usable("speech", "train"), lung_rate_hz);
        noises_.add(0.40, index.usable("oahs", "train"), lung_rate_hz);
    }

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input =
            Array::zeros({size, LungImager::channels, LungImager::bands, LungImager::frames});
        Array spans = Array::zeros({size, most_breaths, LungImager::steps});
        Array labels = Array::zeros({size, most_breaths, 2});
        LungImager imager;
        for (std::int64_t i = 0; i < size; ++i) {
            // Half by patient and half by file: a few patients give most of the abnormal breaths.
            const ClipBank& bank = lungs_.pick_bank(random);
            Example example = cut_example(random.chance(0.5) ? bank.pick_by_group(random)
                                                             : random.pick(bank.clips()),
                                          random);
            degrade(example.sound, random);
            imager.draw(example.sound, input.item(i));
            mask_image(input.item(i), random);
            fill_targets(example.breaths, spans.item(i), labels.item(i));
        }
        return {{"input", std::move(input)},
                {"spans", std::move(spans)},
                {"labels", std::move(labels)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        return score_breaths(LungClassifier(std::move(network)), validation_).with_times.score();
    }

private:
    /// Adds what another room and another stethoscope might.
    void degrade(std::vector<float>& sound, Random& random) const {
        if (!noises_.empty() && random.chance(0.3)) {
            auto noise = excerpt(noises_.pick(random).signal.samples, window_samples, random);
            Butterworth({0, random.log_uniform(200, 1500)}, 2, lung_rate_hz).apply(noise);
            add_noise(sound, noise, random.uniform(5, 25));
        }
        if (random.chance(0.3))
            Butterworth({random.uniform(50, 200), random.log_uniform(400, 1800)},
                        static_cast<int>(2 + random.below(4)), lung_rate_hz)
                .apply(sound);
        if (random.chance(0.4))
            add_noise(sound, coloured_noise(window_samples, random.uniform(0, 2), random),
                      random.uniform(15, 50));
    }

    ClipPool lungs_;
    ClipPool noises_;
    ClipBank validation_;
};

} // namespace

std::unique_ptr<Lessons> load_add_lessons(const Index& index) {
    return std::make_unique<AddLessons>(index);
}

} // namespace auscult
