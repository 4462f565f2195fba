#pragma once

#include "core/denoise/methods.h"

namespace auscult {

/// For a recording whose organ is in doubt. It keeps the heart and the breathing, whichever organ
/// it is told, and removes only what is noise to both. Where `method` does not suit an organ, that
/// organ's default does its part. Throws an Error if a model cannot be loaded.
[[nodiscard]] std::unique_ptr<Denoiser> make_denoiser_of_both_organs(const Method& method,
                                                                     const ModelStore& models);

} // namespace auscult
