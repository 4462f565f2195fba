#pragma once

#include "core/library/export/exchange.h"
#include "ui/state/library/library_model.h"
#include "ui/state/notices.h"
#include "ui/state/settings.h"
#include "ui/state/tasks/worker.h"
#include "ui/state/tasks/worker_pool.h"

#include <QWidget>

namespace auscult::ui {

class Actions;

/// Working with other raters: the user's own name, merging their exports, and how well all agree.
class Raters : public QObject {
    Q_OBJECT

public:
    Raters(WorkerPool& pool, LibraryModel& library, const Settings& settings, Notices& notices,
           const Actions& actions, QWidget& window);

private:
    void ask_for_name();
    void ask_for_export();
    void merge(LibraryExport theirs);
    void show_agreement();

    LibraryModel& library_;
    const Settings& settings_;
    Notices& notices_;
    QWidget& window_;
    Worker worker_;
};

} // namespace auscult::ui
