#pragma once

#include "ui/state/analysis/models.h"
#include "ui/state/settings.h"

#include <QMenu>

namespace auscult::ui {

/// Where the networks run, and with whose weights.
class ModelMenu : public QMenu {
    Q_OBJECT

public:
    ModelMenu(Models& models, const Settings& settings, QWidget* parent);

private:
    void ask_for_weights();

    Models& models_;
    const Settings& settings_;
};

} // namespace auscult::ui
