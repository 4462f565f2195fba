#include "ui/dialogs/study/figure_dialog.h"

#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QListWidget>

namespace auscult::ui {
namespace {

constexpr std::array figure_tracks{Track::original, Track::denoised, Track::removed};

void add_tickable(QListWidget& list, const QString& text, bool is_ticked) {
    (new QListWidgetItem(text, &list))->setCheckState(is_ticked ? Qt::Checked : Qt::Unchecked);
}

template <typename Items>
auto ticked_of(const Items& items, const QListWidget& list) {
    std::vector<typename Items::value_type> ticked;
    for (int row = 0; row < list.count(); ++row)
        if (list.item(row)->checkState() == Qt::Checked)
            ticked.push_back(items[row]);
    return ticked;
}

} // namespace

FigureDialog::FigureDialog(const Workstation& station, const FigureOrder& last, QWidget* parent)
    : Sheet(tr("Export a figure"), parent), order_(last),
      offered_(station.session.offered_methods()), span_(make_picker(tr("Span"), {})),
      width_mm_(make_number(tr("Width"), {20, 2000}, qRound(last.width_mm), " mm")),
      height_mm_(make_number(tr("Height"), {20, 2000}, qRound(last.height_mm), " mm")),
      dots_per_inch_(make_number(tr("Resolution"), {50, 2400}, last.dots_per_inch, " dpi")),
      type_pt_(make_number(tr("Type"), {4, 72}, qRound(last.type_pt), " pt")) {
    const Session& session = station.session;
    const ViewSettings view = station.settings.view();
    order_.strength = session.strength();
    order_.organ = session.organ();
    order_.is_organ_in_doubt = session.is_organ_in_doubt();
    order_.band = view.band_within(session.organ(), session.recording()->signal.rate_hz);
    order_.window_s = view.window_ms / 1000.0;
    order_.range_db = view.range_db;
    order_.labels = settled_labels(*station.library.find_full(session.fingerprint()));

    const auto offer_span = [this](const QString& name, TimeSpan span) {
        if (span.empty() || std::ranges::count(spans_, span) > 0)
            return;
        spans_.push_back(span);
        span_->addItem(
            QString("%1  %2 – %3").arg(name, Words::clock(span.start_s), Words::clock(span.end_s)));
    };
    offer_span(tr("The selection"), station.timeline.selection());
    offer_span(tr("The part in view"), station.timeline.view());
    offer_span(tr("The whole recording"), station.timeline.whole());
    add(make_lists(station));
    add_form({span_, width_mm_, height_mm_, dots_per_inch_, type_pt_});
    add(make_tick_box(tr("In grey"), order_.is_grey));
    if (!order_.labels.empty())
        add(make_tick_box(tr("With the labels"), has_labels_));
}

QWidget* FigureDialog::make_lists(const Workstation& station) {
    auto* const box = new QWidget;
    auto* const grid = new QGridLayout(box);
    grid->setContentsMargins({});
    const auto add_list = [&](const QString& title) {
        auto* const list = new QListWidget;
        list->setObjectName("side");
        list->setAccessibleName(title);
        list->setFixedSize(220, 190);
        list->setSpacing(3);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        const int column = grid->count() / 2;
        grid->addWidget(make_label(title, "heading"), 0, column);
        grid->addWidget(list, 1, column);
        return list;
    };
    panes_ = add_list(tr("Panes"));
    tracks_ = add_list(tr("Tracks"));
    methods_ = add_list(tr("Methods"));
    for (const PictureKind kind : picture_kinds)
        add_tickable(*panes_, Words::name(kind), station.settings.shows(kind));
    for (const Track track : figure_tracks)
        add_tickable(*tracks_, Words::name(track), track != Track::removed);
    std::stable_partition(offered_.begin(), offered_.end(), [&](const Method* method) {
        return method == &station.session.method();
    });
    for (const Method* const method : offered_)
        add_tickable(*methods_, to_text(method->name), method == offered_.front());
    for (const QListWidget* const list : {panes_, tracks_, methods_})
        connect(list, &QListWidget::itemChanged, this, [this] {
            const FigureOrder chosen = order();
            set_acceptable(
                !chosen.panes.empty() && !chosen.tracks.empty() &&
                (!chosen.methods.empty() || chosen.tracks == std::vector{Track::original}));
        });
    return box;
}

FigureOrder FigureDialog::order() const {
    FigureOrder chosen = order_;
    chosen.panes = ticked_of(picture_kinds, *panes_);
    chosen.tracks = ticked_of(figure_tracks, *tracks_);
    chosen.methods = ticked_of(offered_, *methods_);
    chosen.span = spans_.empty() ? TimeSpan() : spans_[span_->currentIndex()];
    chosen.width_mm = width_mm_->value();
    chosen.height_mm = height_mm_->value();
    chosen.dots_per_inch = dots_per_inch_->value();
    chosen.type_pt = type_pt_->value();
    if (!has_labels_)
        chosen.labels.clear();
    return chosen;
}

} // namespace auscult::ui
