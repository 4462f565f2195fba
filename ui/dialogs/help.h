#pragma once

#include "ui/state/log_file.h"

#include <QCoreApplication>

class QWidget;

namespace auscult::ui {

class Help {
    Q_DECLARE_TR_FUNCTIONS(auscult::ui::Help)

public:
    /// Lists the window's own actions, so it cannot fall out of date.
    static void show_keys(QWidget& window);
    static void show_log(const LogFile& log, QWidget& window);
    static void show_about(QWidget& window);
};

} // namespace auscult::ui
