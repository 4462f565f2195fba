#pragma once

#include "core/library/listening_test.h"

#include <QWidget>

class QListView;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace auscult::ui {

class RecordingRows;
class Workstation;

/// Where a listening test is put together, or an earlier one taken up.
class TestPlanPage : public QWidget {
    Q_OBJECT

public:
    explicit TestPlanPage(Workstation& station);

Q_SIGNALS:
    void planned(const std::vector<const auscult::Entry*>& recordings,
                 const std::vector<std::string>& method_ids, int seed);
    void reopened(const auscult::ListeningTest& test);

private:
    [[nodiscard]] QWidget* make_earlier_tests(Workstation& station);
    [[nodiscard]] std::vector<const Entry*> chosen_recordings() const;
    [[nodiscard]] std::vector<std::string> chosen_methods() const;
    void count_trials();

    RecordingRows* rows_;
    QListView* recordings_;
    QListWidget* methods_;
    QSpinBox* seed_;
    QPushButton* start_;
};

} // namespace auscult::ui
