#include "ui/panels/examination/guide_bar.h"

#include "ui/actions/actions.h"
#include "ui/state/words.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QProgressBar>

namespace auscult::ui {

GuideBar::GuideBar(const GuidedExamination& guide, const Recorder& recorder, const Actions& actions)
    : guide_(guide), recorder_(recorder), site_(make_paragraph({}, "verdict")),
      instruction_(make_paragraph()), progress_(new QProgressBar) {
    setObjectName("guide");
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Good sound so far"));
    auto* const words = new QVBoxLayout;
    words->setSpacing(3);
    for (QWidget* const part : QList<QWidget*>{site_, instruction_, progress_})
        words->addWidget(part);
    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 8, 14, 10);
    layout->addLayout(words, 1);
    layout->addSpacing(12);
    for (QAction* const action :
         {actions.hands_free, actions.retake, actions.skip, actions.discard, actions.finish})
        layout->addWidget(make_button(action));

    connect(&guide, &GuidedExamination::changed, this, &GuideBar::refresh);
    connect(&recorder, &Recorder::changed, this, &GuideBar::refresh);
    hide();
}

QString GuideBar::instruction() const {
    if (guide_.site() == nullptr)
        return tr("Retake any site that needs it, or press Ctrl+Enter to finish.");
    if (recorder_.is_recording())
        return guide_.is_hands_free() ? tr("Hold still. It stops when there is enough good sound.")
                                      : tr("Hold still, and press R to stop.");
    if (!recorder_.is_live() || !guide_.is_hands_free())
        return tr("Place the chestpiece, and press R.");
    return guide_.hands_free().must_move()
               ? tr("Lift the chestpiece, and place it there. R starts the take at once.")
               : tr("Place the chestpiece. The take starts when the sound is good, or with R.");
}

void GuideBar::refresh() {
    setVisible(guide_.is_running());
    if (!guide_.is_running())
        return;
    const Site* const site = guide_.site();
    const std::vector<const Site*>& all = guide_.plan()->sites;
    instruction_->setText(instruction());
    progress_->setVisible(site != nullptr);
    if (site == nullptr)
        return site_->setText(tr("No site is left"));
    site_->setText(
        (recorder_.is_recording() ? tr("Recording %1 (%2 of %3)") : tr("Next: %1 (%2 of %3)"))
            .arg(to_text(site->name()))
            .arg(std::ranges::find(all, site) - all.begin() + 1)
            .arg(all.size()));
    const double share = guide_.hands_free().good_s() / HandsFree::enough_s(site->organ);
    progress_->setValue(static_cast<int>(100 * std::min(share, 1.0)));
}

} // namespace auscult::ui
