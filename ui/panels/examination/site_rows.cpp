#include "ui/panels/examination/site_rows.h"

#include "core/support/round_step.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QPainter>

namespace auscult::ui {

SiteRows::SiteRows(const SiteSources& sources) : sources_(sources) {
    setObjectName("side");
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidgetResizable(true);
    viewport()->setBackgroundRole(QPalette::Base);
}

void SiteRows::add_cells_of(const Site* site, std::vector<Cell>& cells) const {
    const std::vector<VisitColumn>& columns = sources_.visits.columns();
    const GuidedExamination& guide = sources_.guide;
    const int first_row = cells.empty() ? 0 : std::ranges::max(cells, {}, &Cell::row).row + 1;
    const std::size_t first_cell = cells.size();
    std::vector<int> counts(columns.size());
    for (std::size_t column = 0; column < columns.size(); ++column)
        for (const Entry* const take : columns[column].visit.takes)
            if (site_called(take->details[Detail::site]) == site)
                cells.push_back({first_row + counts[column]++, column, site, take});
    if (site == nullptr)
        return;
    const bool is_planned = guide.is_running() && std::ranges::count(guide.plan()->sites, site) > 0;
    const bool is_in_use = is_planned || cells.size() > first_cell;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const bool is_next = column == 0 && is_planned && site == guide.site();
        if (is_next || (is_in_use && counts[column] == 0))
            cells.push_back({first_row + counts[column], column, site, nullptr});
    }
}

std::vector<SiteRows::Cell> SiteRows::wanted_cells() const {
    const std::vector<VisitColumn>& columns = sources_.visits.columns();
    std::vector<Cell> cells;
    if (columns.front().is_one_recording) {
        for (const VisitColumn& column : columns) {
            const Entry* const take = column.visit.takes.front();
            cells.push_back({0, cells.size(), site_called(take->details[Detail::site]), take});
        }
        return cells;
    }
    std::vector<const Site*> order;
    if (sources_.guide.is_running())
        order = sources_.guide.plan()->sites;
    for (const Site& site : sites())
        if (std::ranges::count(order, &site) == 0)
            order.push_back(&site);
    order.push_back(nullptr);
    for (const Site* const site : order)
        add_cells_of(site, cells);
    return cells;
}

void SiteRows::refresh() {
    if (std::vector<Cell> cells = wanted_cells(); cells != cells_ || widget() == nullptr) {
        cells_ = std::move(cells);
        lay_out();
    }
    const SiteRow* marked = nullptr;
    for (SiteRow* const row : rows_) {
        row->refresh();
        marked = row->is_marked() ? row : marked;
    }
    widget()->update();
    if (std::exchange(marked_, marked) != marked && marked != nullptr)
        QTimer::singleShot(0, marked, [this, marked] { // once the rows have their places
            ensureVisible(0, marked->geometry().center().y(), 0, marked->height());
        });
}

void SiteRows::lay_out() {
    if (QWidget* const old = takeWidget())
        old->deleteLater(); // one of its rows may be in the middle of a click
    rows_.clear();
    marked_ = nullptr;
    auto* const sheet = new QWidget;
    auto* const grid = new QGridLayout(sheet);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(4);
    for (const Cell& cell : cells_) {
        rows_.push_back(new SiteRow(sources_, cell.column, cell.site, cell.take));
        grid->addWidget(rows_.back(), cell.row, static_cast<int>(cell.column));
        grid->setRowStretch(cell.row, 100);
    }
    const int foot = grid->rowCount();
    for (int column = 0; column < grid->columnCount() && !cells_.empty(); ++column) {
        // It is as wide as the rows above it, and so has the same area for the sound.
        QWidget* const axis =
            make_canvas([this, grid, foot, column](QPainter& painter, const QRectF&) {
                paint_axis(painter, *grid->itemAtPosition(foot, column)->widget());
            });
        axis->setFixedHeight(fontMetrics().height() + 6);
        grid->addWidget(axis, foot, column);
        grid->setColumnStretch(column, 1);
    }
    grid->setRowStretch(foot + 1, 1);
    setWidget(sheet);
}

void SiteRows::paint_axis(QPainter& painter, const QWidget& axis) const {
    const SiteScale scale = sources_.visits.scale();
    const QRect area = SiteRow::sound_area(axis, sources_.visits);
    const QFontMetrics metrics = axis.fontMetrics();
    if (sources_.visits.columns().front().visit.takes.empty() || area.width() < metrics.height())
        return;
    const QColor ink = Theme::current().muted;
    painter.setPen(ink);
    const double step_s = round_step(scale.seconds * 4 * metrics.height() / area.width());
    for (int tick = 0; (tick + 0.25) * step_s < scale.seconds; ++tick) {
        const double x = area.left() + area.width() * tick * step_s / scale.seconds;
        painter.fillRect(QRectF(x, 0, 1, 3), ink);
        painter.drawText(QRectF(x, 3, 0, metrics.height()), Qt::AlignCenter | Qt::TextDontClip,
                         tr("%1 s").arg(tick * step_s));
    }
    const auto write_if_it_fits = [&](int left, int right, const QString& text) {
        if (metrics.horizontalAdvance(text) <= right - left)
            painter.drawText(QRect(left, 3, right - left, metrics.height()), Qt::AlignCenter, text);
    };
    write_if_it_fits(0, area.left() - metrics.height(),
                     tr("Each to ±%1 of full scale").arg(scale.full_scale, 0, 'g', 2));
    write_if_it_fits(area.right(), axis.width(), tr("Typical beat"));
}

} // namespace auscult::ui
