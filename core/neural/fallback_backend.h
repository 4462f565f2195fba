#pragma once

#include "core/neural/backend.h"

namespace auscult {

/// Works on `gpu` until that first fails, in any way. The work is then done again on `cpu`,
/// where everything stays from then on.
[[nodiscard]] std::unique_ptr<Backend> make_fallback_backend(std::unique_ptr<Backend> gpu,
                                                             std::unique_ptr<Backend> cpu);

} // namespace auscult
