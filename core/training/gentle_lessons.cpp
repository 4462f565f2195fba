#include "core/denoise/auto_denoiser.h"
#include "core/denoise/tap_cues.h"
#include "core/dsp/levels.h"
#include "core/training/everyday_scenes.h"
#include "core/training/examination.h"
#include "core/training/recipes.h"
#include "core/training/spectrum_examples.h"

namespace auscult {
namespace {

class GentleLessons : public Lessons {
public:
    explicit GentleLessons(const Index& index)
        : scenes_(index), examinations_{{index, "lunet", 60}, {index, "uformer", 24}} {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        constexpr std::int64_t frames = 160;
        NamedArrays arrays{{"input", blank_tap_input(size, frames)},
                           {"target", Array::zeros({size, 2, frames, tap_layout::bins})},
                           {"reference", Array::zeros({size})}};
        for (std::int64_t i = 0; i < size; ++i) {
            const Organ organ = random.chance(0.58) ? Organ::heart : Organ::lung;
            const Scene scene =
                draw_scene(organ, AutoDenoiser::gentle_framing.frame_samples, random);
            SpectrumPair spectra = analyse_pair(scene.clean, scene.noisy, frames, false);
            if (random.chance(organ == Organ::heart ? 0.55 : 0.1))
                spectra.limit_bandwidth(organ, random);
            write_example(spectra, organ, false, arrays, i);
            // With no clean sound, the loss levels off once the noise is 20 dB down.
            const double clean_rms = rms(scene.clean);
            arrays["reference"].values[i] =
                clean_rms > 0 ? static_cast<float>(clean_rms * clean_rms) : 30;
        }
        return arrays;
    }

    double validate(std::shared_ptr<const Network> network) const override {
        const AutoDenoiser denoiser(network, "auto");
        return (examinations_[0].score(denoiser) + examinations_[1].score(denoiser)) / 2;
    }

private:
    /// The noisy sound has an RMS of 1, and no offset.
    Scene draw_scene(Organ organ, std::int64_t count, Random& random) const {
        // A short recording is padded with silence.
        const std::int64_t padding = random.chance(0.15) ? random.below(count / 2) : 0;
        Scene scene = scenes_.draw(organ, count - padding, random);
        const double gain = 1 / std::max(rms(scene.noisy), 1e-10);
        for (std::vector<float>* const sound : {&scene.clean, &scene.noisy}) {
            remove_offset(*sound);
            scale(*sound, gain);
            sound->resize(count);
        }
        return scene;
    }

    EverydayScenes scenes_;
    std::vector<Examination> examinations_;
};

} // namespace

std::unique_ptr<Lessons> load_gentle_lessons(const Index& index) {
    return std::make_unique<GentleLessons>(index);
}

} // namespace auscult
