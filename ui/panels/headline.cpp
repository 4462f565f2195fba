#include "ui/panels/headline.h"

#include "core/report/descriptions.h"
#include "ui/state/words.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>

namespace auscult::ui {

Headline::Headline(const ShownAnalysis& shown) {
    QLabel* const finding = make_line({}, "vitals");
    QLabel* const vitals = make_line({}, "caption");
    finding->setAccessibleName(tr("Finding"));
    vitals->setAccessibleName(tr("Rate and quality"));
    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 8, 14, 0);
    layout->setSpacing(16);
    layout->addWidget(finding);
    layout->addStretch();
    layout->addWidget(vitals);
    connect(&shown, &ShownAnalysis::changed, this, [=, this, &shown] {
        setHidden(shown.is_blind());
        const Analysis* const analysis = shown.analysis();
        if (analysis == nullptr) {
            finding->setText(" "); // which keeps its height, and so that of the panes
            return vitals->clear();
        }
        const StoredAnalysis stored = to_stored(*analysis);
        finding->setText(to_text(described_finding_text(stored)));
        vitals->setText(to_text(joined(
            {rate_text(stored.organ, stored.measures->rate_bpm, stored.measures->is_irregular),
             quality_level_text(stored.quality)})));
    });
}

} // namespace auscult::ui
