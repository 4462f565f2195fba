#include "ui/state/session/next_preparer.h"

#include "core/workflow/examination.h"

namespace auscult::ui {

NextPreparer::NextPreparer(WorkerPool& pool, const Playlist& playlist, Session& session,
                           const Models& models)
    : session_(session), models_(models), worker_(pool, Lane::background, "preparing the next") {
    connect(&playlist, &Playlist::preloaded, this, &NextPreparer::prepare);
    connect(&session, &Session::recording_changed, &worker_, &Worker::clear);
    connect(&session, &Session::live_changed, &worker_, &Worker::clear);
}

void NextPreparer::prepare(const Entry& entry, const std::shared_ptr<const Recording>& recording) {
    constexpr double longest_prepared_s = 120;
    const auto chosen = session_.chosen_methods();
    // A user's program runs only on what the user has opened.
    const bool are_ours = std::ranges::all_of(chosen, [](const auto& choice) {
        return std::ranges::count(methods(), choice.second->id, &Method::id) > 0;
    });
    if (session_.is_live() || !are_ours || recording->signal.seconds() > longest_prepared_s)
        return;
    const std::optional<Organ> organ =
        entry.details.organ() || session_.may_guess() ? entry.details.organ() : session_.organ();
    worker_.replace(
        [recording, organ, chosen, models = models_.store()](Progress& progress) {
            PreparedRecording prepared{recording, models,
                                       analyse(*models, recording->signal, organ, progress)};
            prepared.method = chosen.at(prepared.analysis.organ);
            prepared.keeps_both = !organ && prepared.analysis.guess.is_in_doubt;
            prepared.tracks =
                denoised_tracks(recording, prepared.analysis.organ, prepared.keeps_both,
                                *prepared.method, *models, progress);
            return prepared;
        },
        [this](PreparedRecording prepared) { session_.expect(std::move(prepared)); });
}

} // namespace auscult::ui
