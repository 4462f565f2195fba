#include "ui/panels/side_panel.h"

#include "ui/actions/actions.h"
#include "ui/widgets/widgets.h"

#include <QScrollArea>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace auscult::ui {

namespace {

/// Long warnings or large type then scroll, where they would have made the window too tall.
QWidget* scrolling(QWidget* page) {
    auto* const area = new QScrollArea;
    area->setObjectName("side");
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    area->setWidget(page);
    return area;
}

} // namespace

SidePanel::SidePanel(QWidget* denoiser, QWidget* findings, QWidget* details, QWidget* quality,
                     const Actions& actions) {
    auto* const review = new QWidget;
    auto* const column = new QVBoxLayout(review);
    column->setContentsMargins({});
    column->setSpacing(14);
    column->addWidget(denoiser);
    column->addWidget(findings, 1);
    auto* const pages = new QStackedWidget;
    pages->addWidget(scrolling(review));
    pages->addWidget(scrolling(details));

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 12, 10);
    layout->setSpacing(12);
    layout->addWidget(make_wide_segments(actions.pages));
    layout->addWidget(pages, 1);
    layout->addWidget(quality);
    setMinimumWidth(232);

    connect(actions.pages.first(), &QAction::triggered, pages,
            [pages] { pages->setCurrentIndex(0); });
    connect(actions.pages.last(), &QAction::triggered, pages, [pages, details] {
        if (pages->currentIndex() == 1)
            details->setFocus();
        pages->setCurrentIndex(1);
    });
}

} // namespace auscult::ui
