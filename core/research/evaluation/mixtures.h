#pragma once

#include "core/domain/organ.h"
#include "core/research/corpus/index.h"

#include <optional>

namespace auscult {

/// A protocol for testing a denoiser: clean recordings, with noise added at known levels.
struct MixturePreset {
    std::string id;
    Organ organ = Organ::heart;
    int rate_hz = 0;
    /// Data sets of the index, or one of modelled-crackles, modelled-wheeze and modelled-breath.
    std::vector<std::string> clean_sources;
    std::vector<std::string> noises; ///< Names for make_noise_source().
    std::vector<double> input_snrs_db;
    std::string headline_metric = "snr";
    /// Whether a room's noise is dulled, as a chestpiece would hear it.
    bool muffles_room = false;
};

[[nodiscard]] std::span<const MixturePreset> mixture_presets();

/// Throws an Error for an id that is not in the table.
[[nodiscard]] const MixturePreset& preset_called(std::string_view id);

struct TestMixture {
    std::string noise;
    double input_snr_db = 0;
    Signal clean;
    Signal noisy;
};

/// At least `clips_per_noise` for each noise, the same number at each level. Synthetic sounds and
/// noises need no index.
[[nodiscard]] std::vector<TestMixture> make_mixtures(const MixturePreset& preset,
                                                     const std::optional<Index>& index,
                                                     std::string_view split, int clips_per_noise,
                                                     std::uint64_t seed);

} // namespace auscult
