#pragma once

#include "core/research/corpus/clip_bank.h"

#include <functional>

namespace auscult {

/// Draws this many samples of one kind of noise, at no set level.
using NoiseSource = std::function<std::vector<float>(std::int64_t count, Random&)>;

/// "white", "pink", "hum", "rubbing" and "knocks" are synthesised. "lung" is ICBHI, "heart" is
/// OAHS, "heart+hospital" is a blend of 7 to 3, and "chest" is chest_noise(). Any other name is a
/// data set of the index, which is asked for only if it is needed.
[[nodiscard]] NoiseSource make_noise_source(const std::string& name,
                                            const std::function<const Index&()>& index,
                                            std::string_view split, int rate_hz);

/// What lies between the heart sounds of PhysioNet's normal recordings, from its sets a, b and c.
[[nodiscard]] ClipBank chest_noise(const Index& index, std::string_view split, int rate_hz);

} // namespace auscult
