#include "ui/panes/view_options.h"

#include <QFormLayout>
#include <QPushButton>
#include <QScopedValueRollback>

namespace auscult::ui {

ViewOptions::ViewOptions(Settings& settings, const Session& session)
    : settings_(settings), session_(session) {
    auto* const form = new QFormLayout(this);
    const auto add = [&](QSpinBox* box, const QString& name, const QString& unit, int step) {
        box->setAccessibleName(name);
        box->setSuffix(' ' + unit);
        box->setSingleStep(step);
        box->setKeyboardTracking(false);
        form->addRow(name, box);
        connect(box, &QSpinBox::valueChanged, this, &ViewOptions::store);
    };
    add(window_ms_, tr("Window length"), tr("ms"), 8);
    add(low_hz_, tr("Lowest frequency"), tr("Hz"), 5);
    add(high_hz_, tr("Highest frequency"), tr("Hz"), 100);
    add(range_db_, tr("Colour range"), tr("dB"), 5);

    auto* const reset = new QPushButton(tr("Restore defaults"));
    form->addRow(reset);
    connect(reset, &QPushButton::clicked, this, [this] { settings_.set_view({}); });
    connect(&settings, &Settings::view_changed, this, &ViewOptions::load);
    connect(&session, &Session::choices_changed, this, &ViewOptions::load);
    load();
}

void ViewOptions::load() {
    const QScopedValueRollback loading(is_loading_, true);
    const auto set = [](QSpinBox* box, double value, std::pair<double, double> limits) {
        box->setRange(static_cast<int>(limits.first), static_cast<int>(limits.second));
        box->setValue(static_cast<int>(value));
    };
    ViewSettings view = settings_.view();
    const Band band = view.band(session_.organ());
    const Band widest = ViewSettings::widest_band;
    set(window_ms_, view.window_ms, ViewSettings::window_limits_ms);
    set(low_hz_, band.low_hz, {widest.low_hz, band.high_hz - ViewSettings::narrowest_band_hz});
    set(high_hz_, band.high_hz, {band.low_hz + ViewSettings::narrowest_band_hz, widest.high_hz});
    set(range_db_, view.range_db, ViewSettings::range_limits_db);
}

void ViewOptions::store() {
    if (is_loading_)
        return;
    ViewSettings view = settings_.view();
    view.window_ms = window_ms_->value();
    view.band(session_.organ()) = {static_cast<double>(low_hz_->value()),
                                   static_cast<double>(high_hz_->value())};
    view.range_db = range_db_->value();
    settings_.set_view(view);
}

} // namespace auscult::ui
