#include "ui/state/session/current_source.h"

#include "core/support/log.h"
#include "ui/state/words.h"

namespace auscult::ui {
namespace {

CurrentSource::Id id_of_take(const Take& take) {
    return "take " + std::to_string(take.number);
}

} // namespace

CurrentSource::CurrentSource(WorkerPool& pool, LibraryModel& library, Playlist& playlist,
                             Recorder& recorder, Session& session)
    : library_(library), playlist_(playlist), recorder_(recorder), session_(session),
      hasher_(pool, Lane::prompt, "hashing a take") {
    connect(&recorder, &Recorder::ended, this, &CurrentSource::end_take);
    connect(&recorder, &Recorder::changed, this, &CurrentSource::follow_recorder);
    connect(&playlist, &Playlist::moved, this, &CurrentSource::turn_to_recording);
    connect(&playlist, &Playlist::current_changed, this, &CurrentSource::changed);
    connect(&library, &LibraryModel::entries_changed, this, &CurrentSource::changed);
}

CurrentSource::Id CurrentSource::id() const {
    if (const auto& take = recorder_.take())
        return id_of_take(*take);
    return playlist_.current() != nullptr ? playlist_.current()->fingerprint : "";
}

CurrentSource::Id CurrentSource::saved_id(const Id& id) const {
    return saved_takes_.contains(id) ? saved_takes_.at(id) : id;
}

Details CurrentSource::details() const {
    if (const auto& take = recorder_.take())
        return take->details;
    return playlist_.current() != nullptr ? playlist_.current()->details : Details();
}

Fields CurrentSource::fields() const {
    return !recorder_.take() && playlist_.current() != nullptr ? playlist_.current()->fields
                                                               : Fields();
}

void CurrentSource::type_detail(const Id& id, Detail detail, const std::string& text) {
    if (const auto& take = recorder_.take(); take && id == id_of_take(*take)) {
        Details typed = take->details;
        typed[detail] = text;
        recorder_.set_details(typed);
    } else if (const Entry* const entry = library_.find(saved_id(id));
               entry != nullptr && entry->details[detail] != text) {
        library_.make(
            {entry->fingerprint, {{{detail, entry->details[detail]}}}, {{{detail, text}}}},
            std::string(id_of(detail)));
    }
}

void CurrentSource::set_details(const Details& details) {
    if (recorder_.is_live())
        recorder_.set_details(details);
    else if (const Entry* const entry = playlist_.current();
             entry != nullptr && entry->details != details)
        library_.make(edit_of_details(*entry, details));
}

void CurrentSource::choose_organ(Organ organ) {
    // A recording that is on its way takes its organ from its details as it arrives.
    if (recorder_.is_live() || playlist_.current() == playlist_.shown())
        session_.set_organ(organ);
    Details chosen = details();
    chosen.set_organ(organ);
    set_details(chosen);
}

void CurrentSource::choose_site(const Site* site) {
    Details chosen = details();
    chosen.set_site(site);
    if (site != nullptr && recorder_.is_live())
        session_.set_organ(site->organ);
    set_details(chosen);
}

void CurrentSource::choose_posture(const std::string& posture) {
    Details chosen = details();
    chosen[Detail::posture] = posture;
    set_details(chosen);
}

bool CurrentSource::can_grade() const {
    const Entry* const entry = playlist_.current();
    return entry != nullptr && !recorder_.is_live() && !is_take_lost_ &&
           (playlist_.shown() == entry || entry->fingerprint == last_saved_take_);
}

bool CurrentSource::grade(int grade) {
    if (!precondition(grade >= 1 && grade <= 5) || !can_grade())
        return false;
    const Entry& entry = *playlist_.current();
    Edit edit{entry.fingerprint, {}, {.grades = {{library_.rater(), grade, timestamp()}}}};
    if (const Grade* const old = entry.grade_by(library_.rater()))
        edit.before.grades = {*old};
    return library_.make(edit);
}

const Site* CurrentSource::next_site() const {
    const Site* const site =
        recorder_.is_live() || is_take_lost_ ? nullptr : site_called(details()[Detail::site]);
    return site != nullptr ? &site_after(*site) : nullptr;
}

void CurrentSource::record_next_site() {
    const Site* const site = next_site();
    if (site == nullptr)
        return;
    Details next;
    next[Detail::patient] = details()[Detail::patient];
    if (details()[Detail::date] == Words::today())
        for (const Detail detail : {Detail::visit_time, Detail::visit_reason, Detail::posture})
            next[detail] = details()[detail];
    recorder_.go_live();
    recorder_.set_details(next);
    choose_site(site);
    recorder_.record();
}

void CurrentSource::turn_to_recording() {
    if (std::exchange(is_take_lost_, false))
        Q_EMIT changed();
}

void CurrentSource::follow_recorder() {
    const bool is_new_take = recorder_.is_live() && !session_.is_live();
    session_.set_live(recorder_.is_live());
    if (is_new_take && session_.organ_origin() == Session::OrganOrigin::chosen)
        choose_organ(session_.organ());
    Q_EMIT changed();
}

void CurrentSource::end_take(const Take& take, bool is_wanted) {
    is_take_lost_ = take.is_recording || !is_wanted;
    if (!take.note)
        return;
    file_take(take, [this, take](const std::string& fingerprint) {
        saved_takes_[id_of_take(take)] = last_saved_take_ = fingerprint;
        turn_to_recording();
        Q_EMIT notice(tr("Saved as %1").arg(to_text(take.file)));
    });
}

void CurrentSource::file_take(const Take& take, std::function<void(const std::string&)> on_listed) {
    constexpr std::uintmax_t most_bytes_in_a_frame = 16'000'000;
    const auto read = [file = take.note->file()](Progress& progress) {
        return survey(std::array{place_of(file)}, {}, progress);
    };
    const auto list = [this, take, open = playlist_.reserve_opening(),
                       on_listed = std::move(on_listed)](const Survey& found) {
        if (!list_take(take, found))
            return;
        open(found.sightings.front());
        on_listed(found.sightings.front().fingerprint);
    };
    if (std::error_code error;
        file_size(take.note->file(), error) > most_bytes_in_a_frame && !error)
        return hasher_.enqueue(read, list);
    Progress progress;
    list(read(progress));
}

bool CurrentSource::list_take(const Take& take, const Survey& found) {
    for (const std::string& message : found.errors)
        Q_EMIT error(Words::sentence(message));
    if (found.sightings.empty()) {
        take.note->remove();
        return false;
    }
    const Sighting& sighting = found.sightings.front();
    Details details = take.details;
    // The file's date is that of the take, and not of a copy.
    if (details[Detail::date].empty())
        details[Detail::date] = sighting.date;
    library_.add(sighting, details, [note = take.note] { note->remove(); });
    if (take.channel)
        library_.set_channel(sighting.fingerprint, *take.channel);
    return true;
}

void CurrentSource::recover_takes() {
    for (const auto& note : RecordingNote::left_behind(library_.store().file().parent_path())) {
        log_event("a take was recovered");
        file_take({.details = note->details(), .note = note}, [this, note](const std::string&) {
            Q_EMIT error(tr("Auscult ended in the middle of a recording. What it had recorded is "
                            "safe in %1, and is now in the list.")
                             .arg(to_text(note->file())));
        });
    }
}

} // namespace auscult::ui
