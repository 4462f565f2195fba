#pragma once

#include "core/pictures/picture.h"

#include <QImage>
#include <QLinearGradient>

namespace auscult {

/// The colours of levels, from the foot of `bar` up. They are those of Magma, by Smith and van der
/// Walt, which is perceptually uniform.
[[nodiscard]] QLinearGradient level_gradient(const QRectF& bar);

/// The level that gets the top colour, for a sound with this peak.
[[nodiscard]] double top_level_db(double full_scale);

/// A pixel for each value, with the lowest row at the foot. It keeps the image's memory if it can.
void colour_in(const Picture& picture, double top_db, double range_db, QImage& image);

} // namespace auscult
