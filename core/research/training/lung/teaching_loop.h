#pragma once

#include "core/research/corpus/clip_bank.h"

namespace auscult {

/// One clear breath of a clip and a silence, to be played over and over as teaching libraries and
/// manikins do. The result is labelled as that breath is. The clip must have labelled breaths.
[[nodiscard]] Clip teaching_loop_of(const Clip& clip, Random& random);

} // namespace auscult
