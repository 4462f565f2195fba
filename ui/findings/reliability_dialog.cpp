#include "ui/findings/reliability_dialog.h"

#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

#include <QDialogButtonBox>
#include <QGridLayout>

namespace auscult::ui {

ReliabilityDialog::ReliabilityDialog(const Report& report, QWidget* parent) : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("How reliable are the findings?"));
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(24, 20, 24, 16);
    layout->setSpacing(14);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    const auto say = [&](const QString& text, const QString& role = {}) {
        QLabel* const paragraph = make_paragraph(text, role);
        paragraph->setMinimumWidth(64 * fontMetrics().averageCharWidth());
        layout->addWidget(paragraph);
    };
    if (report.is_calibrated()) {
        say(tr("Measured against the labels of %1 patients in public data sets, by networks that "
               "had "
               "not learned from them.")
                .arg(report.evidence.front().calibration().of_recordings.patients));
        layout->addWidget(make_table(report));
        say(tr(
            "Sensitivity is the share of true findings that it calls possible or likely, or marks. "
            "Specificity is the share of the rest that it leaves alone."));
        say(tr("The percentages beside findings hold for those patients, many of whom were ill. "
               "Among "
               "healthier people a finding is less often true, and with another stethoscope all of "
               "these figures may be lower. Listen for yourself."),
            "muted");
    } else {
        say(tr(
            "These weights have not been calibrated, so nothing is known about how often they are "
            "right. The command auscult-cli calibrate measures it."));
    }
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    layout->addWidget(buttons);
}

QWidget* ReliabilityDialog::make_table(const Report& report) {
    auto* const table = new QWidget;
    auto* const grid = new QGridLayout(table);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(24);
    grid->setColumnStretch(0, 1);
    const auto add_row = [&](const QStringList& cells, const QString& role) {
        const int row = grid->rowCount();
        for (int column = 0; column < cells.size(); ++column)
            grid->addWidget(make_label(cells[column], role), row, column,
                            column > 0 ? Qt::AlignRight : Qt::AlignLeft);
    };
    const auto add_record = [&](const QString& title, const TrackRecord& record) {
        const auto share = [](double value) { return tr("%1%").arg(std::lround(100 * value)); };
        if (record.cases > 0)
            add_row({title, share(record.sensitivity), share(record.specificity),
                     QLocale().toString(record.cases)},
                    {});
    };
    add_row({{}, tr("Sensitivity"), tr("Specificity"), tr("Cases")}, "heading");
    for (const Evidence& evidence : report.evidence) {
        const QString name = Words::name(evidence.kind());
        add_record(tr("%1, in a recording").arg(name), evidence.calibration().of_recordings);
        add_record(tr("%1, in a breath").arg(name), evidence.calibration().of_marks);
    }
    return table;
}

} // namespace auscult::ui
