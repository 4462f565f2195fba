#pragma once

#include "ui/state/trial_runner.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QStackedWidget;

namespace auscult::ui {

class RatingsPlot;

/// The blind listening test: its plan, its trials and its results. Closing it pauses the test.
class ListeningDialog : public QDialog {
    Q_OBJECT

public:
    ListeningDialog(Workstation& station, QWidget* parent);

    [[nodiscard]] const TrialRunner& runner() const { return runner_; }

private:
    [[nodiscard]] QWidget* make_trial_page();
    [[nodiscard]] QWidget* make_results_page();
    void show_state();
    void export_ratings();

    Workstation& station_;
    TrialRunner runner_;
    QStackedWidget* pages_;
    QLabel* error_;
    QLabel* place_;
    QProgressBar* progress_;
    QWidget* ratings_;
    RatingsPlot* plot_;
};

} // namespace auscult::ui
