#include "ui/state/library_model.h"

#include "core/support/error.h"
#include "ui/state/words.h"

namespace auscult::ui {

LibraryModel::LibraryModel(const std::filesystem::path& folder, Settings& settings)
    : store_(folder), settings_(settings),
      rater_(settings.rater().isEmpty() ? default_rater() : settings.rater().toStdString()) {
    connect(&loader_, &Worker::failed, this, &LibraryModel::error);
}

void LibraryModel::load() {
    loader_.replace([library = store_](Progress&) { return library.entries(); },
                    [this, take_count = take_count_](std::vector<Entry> entries) {
                        if (take_count != take_count_) // some are older than those that are held
                            return load();
                        take(std::move(entries));
                        Q_EMIT loaded();
                    });
}

const Entry* LibraryModel::find(const std::string& fingerprint) const {
    const auto found = by_fingerprint_.find(fingerprint);
    return found != by_fingerprint_.end() ? found->second : nullptr;
}

std::vector<const Entry*> LibraryModel::listed() const {
    std::vector<const Entry*> entries;
    for (const Entry& entry : entries_)
        if (entry.is_listed)
            entries.push_back(&entry);
    return entries;
}

void LibraryModel::take(std::vector<Entry> entries) {
    ++take_count_;
    bool is_relisted = false;
    for (Entry& entry : entries) {
        Entry*& held = by_fingerprint_[entry.fingerprint];
        is_relisted |= entry.is_listed != (held != nullptr && held->is_listed);
        if (held == nullptr) {
            held = &entries_.emplace_back();
        } else if (entry.file.empty()) { // a synthetic sound, of which the library knows little
            entry.file = held->file;
            entry.seconds = held->seconds;
            entry.index();
        }
        *held = std::move(entry);
    }
    if (is_relisted)
        Q_EMIT listing_changed();
    Q_EMIT entries_changed();
}

void LibraryModel::set_rater(const QString& name) {
    if (name.trimmed().isEmpty())
        return;
    settings_.set_rater(name.trimmed());
    rater_ = name.trimmed().toStdString();
    Q_EMIT rater_changed();
}

void LibraryModel::set_blind(bool blind) {
    settings_.set_blind(blind);
    Q_EMIT rater_changed();
}

bool LibraryModel::perform(const Edit& edit) {
    try {
        edit.apply(store_, edit.fingerprint);
        take({store_.entry(edit.fingerprint)});
        return true;
    } catch (const Error& thrown) {
        Q_EMIT error(tr("Your change was not saved. %1").arg(Words::sentence(thrown.what())));
        return false;
    }
}

bool LibraryModel::make(Edit edit) {
    const std::string fingerprint = edit.fingerprint;
    const bool is_saved = perform(edit);
    if (is_saved) {
        if (!edit.run.empty() && undone_.empty() && !done_.empty() &&
            done_.back().run == edit.run && done_.back().fingerprint == fingerprint)
            done_.back().apply = std::move(edit.apply);
        else
            done_.push_back(std::move(edit));
        undone_.clear();
    }
    Q_EMIT edited(fingerprint);
    return is_saved;
}

void LibraryModel::replay(std::vector<Edit>& from, std::vector<Edit>& to) {
    if (from.empty())
        return;
    const Edit reverse{from.back().fingerprint, from.back().revert, from.back().apply};
    if (!perform(reverse))
        return;
    from.pop_back();
    to.push_back(reverse);
    Q_EMIT edited(reverse.fingerprint);
    Q_EMIT revisited(reverse.fingerprint);
}

void LibraryModel::complain(const std::exception& error) {
    Q_EMIT error(Words::sentence(thrown.what()));
}

} // namespace auscult::ui
