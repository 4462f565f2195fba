#include "ui/dialogs/spectrum_dialog.h"

#include "ui/panes/custom_plot.h"
#include "ui/state/words.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

namespace auscult::ui {
namespace {

QCustomPlot* make_spectrum_plot(Band band) {
    const Theme theme = Theme::current();
    auto* const plot = new QCustomPlot;
    plot->setAccessibleName(SpectrumDialog::tr("Spectrum"));
    plot->setFocusPolicy(Qt::NoFocus);
    plot->setMinimumSize(680, 340);
    plot->setBackground(theme.surface);
    for (QCPAxis* const axis : {plot->xAxis, plot->yAxis}) {
        axis->setBasePen(QPen(theme.line));
        axis->setTickPen(QPen(theme.muted));
        axis->setSubTicks(false);
        axis->setTickLabelColor(theme.muted);
        axis->setLabelColor(theme.muted);
        axis->grid()->setPen(QPen(theme.line, 1, Qt::DotLine));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    plot->xAxis->setLabel(SpectrumDialog::tr("Frequency, Hz"));
    plot->yAxis->setLabel(SpectrumDialog::tr("Level, dB"));
    plot->xAxis->setRange(0, band.high_hz);
    plot->legend->setVisible(true);
    plot->legend->setBrush(theme.surface);
    plot->legend->setBorderPen(Qt::NoPen);
    plot->legend->setTextColor(theme.text);
    for (const Track track : {Track::denoised, Track::original})
        plot->addGraph()->setName(Words::name(track));
    plot->graph(0)->setPen(QPen(theme.accent));
    plot->graph(0)->setBrush(translucent(theme.accent, 0.25F));
    plot->graph(1)->setPen(QPen(theme.original, 1.6));
    // B is filled from below, so that what the denoiser removed is the gap under A's line.
    QCPGraph* const floor = plot->addGraph();
    floor->setData({0, band.high_hz}, {-300, -300});
    floor->removeFromLegend();
    plot->graph(0)->setChannelFillGraph(floor);
    return plot;
}

} // namespace

SpectrumDialog::SpectrumDialog(const SelectionMeter& meter, TimeSpan selection, Band band,
                               QWidget* parent)
    : Sheet(tr("Spectrum of the selection"), parent) {
    QCustomPlot* const plot = make_spectrum_plot(band);
    QLabel* const figures = make_paragraph();
    say(tr("From %1 to %2. A full-scale sine is 0 dB.")
            .arg(Words::clock(selection.start_s, 2), Words::clock(selection.end_s, 2)),
        "muted");
    add(plot);
    add(figures);
    const auto show_spectra = [&meter, plot, figures, band] {
        constexpr double range_db = 80;
        QStringList lines;
        for (const Track track : {Track::original, Track::denoised}) {
            const Spectrum* const spectrum = meter.spectrum(track);
            QCPGraph& graph = *plot->graph(track == Track::original ? 1 : 0);
            graph.data()->clear();
            if (spectrum == nullptr)
                continue;
            const auto count = std::min<std::size_t>(
                std::lround(band.high_hz / spectrum->bin_hz) + 1, spectrum->levels_db.size());
            for (std::size_t bin = 1; bin < count; ++bin)
                graph.addData(static_cast<double>(bin) * spectrum->bin_hz,
                              spectrum->levels_db[bin]);
            lines << Words::name(track) + ":  " + Words::measures(*spectrum);
            if (const double top_db = std::ranges::max(spectrum->levels_db) + 5;
                track == Track::original)
                plot->yAxis->setRange(top_db - range_db, top_db);
        }
        figures->setText(lines.join('\n'));
        plot->replot();
    };
    connect(&meter, &SelectionMeter::changed, this, show_spectra);
    show_spectra();
}

} // namespace auscult::ui
