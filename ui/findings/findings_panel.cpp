#include "ui/findings/findings_panel.h"

#include "ui/findings/task_line.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/window/workstation.h"

#include <QPainter>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace auscult::ui {
namespace {

constexpr int kind_role = Qt::UserRole;
constexpr double likely_score = 0.75;

/// Puts the lane's colour for the kind beside each row.
class FindingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        QPixmap swatch(8, 56);
        swatch.fill(Theme::current().of(static_cast<FindingKind>(index.data(kind_role).toInt())));
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->icon.addPixmap(swatch, QIcon::Normal);
        option->icon.addPixmap(swatch, QIcon::Selected);
        option->decorationSize = {4, 28};
    }
};

} // namespace

FindingsPanel::FindingsPanel(Workstation& station)
    : station_(station), hint_(make_paragraph({}, "muted")),
      refusal_(make_paragraph({}, "caution")), summary_(make_paragraph({}, "strong")),
      list_(new QListWidget),
      limits_(make_paragraph(tr("A model made these marks from the original. It misses some sounds "
                                "and marks some that are not there, so listen for yourself."),
                             "muted")) {
    Session& session = station.session;
    list_->setObjectName("side");
    list_->setAccessibleName(tr("Findings"));
    list_->setItemDelegate(new FindingDelegate(list_));
    list_->setFocusPolicy(Qt::TabFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setCursor(Qt::PointingHandCursor);

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(make_label(tr("Findings"), "heading"));
    layout->addWidget(hint_);
    layout->addWidget(
        new TaskLine(session.classifying(), tr("Listening…"), [&session] { session.classify(); }));
    layout->addWidget(refusal_);
    layout->addWidget(summary_);
    layout->addWidget(list_, 1);
    layout->addWidget(limits_);
    layout->addStretch();

    const auto audition = [&station, this](const QListWidgetItem* item) {
        station.playback.audition(station.session.report()->findings[list_->row(item)].span);
    };
    connect(list_, &QListWidget::itemClicked, this, audition);
    connect(list_, &QListWidget::itemActivated, this, audition);
    connect(&session, &Session::report_changed, this, &FindingsPanel::update_findings);
    connect(&station.recorder, &Recorder::changed, this, &FindingsPanel::update_findings);
    update_findings();
}

QString FindingsPanel::summary_of(const LungReport& report) {
    const auto count = [&](FindingKind kind) {
        return static_cast<int>(std::ranges::count(report.findings, kind, &Finding::kind));
    };
    const int crackles = count(FindingKind::crackle);
    const int wheezes = count(FindingKind::wheeze);
    return (crackles > 0 ? tr("Crackles in %n place(s)", nullptr, crackles)
                         : tr("No crackles marked")) +
           '\n' +
           (wheezes > 0 ? tr("Wheeze in %n place(s)", nullptr, wheezes) : tr("No wheeze marked"));
}

void FindingsPanel::update_findings() {
    const Session& session = station_.session;
    const bool is_heart = session.organ() == Organ::heart;
    const bool has_recording = session.recording() && !station_.recorder.is_live();
    const LungReport* const report =
        has_recording && session.report() ? &*session.report() : nullptr;
    const bool is_assessed = report != nullptr && !report->refusal;

    hint_->setVisible(is_heart || !has_recording);
    hint_->setText(is_heart
                       ? tr("Crackles and wheezes are marked in lung recordings. If this is "
                            "one, choose Lung above.")
                       : tr("Crackles and wheezes are marked when a recording ends or opens."));
    refusal_->setVisible(report != nullptr && report->refusal);
    summary_->setVisible(is_assessed);
    limits_->setVisible(is_assessed);
    list_->setVisible(is_assessed && !report->findings.empty());
    list_->clear();
    if (report == nullptr)
        return;

    refusal_->setText(tr("Cannot assess. %1").arg(Words::sentence(report->refusal.value_or(""))));
    summary_->setText(summary_of(*report));
    for (const Finding& finding : report->findings) {
        const QString verdict =
            finding.score >= likely_score ? tr("%1, likely") : tr("%1, possible");
        auto* const item = new QListWidgetItem(
            verdict.arg(Words::name(finding.kind)) + '\n' +
                tr("%1 – %2  ·  score %3")
                    .arg(Words::clock(finding.span.start_s), Words::clock(finding.span.end_s))
                    .arg(finding.score, 0, 'f', 2),
            list_);
        item->setData(kind_role, static_cast<int>(finding.kind));
    }
}

} // namespace auscult::ui
