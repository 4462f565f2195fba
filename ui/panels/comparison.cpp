#include "ui/panels/comparison.h"

#include "core/analysis/removal/removal.h"
#include "core/dsp/levels.h"
#include "ui/panes/level_pane.h"
#include "ui/state/words.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"

namespace auscult::ui {
namespace {

QString figure_of(const Signal& noisy, const Signal& result, const Signal* clean, Organ organ) {
    if (clean != nullptr)
        return Comparison::tr("SNR %1 dB")
            .arg(Words::decibels(snr_db(clean->samples, result.samples)));
    if (&result == &noisy)
        return {};
    return Comparison::tr("Noise down %1 dB")
        .arg(std::lround(Removal(noisy, result, organ, std::nullopt).noise_removed_db()));
}

} // namespace

Comparison::Comparison(WorkerPool& pool, const Settings& settings, Notices& notices,
                       const Models& models, Session& session, Timeline& timeline,
                       Playback& playback)
    : settings_(settings), models_(models), session_(session), timeline_(timeline),
      playback_(playback), worker_(pool, Lane::compute, "comparing methods") {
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
    connect(&session, &Session::recording_changed, this, &Comparison::start_over);
    connect(&models, &Models::replaced, this, &Comparison::start_over);
    connect(&settings, &Settings::view_changed, &soon_, qOverload<>(&QTimer::start));
    connect(&timeline, &Timeline::view_changed, &soon_, qOverload<>(&QTimer::start));
    connect(&session, &Session::choices_changed, this, &Comparison::follow_choices);
    connect(&worker_, &Worker::failed, &notices, &Notices::error);
    follow_choices();
}

QWidget* Comparison::make_tile(Tile& tile, bool has_method) {
    auto* const listen = new QAction(icon("volume"), tr("Hear this one"), this);
    listen->setCheckable(true);
    tile = {nullptr, make_label({}, "strong"), make_button(listen, Qt::ToolButtonIconOnly),
            new LevelPane(timeline_, PictureKind::spectrogram)};
    tile.pane->show_time_axis();
    auto* const header = new QHBoxLayout;
    header->setContentsMargins(12, 0, 12, 0);
    header->setSpacing(8);
    header->addWidget(tile.listen);
    if (has_method) {
        tile.method = make_picker(tr("Method to compare"), {});
        tile.method->setMinimumContentsLength(12);
        header->addWidget(tile.method);
        connect(tile.method, &QComboBox::activated, this, [this, &tile] {
            worker_.clear();
            tile.sound.reset();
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
            session_.set_method(*method);
        session_.set_track(method != nullptr ? Track::denoised : Track::original);
        if (!playback_.is_playing())
            playback_.play();
    });
    auto* const box = new QWidget;
    auto* const column = new QVBoxLayout(box);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(tile.pane, 1);
    return box;
}

const Method* Comparison::method_of(const Tile& tile) const {
    return tile.method != nullptr ? offered_[tile.method->currentIndex()] : nullptr;
}

void Comparison::follow_offered_methods() {
    const std::vector<const Method*> fresh = session_.offered_methods();
    if (fresh == offered_)
        return;
    for (const Tile& tile : std::span(tiles_).subspan(1)) {
        const auto kept =
            offered_.empty() ? fresh.end() : std::ranges::find(fresh, method_of(tile));
        tile.method->clear();
        for (const Method* const method : fresh)
            tile.method->addItem(to_text(method->name), to_text(method->id));
        tile.method->setCurrentIndex(static_cast<int>((kept - fresh.begin()) % std::ssize(fresh)));
    }
    offered_ = fresh;
    start_over();
}

void Comparison::follow_choices() {
    follow_offered_methods();
    if (std::exchange(organ_, session_.organ()) != session_.organ()) {
        const std::array ids{"auto", organ_ == Organ::heart ? "lunet" : "uformer", "watv-wiener"};
        for (std::size_t i = 0; i < ids.size(); ++i)
            tiles_[i + 1].method->setCurrentIndex(tiles_[i + 1].method->findData(ids[i]));
        start_over();
    }
    if (!tiles_.front().sound && !worker_.is_running())
        soon_.start(); // the organ was still being guessed
    for (const Tile& tile : tiles_)
        tile.listen->defaultAction()->setChecked(tile.method == nullptr
                                                     ? session_.track() == Track::original
                                                     : session_.track() == Track::denoised &&
                                                           method_of(tile) == &session_.method());
}

void Comparison::showEvent(QShowEvent* /*event*/) {
    soon_.start();
}

void Comparison::start_over() {
    worker_.clear();
    for (Tile& tile : tiles_) {
        tile.sound.reset();
        if (!session_.is_varied()) // or the panes would blink as the noise is turned up
            tile.pane->set_content({});
    }
    soon_.start();
}

void Comparison::draw() {
    worker_.clear();
    if (isVisible() && session_.recording_organ())
        for (Tile& tile : tiles_)
            draw_tile(tile);
}

void Comparison::draw_tile(Tile& tile) {
    struct Drawn {
        std::shared_ptr<const Signal> sound;
        PaneContent content{};
        std::optional<QString> figure{};
    };
    const auto recording = session_.recording();
    const Organ organ = *session_.recording_organ();
    const ViewSettings view = settings_.view();
    const QSize size = tile.pane->picture_size();
    const PictureStyle style{PictureKind::spectrogram,
                             view.band_within(organ, recording->signal.rate_hz),
                             view.window_ms / 1000.0, std::min(size.height(), 384)};
    if (!tile.sound)
        tile.snr->setText(tr("Working…"));
    worker_.enqueue(
        [=, kept = tile.sound, method = method_of(tile),
         clean = clean_source_ ? clean_source_() : nullptr, models = models_.store(),
         columns = Columns::across(timeline_.view(), size.width())](Progress& progress) {
            const Signal& noisy = recording->signal;
            Drawn drawn{kept};
            if (!kept) {
                drawn.sound = method != nullptr
                                  ? std::make_shared<const Signal>(
                                        method->make(*models)->denoise(noisy, organ, progress))
                                  : std::shared_ptr<const Signal>(recording, &noisy);
                drawn.figure = figure_of(noisy, *drawn.sound, clean.get(), organ);
            }
            drawn.content = {{},
                             std::make_shared<const Picture>(
                                 draw_picture({drawn.sound, nullptr}, style, columns, progress)),
                             {},
                             std::max<double>(peak(noisy.samples), 1e-4),
                             static_cast<double>(view.range_db)};
            return drawn;
        },
        [&tile](Drawn drawn) {
            constexpr std::int64_t most_kept_samples = 1 << 25;
            if (drawn.sound->size() <= most_kept_samples)
                tile.sound = std::move(drawn.sound);
            tile.pane->set_content(std::move(drawn.content));
            tile.snr->setText(drawn.figure.value_or(tile.snr->text()));
        });
}

} // namespace auscult::ui
