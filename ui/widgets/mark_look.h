#pragma once

#include "core/library/review.h"

#include <QPainter>

namespace auscult::ui {

/// A model's mark is dashed and see-through, and the fuller the surer. A person's is solid with a
/// tick, or grey and struck through. The lane and the list draw them alike.
void paint_mark(QPainter& painter, const QRectF& box, const Mark& mark);

} // namespace auscult::ui
