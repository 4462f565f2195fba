#pragma once

#include "core/report/figure/figure.h"

#include <QPainter>

namespace auscult {

struct FigureSound {
    std::string title;
    Mix mix;
};

/// A figure is drawn in tenths of a point, since the sizes of fonts are whole numbers.
inline constexpr int figure_units_per_inch = 720;

[[nodiscard]] QSizeF figure_size(const FigureOrder& order);

/// The sounds go side by side, or with only one kind of pane under each other. The order's span and
/// band must be set. Throws an Error if they do not fit.
void paint_figure(QPainter& painter, const FigureOrder& order, const Mix& original,
                  std::span<const FigureSound> sounds, Progress& progress);

} // namespace auscult
