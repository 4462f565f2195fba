#include "ui/dialogs/study/agreement_dialog.h"

#include "ui/state/words.h"

namespace auscult::ui {
namespace {

QString interval_text(const Figure95& figure) {
    const auto number = [](double value) {
        return QString::number(value, 'f', 2).replace('-', u'−');
    };
    if (!figure.value)
        return "–";
    return figure.interval ? AgreementDialog::tr("%1  (%2 to %3)")
                                 .arg(number(*figure.value), number(figure.interval->first),
                                      number(figure.interval->second))
                           : number(*figure.value);
}

} // namespace

AgreementDialog::AgreementDialog(const Agreement& grades, std::span<const EventAgreement> events,
                                 QWidget* parent)
    : Sheet(tr("Agreement between raters"), parent) {
    if (grades.count == 0 && events.empty()) {
        say(tr("No recording has grades or labels from two raters yet. Ask a colleague to export "
               "their library, and merge it."));
        return;
    }
    if (grades.count > 0)
        add_grades(grades);
    if (!events.empty())
        add_events(events);
    say(tr("1 is full agreement, and a kappa of 0 is chance. The grades' kappa is weighted by how "
           "far apart they are. Two labels "
           "are alike if they share more than half of their union. The 95% intervals are over "
           "patients, and rough with few."),
        "muted");
}

void AgreementDialog::add_grades(const Agreement& grades) {
    say(tr("Krippendorff's alpha (ordinal): %1").arg(interval_text({grades.ordinal_alpha})),
        "strong");
    say(tr("Recordings with two grades or more: %1").arg(grades.count));
    QList<QStringList> rows{{tr("Raters"), tr("Both graded"), tr("Same grade"), tr("Kappa, linear"),
                             tr("Kappa, quadratic")}};
    for (const PairAgreement& pair : grades.pairs)
        rows.append({to_text(pair.first + " · " + pair.second), QString::number(pair.count),
                     QString::number(pair.same), interval_text(pair.linear_kappa),
                     interval_text(pair.quadratic_kappa)});
    add_table(rows);
}

void AgreementDialog::add_events(std::span<const EventAgreement> events) {
    say(tr("Labels and reviewed findings"), "strong");
    QList<QStringList> rows{{tr("Raters"), tr("Kind"), tr("Marked"), tr("Alike"), tr("Event F1"),
                             tr("Kappa over time")}};
    for (const EventAgreement& event : events) {
        const QString kind = Words::label(event.kind).simplified();
        rows.append({to_text(event.first + " · " + event.second),
                     event.is_of_findings ? tr("%1, reviewed").arg(kind) : kind,
                     QString("%1 · %2").arg(event.first_count).arg(event.second_count),
                     QString::number(event.matched_count), interval_text(event.f1),
                     interval_text(event.kappa)});
    }
    add_table(rows);
}

} // namespace auscult::ui
