#pragma once

#include "core/library/review.h"
#include "core/report/drawing/colours.h"

#include <QPainter>

namespace auscult {

/// A model's mark is dashed and see-through, and the fuller the surer. A person's is solid with a
/// tick, or grey and struck through. The lanes, the list and the reports draw them alike.
void paint_mark(QPainter& painter, const Colours& colours, const QRectF& box, const Mark& mark);

} // namespace auscult
