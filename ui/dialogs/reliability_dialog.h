#pragma once

#include "core/analysis/classifier/classifier.h"
#include "ui/widgets/sheet.h"

namespace auscult::ui {

/// How often the classifier behind a classification was right, as measured when it was calibrated.
class ReliabilityDialog : public Sheet {
    Q_OBJECT

public:
    ReliabilityDialog(const Classification& classification, QWidget* parent);

private:
    [[nodiscard]] static QList<QStringList> rows_of(const Classification& classification);
    [[nodiscard]] static QList<QStringList> unseen_rows_of(const Classification& classification);
    [[nodiscard]] static QString share_text(double share);
};

} // namespace auscult::ui
