#include "core/report/figure/figure.h"

#include "core/report/figure/figure_painter.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/text.h"
#include "core/workflow/examination.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace auscult {
namespace {

using PaintFigure = std::function<void(QPainter&)>;

void save_svg(QIODevice& device, const FigureOrder& order, const PaintFigure& paint) {
    QSvgGenerator svg;
    svg.setOutputDevice(&device);
    svg.setResolution(figure_units_per_inch);
    svg.setSize(figure_size(order).toSize());
    svg.setViewBox(QRectF({}, figure_size(order)));
    svg.setTitle("Auscult");
    svg.setDescription({});
    QPainter painter(&svg);
    paint(painter);
}

void save_pdf(QIODevice& device, const FigureOrder& order, const PaintFigure& paint) {
    QPdfWriter pdf(&device);
    pdf.setPageSize(QPageSize({order.width_mm, order.height_mm}, QPageSize::Millimeter, {},
                              QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setResolution(figure_units_per_inch);
    pdf.setCreator("Auscult");
    QPainter painter(&pdf);
    paint(painter);
}

void save_png(QIODevice& device, const FigureOrder& order, const PaintFigure& paint) {
    constexpr double most_pixels = 2e8;
    const double zoom = static_cast<double>(order.dots_per_inch) / figure_units_per_inch;
    const QSizeF size = figure_size(order) * zoom;
    if (size.width() * size.height() > most_pixels)
        throw Error(Text::tr("the figure has too many pixels. Lower its size or its resolution"));
    QImage image(size.toSize(), QImage::Format_RGB32);
    {
        QPainter painter(&image);
        painter.scale(zoom, zoom);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        paint(painter);
    }
    image.setDotsPerMeterX(qRound(order.dots_per_inch / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    (order.is_grey ? image.convertToFormat(QImage::Format_Grayscale8) : image).save(&device, "PNG");
}

std::vector<FigureSound> figure_sounds(const std::shared_ptr<const Recording>& recording,
                                       const FigureOrder& order, const ModelStore& models,
                                       Progress& progress) {
    const auto shows = [&](Track track) { return std::ranges::count(order.tracks, track) > 0; };
    std::vector<FigureSound> sounds;
    if (shows(Track::original))
        sounds.push_back({Text::tr("Original"), {{recording, &recording->signal}, nullptr}});
    if (!shows(Track::denoised) && !shows(Track::removed))
        return sounds;
    for (const Method* const method : order.methods) {
        const Tracks tracks = denoised_tracks(recording, order.organ, order.is_organ_in_doubt,
                                              *method, models, progress);
        if (shows(Track::denoised))
            sounds.push_back({method->name, tracks.mix(Track::denoised, order.strength)});
        if (shows(Track::removed))
            sounds.push_back({filled(Text::tr("Removed by {}"), method->name),
                              tracks.mix(Track::removed, order.strength)});
    }
    return sounds;
}

} // namespace

void write_figure(const std::filesystem::path& file,
                  const std::shared_ptr<const Recording>& recording, FigureOrder order,
                  const ModelStore& models, Progress& progress) {
    const std::map<std::string, decltype(&save_svg)> savers{
        {".svg", save_svg}, {".pdf", save_pdf}, {".png", save_png}};
    const auto saver = savers.find(lower_case(file.extension().string()));
    if (saver == savers.end())
        throw FileError(file, Text::tr("a figure's name must end in .svg, .pdf or .png"));

    const Signal& signal = recording->signal;
    order.span = order.span.empty()
                     ? TimeSpan{0, signal.seconds()}
                     : TimeSpan{order.span.start_s, std::min(order.span.end_s, signal.seconds())};
    order.band = order.band.value_or(usual_band(order.organ));
    order.band->high_hz = std::min(order.band->high_hz, signal.rate_hz / 2.0);
    const std::vector<FigureSound> sounds = figure_sounds(recording, order, models, progress);
    if (order.span.empty() || order.band->low_hz >= order.band->high_hz || sounds.empty() ||
        order.panes.empty())
        throw FileError(recording->file,
                        Text::tr("there is nothing to draw in that span and band"));

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    saver->second(buffer, order, [&](QPainter& painter) {
        painter.fillRect(QRectF({}, figure_size(order) * 1.01), Qt::white);
        paint_figure(painter, order, {{recording, &signal}, nullptr}, sounds, progress);
    });
    write_text(file, buffer.data().toStdString());
}

} // namespace auscult
