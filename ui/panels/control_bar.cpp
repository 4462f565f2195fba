#include "ui/panels/control_bar.h"

#include "ui/actions/actions.h"
#include "ui/state/workstation.h"
#include "ui/widgets/level_meter.h"
#include "ui/widgets/method_picker.h"
#include "ui/widgets/widgets.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QSlider>

namespace auscult::ui {
namespace {

QSlider* make_slider(const QString& name, int lowest, int highest, int value) {
    auto* const slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(name);
    slider->setRange(lowest, highest);
    slider->setValue(value);
    slider->setFixedWidth(72);
    slider->setFocusPolicy(Qt::TabFocus);
    return slider;
}

} // namespace

ControlBar::ControlBar(Workstation& station, const Actions& actions) {
    setMovable(false);
    toggleViewAction()->setVisible(false);

    QToolButton* const record = make_button(actions.record);
    record->setMinimumWidth(record->sizeHint().width() + 8); // "Stop" must not shift the rest
    record->setObjectName("record");
    addWidget(record);
    addWidget(make_button(actions.live));
    addWidget(make_button(actions.listen, Qt::ToolButtonIconOnly));
    add_input_picker(station);
    add_level_meter(station);
    addSeparator();
    addWidget(make_button(actions.play, Qt::ToolButtonIconOnly));
    addWidget(make_button(actions.loop, Qt::ToolButtonIconOnly));
    add_volume(station);
    addSeparator();
    addWidget(make_segments(actions.organs));
    addSeparator();
    captions_ << addWidget(make_label(tr("Denoiser"), "muted"));
    addWidget(new MethodPicker(station.session));
    add_strength(station);
}

void ControlBar::resizeEvent(QResizeEvent* event) {
    // In a wordier language or a narrower window, captions give way before controls do.
    for (QAction* const caption : std::as_const(captions_))
        caption->setVisible(true);
    for (QAction* const caption : std::as_const(captions_))
        caption->setVisible(sizeHint().width() <= width());
    QToolBar::resizeEvent(event);
}

void ControlBar::add_input_picker(Workstation& station) {
    auto* const picker = new QComboBox;
    picker->setAccessibleName(tr("Input device"));
    picker->setFixedWidth(140);
    picker->setFocusPolicy(Qt::TabFocus);
    addWidget(picker);
    const auto fill = [&station, picker] {
        const QStringList names = station.devices.names(Direction::input);
        const QString chosen = station.settings.input();
        const bool is_known = station.devices.is_known();
        picker->clear();
        picker->addItem(is_known && names.empty() ? tr("No input found") : tr("Default input"), "");
        for (const QString& name : names)
            picker->addItem(name, name);
        // The choice outlasts the device, so that the room's microphone never stands in unnoticed.
        if (picker->findData(chosen) < 0 && !chosen.isEmpty())
            picker->addItem(is_known ? tr("%1 (not connected)").arg(chosen) : chosen, chosen);
        picker->setCurrentIndex(std::max(0, picker->findData(chosen)));
        picker->setToolTip(plain_tool_tip(picker->currentText()));
        picker->addItem(tr("Look for devices again"));
        picker->view()->setMinimumWidth(picker->view()->sizeHintForColumn(0) + 24);
    };
    fill();
    connect(&station.devices, &DeviceList::changed, picker, fill);
    connect(picker, &QComboBox::activated, picker, [&station, picker, fill](int index) {
        if (const QVariant name = picker->itemData(index); name.isValid()) {
            station.settings.set_input(name.toString());
            station.recorder.go_live();
        } else {
            station.look_for_devices();
        }
        fill();
    });
    connect(&station.recorder, &Recorder::changed, picker,
            [&station, picker] { picker->setDisabled(station.recorder.is_recording()); });
}

void ControlBar::add_level_meter(const Workstation& station) {
    auto* const meter = new LevelMeter;
    addWidget(meter);
    connect(&station.recorder, &Recorder::heard, meter,
            [meter](const CaptureStatus& status) { meter->show_peak(status.peak); });
    connect(&station.recorder, &Recorder::changed, meter, [&station, meter] {
        if (!station.recorder.is_live())
            meter->switch_off();
    });
}

void ControlBar::add_volume(Workstation& station) {
    QSlider* const slider = make_slider(tr("Volume"), -36, 24, Playback::default_volume_db);
    slider->setToolTip(tr("Volume"));
    addWidget(make_symbol("volume"));
    addWidget(slider);
    connect(slider, &QSlider::valueChanged, &station.playback, &Playback::set_volume_db);
}

void ControlBar::add_strength(Workstation& station) {
    QSlider* const slider = make_slider(tr("Strength"), 0, 100, 100);
    slider->setSingleStep(5);
    slider->setToolTip(tr("Blends the denoised sound with the original"));
    QLabel* const percent = make_label(tr("%1%").arg(slider->value()));
    percent->setMinimumWidth(percent->sizeHint().width());
    QLabel* const name = make_label(tr("Strength"), "muted");
    name->setIndent(6);
    captions_ << addWidget(name);
    addWidget(slider);
    addWidget(percent);
    connect(slider, &QSlider::valueChanged, percent, [&station, percent](int value) {
        percent->setText(tr("%1%").arg(value));
        station.session.set_strength(value / 100.0);
    });
}

} // namespace auscult::ui
