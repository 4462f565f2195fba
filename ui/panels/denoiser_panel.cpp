#include "ui/panels/denoiser_panel.h"

#include "core/dsp/levels.h"
#include "ui/state/workstation.h"
#include "ui/widgets/task_line.h"
#include "ui/widgets/widgets.h"

#include <QVBoxLayout>

namespace auscult::ui {

DenoiserPanel::DenoiserPanel(Workstation& station)
    : station_(station), name_(make_paragraph({}, "strong")), summary_(make_paragraph()),
      caution_(make_paragraph({}, "caution")), hearing_(make_paragraph({}, "muted")),
      guess_(make_paragraph({}, "muted")),
      altered_(
          make_paragraph(tr("What you hear is altered: shifted up by %1 Hz for small speakers. "
                            "Do not judge it by its pitch or tone.")
                             .arg(ListeningAids::speaker_shift_hz),
                         "caution")) {
    Session& session = station.session;
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(make_label(tr("Denoiser"), "heading"));
    layout->addWidget(name_);
    layout->addWidget(summary_);
    layout->addWidget(guess_);
    layout->addWidget(caution_);
    layout->addWidget(
        new TaskLine(session.denoising(), tr("Denoising…"), [&session] { session.denoise(); }));
    layout->addWidget(hearing_);
    layout->addWidget(altered_);

    connect(&session, &Session::choices_changed, this, &DenoiserPanel::update_text);
    connect(&station.models, &Models::changed, this, &DenoiserPanel::update_text);
    connect(&station.playback, &Playback::changed, this, &DenoiserPanel::update_text);
    connect(&station.listener, &Listener::changed, this, &DenoiserPanel::update_text);
    connect(&station.recorder, &Recorder::changed, this, &DenoiserPanel::update_text);
    update_text();
}

void DenoiserPanel::update_text() {
    const Session& session = station_.session;
    const bool is_live = station_.recorder.is_live();
    const Method& method = is_live ? station_.listener.method() : session.method();
    const Band band = method.kept_band(session.organ());
    const QString name = QString::fromStdString(method.name);
    const QString loss = band.low_hz > 0
                             ? tr("B keeps only %1 to %2 Hz.").arg(band.low_hz).arg(band.high_hz)
                             : tr("B loses everything above %1 Hz.").arg(band.high_hz);
    const auto own = station_.models.own_weights();
    name_->setText(own.contains(method.id) ? tr("%1, with your weights").arg(name) : name);
    name_->setToolTip(own.contains(method.id) ? plain_tool_tip(own.at(method.id)) : QString());
    const QStringList sentences{
        QString::fromStdString(method.summary + ' ' + method.caution).trimmed(), loss,
        tr("Press C to hear what was removed.")};
    summary_->setText(sentences.join(' '));

    caution_->setHidden(method.suits(session.organ()));
    caution_->setText(tr("%1 is not made for this organ, and may remove the very sounds that you "
                         "are listening for.")
                          .arg(name));

    guess_->setVisible(session.organ_origin() == Session::OrganOrigin::guessed);
    guess_->setText(session.organ() == Organ::heart
                        ? tr("Guessed to be a heart. Press U if it is a lung.")
                        : tr("Guessed to be a lung. Press H if it is a heart."));
    altered_->setVisible(station_.playback.aids().is_for_speakers);
    hearing_->setText(is_live ? describe_listening() : describe_loudness());
    hearing_->setHidden(hearing_->text().isEmpty());
}

QString DenoiserPanel::describe_listening() const {
    const Listener& listener = station_.listener;
    if (!listener.is_on())
        return tr("Press E to listen through headphones.");
    if (!listener.is_denoising())
        return tr("You hear the original until the denoiser is ready.");
    if (station_.playback.aids().is_half_speed)
        return tr("At half speed you fall up to %1 s behind, then skip to the present.")
            .arg(LiveFeed::most_slow_lag_s);
    return tr("You hear it %1 ms late, plus your devices' own delay.").arg(listener.delay_ms());
}

QString DenoiserPanel::describe_loudness() const {
    const double gain_db = amplitude_to_db(station_.playback.matching_gain());
    if (std::abs(gain_db) < 0.05)
        return {};
    const QString raised = gain_db < Tracks::most_matching_db - 0.01
                               ? tr("B plays %1 dB louder, to match A.")
                               : tr("B plays %1 dB louder, which is the limit. A is louder still.");
    return (gain_db > 0 ? raised : tr("B plays %1 dB softer, to match A."))
        .arg(std::abs(gain_db), 0, 'f', 1);
}

} // namespace auscult::ui
