#include "ui/window/model_menu.h"

#include "ui/state/words.h"

#include <QActionGroup>
#include <QFileDialog>

namespace auscult::ui {

ModelMenu::ModelMenu(Models& models, const Settings& settings, QWidget* parent)
    : QMenu(tr("&Networks"), parent), models_(models), settings_(settings) {
    const std::array names{tr("Run on the GPU if there is one"), tr("Run on the CPU"),
                           tr("Run on the GPU (CUDA)")};
    auto* const choices = new QActionGroup(this);
    for (const ComputeDevice device : compute_devices)
        choices
            ->addAction(addAction(names[static_cast<int>(device)], this,
                                  [&models, device] { models.choose_device(device); }))
            ->setCheckable(true);
    addSeparator();
    addAction(tr("Load your own weights…"), this, &ModelMenu::ask_for_weights);
    QAction* const shipped =
        addAction(tr("Go back to the shipped weights"), &models, &Models::use_shipped_weights);

    // A choice that failed has left the settings as they were.
    connect(this, &QMenu::aboutToShow, this, [&models, &settings, choices, shipped] {
        choices->actions()[static_cast<int>(settings.compute_device())]->setChecked(true);
        shipped->setEnabled(!models.own_weights().empty());
    });
}

void ModelMenu::ask_for_weights() {
    const QString file = QFileDialog::getOpenFileName(parentWidget()->window(), tr("Load weights"),
                                                      settings_.last_folder(),
                                                      tr("Weights (*.safetensors);;All files (*)"));
    if (!file.isEmpty())
        models_.load_weights(to_path(file));
}

} // namespace auscult::ui
