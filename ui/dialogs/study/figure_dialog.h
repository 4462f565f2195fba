#pragma once

#include "core/report/figure/figure.h"
#include "ui/widgets/sheet.h"

class QComboBox;
class QListWidget;
class QSpinBox;

namespace auscult::ui {

class Workstation;

/// Asks what a figure should show, and how large it is. It starts from what is in view.
class FigureDialog : public Sheet {
    Q_OBJECT

public:
    /// The size and the colours start as those of `last`.
    FigureDialog(const Workstation& station, const FigureOrder& last, QWidget* parent);

    [[nodiscard]] FigureOrder order() const;

private:
    [[nodiscard]] QWidget* make_lists(const Workstation& station);

    FigureOrder order_;
    std::vector<const Method*> offered_;
    std::vector<TimeSpan> spans_;
    bool has_labels_ = false;
    QListWidget* panes_ = nullptr;
    QListWidget* tracks_ = nullptr;
    QListWidget* methods_ = nullptr;
    QComboBox* span_;
    QSpinBox* width_mm_;
    QSpinBox* height_mm_;
    QSpinBox* dots_per_inch_;
    QSpinBox* type_pt_;
};

} // namespace auscult::ui
