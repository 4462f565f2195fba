#include "ui/widgets/aids_menu.h"

#include "ui/state/session/playback.h"

namespace auscult::ui {
namespace {

std::array<std::pair<QString, Band>, 3> named_bands() {
    return {{{AidsMenu::tr("Bell"), bell_band},
             {AidsMenu::tr("Diaphragm"), diaphragm_band},
             {AidsMenu::tr("Extended"), extended_band}}};
}

} // namespace

AidsMenu::AidsMenu(Playback& playback, QWidget* parent)
    : QMenu(tr("Listening aids"), parent), playback_(playback) {
    for (const auto& [name, band] : named_bands())
        add_switch(tr("%1, %2–%3 Hz").arg(name).arg(band.low_hz).arg(band.high_hz),
                   &ListeningAids::band, band);
    addSeparator();
    for (const int mains_hz : {50, 60})
        add_switch(tr("Notch out %1 Hz hum").arg(mains_hz), &ListeningAids::notch_hz, mains_hz);
    addSeparator();
    add_switch(tr("Half speed, same pitch"), &ListeningAids::is_half_speed, true);
    add_switch(tr("For laptop speakers (alters the sound)"), &ListeningAids::is_for_speakers, true);
}

template <typename Value>
void AidsMenu::add_switch(const QString& text, Value ListeningAids::*member,
                          std::type_identity_t<Value> value) {
    QAction* const action = addAction(text);
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this, member, value](bool checked) {
        ListeningAids aids = playback_.aids();
        aids.*member = checked ? value : Value();
        playback_.set_aids(aids);
    });
    connect(&playback_, &Playback::changed, action, [this, action, member, value] {
        action->setChecked(playback_.aids().*member == value);
    });
}

QString AidsMenu::summary(const ListeningAids& aids) {
    QStringList parts;
    for (const auto& [name, band] : named_bands())
        if (aids.band == band)
            parts << name;
    if (aids.notch_hz > 0)
        parts << tr("%1 Hz notch").arg(aids.notch_hz);
    if (aids.is_half_speed)
        parts << tr("Half speed");
    if (aids.is_for_speakers)
        parts << tr("Speakers");
    return parts.join(" · ");
}

} // namespace auscult::ui
