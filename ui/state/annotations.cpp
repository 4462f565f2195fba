#include "ui/state/annotations.h"

namespace auscult::ui {

Annotations::Annotations(LibraryModel& library, const Playlist& playlist)
    : library_(library), playlist_(playlist) {
    connect(&playlist, &Playlist::loaded, this, [this] {
        chosen_id_.clear();
        reload();
    });
    connect(&library, &LibraryModel::edited, this, &Annotations::reload);
    connect(&library, &LibraryModel::loaded, this, &Annotations::reload);
    connect(&library, &LibraryModel::rater_changed, this, &Annotations::reload);
}

void Annotations::reload() {
    const auto read = [this](const Library& from) { return from.labels_of(entry()->fingerprint); };
    labels_.clear();
    if (auto labels = entry() != nullptr ? library_.ask(read) : std::nullopt)
        labels_ = std::move(*labels);
    if (library_.is_blind())
        std::erase_if(labels_, [this](const StoredLabel& stored) {
            return stored.label.author != library_.rater();
        });
    Q_EMIT changed();
}

bool Annotations::grade(int grade) {
    if (entry() == nullptr)
        return false;
    const Grade fresh{library_.rater(), grade, timestamp()};
    const Grade* const held = entry()->grade_by(fresh.rater);
    const auto old = held != nullptr ? std::optional(*held) : std::nullopt;
    return library_.make(
        {entry()->fingerprint,
         [fresh](const Library& library, const std::string& id) { library.save(id, fresh); },
         [fresh, old](const Library& library, const std::string& id) {
             old ? library.save(id, *old) : library.remove(id, fresh);
         }});
}

void Annotations::set_details(const Details& details, bool is_typed) {
    if (entry() == nullptr || entry()->details == details)
        return;
    // Only those that differ, since another program may have changed the rest.
    std::vector<Detail> changes;
    std::ranges::copy_if(all_details, std::back_inserter(changes),
                         [&](Detail which) { return details[which] != entry()->details[which]; });
    const auto writing = [&changes](const Details& values) {
        return [changes, values](const Library& library, const std::string& id) {
            for (const Detail which : changes)
                library.set_detail(id, which, values[which]);
        };
    };
    library_.make({entry()->fingerprint, writing(details), writing(entry()->details),
                   is_typed ? std::string(id_of(changes.front())) : ""});
}

void Annotations::remove_from_library() {
    const auto listing = [](bool is_listed) {
        return [is_listed](const Library& library, const std::string& id) {
            library.set_listed(id, is_listed);
        };
    };
    if (entry() != nullptr && entry()->is_listed)
        library_.make({entry()->fingerprint, listing(false), listing(true)});
}

int Annotations::chosen_index() const {
    const auto found = std::ranges::find(labels_, chosen_id_, &StoredLabel::id);
    return found != labels_.end() ? static_cast<int>(found - labels_.begin()) : -1;
}

const StoredLabel* Annotations::chosen() const {
    const int index = chosen_index();
    return index >= 0 ? &labels_[index] : nullptr;
}

void Annotations::choose(int index) {
    chosen_id_ = index >= 0 && index < std::ssize(labels_) ? labels_[index].id : "";
    Q_EMIT changed();
}

bool Annotations::may_change(const StoredLabel& stored) const {
    return stored.label.author.empty() || stored.label.author == library_.rater();
}

void Annotations::add_label(TimeSpan span, const std::string& text) {
    const StoredLabel stored =
        new_stored_label({span, text, {}, {}, {}, library_.rater(), timestamp()});
    chosen_id_ = stored.id;
    swap_labels({}, {stored});
}

int Annotations::import_labels(const std::vector<Label>& labels) {
    const auto key_of = [](const Label& label) {
        return std::tuple(std::llround(1000 * label.span.start_s),
                          std::llround(1000 * label.span.end_s), label.text, label.tier);
    };
    const auto held =
        library_.ask([this](const Library& from) { return from.labels_of(entry()->fingerprint); });
    std::set<decltype(key_of(Label()))> known;
    for (const StoredLabel& stored : held.value_or(labels_))
        known.insert(key_of(stored.label));
    std::vector<StoredLabel> fresh;
    for (const Label& label : labels)
        if (!known.contains(key_of(label)))
            fresh.push_back(new_stored_label(label));
    return !fresh.empty() && swap_labels({}, fresh) ? static_cast<int>(fresh.size()) : 0;
}

void Annotations::move_label(TimeSpan span) {
    revise([&](Label& label) { label.span = span; });
}

void Annotations::rename_label(const std::string& text) {
    revise([&](Label& label) { label.text = text; });
}

void Annotations::remove_label() {
    if (can_change())
        swap_labels({*chosen()}, {});
}

void Annotations::revise(const std::function<void(Label&)>& change) {
    if (!can_change())
        return;
    StoredLabel fresh{chosen()->id, chosen()->label};
    change(fresh.label);
    fresh.label.author = library_.rater();
    fresh.label.made_at = timestamp();
    swap_labels({*chosen()}, {fresh});
}

bool Annotations::swap_labels(const std::vector<StoredLabel>& old,
                              const std::vector<StoredLabel>& fresh) {
    const auto swapping = [](const std::vector<StoredLabel>& out,
                             const std::vector<StoredLabel>& in) {
        return [out, in](const Library& library, const std::string& id) {
            library.change_labels(id, out, in);
        };
    };
    return entry() != nullptr &&
           library_.make({entry()->fingerprint, swapping(old, fresh), swapping(fresh, old)});
}

} // namespace auscult::ui
