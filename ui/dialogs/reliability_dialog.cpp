#include "ui/dialogs/reliability_dialog.h"

#include "ui/state/words.h"

#include <QLocale>

namespace auscult::ui {

ReliabilityDialog::ReliabilityDialog(const Classification& classification, QWidget* parent)
    : Sheet(tr("How reliable are the findings?"), parent) {
    if (!classification.is_calibrated()) {
        say(tr("These weights have not been calibrated, so nothing is known about how often they "
               "are right. The command auscult-cli calibrate measures it."));
        return;
    }
    say(tr("Measured against the labels of %1 patients in public data sets, by networks that had "
           "not learned from them.")
            .arg(classification.evidence.front().calibration().of_recordings.patients));
    add_table(rows_of(classification));
    say(tr("Sensitivity is the share of true findings that it calls possible or likely, or marks. "
           "Specificity is the share of the rest that it leaves alone."));
    say(tr("The percentages beside findings hold for those patients, many of whom were ill. Among "
           "healthier people a finding is less often true, and with another stethoscope all of "
           "these figures may be lower. Listen for yourself."),
        "muted");
}

QList<QStringList> ReliabilityDialog::rows_of(const Classification& classification) {
    QList<QStringList> rows{{{}, tr("Sensitivity"), tr("Specificity"), tr("Cases")}};
    const auto add_record = [&](const QString& title, const TrackRecord& record) {
        const auto share = [](double value) { return tr("%1%").arg(std::lround(100 * value)); };
        if (record.cases > 0)
            rows.append({title, share(record.sensitivity), share(record.specificity),
                         QLocale().toString(record.cases)});
    };
    for (const Evidence& evidence : classification.evidence) {
        const QString name = Words::name(evidence.kind());
        add_record(tr("%1, in a recording").arg(name), evidence.calibration().of_recordings);
        add_record(tr("%1, in a breath").arg(name), evidence.calibration().of_marks);
    }
    return rows;
}

} // namespace auscult::ui
