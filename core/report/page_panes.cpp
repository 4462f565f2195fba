#include "core/report/page_panes.h"

#include "core/dsp/levels.h"
#include "core/report/level_colours.h"
#include "core/report/wording.h"
#include "core/support/round_step.h"
#include "core/support/text.h"

namespace auscult {
namespace {

constexpr double plot_left = Page::left + 42;
constexpr double plot_width = Page::width - 84;
constexpr int plot_columns = 1400;
constexpr double plot_range_db = 70;

void name_row(Page& page, double middle, const std::string& text) {
    page.write({Page::left - 20, middle - 4.5, plot_left - Page::left + 16, 10}, text,
               Page::Type::small, Qt::AlignRight);
}

void draw_waveform(Page& page, const QRectF& box, const Picture& picture, double full_scale) {
    QPolygonF outline;
    for (const int row : {1, 0}) {
        for (int i = 0; i < plot_columns; ++i) {
            const int column = row == 1 ? i : plot_columns - 1 - i;
            const double height = std::clamp(picture.at(column, row) / full_scale, -1.0, 1.0);
            outline << QPointF(box.left() + box.width() * (column + 0.5) / plot_columns,
                               box.center().y() - height * box.height() / 2);
        }
    }
    const QColor ink(0x45566a);
    page.painter().setPen(QPen(ink, 0.25));
    page.painter().setBrush(ink);
    page.painter().drawPolygon(outline);
    name_row(page, box.top() + 3, fmt::format("{:.2g}", full_scale));
    name_row(page, box.center().y(), "0");
}

void draw_levels(Page& page, const QRectF& box, const Picture& picture, double top_db) {
    QImage image;
    colour_in(picture, top_db, plot_range_db, image);
    page.painter().drawImage(box, image);
    const Band band = picture.style.band;
    for (int quarter = 1; quarter <= 4; ++quarter) {
        const double hz = band.high_hz * quarter / 4;
        name_row(page,
                 box.bottom() - box.height() * (hz - band.low_hz) / (band.high_hz - band.low_hz),
                 fmt::format("{} Hz", hz));
    }
    const QRectF bar(box.right() + 4, box.top(), 5, box.height());
    page.painter().fillRect(bar, level_gradient(bar));
    for (const double share : {0.0, 0.5, 1.0})
        page.write({bar.right() + 3, bar.top() + share * (bar.height() - 9), 40, 10},
                   fmt::format("{:.0f} dB", top_db - share * plot_range_db), Page::Type::small);
}

double draw_lanes(Page& page, double top, const PagePanes& panes) {
    const auto x_of = [&](double time_s) {
        return plot_left +
               plot_width *
                   std::clamp((time_s - panes.span.start_s) / panes.span.seconds(), 0.0, 1.0);
    };
    const auto fill = [&](TimeSpan span, double height, QRgb colour) {
        page.painter().fillRect(QRectF(x_of(span.start_s), top + 9 - height,
                                       x_of(span.end_s) - x_of(span.start_s), height),
                                QColor(colour));
    };
    for (const FindingKind kind : finding_kinds_of(panes.organ)) {
        name_row(page, top + 5, name_of(kind));
        fill(panes.span, 8, 0xf3f5f7);
        for (const UnusableStretch& stretch : panes.left_out)
            fill(stretch.span, 8, 0xc5ccd4);
        for (const Mark& mark : panes.marks)
            if (mark.kind == kind && !mark.is_rejected())
                fill(mark.span, 8,
                     std::array{0xc96f00, 0x6c52c9, 0xb0377f}[static_cast<int>(kind)]);
        top += 11;
    }
    if (panes.organ == Organ::heart) {
        name_row(page, top + 5, "S1, S2");
        fill(panes.span, 8, 0xf3f5f7);
        for (const HeartPhase& phase : panes.phases)
            if (phase.is_sound())
                fill(phase.span, phase.state == HeartState::s1 ? 8 : 4.5, 0x0b7a8a);
        top += 11;
    }
    const double step_s = round_step(panes.span.seconds() / 10);
    for (auto tick = std::lround(std::ceil(panes.span.start_s / step_s));
         static_cast<double>(tick) * step_s <= panes.span.end_s; ++tick) {
        const double time_s = static_cast<double>(tick) * step_s;
        page.painter().fillRect(QRectF(x_of(time_s), top, 0.4, 2.5), Qt::darkGray);
        page.write({x_of(time_s) - 20, top + 3, 40, 10}, fmt::format("{:g} s", time_s),
                   Page::Type::small, Qt::AlignHCenter);
    }
    return top + 14;
}

} // namespace

double draw_panes(Page& page, double top, const PagePanes& panes, Progress& progress) {
    const auto picture_of = [&](Track track, PictureKind kind) {
        return draw_picture(panes.tracks.mix(track, panes.strength),
                            {kind, usual_band(panes.organ), 0.064, 256},
                            Columns::across(panes.span, plot_columns), progress);
    };
    const double full_scale =
        std::max(1e-5F, peak(picture_of(Track::original, PictureKind::waveform).values));
    for (const Track track : {Track::original, Track::denoised}) {
        page.write({plot_left, top, plot_width, 14},
                   track == Track::original ? Text::tr("A  Original") : panes.denoised_title,
                   Page::Type::heading);
        draw_waveform(page, {plot_left, top + 15, plot_width, 48},
                      picture_of(track, PictureKind::waveform), full_scale);
        draw_levels(page, {plot_left, top + 68, plot_width, 92},
                    picture_of(track, PictureKind::spectrogram), top_level_db(full_scale));
        top += 168;
    }
    return draw_lanes(page, top - 5, panes);
}

} // namespace auscult
