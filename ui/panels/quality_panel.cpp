#include "ui/panels/quality_panel.h"

#include "core/report/wording.h"
#include "ui/actions/actions.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>

namespace auscult::ui {

QualityPanel::QualityPanel(const Workstation& station, const Actions& actions)
    : station_(station), score_(make_label({}, "muted")), verdict_(make_paragraph({}, "strong")),
      measures_(make_paragraph()), grades_(make_paragraph({}, "muted")),
      buttons_(make_wide_segments(actions.grades)) {
    measures_->setToolTip(plain_tool_tip(
        tr("The estimated SNR is the power of S1 and S2 over that of the gaps between them.\n"
           "A murmur counts as noise and lowers it, so a higher figure is not always better.")));
    auto* const heading = new QHBoxLayout;
    heading->addWidget(make_label(tr("Quality"), "heading"), 1);
    heading->addWidget(score_);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(heading);
    for (QWidget* const part : QList<QWidget*>{verdict_, measures_, buttons_, grades_})
        layout->addWidget(part);

    connect(&station.appraiser, &Appraiser::changed, this, &QualityPanel::show_appraisal);
    connect(&station.live_findings, &LiveFindings::classification_changed, this,
            &QualityPanel::show_appraisal);
    connect(&station.library, &LibraryModel::rater_changed, this, &QualityPanel::show_appraisal);
    connect(&station, &Workstation::details_changed, this, &QualityPanel::show_grades);
}

void QualityPanel::show_appraisal() {
    const std::optional<Appraisal>& appraisal = station_.appraisal();
    const bool is_live = station_.recorder.is_live();
    QStringList lines;
    if (appraisal && appraisal->heart_rate_bpm)
        lines << tr("%1 beats a minute").arg(std::lround(*appraisal->heart_rate_bpm));
    if (appraisal && appraisal->snr_db && !is_live)
        lines << tr("%1. Murmurs lower it.")
                     .arg(to_text(
                         snr_text(*appraisal->snr_db, station_.appraiser.denoised_snr_db())));
    if (appraisal && is_live && appraisal->quality.score < 2.5)
        lines << tr("Move the chestpiece, and hold it still.");
    score_->setText(appraisal ? tr("model: %1 of 5").arg(appraisal->quality.score, 0, 'f', 1)
                              : QString());
    verdict_->setText(appraisal ? to_text(quality_text(appraisal->quality)) : tr("Listening…"));
    verdict_->setHidden(station_.library.is_blind());
    measures_->setText(lines.join('\n'));
    measures_->setHidden(lines.empty());
}

void QualityPanel::show_grades() {
    const Entry* const entry = station_.recorder.is_live() ? nullptr : station_.playlist.shown();
    buttons_->setVisible(entry != nullptr);
    grades_->setVisible(entry != nullptr);
    if (entry == nullptr)
        return;
    const Grade* const own = entry->grade_by(station_.library.rater());
    QStringList parts{own != nullptr ? tr("Your grade: %1").arg(to_text(quality_name(own->grade)))
                                     : tr("Grade it: 1 very bad, 5 excellent")};
    for (const Grade& grade : entry->grades)
        if (&grade != own && !station_.library.is_blind())
            parts << QString("%1: %2").arg(to_text(grade.rater), QString::number(grade.grade));
    grades_->setText(parts.join(" · "));
}

} // namespace auscult::ui
