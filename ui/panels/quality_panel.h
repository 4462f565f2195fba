#pragma once

#include <QLabel>

namespace auscult::ui {

class Actions;
class Workstation;

/// How good the sound is: the model's score with its reasons, and the raters' grades.
class QualityPanel : public QWidget {
    Q_OBJECT

public:
    QualityPanel(const Workstation& station, const Actions& actions);

private:
    void show_appraisal();
    void show_grades();

    const Workstation& station_;
    QLabel* score_;
    QLabel* verdict_;
    QLabel* measures_;
    QLabel* grades_;
    QWidget* buttons_;
};

} // namespace auscult::ui
