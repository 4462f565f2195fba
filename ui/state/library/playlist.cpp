#include "ui/state/library/playlist.h"

#include "core/audio/files/sound_file.h"
#include "core/library/import/fingerprint.h"
#include "core/library/import/intake.h"
#include "core/library/store/preferences.h"
#include "core/support/log.h"
#include "core/synthetic/synthesis.h"
#include "ui/state/words.h"

namespace auscult::ui {

namespace fs = std::filesystem;

Playlist::Playlist(WorkerPool& pool, LibraryModel& library)
    : library_(library), opener_(pool, library), loader_(pool, Lane::prompt, "reading a recording"),
      preloader_(pool, Lane::prompt, "reading ahead") {
    connect(&opener_, &Opener::arrived, this, &Playlist::take);
    connect(&opener_, &Opener::error, this, &Playlist::error);
    connect(&loader_, &Worker::changed, this, &Playlist::current_changed);
    connect(&loader_, &Worker::failed, this, [this](const QString& message) {
        missing_.insert(current_);
        Q_EMIT error(message);
        if (const Entry* const next = direction_ != 0 ? neighbour(direction_) : nullptr)
            load(*next, direction_);
        else
            current_ = shown_;
    });
    connect(&library, &LibraryModel::listing_changed, this, &Playlist::select_rows);
    connect(&library, &LibraryModel::rater_changed, this, &Playlist::select_rows);
    connect(&library, &LibraryModel::loaded, this, [this] {
        freshen();
        if (current_ != nullptr)
            library_.fetch(current_->fingerprint);
    });
    connect(&library, &LibraryModel::edited, this, [this] { is_worked_on_ = true; });
    connect(&library, &LibraryModel::revisited, this, &Playlist::reveal);
}

void Playlist::open(std::vector<fs::path> paths, Opener::OnAdded on_added) {
    if (paths.empty())
        return;
    note_move();
    opener_.open(std::move(paths), move_count_, std::move(on_added));
}

std::function<void(const Sighting&)> Playlist::reserve_opening() {
    return [this, request = ++move_count_](const Sighting& sighting) {
        take({sighting}, sighting.fingerprint, request);
    };
}

void Playlist::note_move() {
    ++move_count_;
    Q_EMIT moved();
}

void Playlist::open_samples() {
    open_samples([] {
        const auto named = [](const QString& name, const SyntheticSample& sample) {
            return Sample{
                name, sample.organ,
                std::make_shared<const Recording>(Recording{sample.noisy, {}, false, {}})};
        };
        return std::vector{named(tr("Synthetic heart"), synthetic_heart()),
                           named(tr("Synthetic lung"), synthetic_lung())};
    });
}

void Playlist::open_samples(std::function<std::vector<Sample>()> make) {
    note_move();
    opener_.worker().enqueue(
        [make = std::move(make)](Progress&) { return make(); },
        [this, request = move_count_](const std::vector<Sample>& samples) {
            std::vector<Sighting> sightings;
            for (const Sample& sample : samples) {
                const std::string fingerprint = fingerprint_of(*sample.recording);
                const Entry* const known = library_.find(fingerprint);
                Entry entry = known != nullptr ? *known : Entry{fingerprint, {}, 0, false};
                entry.file = to_path(sample.name);
                entry.seconds = sample.recording->signal.seconds();
                entry.index();
                sightings.push_back({entry.file, {}, fingerprint});
                library_.hold({std::move(entry)});
                samples_[library_.find(fingerprint)] = sample;
            }
            take(sightings, sightings.front().fingerprint, request);
        });
}

void Playlist::resume() {
    const auto go_back = [this, request = move_count_](const Bookmark& bookmark) {
        if (request != move_count_ || current_ != nullptr)
            return;
        query_.queue = bookmark.queue;
        query_.order = bookmark.order;
        select_rows();
        if (const Entry* const entry = library_.find(bookmark.fingerprint);
            entry != nullptr && entry->is_listed)
            load(*entry, 0);
    };
    connect(
        &library_, &LibraryModel::loaded, this,
        [this, go_back] { library_.ask(read_bookmark, this, go_back); }, Qt::SingleShotConnection);
}

void Playlist::take(const std::vector<Sighting>& sightings, const std::string& start, int request) {
    for (const Sighting& sighting : sightings) {
        const Entry* const entry = library_.find(sighting.fingerprint);
        if (!opened_files_.contains(entry))
            opened_.push_back(entry);
        if (!opened_files_.contains(entry) || sighting.fingerprint == start)
            opened_files_[entry] = sighting.file;
        if (entry->is_listed)
            ever_listed_.insert(entry);
        missing_.erase(entry);
    }
    if (!start.empty() && request == move_count_) {
        const Entry& entry = *library_.find(start);
        bring_into_rows(entry);
        ahead_ = {};
        load(entry, shown_ == nullptr ? 1 : 0);
    }
    select_rows();
}

void Playlist::bring_into_rows(const Entry& entry) {
    scope_ = Scope::opened;
    query_.rater = library_.rater();
    if (query_.queue == Queue::repeats || select({&entry}, query_).empty())
        query_ = {.order = query_.order};
}

void Playlist::set_scope(Scope scope) {
    scope_ = scope;
    select_rows();
}

void Playlist::set_query(Query query) {
    query_ = std::move(query);
    select_rows();
}

std::vector<const Entry*> Playlist::in_scope() const {
    if (scope_ == Scope::library)
        return library_.listed();
    std::vector<const Entry*> entries = opened_;
    std::erase_if(entries, [this](const Entry* entry) {
        return !entry->is_listed && ever_listed_.contains(entry);
    });
    return entries;
}

void Playlist::set_by_patient(bool is_on) {
    if (std::exchange(is_by_patient_, is_on) != is_on)
        select_rows();
}

std::vector<const Entry*> Playlist::picked() const {
    return picked_.size() > 1 || current_ == nullptr ? picked_ : std::vector{current_};
}

void Playlist::pick(std::vector<const Entry*> entries) {
    if (std::exchange(picked_, std::move(entries)) != picked_)
        Q_EMIT picked_changed();
}

void Playlist::freshen() {
    if (!is_worked_on_)
        select_rows();
}

void Playlist::set_own_probabilities(std::shared_ptr<const Probabilities> probabilities) {
    own_probabilities_ = std::move(probabilities);
    if (query_.queue == Queue::least_sure)
        select_rows();
}

void Playlist::select_rows() {
    library_.set_repeating(query_.queue == Queue::repeats);
    query_.rater = library_.rater();
    query_.own_probabilities = library_.is_blind() ? nullptr : own_probabilities_;
    if (library_.is_blind()) {
        query_.finding.reset();
        query_.fields.clear();
    }
    rows_ = select(in_scope(), query_);
    if (is_by_patient_)
        for (const Visit& visit : visits_of(std::exchange(rows_, {})))
            rows_.insert(rows_.end(), visit.takes.begin(), visit.takes.end());
    is_worked_on_ = false;
    Q_EMIT rows_changed();
    preload();
}

int Playlist::current_index() const {
    const auto found = std::ranges::find(rows_, current_);
    return found != rows_.end() ? static_cast<int>(found - rows_.begin()) : -1;
}

void Playlist::go_to(int index) {
    if (index >= 0 && index < std::ssize(rows_))
        move_to(*rows_[index], 0);
}

void Playlist::reveal(const std::string& fingerprint) {
    if (const Entry* const entry = library_.find(fingerprint);
        entry != nullptr && entry != current_)
        move_to(*entry, 0);
}

void Playlist::choose_channel(int channel) {
    if (current_ == nullptr)
        return;
    library_.set_channel(current_->fingerprint, channel);
    move_to(*current_, 0);
}

const Entry* Playlist::neighbour(int direction) const {
    for (int i = current_index() + direction; i >= 0 && i < std::ssize(rows_); i += direction)
        if (!is_missing(*rows_[i]))
            return rows_[i];
    return nullptr;
}

bool Playlist::step(int direction) {
    const Entry* const entry = neighbour(direction);
    if (entry != nullptr)
        move_to(*entry, direction);
    return entry != nullptr;
}

fs::path Playlist::file_of(const Entry& entry) const {
    const auto opened = opened_files_.find(&entry);
    return opened != opened_files_.end() ? opened->second : entry.file;
}

const Playlist::Sample* Playlist::sample_of(const Entry& entry) const {
    const auto found = samples_.find(&entry);
    return found != samples_.end() ? &found->second : nullptr;
}

Playlist::Reader Playlist::reader_of(const Entry& entry) const {
    if (const Sample* const sample = sample_of(entry))
        return [recording = sample->recording] { return recording; };
    return [store = library_.store(), channel = entry.channel,
            wanted = Entry{entry.fingerprint, file_of(entry), entry.seconds, entry.is_listed}] {
        return std::make_shared<const Recording>(
            read_recording(wanted.is_listed ? locate(store, wanted) : wanted.file, channel,
                           affordable_rate_hz(wanted.seconds)));
    };
}

std::function<TakeOrder()> Playlist::order_of(const Entry& entry) const {
    TakeOrder order{*library_.find_full(entry.fingerprint), reader_of(entry)};
    order.full.entry.file = file_of(entry);
    // Any that are held may be newer than those on disk.
    if (!entry.is_listed || !order.full.labels.empty())
        return [order] { return order; };
    return [order, store = library_.store()] {
        FullEntry stored = store.full_entry(order.full.entry.fingerprint);
        stored.entry = order.full.entry;
        return TakeOrder{std::move(stored), order.read};
    };
}

void Playlist::move_to(const Entry& entry, int direction) {
    note_move();
    load(entry, direction);
}

void Playlist::load(const Entry& entry, int direction) {
    current_ = &entry;
    direction_ = direction;
    library_.fetch(entry.fingerprint);
    preloader_.clear(); // it may be reading this one, as it was before the user's latest choice
    if (ahead_.first == &entry) {
        loader_.clear();
        return show(entry, std::exchange(ahead_, {}).second);
    }
    loader_.replace([read = reader_of(entry)](Progress&) { return read(); },
                    [this, &entry](std::shared_ptr<const Recording> recording) {
                        show(entry, std::move(recording));
                    });
}

void Playlist::show(const Entry& entry, std::shared_ptr<const Recording> recording) {
    shown_ = &entry;
    missing_.erase(&entry);
    Q_EMIT loaded(entry, std::move(recording));
    Q_EMIT current_changed();
    preload();
    save_place();
}

void Playlist::preload() {
    constexpr double longest_s = 600; // or two long recordings would double the memory
    const Entry* const next = shown_ == current_ && shown_ != nullptr ? neighbour(1) : nullptr;
    if (next == nullptr || next == ahead_.first || next->seconds > longest_s)
        return;
    preloader_.replace([read = reader_of(*next)](Progress&) { return read(); },
                       [this, next](std::shared_ptr<const Recording> recording) {
                           ahead_ = {next, std::move(recording)};
                           Q_EMIT preloaded(*next, ahead_.second);
                       });
}

void Playlist::save_place() {
    if (!shown_->is_listed)
        return;
    const Bookmark bookmark{shown_->fingerprint, file_of(*shown_), query_.queue, query_.order};
    library_.write([bookmark](const Library& store) { write_bookmark(store, bookmark); });
}

} // namespace auscult::ui
