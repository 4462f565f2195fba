#include "core/corpus/clip_bank.h"
#include "core/corpus/mixing.h"
#include "core/denoise/lunet.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/evaluation/metrics.h"
#include "core/evaluation/mixture_scores.h"
#include "core/training/recipes.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr int lunet_rate_hz = LuNetDenoiser::rate_hz;
constexpr std::int64_t frame_samples = LuNetDenoiser::frame_samples;
/// Levels are set over twice a frame, so that a frame may fall in a lull or a burst of the noise.
constexpr std::int64_t scene_samples = 2 * frame_samples;

/// An excerpt as another chest and another stethoscope might have given it.
std::vector<float> varied_excerpt(const Clip& clip, double speed, Random& random) {
    const auto needed = std::llround(speed * scene_samples) + 1;
    auto sound = at_speed(excerpt(clip.signal.samples, needed, random), speed, scene_samples);
    if (random.chance(0.5)) { // a shelf of up to 8 dB, either way
        auto lows = sound;
        Butterworth({0, random.log_uniform(40, 250)}, 1, lunet_rate_hz).apply(lows);
        add_scaled(sound, lows, db_to_amplitude(random.uniform(-8, 8)) - 1);
    }
    if (random.chance(0.5))
        scale(sound, -1);
    return sound;
}

class LuNetLessons : public Lessons {
public:
    explicit LuNetLessons(const Index& index)
        : validation_(make_mixtures(mixture_presets().front(), index, "val", 150, 0)) {
        hearts_.add(0.7, index.required("oahs", "train"), lunet_rate_hz);
        hearts_.add(0.15, index.usable("physionet", "train"), lunet_rate_hz);
        hearts_.add(0.15, index.usable("circor", "train"), lunet_rate_hz);
        noises_.add(0.36, index.required("icbhi", "train"), lunet_rate_hz);
        noises_.add(0.36, index.required("hospital", "train"), lunet_rate_hz);
        noises_.add(0.10, index.usable("sprsound", "train"), lunet_rate_hz);
        noises_.add(0.10, index.usable("speech", "train"), lunet_rate_hz);
        noises_.add(0.08, index.usable("ambient", "train"), lunet_rate_hz);
    }

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input = Array::zeros({size, frame_samples});
        Array target = input;
        for (std::int64_t i = 0; i < size; ++i) {
            const std::vector<float> clean = draw_heart(random);
            std::vector<float> noisy = clean;
            // Some nearly clean examples teach the network to leave a good recording alone.
            add_noise(noisy, draw_noise(random),
                      random.chance(0.1) ? random.uniform(10, 40) : random.uniform(-9, 10));
            const std::int64_t start = random.below(scene_samples - frame_samples + 1);
            const auto frame = std::span(noisy).subspan(start, frame_samples);
            const auto gains = LuNetDenoiser::gains_for(frame);
            add_scaled(input.item(i), frame, gains.input);
            add_scaled(target.item(i), std::span(clean).subspan(start), gains.output);
        }
        return {{"input", std::move(input)}, {"target", std::move(target)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        const LuNetDenoiser denoiser(std::move(network));
        return estimate_mean(score_mixtures(denoiser, Organ::heart, validation_)).mean;
    }

private:
    std::vector<float> draw_heart(Random& random) const {
        const Clip& clip = hearts_.pick(random);
        auto sound = varied_excerpt(clip, random.log_uniform(0.8, 1.4), random);
        // Loud, high murmurs are rare, and without more of them the network takes them for breath.
        // Only OAHS is clean enough to have its highs raised.
        if (clip.entry.dataset == "oahs" && random.chance(0.2)) {
            const Butterworth high_pass({random.uniform(130, 320), 0}, 3, lunet_rate_hz);
            add_scaled(sound, high_pass.zero_phase(sound), random.log_uniform(1, 12));
        }
        // Mostly without rumble, which in the clinical sets can outweigh the heart.
        const double low_hz = random.chance(0.8) ? random.uniform(12, 25) : 4;
        return Butterworth({low_hz, 0}, 2, lunet_rate_hz).zero_phase(sound);
    }

    std::vector<float> draw_noise(Random& random) const {
        const auto recorded = [&] {
            const Clip& clip = noises_.pick(random);
            return varied_excerpt(clip, random.log_uniform(0.8, 1.25), random);
        };
        auto noise = random.chance(0.06)
                         ? coloured_noise(scene_samples, random.uniform(0, 2), random)
                         : recorded();
        if (random.chance(0.2))
            add_noise(noise, recorded(), random.uniform(0, 12));
        if (random.chance(0.3))
            std::ranges::reverse(noise);
        return noise;
    }

    ClipPool hearts_;
    ClipPool noises_;
    std::vector<Mixture> validation_;
};

} // namespace

std::unique_ptr<Lessons> load_lunet_lessons(const Index& index) {
    return std::make_unique<LuNetLessons>(index);
}

} // namespace auscult
