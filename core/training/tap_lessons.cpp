#include "core/denoise/auto_denoiser.h"
#include "core/denoise/live_denoiser.h"
#include "core/denoise/tap_cues.h"
#include "core/dsp/levels.h"
#include "core/training/everyday_scenes.h"
#include "core/training/examination.h"
#include "core/training/recipes.h"

namespace auscult {
namespace {

constexpr std::int64_t lesson_frames = 160;

/// The gain of each bin in a file that was saved at a lower rate, or by a duller stethoscope.
std::array<float, tap_layout::bins> random_bandwidth(Organ organ, Random& random) {
    double top_hz = 2 * FrameTransform::top_hz;
    if (random.chance(organ == Organ::heart ? 0.55 : 0.1))
        top_hz = random.chance(0.15)                          ? random.uniform(500, 2000)
                 : organ == Organ::lung || random.chance(0.5) ? 1000
                                                              : 500;
    const double edge_hz = top_hz * random.uniform(0.02, 0.15);
    std::array<float, tap_layout::bins> gains{};
    for (std::size_t bin = 0; bin < gains.size(); ++bin) {
        const double hz = static_cast<double>(bin) * FrameTransform::top_hz / (gains.size() - 1);
        gains[bin] = static_cast<float>(std::clamp((top_hz + 12 - hz) / edge_hz, 0.0, 1.0));
    }
    return gains;
}

class TapLessons : public Lessons {
public:
    TapLessons(const Index& index, bool is_causal)
        : is_causal_(is_causal),
          scenes_(index), examinations_{{index, "lunet", 60}, {index, "uformer", 24}} {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        NamedArrays arrays{{"input", blank_tap_input(size, lesson_frames)},
                           {"target", Array::zeros({size, 2, lesson_frames, tap_layout::bins})},
                           {"reference", Array::zeros({size})}};
        FrameTransform transform(EverydayScenes::rate_hz);
        for (std::int64_t i = 0; i < size; ++i) {
            const Organ organ = random.chance(0.58) ? Organ::heart : Organ::lung;
            const Scene scene = draw_scene(organ, lesson_frames * transform.hop_samples(), random);
            auto clean = transform.analyse(scene.clean, 0, lesson_frames);
            auto noisy = is_causal_ ? FrameCutter(EverydayScenes::rate_hz).push(scene.noisy)
                                    : transform.analyse(scene.noisy, 0, lesson_frames);
            const auto gains = random_bandwidth(organ, random);
            const std::span<float> target = arrays["target"].item(i);
            for (std::int64_t t = 0; t < lesson_frames; ++t) {
                for (std::int64_t bin = 0; bin < tap_layout::bins; ++bin) {
                    noisy[t][bin] *= gains[bin];
                    const Complex wanted = clean[t][bin] * gains[bin];
                    target[t * tap_layout::bins + bin] = wanted.real();
                    target[(lesson_frames + t) * tap_layout::bins + bin] = wanted.imag();
                }
            }
            write_cues(noisy, organ, arrays["input"].item(i));
            // With no clean sound, the loss levels off once the noise is 20 dB down.
            const double clean_rms = rms(scene.clean);
            arrays["reference"].values[i] =
                clean_rms > 0 ? static_cast<float>(clean_rms * clean_rms) : 30;
        }
        return arrays;
    }

    double validate(std::shared_ptr<const Network> network) const override {
        const auto mean_score = [this](const Denoiser& denoiser) {
            return (examinations_[0].score(denoiser) + examinations_[1].score(denoiser)) / 2;
        };
        return is_causal_ ? mean_score(LiveDenoiser(network)) : mean_score(AutoDenoiser(network));
    }

private:
    /// The noisy sound has an RMS of 1, and no offset.
    Scene draw_scene(Organ organ, std::int64_t count, Random& random) const {
        // `auto` pads a short recording with silence.
        const std::int64_t padding =
            !is_causal_ && random.chance(0.15) ? random.below(count / 2) : 0;
        Scene scene = scenes_.draw(organ, count - padding, random);
        const double gain = 1 / std::max(rms(scene.noisy), 1e-10);
        for (std::vector<float>* const sound : {&scene.clean, &scene.noisy}) {
            remove_offset(*sound);
            scale(*sound, gain);
            sound->resize(count);
        }
        return scene;
    }

    void write_cues(std::span<const FrameSpectrum> spectra, Organ organ,
                    std::span<float> example) const {
        if (!is_causal_)
            return write_whole_cues(spectra, organ, example);
        CausalCues cues(organ, FrameTransform::nominal_hop_s);
        for (std::int64_t t = 0; t < lesson_frames; ++t)
            cues.write_next(spectra[t], example, t);
    }

    bool is_causal_;
    EverydayScenes scenes_;
    std::vector<Examination> examinations_;
};

} // namespace

std::unique_ptr<Lessons> load_auto_lessons(const Index& index) {
    return std::make_unique<TapLessons>(index, false);
}

std::unique_ptr<Lessons> load_live_lessons(const Index& index) {
    return std::make_unique<TapLessons>(index, true);
}

} // namespace auscult
