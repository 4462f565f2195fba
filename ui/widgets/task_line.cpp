#include "ui/widgets/task_line.h"

#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QProgressBar>

namespace auscult::ui {

TaskLine::TaskLine(Worker& worker, const QString& activity, const std::function<void()>& retry)
    : activity_([activity] { return activity; }) {
    QLabel* const label = make_label();
    auto* const bar = new QProgressBar;
    bar->setTextVisible(false);
    auto* const button = new QToolButton;
    button->setFocusPolicy(Qt::TabFocus);

    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->addWidget(label, 0, 0);
    grid->addWidget(bar, 1, 0);
    grid->addWidget(button, 0, 1, 2, 1);

    const auto show_state = [=, this, &worker] {
        const QString ended =
            worker.state() == Worker::State::failed ? tr("Failed") : tr("Cancelled");
        setHidden(retry ? worker.state() == Worker::State::idle : !worker.is_running());
        label->setText(worker.is_running() ? activity_() : ended);
        button->setText(worker.is_running() ? tr("Cancel") : tr("Try again"));
        bar->setVisible(worker.is_running());
        bar->setValue(static_cast<int>(100 * worker.fraction()));
    };
    show_state();
    connect(&worker, &Worker::changed, this, show_state);
    connect(&worker, &Worker::progressed, this, show_state);
    connect(button, &QToolButton::clicked, this,
            [&worker, retry] { worker.is_running() ? worker.cancel() : retry(); });
}

} // namespace auscult::ui
