#include "ui/window/menus.h"

#include "ui/actions/actions.h"
#include "ui/state/workstation.h"
#include "ui/widgets/aids_menu.h"
#include "ui/widgets/languages.h"
#include "ui/window/model_menu.h"

namespace auscult::ui {

namespace {

QAction* add_choice(QMenu& menu, QString text, bool is_chosen,
                    const std::function<void()>& choose) {
    QAction* const action = menu.addAction(text.replace("&", "&&"), &menu, choose);
    action->setCheckable(true);
    action->setChecked(is_chosen);
    return action;
}

} // namespace

Menus::Menus(Workstation& station, const Actions& actions, const QList<QAction*>& demo_commands) {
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
    add_menu(tr("&Edit"), {{actions.undo, actions.redo},
                           actions.grades,
                           QList{actions.add_label} + actions.label_moves,
                           {actions.rename_label, actions.fit_label, actions.remove_label},
                           {actions.vocabulary}});
    add_menu(tr("Li&brary"), {{actions.search, actions.scopes.last()},
                              actions.queues,
                              {actions.rater, actions.blind},
                              {actions.export_library, actions.merge, actions.agreement},
                              {actions.back_up, actions.unlist}});
    add_menu(tr("&Record"), {{actions.record, actions.record_next_site, actions.live},
                             actions.organs + QList{actions.guess_organ},
                             {actions.choose_folder}});
    QMenu* const listen = add_menu(tr("&Listen"), {{actions.play, actions.loop, actions.listen},
                                                   actions.tracks + QList{actions.toggle_tracks},
                                                   {actions.match_loudness},
                                                   {actions.listening_test}});
    add_menu(tr("F&indings"), {actions.mark_moves,
                               QList{actions.accept, actions.reject} + actions.adjustments,
                               {actions.reliability}});
    QMenu* const view = add_menu(tr("&View"), {actions.zooms,
                                               actions.panes + QList{actions.split},
                                               actions.pages,
                                               {actions.present, actions.dark}});
    if (!demo_commands.empty())
        add_menu(tr("&Demo"), {demo_commands});
    addMenu(new ModelMenu(station, this));
    add_menu(tr("&Help"), {{actions.keys, actions.about}});

    listen->addMenu(new AidsMenu(station.playback, listen));
    const auto add_choices = [&station](QMenu& parent, const QString& title, const char* name,
                                        auto fill) {
        QMenu* const menu = parent.addMenu(title);
        menu->setObjectName(name);
        connect(menu, &QMenu::aboutToShow, menu, [menu, &station, fill] {
            menu->clear();
            fill(*menu, station);
        });
    };
    add_choices(*listen, tr("Channel of the file"), "channels", fill_channels);
    add_choices(*listen, tr("Output device"), "outputs", fill_outputs);
    if (demo_commands.empty()) // a demo's settings do not last
        add_choices(*view, tr("Language"), "languages", fill_languages);
}

void Menus::fill_channels(QMenu& menu, Workstation& station) {
    const auto& recording = station.session.recording();
    const int count = recording ? recording->channel_count : 1;
    for (int channel = 0; channel < count; ++channel)
        add_choice(menu, tr("Channel %1").arg(channel + 1),
                   recording && recording->channel == channel,
                   [&station, channel] { station.playlist.choose_channel(channel); })
            ->setEnabled(count > 1);
}

void Menus::fill_languages(QMenu& menu, Workstation& station) {
    const auto offer = [&](const QString& text, const QString& code) {
        add_choice(menu, text, code == station.settings.language(), [&station, code] {
            station.settings.set_language(code);
            Q_EMIT station.notice(tr("The language changes the next time that Auscult starts."));
        });
    };
    offer(tr("The system's"), {});
    for (const Language& language : languages)
        offer(&language == languages.data() ? language.own_name
                                            : tr("%1 (model-translated)").arg(language.own_name),
              language.code);
}

void Menus::fill_outputs(QMenu& menu, Workstation& station) {
    for (const QString& name : QStringList{""} + station.devices.names(Direction::output))
        add_choice(menu, name.isEmpty() ? tr("Default output") : name,
                   name == station.settings.output(),
                   [&station, name] { station.choose_output(name); });
    menu.addSeparator();
    menu.addAction(tr("Look for devices again"), &station, &Workstation::look_for_devices);
}

} // namespace auscult::ui
