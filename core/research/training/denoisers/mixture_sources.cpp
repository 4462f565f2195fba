#include "core/research/training/denoisers/mixture_sources.h"

#include "core/dsp/butterworth.h"
#include "core/research/corpus/noises.h"
#include "core/research/training/noise_palette.h"
#include "core/synthetic/mixing.h"

#include <algorithm>

namespace auscult {
namespace {

class HeartMixtures {
public:
    HeartMixtures(const Index& index, int rate_hz, NoisePalette noises)
        : rate_hz_(rate_hz), noises_(std::move(noises)) {
        auto murmurs = index.usable("circor", "train");
        std::erase_if(murmurs, [](const IndexEntry& entry) { return entry.label != "murmur"; });
        studio_.add(1, index.required("oahs", "train"), rate_hz);
        clinic_.add(0.3, index.usable("physionet", "train"), rate_hz);
        clinic_.add(0.2, index.usable("circor", "train"), rate_hz);
        clinic_.add(0.5, murmurs, rate_hz);
    }

    Mixture operator()(std::int64_t count, Random& random) const {
        // A soft murmur is much like faint breathing. So either the noise is loud or there is none,
        // and the network learns to leave a quiet recording alone.
        const bool is_quiet = random.chance(0.14);
        const bool is_clinical = !clinic_.empty() && random.chance(is_quiet ? 0.7 : 0.3);
        Mixture mixture{draw_heart(is_clinical, count, random), {}};
        mixture.noisy = mixture.clean;
        if (!is_quiet)
            add_noise(mixture.noisy, noises_.draw(count, random), random.uniform(-9, 9));
        if (rate_hz_ > 1000 && random.chance(0.12)) { // as if saved at 1 kHz
            const Butterworth low_pass({0, random.uniform(420, 500)}, 12, rate_hz_);
            low_pass.apply(mixture.clean);
            low_pass.apply(mixture.noisy);
        }
        return mixture;
    }

private:
    std::vector<float> draw_heart(bool is_clinical, std::int64_t count, Random& random) const {
        const Clip& clip = (is_clinical ? clinic_ : studio_).pick(random);
        auto sound = varied_excerpt(clip.signal, count, random.log_uniform(0.8, 1.3), random);
        if (random.chance(0.3))
            sound = shifted_in_pitch({sound, rate_hz_}, random.uniform(-10, 10));
        // Loud, high murmurs are rare, and without more of them the network takes them for breath.
        // Only OAHS is clean enough to have its highs raised.
        if (!is_clinical && random.chance(0.2)) {
            const Butterworth high_pass({random.uniform(130, 320), 0}, 3, rate_hz_);
            add_scaled(sound, high_pass.zero_phase(sound), random.log_uniform(1, 12));
        }
        // Mostly without rumble, which in the clinical sets can outweigh the heart.
        const double low_hz = random.chance(0.8) ? random.uniform(12, 25) : 4;
        return Butterworth({low_hz, 0}, 2, rate_hz_).zero_phase(sound);
    }

    int rate_hz_;
    NoisePalette noises_;
    ClipPool studio_;
    ClipPool clinic_;
};

class LungMixtures {
public:
    LungMixtures(const Index& index, int rate_hz) : noises_(rate_hz), rooms_(rate_hz) {
        lungs_.add(0.56, index.required("icbhi", "train"), rate_hz);
        lungs_.add(0.38, index.usable("sprsound", "train"), rate_hz);
        lungs_.add(0.06, index.usable("kauh", "train"), rate_hz);
        noises_.add_coloured(0.40, {0, 0, 0, 0.5, 1, 1, 1});
        noises_.add(0.46, index.usable("oahs", "train"));
        noises_.add(0.04, index.usable("circor", "train"));
        noises_.add(0.06, index.usable("hospital", "train"));
        noises_.add(0.04, index.usable("speech", "train"));
        rooms_.add(1, index.required("hospital", "train"));
    }

    Mixture operator()(std::int64_t count, Random& random) const {
        const Clip& clip = lungs_.pick(random);
        Mixture mixture{varied_excerpt(clip.signal, count, random.log_uniform(0.92, 1.2), random),
                        {}};
        // A raw lung recording is mostly heart below 100 Hz, and the heart is to be removed.
        // SPRSound's stethoscope has cut that already, and half of its breath lies below 150 Hz.
        if (clip.entry.dataset == "kauh")
            Butterworth({random.uniform(120, 200), 0}, 6, clip.signal.rate_hz).apply(mixture.clean);
        mixture.noisy = mixture.clean;
        auto noise = noises_.draw_one(count, random);
        if (random.chance(0.3))
            add_noise(noise, rooms_.draw_one(count, random), random.uniform(3, 14));
        add_noise(mixture.noisy, noise, random.chance(0.03) ? 25 : random.uniform(-14, 16));
        return mixture;
    }

private:
    ClipPool lungs_;
    NoisePalette noises_;
    NoisePalette rooms_;
};

} // namespace

MixtureSource ward_heart_mixtures(const Index& index, int rate_hz) {
    NoisePalette noises(rate_hz);
    noises.add(0.34, index.required("icbhi", "train"));
    noises.add(0.34, index.required("hospital", "train"));
    noises.add(0.09, index.usable("sprsound", "train"));
    noises.add(0.09, index.usable("speech", "train"));
    noises.add(0.08, index.usable("ambient", "train"));
    noises.add_coloured(0.06, {0, 0.5, 1, 1.5});
    return HeartMixtures(index, rate_hz, std::move(noises));
}

MixtureSource thesis_heart_mixtures(const Index& index, int rate_hz) {
    NoisePalette noises(rate_hz);
    noises.add_coloured(0.34, {0, 0, 0.5, 1, 1, 1});
    noises.add(0.24, chest_noise(index, "train", rate_hz));
    noises.add(0.24, index.usable("speech", "train"));
    noises.add(0.08, index.usable("hospital", "train"));
    noises.add(0.07, index.usable("icbhi", "train"));
    noises.add(0.03, index.usable("ambient", "train"));
    return HeartMixtures(index, rate_hz, std::move(noises));
}

MixtureSource lung_mixtures(const Index& index, int rate_hz) {
    return LungMixtures(index, rate_hz);
}

} // namespace auscult
