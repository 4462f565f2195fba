#pragma once

#include "core/library/store/erasure.h"

#include <QObject>

class QWidget;

namespace auscult::ui {

class Workstation;

/// Erases the patient of the current recording, once the user has seen what will go and has typed
/// the code.
class PatientEraser : public QObject {
    Q_OBJECT

public:
    PatientEraser(Workstation& station, QWidget& window);

    void offer();

private:
    void confirm(const Erasure& erasure);

    Workstation& station_;
    QWidget& window_;
};

} // namespace auscult::ui
