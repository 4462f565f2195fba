#include "ui/panes/picture_feed.h"

#include "core/dsp/levels.h"
#include "ui/panes/overview.h"
#include "ui/state/words.h"

namespace auscult::ui {
namespace {

constexpr int most_rows = 384;
/// Live pictures are redrawn 30 times a second, so they are kept to a screen's worth.
constexpr QSize largest_live_picture(1600, 128);

std::shared_ptr<const Picture> shared(Picture picture) {
    return std::make_shared<const Picture>(std::move(picture));
}

/// In steps of 10 dB, so that the panes do not breathe with the sound.
double live_full_scale(float peak) {
    return db_to_amplitude(std::clamp(10 * std::ceil(amplitude_to_db(peak) / 10), -40.0, 0.0));
}

} // namespace

PictureFeed::PictureFeed(WorkerPool& pool, const Session& session, const Timeline& timeline,
                         const Recorder& recorder, const Settings& settings)
    : session_(session), timeline_(timeline), recorder_(recorder), settings_(settings),
      worker_(pool, Lane::prompt, "drawing"),
      overview_worker_(pool, Lane::prompt, "drawing the overview") {
    refresh_timer_.setSingleShot(true);
    refresh_timer_.setInterval(0);
    connect(&refresh_timer_, &QTimer::timeout, this, &PictureFeed::draw_recording);
    connect(&session, &Session::recording_changed, this, &PictureFeed::draw_overview);
    connect(&session, &Session::sound_changed, this, &PictureFeed::refresh);
    connect(&timeline, &Timeline::view_changed, this, &PictureFeed::refresh);
    connect(&settings, &Settings::view_changed, this, &PictureFeed::refresh);
    connect(&recorder, &Recorder::heard, this, &PictureFeed::draw_live);
    connect(&recorder, &Recorder::changed, this, [this] {
        if (recorder_.is_open() == (live_ != nullptr) && recorder_.is_live() == is_live_)
            return;
        is_live_ = recorder_.is_live();
        live_ = recorder_.is_open() ? std::make_shared<LivePictures>(recorder_.format().rate_hz)
                                    : nullptr;
        fed_s_ = 0;
        start_over();
    });
}

void PictureFeed::set_outlets(std::vector<Outlet> outlets) {
    outlets_ = std::move(outlets);
    refresh();
}

void PictureFeed::refresh() {
    refresh_timer_.start();
}

void PictureFeed::start_over() {
    worker_.clear();
    undrawn_.clear();
    since_frame_.start();
    for (const Outlet& outlet : outlets_)
        outlet.pane->set_content({});
    refresh();
}

PictureStyle PictureFeed::style_for(const Pane& pane, int rate_hz) const {
    const ViewSettings view = settings_.view();
    return {
        pane.kind(), view.band_within(session_.organ(), rate_hz), view.window_ms / 1000.0,
        std::min(pane.picture_size().height(), live_ ? largest_live_picture.height() : most_rows)};
}

QString PictureFeed::caption_for(Track track) const {
    if (track == Track::original || session_.tracks().is_denoised())
        return Words::name(track);
    const TimeSpan part = session_.tracks().denoised_part();
    return part.empty() ? tr("%1 (not denoised yet)").arg(Words::name(track))
                        : tr("%1 (so far only from %2 to %3 s)")
                              .arg(Words::name(track))
                              .arg(std::ceil(part.start_s))
                              .arg(std::floor(part.end_s));
}

void PictureFeed::draw_overview() {
    if (!session_.is_varied()) { // or the panes would blink as the noise is turned up
        if (!is_live_)
            start_over();
        Q_EMIT overview_drawn(nullptr, 1);
    }
    overview_worker_.replace(
        [sound = session_.mix(Track::original)](Progress& progress) {
            const auto columns =
                Columns::across({0, sound.first->seconds()}, Overview::picture_columns);
            return shared(draw_picture(sound, {}, columns, progress));
        },
        [this](const std::shared_ptr<const Picture>& picture) {
            full_scale_ = full_scale_of(*picture);
            Q_EMIT overview_drawn(picture, full_scale_);
            refresh();
        });
}

void PictureFeed::draw_recording() {
    // The scale comes from the overview, which asks again when it is done.
    if (is_live_ || !session_.recording() || overview_worker_.is_running())
        return;
    worker_.clear();
    for (const Outlet& outlet : outlets_) {
        const Track track = outlet.track.value_or(session_.track());
        const PictureStyle style = style_for(*outlet.pane, session_.recording()->signal.rate_hz);
        const auto columns = Columns::across(timeline_.view(), outlet.pane->picture_size().width());
        const bool has_backdrop = style.kind == PictureKind::waveform && track != Track::original;
        PaneContent content{caption_for(track),
                            {},
                            {},
                            full_scale_,
                            static_cast<double>(settings_.view().range_db)};
        worker_.enqueue(
            [=, sound = session_.mix(track),
             original = session_.mix(Track::original)](Progress& progress) mutable {
                content.picture = shared(draw_picture(sound, style, columns, progress));
                if (has_backdrop)
                    content.backdrop = shared(draw_picture(original, style, columns, progress));
                return content;
            },
            [pane = outlet.pane](PaneContent drawn) { pane->set_content(std::move(drawn)); });
    }
}

void PictureFeed::draw_live(const CaptureStatus& status) {
    undrawn_.insert(undrawn_.end(), status.fresh.begin(), status.fresh.end());
    if (worker_.is_running())
        return; // a slow machine skips frames, never sound
    fed_s_ += static_cast<double>(undrawn_.size()) / recorder_.format().rate_hz;
    const double elapsed_s = static_cast<double>(since_frame_.restart()) / 1000;
    std::vector<std::pair<PictureStyle, int>> wanted;
    for (const Outlet& outlet : outlets_)
        wanted.emplace_back(
            style_for(*outlet.pane, recorder_.format().rate_hz),
            std::min(outlet.pane->picture_size().width(), largest_live_picture.width()));
    const PaneContent common{
        tr("Live original"), {}, {}, 1, static_cast<double>(settings_.view().range_db)};
    worker_.enqueue(
        [live = live_, samples = std::exchange(undrawn_, {}), wanted, common,
         elapsed_s](Progress&) {
            live->advance(samples, elapsed_s);
            std::vector<PaneContent> contents(wanted.size(), common);
            for (std::size_t i = 0; i < wanted.size(); ++i) {
                contents[i].picture = shared(live->draw(wanted[i].first, wanted[i].second));
                contents[i].full_scale = live_full_scale(live->peak());
            }
            return std::pair(contents, live->lag_s());
        },
        [this, outlets = outlets_, fed_s = fed_s_, flaws = status.flaws.shifted(-status.heard_s)](
            const std::pair<std::vector<PaneContent>, double>& drawn) {
            const auto& [contents, lag_s] = drawn;
            for (std::size_t i = 0; i < contents.size(); ++i)
                outlets[i].pane->set_content(contents[i]);
            Q_EMIT live_drawn(fed_s - lag_s, flaws.shifted(lag_s));
        });
}

} // namespace auscult::ui
