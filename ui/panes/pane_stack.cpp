#include "ui/panes/pane_stack.h"

#include "ui/panes/beats_lane.h"
#include "ui/panes/breaths_lane.h"
#include "ui/panes/ecg_lane.h"
#include "ui/panes/findings_lane.h"
#include "ui/panes/labels_lane.h"
#include "ui/panes/level_pane.h"
#include "ui/panes/overview.h"
#include "ui/panes/picture_feed.h"
#include "ui/panes/removal_lane.h"
#include "ui/panes/waveform_pane.h"
#include "ui/state/words.h"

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

PaneStack::PaneStack(WorkerPool& pool, Settings& settings, const Session& session,
                     Timeline& timeline, const Recorder& recorder, Annotations& annotations,
                     const Adjudication& adjudication, Marks& marks, const ShownAnalysis& shown)
    : settings_(settings), session_(session), marks_(marks), shown_(shown),
      splitter_(new QSplitter(Qt::Vertical)), ecg_(new EcgLane(timeline)),
      removal_(new RemovalLane(timeline)), beats_(new BeatsLane(timeline)),
      breaths_(new BreathsLane(timeline)),
      labels_(new LabelsLane(timeline, annotations, adjudication)),
      lane_(new FindingsLane(timeline)), overview_(new Overview(timeline)),
      feed_(std::make_unique<PictureFeed>(pool, session, timeline, recorder, settings)) {
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(1); // Qt widens its grip unseen
    for (const PictureKind kind : picture_kinds) {
        const Pair pair{make_pane(timeline, kind), make_pane(timeline, kind)};
        for (Pane* const pane : {pair.twin, pair.lower}) {
            splitter_->addWidget(pane);
            connect(pane, &Pane::resized, feed_.get(), &PictureFeed::refresh);
            connect(pane, &Pane::pointed, this, &PaneStack::pointed);
            connect(pane, &Pane::views_wanted, this,
                    [this, kind](const QPoint& place) { offer_views(kind, place); });
        }
        pairs_.push_back(pair);
    }
    for (LevelPane* const pane : splitter_->findChildren<LevelPane*>()) {
        pane->show_boxes_of(annotations);
        connect(pane, &LevelPane::box_drawn, this, &PaneStack::label_wanted);
    }
    connect(labels_, &LabelsLane::dragged_out, this, &PaneStack::label_wanted);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(splitter_, 1);
    layout->addWidget(ecg_);
    layout->addWidget(removal_);
    layout->addWidget(beats_);
    layout->addWidget(breaths_);
    layout->addWidget(labels_);
    layout->addWidget(lane_);
    layout->addWidget(overview_);

    connect(feed_.get(), &PictureFeed::overview_drawn, overview_, &Overview::set_picture);
    connect(lane_, &FindingsLane::chosen, &marks, &Marks::choose);
    connect(lane_, &FindingsLane::adjusted, this, [&marks](int index, TimeSpan span) {
        marks.choose(index);
        marks.adjust(marks.all()[index].kind, span);
        marks.choose(marks.chosen_index()); // to hear it as it now is
    });
    connect(&settings, &Settings::view_changed, this, &PaneStack::arrange);
    connect(&session, &Session::choices_changed, this, &PaneStack::arrange);
    connect(removal_, &RemovalLane::picked, this, &PaneStack::removal_picked);
    connect(&shown, &ShownAnalysis::changed, this, &PaneStack::show_removal);
    connect(&marks, &Marks::changed, this, &PaneStack::show_findings);
    connect(&session, &Session::live_changed, this, [this] {
        for (TimePlot* const plot : findChildren<TimePlot*>())
            plot->set_live(session_.is_live());
        arrange();
        show_recording();
    });
    connect(&session, &Session::recording_changed, this, &PaneStack::show_recording);
    connect(feed_.get(), &PictureFeed::live_drawn, this, [this](double end_s, const Flaws& flaws) {
        live_end_s_ = end_s;
        show_flaws(flaws);
        show_findings();
    });
    arrange();
}

void PaneStack::show_recording() {
    const auto& recording = session_.recording();
    show_flaws(recording && !session_.is_live() ? recording->flaws : Flaws());
    ecg_->set_recording(session_.is_live() ? nullptr : recording);
}

void PaneStack::show_flaws(const Flaws& flaws) {
    overview_->set_flaws(flaws);
    for (WaveformPane* const pane :
         splitter_->findChildren<WaveformPane*>(Qt::FindDirectChildrenOnly))
        pane->set_flaws(flaws);
}

PaneStack::~PaneStack() = default;

void PaneStack::add_lane(QWidget* lane) {
    // The lane of findings carries the time axis, so it stays last.
    auto* const column = qobject_cast<QBoxLayout*>(layout());
    column->insertWidget(column->indexOf(lane_), lane);
}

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
        return std::ranges::find(pairs_, kind, [](const Pair& pair) { return pair.lower->kind(); });
    };
    std::iter_swap(pair_of(shown), pair_of(wanted));
    for (const Pair& pair : pairs_)
        for (Pane* const pane : {pair.twin, pair.lower})
            splitter_->addWidget(pane); // which moves it to the end
    settings_.set_shown(shown, settings_.shows(wanted));
    settings_.set_shown(wanted, true);
}

void PaneStack::arrange() {
    const bool live = session_.is_live();
    const bool split = is_split_ && !live;
    // Under the original, the original again would compare nothing.
    const bool on_original = session_.track() == Track::original;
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
    // Twins that would be thin strips give way to the kinds above them.
    constexpr int least_lines = 6;
    int room_for =
        split ? std::max(2, splitter_->height() / (2 * least_lines * fontMetrics().height()))
              : static_cast<int>(pairs_.size());
    for (const Pair& pair : pairs_) {
        const bool shown = settings_.shows(pair.lower->kind()) && room_for-- > 0;
        place(pair.twin, shown && split, Track::original);
        place(pair.lower, shown, lower_track);
    }
    if (is_rearranged)
        splitter_->setSizes(heights);
    overview_->setVisible(!live && !is_presenting_);
    labels_->setVisible(!live && !is_presenting_);
    feed_->set_outlets(std::move(outlets));
}

void PaneStack::resizeEvent(QResizeEvent* /*event*/) {
    if (is_split_)
        arrange();
}

void PaneStack::show_removal() {
    removal_->setVisible(!shown_.is_live() && !shown_.is_blind());
    removal_->set_removal(shown_.removal());
}

double PaneStack::live_shift_s() const {
    return shown_.is_live() ? shown_.live_start_s() - live_end_s_ : 0;
}

void PaneStack::show_beats() {
    const Analysis* const analysis = shown_.analysis();
    beats_->setVisible(session_.organ() == Organ::heart && !shown_.is_blind());
    beats_->set_phases(analysis != nullptr ? analysis->phases : std::vector<HeartPhase>(),
                       live_shift_s());
    breaths_->setVisible(session_.organ() == Organ::lung && !shown_.is_blind());
    breaths_->set_breaths(analysis != nullptr ? analysis->breaths : std::vector<Breath>(),
                          live_shift_s());
}

void PaneStack::show_left_out() {
    std::vector<UnusableStretch> stretches;
    if (const Analysis* const analysis = shown_.analysis())
        stretches = analysis->left_out;
    for (auto& [span, source] : stretches)
        span = span.moved_by(live_shift_s());
    lane_->set_left_out(stretches);
    for (const Pair& pair : pairs_)
        for (Pane* const pane : {pair.twin, pair.lower})
            pane->set_left_out(stretches);
}

void PaneStack::show_findings() {
    show_beats();
    show_left_out();
    std::vector<Mark> marks = marks_.all();
    for (Mark& mark : marks)
        mark.span = mark.span.moved_by(live_shift_s());
    QString note = shown_.is_blind() ? tr("Hidden while blind") : tr("Not assessed yet");
    if (const Analysis* const analysis = shown_.analysis())
        note = analysis->refusal ? tr("Cannot assess") : QString();
    lane_->set_marks(session_.organ(), marks, marks_.chosen_index(), note);
    if (!shown_.is_live())
        overview_->set_marks(marks);
}

} // namespace auscult::ui
