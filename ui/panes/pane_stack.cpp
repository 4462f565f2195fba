#include "ui/panes/pane_stack.h"

#include "ui/panes/beats_lane.h"
#include "ui/panes/findings_lane.h"
#include "ui/panes/labels_lane.h"
#include "ui/panes/level_pane.h"
#include "ui/panes/overview.h"
#include "ui/panes/picture_feed.h"
#include "ui/panes/waveform_pane.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"

#include <QMenu>
#include <QSplitter>
#include <QVBoxLayout>

namespace auscult::ui {
namespace {

Pane* make_pane(Timeline& timeline, PictureKind kind) {
    if (kind == PictureKind::waveform)
        return new WaveformPane(timeline);
    return new LevelPane(timeline, kind);
}

} // namespace

PaneStack::PaneStack(Workstation& station)
    : station_(station), splitter_(new QSplitter(Qt::Vertical)),
      beats_(new BeatsLane(station.timeline)),
      labels_(new LabelsLane(station.timeline, station.annotations)),
      lane_(new FindingsLane(station.timeline)), overview_(new Overview(station.timeline)),
      feed_(std::make_unique<PictureFeed>(station.session, station.timeline, station.recorder,
                                          station.settings)) {
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(1); // Qt widens its grip unseen
    for (const PictureKind kind : picture_kinds) {
        const Pair pair{make_pane(station.timeline, kind), make_pane(station.timeline, kind)};
        for (Pane* const pane : {pair.twin, pair.main}) {
            splitter_->addWidget(pane);
            connect(pane, &Pane::resized, feed_.get(), &PictureFeed::refresh);
            connect(pane, &Pane::pointed, this, &PaneStack::pointed);
            connect(pane, &Pane::views_wanted, this,
                    [this, kind](const QPoint& place) { offer_views(kind, place); });
        }
        pairs_.push_back(pair);
    }
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(splitter_, 1);
    layout->addWidget(beats_);
    layout->addWidget(labels_);
    layout->addWidget(lane_);
    layout->addWidget(overview_);

    connect(feed_.get(), &PictureFeed::overview_drawn, overview_, &Overview::set_picture);
    connect(lane_, &FindingsLane::chosen, &station.marks, &Marks::choose);
    connect(lane_, &FindingsLane::adjusted, this,
            [&marks = station.marks](int index, TimeSpan span) {
                marks.choose(index);
                marks.adjust(marks.all()[index].kind, span);
                marks.choose(marks.chosen_index()); // to hear it as it now is
            });
    connect(&station.settings, &Settings::view_changed, this, &PaneStack::arrange);
    connect(&station.session, &Session::choices_changed, this, &PaneStack::arrange);
    connect(&station.appraiser, &Appraiser::changed, this, &PaneStack::show_beats);
    connect(&station.marks, &Marks::changed, this, &PaneStack::show_findings);
    for (const auto signal : {&LiveFindings::classification_changed, &LiveFindings::advanced})
        connect(&station.live_findings, signal, this, &PaneStack::show_findings);
    connect(&station.recorder, &Recorder::changed, this, [this] {
        for (TimePlot* const plot : findChildren<TimePlot*>())
            plot->set_live(station_.recorder.is_live());
        arrange();
        show_findings();
        show_flaws_of_recording();
    });
    connect(&station.session, &Session::recording_changed, this,
            &PaneStack::show_flaws_of_recording);
    connect(&station.recorder, &Recorder::heard, this, [this](const CaptureStatus& status) {
        show_flaws(status.flaws.shifted(-status.heard_s));
    });
    arrange();
}

void PaneStack::show_flaws_of_recording() {
    const auto& recording = station_.session.recording();
    show_flaws(recording && !station_.recorder.is_live() ? recording->flaws : Flaws());
}

void PaneStack::show_flaws(const Flaws& flaws) {
    overview_->set_flaws(flaws);
    for (WaveformPane* const pane : findChildren<WaveformPane*>())
        pane->set_flaws(flaws);
}

PaneStack::~PaneStack() = default;

void PaneStack::set_split(bool split) {
    is_split_ = split;
    arrange();
}

void PaneStack::set_presenting(bool is_on) {
    is_presenting_ = is_on;
    arrange();
}

bool PaneStack::is_drawing() const {
    return feed_->is_busy();
}

void PaneStack::offer_views(PictureKind shown, const QPoint& place) {
    auto* const menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const PictureKind kind : std::span(picture_kinds).subspan(1)) {
        QAction* const action = menu->addAction(Words::name(kind), this,
                                                [this, shown, kind] { swap_views(shown, kind); });
        action->setCheckable(kind == shown);
        action->setChecked(kind == shown);
    }
    menu->popup(place);
}

void PaneStack::swap_views(PictureKind shown, PictureKind wanted) {
    const auto pair_of = [this](PictureKind kind) {
        return std::ranges::find(pairs_, kind, [](const Pair& pair) { return pair.main->kind(); });
    };
    std::iter_swap(pair_of(shown), pair_of(wanted));
    for (const Pair& pair : pairs_)
        for (Pane* const pane : {pair.twin, pair.main})
            splitter_->addWidget(pane); // which moves it to the end
    station_.settings.set_shown(shown, station_.settings.shows(wanted));
    station_.settings.set_shown(wanted, true);
}

void PaneStack::arrange() {
    const bool live = station_.recorder.is_live();
    const bool split = is_split_ && !live;
    // Under the original, the original again would compare nothing.
    const bool on_original = station_.session.track() == Track::original;
    const auto lower_track = split && on_original ? std::optional(Track::denoised) : std::nullopt;

    std::vector<PictureFeed::Outlet> outlets;
    QList<int> heights;
    bool is_rearranged = false;
    const auto place = [&](Pane* pane, bool shown, std::optional<Track> track) {
        is_rearranged |= pane->isVisibleTo(this) != shown;
        pane->setVisible(shown);
        heights << (pane->kind() == PictureKind::waveform ? 3000 : 4000); // shares, not pixels
        if (shown)
            outlets.push_back({pane, track});
        else
            pane->set_content({});
    };
    for (const Pair& pair : pairs_) {
        const bool shown = station_.settings.shows(pair.main->kind());
        place(pair.twin, shown && split, Track::original);
        place(pair.main, shown, lower_track);
    }
    if (is_rearranged)
        splitter_->setSizes(heights);
    overview_->setVisible(!live && !is_presenting_);
    labels_->setVisible(!live && !is_presenting_);
    feed_->set_outlets(std::move(outlets));
}

void PaneStack::show_beats() {
    const auto& appraisal = station_.appraisal();
    beats_->setVisible(station_.session.organ() == Organ::heart && !station_.library.is_blind());
    beats_->set_phases(appraisal ? appraisal->phases : std::vector<HeartPhase>(),
                       station_.recorder.is_live() ? station_.live_findings.shift_s() : 0);
}

void PaneStack::show_findings() {
    show_beats();
    const bool is_blind = station_.library.is_blind();
    const bool live = station_.recorder.is_live();
    const std::vector<Mark> marks =
        live && !is_blind ? station_.live_findings.marks() : station_.marks.all();
    const auto& report = station_.classification();
    QString note = is_blind ? tr("Hidden while blind") : tr("Not assessed yet");
    if (report)
        note = report->refusal ? tr("Cannot assess") : QString();
    lane_->set_marks(station_.session.organ(), marks, live ? -1 : station_.marks.chosen_index(),
                     note);
    if (!live)
        overview_->set_marks(marks);
}

} // namespace auscult::ui
