#include "ui/panels/findings_panel.h"

#include "core/report/wording.h"
#include "ui/actions/actions.h"
#include "ui/panels/mark_list.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/task_line.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QMenu>

namespace auscult::ui {

FindingsPanel::FindingsPanel(Workstation& station, const Actions& actions)
    : station_(station), hint_(make_paragraph({}, "muted")),
      refusal_(make_paragraph({}, "caution")), verdicts_(make_verdicts()),
      changes_(make_paragraph({}, "caution")), list_(new MarkList(station)),
      review_buttons_(make_review_buttons(actions)),
      reliability_(make_button(actions.reliability, Qt::ToolButtonTextOnly)) {
    Session& session = station.session;
    reliability_->setObjectName("link");
    auto* const heading = new QHBoxLayout;
    heading->addWidget(make_label(tr("Findings"), "heading"), 1);
    heading->addWidget(reliability_);

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(heading);
    layout->addWidget(
        new TaskLine(session.classifying(), tr("Listening…"), [&session] { session.classify(); }));
    for (QWidget* const part : QList<QWidget*>{refusal_, verdicts_, hint_, changes_})
        layout->addWidget(part);
    layout->addWidget(list_, 1);
    layout->addWidget(review_buttons_);
    layout->addStretch();

    connect(&station.marks, &Marks::changed, this, &FindingsPanel::update_findings);
    connect(&session, &Session::changes_changed, this, &FindingsPanel::update_findings);
    connect(&station.recorder, &Recorder::changed, this, &FindingsPanel::update_findings);
    connect(&station.live_findings, &LiveFindings::classification_changed, this,
            &FindingsPanel::update_findings);
    update_findings();
}

QWidget* FindingsPanel::make_verdicts() {
    auto* const table = new QWidget;
    auto* const grid = new QGridLayout(table);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(0, 1);
    for (int i = 0; i < std::ssize(verdict_rows_); ++i) {
        verdict_rows_[i] = {make_label({}, "strong"), make_label()};
        verdict_rows_[i].percent->setToolTip(tr("The chance that the recording holds this sound"));
        grid->addWidget(verdict_rows_[i].words, i, 0);
        grid->addWidget(verdict_rows_[i].percent, i, 1, Qt::AlignRight);
    }
    return table;
}

QWidget* FindingsPanel::make_review_buttons(const Actions& actions) {
    auto* const row = new QWidget;
    auto* const layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    auto* const menu = new QMenu(tr("Adjust…"), row);
    menu->addActions(actions.adjustments);
    for (QAction* const action : {actions.accept, actions.reject, menu->menuAction()}) {
        QToolButton* const button = make_button(action, Qt::ToolButtonTextOnly);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(button, 1);
    }
    menu->menuAction()->setIconText(menu->title());
    menu->setEnabled(actions.accept->isEnabled());
    connect(actions.accept, &QAction::enabledChanged, menu, &QMenu::setEnabled);
    return row;
}

void FindingsPanel::update_findings() {
    const bool is_live = station_.recorder.is_live();
    const std::optional<Classification>& report = station_.classification();
    const bool is_assessed = report && !report->refusal;
    const bool has_marks = !is_live && !station_.marks.all().empty();

    refusal_->setVisible(report && report->refusal);
    if (report && report->refusal)
        refusal_->setText(tr("Cannot assess. %1").arg(Words::sentence(*report->refusal)));
    verdicts_->setVisible(is_assessed);
    if (is_assessed)
        show_verdicts(*report);
    reliability_->setVisible(is_assessed);

    const bool is_blind = station_.library.is_blind();
    hint_->setVisible(is_blind || is_live || is_assessed);
    if (is_blind)
        hint_->setText(tr("Blind: what the models and other raters say is hidden."));
    else if (is_live)
        hint_->setText(report ? tr("A model's view of the last 8 s.") : tr("Listening…"));
    else if (has_marks)
        hint_->setText(tr("A model's view of the original."));
    else
        hint_->setText(
            tr("Nothing is marked. A model misses some sounds, so listen for yourself."));
    changes_->setText(to_text(warning_text(station_.session.changes())));
    changes_->setVisible(!is_blind && !is_live && !changes_->text().isEmpty());
    list_->setVisible(has_marks);
    review_buttons_->setVisible(has_marks);
}

void FindingsPanel::show_verdicts(const Classification& report) {
    for (std::size_t i = 0; i < verdict_rows_.size(); ++i) {
        const bool is_used = i < report.evidence.size();
        verdict_rows_[i].words->setVisible(is_used);
        verdict_rows_[i].percent->setVisible(is_used && report.is_calibrated());
        if (!is_used)
            continue;
        verdict_rows_[i].words->setText(to_text(verdict_text(report.evidence[i])));
        verdict_rows_[i].percent->setText(to_text(percent_text(report.evidence[i].probability())));
    }
}

} // namespace auscult::ui
