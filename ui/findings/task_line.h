#pragma once

#include "ui/session/worker.h"

#include <QWidget>

namespace auscult::ui {

/// A worker's progress with a way to cancel, or after a failure or a cancel, a way to try again.
/// It hides while there is nothing to say.
class TaskLine : public QWidget {
    Q_OBJECT

public:
    TaskLine(Worker& worker, const QString& activity, const std::function<void()>& retry);
};

} // namespace auscult::ui
