// The part of Actions that concerns a study: spreadsheets, adjudication, other models and figures.
#include "ui/actions/actions.h"
#include "ui/state/workstation.h"

namespace auscult::ui {

void Actions::add_study() {
    Adjudication& adjudication = station_.adjudication;
    import_details = add(tr("Import details…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_I});
    export_data_set = add(tr("Export a data set…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_D});
    export_figure = add(tr("Export a figure…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_F});
    load_track = add(tr("Load a file as track B…"), {Qt::SHIFT | Qt::Key_B});

    next_dispute = add(tr("Next disagreement"), {Qt::Key_F8});
    next_dispute->setIconText(tr("Hear, or next"));
    on(next_dispute, [&](bool) { adjudication.go_on(); });
    keep_disputed = add(tr("Keep the disputed label"), {Qt::Key_Plus, Qt::Key_Equal});
    keep_disputed->setIconText(tr("Keep"));
    drop_disputed = add(tr("Drop the disputed label"), {Qt::Key_Minus});
    drop_disputed->setIconText(tr("Drop"));
    for (QAction* const verdict : {keep_disputed, drop_disputed}) {
        verdict->setAutoRepeat(false);
        on(verdict, [&adjudication, is_kept = verdict == keep_disputed](bool) {
            adjudication.settle(is_kept);
        });
    }
}

void Actions::update_study_states() {
    const bool is_blind = station_.library.is_blind();
    for (QAction* const action : {export_figure, load_track})
        action->setEnabled(station_.annotations.entry() != nullptr);
    for (QAction* const action : {import_details, export_data_set})
        action->setDisabled(is_blind);
    next_dispute->setDisabled(is_blind || station_.recorder.is_live());
    for (QAction* const action : {keep_disputed, drop_disputed})
        action->setEnabled(station_.adjudication.current() != nullptr &&
                           !station_.visits.is_shown());
}

} // namespace auscult::ui
