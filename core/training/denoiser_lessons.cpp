#include "core/denoise/mask_denoiser.h"
#include "core/denoise/waveform_denoiser.h"
#include "core/dsp/levels.h"
#include "core/training/examination.h"
#include "core/training/recipes.h"
#include "core/training/scenes.h"

#include <algorithm>

namespace auscult {
namespace {

class WaveformLessons : public Lessons {
public:
    /// Levels are set over `scene_samples`, so that a frame may fall in a lull or a burst.
    WaveformLessons(FramedDenoiser::Framing framing, std::int64_t scene_samples, SceneSource scenes,
                    Examination examination)
        : framing_(framing), scene_samples_(scene_samples), scenes_(std::move(scenes)),
          examination_(std::move(examination)) {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input = Array::zeros({size, framing_.frame_samples});
        Array target = input;
        Array other_error = Array::zeros({size});
        for (std::int64_t i = 0; i < size; ++i) {
            const Scene scene = scenes_(scene_samples_, random);
            const std::int64_t start = random.below(scene_samples_ - framing_.frame_samples + 1);
            const auto frame = std::span(scene.noisy).subspan(start, framing_.frame_samples);
            const auto gains = WaveformDenoiser::gains_for(frame);
            add_scaled(input.item(i), frame, gains.input);
            add_scaled(target.item(i), std::span(scene.clean).subspan(start), gains.output);
            // A recording's SNR is set by its worst frames. Without this, a network learns to
            // gamble that a frame is clean. The rest is taken to lose 10 dB of its noise.
            std::vector<float> noise = scene.noisy;
            add_scaled(noise, scene.clean, -1);
            other_error.values[i] =
                static_cast<float>(0.1 * std::pow(gains.output * rms(noise), 2));
        }
        return {{"input", std::move(input)},
                {"target", std::move(target)},
                {"other_error", std::move(other_error)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        return examination_.score(WaveformDenoiser(framing_, std::move(network)));
    }

private:
    FramedDenoiser::Framing framing_;
    std::int64_t scene_samples_;
    SceneSource scenes_;
    Examination examination_;
};

class MaskLessons : public Lessons {
public:
    MaskLessons(const Index& index, Transform transform)
        : transform_(transform), scenes_(thesis_heart_scenes(index, Tiler::rate_hz)),
          examination_(index, "thesis", 50) {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        const auto tiler = Tiler::make(transform_);
        Array input = Array::zeros({size, tiler->rows(), tiler->columns()});
        Array energy = input;
        Array agreement = input;
        for (std::int64_t i = 0; i < size; ++i) {
            // A recording shorter than a frame is padded with silence.
            const std::int64_t padding = random.chance(0.08) ? random.below(Tiler::rate_hz) : 0;
            Scene scene = scenes_(Tiler::frame_samples - padding, random);
            scene.noisy.resize(Tiler::frame_samples);
            scene.clean.resize(Tiler::frame_samples);
            const Tiler::Tile tile = tiler->analyse(scene.noisy);
            std::ranges::copy(tile.image, input.item(i).begin());
            tiler->compare(tile, scene.clean, energy.item(i), agreement.item(i));
        }
        return {{"input", std::move(input)},
                {"energy", std::move(energy)},
                {"agreement", std::move(agreement)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        return examination_.score(MaskDenoiser(transform_, std::move(network)));
    }

private:
    Transform transform_;
    SceneSource scenes_;
    Examination examination_;
};

} // namespace

std::unique_ptr<Lessons> load_lunet_lessons(const Index& index) {
    return std::make_unique<WaveformLessons>(lunet_framing, 2 * lunet_framing.frame_samples,
                                             ward_heart_scenes(index, lunet_framing.rate_hz),
                                             Examination(index, "lunet", 150));
}

std::unique_ptr<Lessons> load_uformer_lessons(const Index& index) {
    return std::make_unique<WaveformLessons>(uformer_framing, 2 * uformer_framing.frame_samples,
                                             lung_scenes(index, uformer_framing.rate_hz),
                                             Examination(index, "uformer", 24));
}

std::unique_ptr<Lessons> load_mask_lessons(const Index& index, Transform transform) {
    return std::make_unique<MaskLessons>(index, transform);
}

} // namespace auscult
