#pragma once

#include "ui/panels/examination/site_row.h"

#include <QScrollArea>

class QGridLayout;

namespace auscult::ui {

/// The sites from the top down, over one time axis. With two visits, each site's takes stand side
/// by side.
class SiteRows : public QScrollArea {
    Q_OBJECT

public:
    explicit SiteRows(const SiteSources& sources);

    void refresh();

private:
    struct Cell {
        int row = 0;
        std::size_t column = 0;
        const Site* site = nullptr;
        const Entry* take = nullptr;

        bool operator==(const Cell&) const = default;
    };

    [[nodiscard]] std::vector<Cell> wanted_cells() const;
    void add_cells_of(const Site* site, std::vector<Cell>& cells) const;
    void lay_out();
    void paint_axis(QPainter& painter, const QWidget& axis) const;

    SiteSources sources_;
    std::vector<Cell> cells_;
    std::vector<SiteRow*> rows_;
    const SiteRow* marked_ = nullptr;
};

} // namespace auscult::ui
