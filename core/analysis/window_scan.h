#pragma once

#include "core/dsp/signal.h"
#include "core/neural/backend.h"
#include "core/support/organ.h"
#include "core/support/progress.h"

namespace auscult {

/// For each of a network's outputs, a logit every SoundImager::step_s.
using LogitTracks = std::vector<std::vector<float>>;

/// Runs a classifier over a whole recording, in windows that overlap by half and are cross-faded.
/// `band_of` picks the organ whose band the network sees. Throws an Error unless the network has
/// that many outputs.
[[nodiscard]] LogitTracks scan_windows(const Network& network, std::size_t outputs,
                                       const Signal& signal, Organ band_of, Progress& progress);

} // namespace auscult
