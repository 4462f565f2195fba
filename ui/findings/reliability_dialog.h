#pragma once

#include "core/analysis/classifier.h"

#include <QDialog>

namespace auscult::ui {

/// How often the classifier behind a report was right. The figures are those in its weights.
class ReliabilityDialog : public QDialog {
    Q_OBJECT

public:
    ReliabilityDialog(const Report& report, QWidget* parent);

private:
    [[nodiscard]] static QWidget* make_table(const Report& report);
};

} // namespace auscult::ui
