#include "ui/state/trial_runner.h"

#include "core/analysis/sound_source.h"
#include "core/support/error.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"

namespace auscult::ui {

TrialRunner::TrialRunner(Workstation& station) : station_(station), player_(station.audio) {
    player_.set_output(station.settings.output().toStdString());
    connect(&worker_, &Worker::failed, this, &TrialRunner::error);
}

void TrialRunner::begin(const std::vector<const Entry*>& recordings,
                        std::vector<std::string> method_ids, int seed) {
    std::vector<std::tuple<std::string, std::optional<Organ>, Playlist::Reader>> chosen;
    chosen.reserve(recordings.size());
    for (const Entry* const entry : recordings)
        chosen.emplace_back(entry->fingerprint, entry->organ(),
                            station_.playlist.reader_of(*entry));
    test_ = {0, station_.library.rater(), seed, timestamp()};
    position_ = 0;
    worker_.replace(
        [chosen, method_ids = std::move(method_ids), test = test_, models = station_.models.store(),
         library = station_.library.store()](Progress& progress) mutable {
            std::map<std::string, Organ> organs;
            for (const auto& [fingerprint, organ, read] : chosen) {
                const auto recording = read(); // a missing file is better found now than halfway
                organs[fingerprint] =
                    organ ? *organ : guess_source(*models, recording->signal, progress).organ();
            }
            test.trials = plan_trials(organs, method_ids, test.seed);
            return library.add(test);
        },
        [this](ListeningTest test) { resume(std::move(test)); });
    Q_EMIT changed();
}

void TrialRunner::resume(ListeningTest test) {
    test_ = std::move(test);
    prepared_recording_.clear();
    go_to(test_.first_unrated());
}

void TrialRunner::rate(int rating) {
    const auto save = [&](const Library& library) {
        library.rate(test_, position_, rating);
        return true;
    };
    if (!is_ready_ || !station_.library.ask(save))
        return;
    test_.trials[position_].rating = rating;
    go_to(position_ + 1);
}

void TrialRunner::go_back() {
    if (position_ > 0)
        go_to(position_ - 1);
}

void TrialRunner::toggle_playing() {
    if (player_.is_playing())
        player_.pause();
    else if (is_ready_)
        play();
}

void TrialRunner::go_to(int position) {
    player_.pause();
    worker_.clear();
    position_ = position;
    is_ready_ = !is_finished() && test_.trials[position].recording == prepared_recording_;
    Q_EMIT changed();
    if (is_ready_)
        return play();
    if (is_finished())
        return;
    const Trial& trial = test_.trials[position];
    const Entry* const entry = station_.library.find(trial.recording);
    if (entry == nullptr) {
        Q_EMIT error(tr("This test uses the synthetic samples. Open them, and resume it."));
        return;
    }
    std::vector<std::string> method_ids;
    for (const Trial& other : test_.trials)
        if (other.recording == trial.recording)
            method_ids.push_back(other.method);
    worker_.replace(
        [read = station_.playlist.reader_of(*entry), models = station_.models.store(),
         organ = trial.organ, method_ids](Progress& progress) {
            return matched_versions(*models, read()->signal, organ, method_ids, progress);
        },
        [this](decltype(versions_) versions) {
            versions_ = std::move(versions);
            prepared_recording_ = test_.trials[position_].recording;
            go_to(position_);
        });
}

void TrialRunner::play() {
    const auto& sound = versions_.at(test_.trials[position_].method);
    try {
        player_.set_sound({sound, nullptr, station_.playback.volume()});
        player_.set_range({0, sound->seconds()}, true);
        player_.play(0);
    } catch (const Error& thrown) {
        is_ready_ = false;
        Q_EMIT error(Words::sentence(thrown.what()));
    }
}

} // namespace auscult::ui
