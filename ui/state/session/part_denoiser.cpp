#include "ui/state/session/part_denoiser.h"

#include "core/analysis/source/organ_guess.h"
#include "core/workflow/examination.h"

namespace auscult::ui {
namespace {

/// Anything shorter is done whole about as soon.
constexpr double shortest_in_parts_s = 180;
constexpr double widest_part_view_s = 60;
/// Playback needs this much ahead of the cursor, and a part brings more.
constexpr double needed_ahead_s = 5;
constexpr double spare_ahead_s = 15;
constexpr double spare_behind_s = 2;

} // namespace

// Not on the `compute` lane, which the whole recording holds.
PartDenoiser::PartDenoiser(WorkerPool& pool, Session& session, const Timeline& timeline,
                           const Models& models)
    : session_(session), timeline_(timeline), models_(models),
      worker_(pool, Lane::prompt, "denoising a part") {
    connect(&session, &Session::denoising_restarted, this, &PartDenoiser::start_over);
    connect(&timeline, &Timeline::view_changed, this, &PartDenoiser::follow);
    connect(&timeline, &Timeline::cursor_changed, this, &PartDenoiser::follow);
}

void PartDenoiser::start_over() {
    worker_.clear();
    asked_ = {};
    follow();
}

TimeSpan PartDenoiser::needed_span() const {
    const TimeSpan view = timeline_.view();
    const double cursor_s = timeline_.cursor_s();
    const TimeSpan heard{cursor_s, std::min(cursor_s + needed_ahead_s, timeline_.whole().end_s)};
    if (view.seconds() > widest_part_view_s)
        return heard;
    return {view.start_s, view.contains(cursor_s) ? std::max(view.end_s, heard.end_s) : view.end_s};
}

void PartDenoiser::follow() {
    const auto& whole = session_.recording();
    // A file that was loaded as B cannot be aligned by a part.
    if (!session_.awaits_denoising() || session_.is_live() ||
        whole->signal.seconds() < shortest_in_parts_s || !session_.method().only_for.empty())
        return;
    const TimeSpan needed = needed_span();
    if (needed.start_s >= asked_.start_s && needed.end_s <= asked_.end_s && !asked_.empty())
        return;
    asked_ = {std::max(needed.start_s - spare_behind_s, 0.0),
              std::min(needed.end_s + spare_ahead_s, timeline_.whole().end_s)};
    worker_.replace(
        [whole, span = asked_, models = models_.store(), organ = session_.recording_organ(),
         is_in_doubt = session_.is_organ_in_doubt(),
         methods = session_.chosen_methods()](Progress& progress) {
            const std::shared_ptr<const Signal> original(whole, &whole->signal);
            const Signal part = Mix{original, nullptr}.render(span);
            const OrganGuess guess =
                organ ? OrganGuess{*organ} : guess_organ(*models, part, progress);
            return Tracks(original,
                          denoised_sound(part, guess.organ, is_in_doubt || guess.is_in_doubt,
                                         *methods.at(guess.organ), *models, progress),
                          original->index_at(span.start_s));
        },
        [this](Tracks tracks) { session_.show_part(std::move(tracks)); });
}

} // namespace auscult::ui
