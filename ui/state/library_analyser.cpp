#include "ui/state/library_analyser.h"

#include "core/support/error.h"

namespace auscult::ui {

namespace {

bool needs_models(const Query& query) {
    return !query.is_blind &&
           (query.finding || query.organ || query.lowest_quality > 1 || query.highest_quality < 5 ||
            query.queue == Queue::worst_first || query.order == Order::quality);
}

} // namespace

LibraryAnalyser::LibraryAnalyser(LibraryModel& library, Playlist& playlist, const Models& models)
    : library_(library), playlist_(playlist), models_(models) {
    connect(&playlist, &Playlist::rows_changed, this, [this] {
        if (worker_.state() <= Worker::State::running || !needs_models(playlist_.query()))
            start();
    });
    since_freshened_.start();
}

void LibraryAnalyser::start() {
    waiting_.clear();
    if (needs_models(playlist_.query()))
        for (const Entry* const entry : playlist_.in_scope())
            if (entry->is_listed && !tried_.contains(entry) &&
                (!entry->assessment || entry->assessment->organ != entry->organ()))
                waiting_.push_back(entry);
    if (waiting_.empty())
        worker_.clear();
    else if (!worker_.is_running())
        assess_next();
}

void LibraryAnalyser::assess_next() {
    const Entry& entry = *waiting_.front();
    worker_.replace(
        [models = models_.store(), library = library_.store(), read = playlist_.reader_of(entry),
         id = entry.fingerprint, organ = entry.details.organ()](Progress& progress) {
            std::shared_ptr<const Recording> recording;
            try {
                recording = read();
            } catch (const FileError&) {
                return false; // the user hears of it on going to it
            }
            library.set_assessment(id, assess(*models, recording->signal, organ, progress));
            return true;
        },
        [this, &entry](bool is_assessed) {
            if (!is_assessed)
                tried_.insert(&entry);
            std::erase(waiting_, &entry);
            if (auto fresh = library_.ask(
                    [&](const Library& from) { return from.entry(entry.fingerprint); }))
                library_.take({std::move(*fresh)});
            if (!waiting_.empty())
                assess_next();
            if (waiting_.empty() || since_freshened_.hasExpired(2000)) {
                since_freshened_.restart();
                playlist_.freshen();
            }
        });
}

} // namespace auscult::ui
