#include "ui/window/choice_menus.h"

#include "ui/state/words.h"
#include "ui/widgets/languages.h"

namespace auscult::ui {
namespace {

QAction* add_choice(QMenu& menu, QString text, bool is_chosen,
                    const std::function<void()>& choose) {
    QAction* const action = menu.addAction(text.replace("&", "&&"), &menu, choose);
    action->setCheckable(true);
    action->setChecked(is_chosen);
    return action;
}

QMenu* make_choice_menu(const QString& title, const char* name, QWidget* parent,
                        const std::function<void(QMenu&)>& fill) {
    auto* const menu = new QMenu(title, parent);
    menu->setObjectName(name);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    return menu;
}

} // namespace

QMenu* ChoiceMenus::channels(const Session& session, Playlist& playlist, QWidget* parent) {
    return make_choice_menu(tr("Channel of the file"), "channels", parent, [&](QMenu& menu) {
        const auto& recording = session.recording();
        const int count = recording ? recording->channel_count : 1;
        const auto name_of = [&](int channel) {
            const bool is_named = recording && channel < std::ssize(recording->channel_names) &&
                                  !recording->channel_names[channel].empty();
            return is_named ? " · " + to_text(recording->channel_names[channel]).replace('&', "&&")
                            : "";
        };
        for (int channel = 0; channel < count; ++channel)
            add_choice(menu, tr("Channel %1").arg(channel + 1) + name_of(channel),
                       recording && recording->channel == channel,
                       [&playlist, channel] { playlist.choose_channel(channel); })
                ->setEnabled(count > 1 && playlist.shown() != nullptr);
    });
}

QMenu* ChoiceMenus::input_channels(Recorder& recorder, QWidget* parent) {
    return make_choice_menu(tr("Channel of the input"), "input_channels", parent, [&](QMenu& menu) {
        const auto offer = [&](const QString& text, std::optional<int> channel) {
            add_choice(menu, text, recorder.chosen_channel() == channel, [&recorder, channel] {
                recorder.choose_channel(channel);
            })->setEnabled(recorder.is_open());
        };
        offer(tr("The loudest that is no ECG"), std::nullopt);
        for (int channel = 0; recorder.is_open() && channel < recorder.format().channels; ++channel)
            offer(tr("Channel %1").arg(channel + 1), channel);
    });
}

QMenu* ChoiceMenus::languages(Settings& settings, Notices& notices, QWidget* parent) {
    return make_choice_menu(tr("Language"), "languages", parent, [&](QMenu& menu) {
        const auto offer = [&](const QString& text, const QString& code) {
            add_choice(menu, text, code == settings.language(), [&settings, &notices, code] {
                settings.set_language(code);
                Q_EMIT notices.notice(
                    tr("The language changes the next time that Auscult starts."));
            });
        };
        offer(tr("The system's"), {});
        for (const Language& language : ui::languages)
            offer(&language == ui::languages.data()
                      ? language.own_name
                      : tr("%1 (model-translated)").arg(language.own_name),
                  language.code);
    });
}

QMenu* ChoiceMenus::outputs(const DeviceList& devices, const Settings& settings,
                            const std::function<void(const QString&)>& choose, QAction* look_again,
                            QWidget* parent) {
    return make_choice_menu(
        tr("Output device"), "outputs", parent,
        [&devices, &settings, choose, look_again](QMenu& menu) {
            const QString present = devices.present_name(settings.output(), Direction::output);
            for (const QString& name : QStringList{""} + devices.names(Direction::output))
                add_choice(menu, name.isEmpty() ? tr("Default output") : name,
                           name == (present.isEmpty() ? settings.output() : present),
                           [choose, name] { choose(name); });
            menu.addSeparator();
            menu.addAction(look_again);
        });
}

} // namespace auscult::ui
