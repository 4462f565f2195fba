#pragma once

#include "core/analysis/lung_classifier.h"

#include <QLabel>
#include <QListWidget>

namespace auscult::ui {

class Workstation;

/// What the classifier found, where and how sure it is. Clicking a finding plays it.
class FindingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit FindingsPanel(Workstation& station);

private:
    void update_findings();
    [[nodiscard]] static QString summary_of(const LungReport& report);

    const Workstation& station_;
    QLabel* hint_;
    QLabel* refusal_;
    QLabel* summary_;
    QListWidget* list_;
    QLabel* limits_;
};

} // namespace auscult::ui
