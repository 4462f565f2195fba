#pragma once

#include "ui/state/tasks/worker.h"

#include <QWidget>

namespace auscult::ui {

/// A worker's progress with a way to cancel, or after a failure or a cancel, a way to try again.
/// It hides while there is nothing to say.
class TaskLine : public QWidget {
    Q_OBJECT

public:
    /// With no `retry`, it shows only while the work runs.
    TaskLine(Worker& worker, const QString& activity, const std::function<void()>& retry);

    /// For words that change as the work goes on.
    void set_activity(std::function<QString()> activity) { activity_ = std::move(activity); }

private:
    std::function<QString()> activity_;
};

} // namespace auscult::ui
