#include "core/report/drawing/level_colours.h"

#include "core/dsp/levels.h"

namespace auscult {
namespace {

constexpr std::array<QRgb, 11> magma{0x000004, 0x140e36, 0x3b0f70, 0x641a80, 0x8c2981, 0xb73779,
                                     0xde4968, 0xf7705c, 0xfe9f6d, 0xfecf92, 0xfcfdbf};

constexpr auto level_colours = [] {
    std::array<QRgb, 256> colours{};
    for (unsigned step = 0; step < colours.size(); ++step) {
        const unsigned below = std::min(step * 10 / 255, 9U);
        const auto share = static_cast<int>(step * 10 - below * 255);
        const auto blend = [&](int (*channel)(QRgb)) {
            return (channel(magma[below]) * (255 - share) + channel(magma[below + 1]) * share) /
                   255;
        };
        colours[step] = qRgb(blend(qRed), blend(qGreen), blend(qBlue));
    }
    return colours;
}();

} // namespace

QLinearGradient level_gradient(const QRectF& bar) {
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (std::size_t i = 0; i < magma.size(); ++i)
        gradient.setColorAt(static_cast<double>(i) / (magma.size() - 1), QColor(magma[i]));
    return gradient;
}

double top_level_db(double full_scale) {
    constexpr double headroom_db = 4; // no one frequency holds all of a peak
    return std::round(amplitude_to_db(full_scale) - headroom_db);
}

void colour_in(const Picture& picture, double top_db, double range_db, QImage& image) {
    const QSize size(picture.columns.count, picture.rows());
    if (image.size() != size)
        image = QImage(size, QImage::Format_RGB32);
    const auto floor_db = static_cast<float>(top_db - range_db);
    const auto steps_per_db = static_cast<float>(255 / range_db);
    // In a pass of its own, this vectorises.
    std::vector<std::uint8_t> steps(picture.values.size());
    std::ranges::transform(picture.values, steps.begin(), [=](float level_db) {
        return static_cast<std::uint8_t>(
            std::clamp(static_cast<int>((level_db - floor_db) * steps_per_db), 0, 255));
    });
    // The values lie by columns and the pixels by rows. A strip of both stays in the cache.
    constexpr int strip_columns = 16;
    const std::int64_t rows = size.height();
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    for (int first = 0; first < size.width(); first += strip_columns) {
        const int count = std::min(strip_columns, size.width() - first);
        for (std::int64_t row = 0; row < rows; ++row) {
            QRgb* const line = pixels + (rows - 1 - row) * size.width();
            for (int column = first; column < first + count; ++column)
                line[column] = level_colours[steps[column * rows + row]];
        }
    }
}

} // namespace auscult
