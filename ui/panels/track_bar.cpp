#include "ui/panels/track_bar.h"

#include "ui/actions/actions.h"
#include "ui/panes/view_options.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/aids_menu.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QWidgetAction>

namespace auscult::ui {
namespace {

QToolButton* make_options_button(Workstation& station, QWidget* parent) {
    auto* const action =
        new QAction(icon("options"), TrackBar::tr("Window length, band and range"), parent);
    QToolButton* const button = make_button(action, Qt::ToolButtonIconOnly);
    button->setPopupMode(QToolButton::InstantPopup);
    auto* const menu = new QMenu(button);
    auto* const holder = new QWidgetAction(menu);
    holder->setDefaultWidget(new ViewOptions(station.settings, station.session));
    menu->addAction(holder);
    button->setMenu(menu);
    return button;
}

/// It names the aids that are on, so that a filter is never forgotten.
QToolButton* make_aids_button(Playback& playback, QWidget* parent) {
    auto* const action = new QAction(icon("filter"), TrackBar::tr("Listening aids"), parent);
    action->setCheckable(true);
    QToolButton* const button = make_button(action);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new AidsMenu(playback, button));
    const auto show_aids = [&playback, action] {
        const QString summary = AidsMenu::summary(playback.aids());
        action->setIconText(summary.isEmpty() ? TrackBar::tr("Aids") : summary);
        action->setChecked(!summary.isEmpty());
    };
    show_aids();
    QObject::connect(&playback, &Playback::changed, action, show_aids);
    return button;
}

} // namespace

TrackBar::TrackBar(Workstation& station, const Actions& actions) {
    QLabel* const clock = make_label({}, "strong");
    clock->setAccessibleName(tr("Time"));
    // Its width must not follow its text, or each tick would lay the window out again.
    clock->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    clock->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 8, 12, 4);
    layout->setSpacing(8);
    layout->addWidget(make_segments(actions.tracks));
    layout->addWidget(make_button(actions.split));
    layout->addWidget(make_aids_button(station.playback, this));
    layout->addWidget(clock, 1);
    layout->addSpacing(4);
    layout->addWidget(make_options_button(station, this));

    const auto show_time = [&station, clock] {
        const Timeline& timeline = station.timeline;
        clock->setText(station.recorder.is_live()
                           ? tr("Live, not recording")
                           : tr("%1 / %2").arg(Words::clock(timeline.cursor_s()),
                                               Words::clock(timeline.whole().end_s)));
    };
    connect(&station.timeline, &Timeline::cursor_changed, clock, show_time);
    connect(&station.recorder, &Recorder::changed, clock, show_time);
    connect(&station.recorder, &Recorder::heard, clock, [clock](const CaptureStatus& status) {
        if (status.is_recording)
            clock->setText(tr("Recording  %1").arg(Words::clock(status.recorded_s, 0)));
    });
}

} // namespace auscult::ui
