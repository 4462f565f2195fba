#pragma once

#include "core/library/library.h"
#include "ui/state/settings.h"
#include "ui/state/worker.h"

#include <unordered_map>

namespace auscult::ui {

/// The library as the window holds it: every entry in memory, who is rating, and the edits that can
/// be undone. An edit is on disk before it shows.
class LibraryModel : public QObject {
    Q_OBJECT

public:
    struct Edit {
        using Change = std::function<void(const Library&, const std::string& fingerprint)>;

        std::string fingerprint;
        Change apply;
        Change revert;
        /// Edits in a row that have the same one, such as the keys of a word, are undone together.
        std::string run{};
    };

    LibraryModel(const std::filesystem::path& folder, Settings& settings);

    [[nodiscard]] const Library& store() const { return store_; }
    /// Reads the entries in the background, and so takes up what other programs have written.
    void load();
    [[nodiscard]] bool is_loading() const { return loader_.is_running(); }

    /// An entry keeps its address for as long as the model lasts. Null if it is unknown.
    [[nodiscard]] const Entry* find(const std::string& fingerprint) const;
    [[nodiscard]] std::vector<const Entry*> listed() const;
    /// Entries that were just read, in place of those with their fingerprints.
    void take(std::vector<Entry> entries);

    [[nodiscard]] const std::string& rater() const { return rater_; }
    void set_rater(const QString& name);
    /// Whether what the models and other raters have said is hidden.
    [[nodiscard]] bool is_blind() const { return settings_.is_blind(); }
    void set_blind(bool blind);

    /// Whether it was saved. If not, error() says why.
    bool make(Edit edit);
    [[nodiscard]] bool can_undo() const { return !done_.empty(); }
    [[nodiscard]] bool can_redo() const { return !undone_.empty(); }
    void undo() { replay(done_, undone_); }
    void redo() { replay(undone_, done_); }

    /// The library's answer; none if it fails, which error() reports.
    template <typename Question>
    auto ask(Question question) -> std::optional<decltype(question(store()))> {
        try {
            return question(store_);
        } catch (const std::exception& thrown) {
            complain(error);
            return std::nullopt;
        }
    }

Q_SIGNALS:
    void loaded();
    /// Which recordings are listed.
    void listing_changed();
    /// What some entries hold.
    void entries_changed();
    void edited(const std::string& fingerprint);
    /// An edit of this recording was undone or redone.
    void revisited(const std::string& fingerprint);
    /// Who is rating, or whether blind.
    void rater_changed();
    void error(const QString& message);

private:
    bool perform(const Edit& edit);
    void replay(std::vector<Edit>& from, std::vector<Edit>& to);
    void complain(const std::exception& error);

    Library store_;
    Settings& settings_;
    std::string rater_;
    std::deque<Entry> entries_;
    std::unordered_map<std::string, Entry*> by_fingerprint_;
    int take_count_ = 0;
    std::vector<Edit> done_;
    std::vector<Edit> undone_;
    Worker loader_;
};

} // namespace auscult::ui
