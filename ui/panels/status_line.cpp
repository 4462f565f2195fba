#include "ui/panels/status_line.h"

#include "ui/panes/pane_stack.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/widgets.h"

namespace auscult::ui {

StatusLine::StatusLine(Workstation& station, const PaneStack& panes) : station_(station) {
    QLabel* const read_out = make_label();
    read_out->setAccessibleName(tr("Read-out"));
    read_out->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    read_out->setIndent(10);
    QLabel* const notice = make_label(
        tr("For research and teaching. Not a medical device; it gives no diagnosis."), "muted");
    notice->setContentsMargins(0, 0, 10, 0);
    setSizeGripEnabled(false);
    addWidget(read_out, 1);
    QLabel* const networks = make_label();
    networks->setContentsMargins(0, 0, 14, 0);
    addPermanentWidget(networks);
    addPermanentWidget(notice);

    const auto show_networks = [this, networks] { networks->setText(describe_networks()); };
    connect(&station_.models, &Models::changed, networks, show_networks);
    // The CPU takes over from a GPU that runs out of memory.
    for (const Worker* const worker :
         {&station.session.denoising(), &station.session.classifying()})
        connect(worker, &Worker::changed, networks, show_networks);

    // What the pointer is on, or failing that, what the window is showing.
    const auto show = [this, read_out](const QString& pointed) {
        read_out->setText(pointed.isEmpty() ? describe_source() : pointed);
    };
    connect(&panes, &PaneStack::pointed, read_out, show);
    const auto show_source = [show] { show({}); };
    connect(&station_.timeline, &Timeline::sought, read_out, show_source);
    connect(&station_.session, &Session::recording_changed, read_out, show_source);
    connect(&station_, &Workstation::details_changed, read_out, show_source);
}

QString StatusLine::describe_source() const {
    if (station_.recorder.is_live()) {
        const StreamFormat& format = station_.recorder.format();
        const QString patient = to_text(station_.details()[Detail::patient]);
        return (patient.isEmpty() ? patient : patient + "  ·  ") +
               tr("%1  ·  %2 Hz  ·  %n channel(s)", nullptr, format.channels)
                   .arg(QString::fromStdString(format.device), QString::number(format.rate_hz));
    }
    if (const TimeSpan selection = station_.timeline.selection(); !selection.empty())
        return tr("Selected %1 – %2  ·  %3 s")
            .arg(Words::clock(selection.start_s, 2), Words::clock(selection.end_s, 2))
            .arg(selection.seconds(), 0, 'f', 3);
    const auto& recording = station_.session.recording();
    if (!recording)
        return {};
    QStringList parts{station_.session.name(), tr("%1 Hz").arg(recording->signal.rate_hz)};
    if (const auto count = static_cast<int>(recording->flaws.gaps_s.size()); count > 0)
        parts << tr("%n gap(s)", nullptr, count);
    if (const auto count = static_cast<int>(recording->flaws.clipped.size()); count > 0)
        parts << tr("clipped in %n place(s)", nullptr, count);
    return parts.join("  ·  ");
}

QString StatusLine::describe_networks() const {
    const auto device = station_.models.device_in_use();
    if (!device)
        return {};
    const QString place =
        device == ComputeDevice::cuda ? tr("Networks on the GPU") : tr("Networks on the CPU");
    QStringList own;
    for (const auto& [model, file] : station_.models.own_weights())
        own << QString::fromStdString(model);
    return own.empty() ? place : tr("%1, with your weights for %2").arg(place, own.join(", "));
}

} // namespace auscult::ui
