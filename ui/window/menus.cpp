#include "ui/window/menus.h"

#include "ui/transport/aids_menu.h"
#include "ui/window/actions.h"
#include "ui/window/model_menu.h"
#include "ui/window/workstation.h"

namespace auscult::ui {

Menus::Menus(Workstation& station, const Actions& actions) {
    const auto add_menu = [this](const QString& title, const QList<QList<QAction*>>& groups) {
        QMenu* const menu = addMenu(title);
        for (const auto& group : groups) {
            menu->addSeparator();
            menu->addActions(group);
        }
        return menu;
    };
    add_menu(tr("&File"), {{actions.open, actions.open_folder, actions.open_samples},
                           {actions.next, actions.previous},
                           {actions.report, actions.export_track, actions.export_view},
{actions.import_labels, actions.export_labels},
                           {actions.quit}});
    add_menu(tr("&Edit"), {{actions.undo, actions.redo}, actions.grades,
        QList{actions.add_label} + actions.label_moves,
        {actions.rename_label, actions.fit_label, actions.remove_label}, {actions.vocabulary}});
    add_menu(tr("Li&brary"), {{actions.search, actions.scopes.last()}, actions.queues,
        {actions.rater, actions.blind}, {actions.export_library, actions.merge, actions.agreement},
        {actions.back_up, actions.unlist}});
    add_menu(tr("&Record"), {{actions.record, actions.record_next_site, actions.live},
                             actions.organs + QList{actions.guess_organ},
                             {actions.choose_folder}});
    QMenu* const listen = add_menu(tr("&Listen"), {{actions.play, actions.loop, actions.listen},
                                                   actions.tracks + QList{actions.toggle_tracks},
                                                   {actions.match_loudness}, {actions.listening_test}});
    add_menu(tr("F&indings"), {actions.mark_moves,
                               QList{actions.accept, actions.reject} + actions.adjustments,
                               {actions.reliability}});
    add_menu(tr("&View"), {actions.zooms, actions.panes + QList{actions.split}, actions.pages, {actions.dark}});
    addMenu(new ModelMenu(station, this));
    add_menu(tr("&Help"), {{actions.keys, actions.about}});

    listen->addMenu(new AidsMenu(station.playback, listen));
    QMenu* const outputs = listen->addMenu(tr("Output device"));
    outputs->setObjectName("outputs");
    connect(outputs, &QMenu::aboutToShow, this,
            [outputs, &station] { fill_outputs(*outputs, station); });
}

void Menus::fill_outputs(QMenu& menu, Workstation& station) {
    menu.clear();
    for (const QString& name : QStringList{""} + station.devices.names(Direction::output)) {
        QAction* const action = menu.addAction(name.isEmpty() ? tr("Default output")
                                                              : QString(name).replace("&", "&&"));
        action->setCheckable(true);
        action->setChecked(name == station.settings.output());
        connect(action, &QAction::triggered, &station,
                [&station, name] { station.choose_output(name); });
    }
    menu.addSeparator();
    menu.addAction(tr("Look for devices again"), &station, &Workstation::look_for_devices);
}

} // namespace auscult::ui
