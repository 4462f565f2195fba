#include "ui/panels/comparison.h"

#include "core/dsp/levels.h"
#include "ui/panes/level_pane.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"

namespace auscult::ui {

Comparison::Comparison(Workstation& station, const Demo& demo) : station_(station), demo_(demo) {
    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins(0, 8, 0, 4);
    grid->setSpacing(4);
    for (int i = 0; i < std::ssize(tiles_); ++i) {
        grid->addWidget(make_tile(tiles_[i], i > 0), i / 2, i % 2);
        grid->setColumnStretch(i % 2, 1);
        grid->setRowStretch(i / 2, 1);
    }
    soon_.setSingleShot(true);
    soon_.setInterval(50);
    connect(&soon_, &QTimer::timeout, this, &Comparison::draw);
    connect(&station.session, &Session::recording_changed, &soon_, qOverload<>(&QTimer::start));
    connect(&station.timeline, &Timeline::view_changed, &soon_, qOverload<>(&QTimer::start));
    connect(&station.session, &Session::choices_changed, this, &Comparison::follow_choices);
    connect(&worker_, &Worker::failed, &station, &Workstation::error);
    follow_choices();
}

QWidget* Comparison::make_tile(Tile& tile, bool has_method) {
    auto* const listen = new QAction(icon("volume"), tr("Hear this one"), this);
    listen->setCheckable(true);
    tile = {nullptr, make_label({}, "strong"), make_button(listen, Qt::ToolButtonIconOnly),
            new LevelPane(station_.timeline, PictureKind::spectrogram)};
    tile.pane->show_time_axis();
    auto* const header = new QHBoxLayout;
    header->setContentsMargins(12, 0, 12, 0);
    header->setSpacing(8);
    header->addWidget(tile.listen);
    if (has_method) {
        tile.method = make_picker(tr("Method to compare"), {});
        tile.method->setMinimumContentsLength(12);
        for (const Method& method : methods())
            tile.method->addItem(to_text(method.name), to_text(method.id));
        header->addWidget(tile.method);
        connect(tile.method, &QComboBox::activated, this, [this] {
            soon_.start();
            follow_choices();
        });
    } else {
        header->addWidget(make_label(tr("Not denoised")));
    }
    header->addWidget(tile.snr, 1, Qt::AlignRight);
    connect(tile.pane, &Pane::resized, &soon_, qOverload<>(&QTimer::start));
    connect(listen, &QAction::triggered, this, [this, &tile] {
        const Method* const method = method_of(tile);
        if (method != nullptr)
            station_.session.set_method(*method);
        station_.session.set_track(method != nullptr ? Track::denoised : Track::original);
        if (!station_.playback.is_playing())
            station_.playback.play();
    });
    auto* const box = new QWidget;
    auto* const column = new QVBoxLayout(box);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(tile.pane, 1);
    return box;
}

const Method* Comparison::method_of(const Tile& tile) {
    return tile.method != nullptr ? &methods()[tile.method->currentIndex()] : nullptr;
}

void Comparison::follow_choices() {
    const Session& session = station_.session;
    if (std::exchange(organ_, session.organ()) != session.organ()) {
        const std::array ids{"auto", organ_ == Organ::heart ? "lunet" : "uformer", "watv-wiener"};
        for (std::size_t i = 0; i < ids.size(); ++i)
            tiles_[i + 1].method->setCurrentIndex(tiles_[i + 1].method->findData(ids[i]));
        soon_.start();
    }
    for (const Tile& tile : tiles_)
        tile.listen->defaultAction()->setChecked(tile.method == nullptr
                                                     ? session.track() == Track::original
                                                     : session.track() == Track::denoised &&
                                                           method_of(tile) == &session.method());
}

void Comparison::showEvent(QShowEvent* /*event*/) {
    soon_.start();
}

void Comparison::draw() {
    worker_.clear();
    const auto recording = station_.session.recording();
    if (!isVisible() || !recording)
        return;
    const Organ organ = station_.session.organ();
    const ViewSettings view = station_.settings.view();
    for (const Tile& tile : tiles_) {
        const QSize size = tile.pane->picture_size();
        const PictureStyle style{PictureKind::spectrogram,
                                 view.band_within(organ, recording->signal.rate_hz),
                                 view.window_ms / 1000.0, std::min(size.height(), 384)};
        tile.snr->setText(tr("Working…"));
        worker_.enqueue(
            [=, method = method_of(tile), clean = demo_.clean(), models = station_.models.store(),
             columns =
                 Columns::across(station_.timeline.view(), size.width())](Progress& progress) {
                const Signal& noisy = recording->signal;
                const auto sound = std::make_shared<const Signal>(
                    method != nullptr ? method->make(*models)->denoise(noisy, organ, progress)
                                      : noisy);
                const auto picture = std::make_shared<const Picture>(
                    draw_picture({sound, nullptr}, style, columns, progress));
                return std::pair(
                    PaneContent{{},
                                picture,
                                {},
                                std::max<double>(peak(noisy.samples), 1e-4),
                                static_cast<double>(view.range_db)},
                    clean ? tr("SNR %1 dB")
                                .arg(Words::decibels(snr_db(clean->samples, sound->samples)))
                          : QString());
            },
            [tile](std::pair<PaneContent, QString> drawn) {
                tile.pane->set_content(std::move(drawn.first));
                tile.snr->setText(drawn.second);
            });
    }
}

} // namespace auscult::ui
