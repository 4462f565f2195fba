#pragma once

#include "ui/state/session/session.h"
#include "ui/state/settings.h"

#include <QSpinBox>

namespace auscult::ui {

/// The spectrogram's window length, the organ's band and the colour range. Edits apply at once.
class ViewOptions : public QWidget {
    Q_OBJECT

public:
    ViewOptions(Settings& settings, const Session& session);

private:
    void load();
    void store();

    Settings& settings_;
    const Session& session_;
    QSpinBox* window_ms_ = new QSpinBox;
    QSpinBox* low_hz_ = new QSpinBox;
    QSpinBox* high_hz_ = new QSpinBox;
    QSpinBox* range_db_ = new QSpinBox;
    bool is_loading_ = false;
};

} // namespace auscult::ui
