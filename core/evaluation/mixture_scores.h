#pragma once

#include "core/corpus/index.h"
#include "core/denoise/denoiser.h"

namespace auscult {

/// A protocol for testing a denoiser: clean recordings, with noise added at known levels.
struct MixturePreset {
    struct Noise {
        std::string name;
        std::string dataset;
    };

    std::string id;
    Organ organ = Organ::heart;
    int rate_hz = 0;
    std::string clean_dataset;
    std::vector<Noise> noises;
    std::vector<double> input_snrs_db;
};

[[nodiscard]] std::span<const MixturePreset> mixture_presets();

struct Mixture {
    std::string noise;
    double input_snr_db = 0;
    Signal clean;
    Signal noisy;
};

/// At least `clips_per_noise` for each noise, the same number at each level.
[[nodiscard]] std::vector<Mixture> make_mixtures(const MixturePreset& preset, const Index& index,
                                                 std::string_view split, int clips_per_noise,
                                                 std::uint64_t seed);

/// The output SNR in dB for each mixture.
[[nodiscard]] std::vector<double> score_mixtures(const Denoiser& denoiser, Organ organ,
                                                 std::span<const Mixture> mixtures);

} // namespace auscult
