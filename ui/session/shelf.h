#pragma once

#include "core/library/library.h"
#include "ui/session/settings.h"
#include "ui/session/worker.h"

#include <unordered_map>

namespace auscult::ui {

/// The library as the window holds it: every entry in memory, who is rating, and the edits that can
/// be undone. An edit is on disk before it shows.
class Shelf : public QObject {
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

    Shelf(const std::filesystem::path& folder, Settings& settings);

    [[nodiscard]] const Library& library() const { return library_; }
    /// Reads the entries in the background, and so takes up what other programs have written.
    void load();
    [[nodiscard]] bool is_loading() const { return loader_.is_running(); }

    /// An entry keeps its address for as long as the shelf lasts. Null if it is unknown.
    [[nodiscard]] const Entry* find(const std::string& fingerprint) const;
    [[nodiscard]] std::vector<const Entry*> listed() const;
    /// Entries that were just read, in place of those with their fingerprints.
    void take(std::vector<Entry> entries);

    [[nodiscard]] const std::string& rater() const { return rater_; }
    void set_rater(const QString& name);
    /// Whether what the models and other raters have said is hidden.
    [[nodiscard]] bool is_blind() const { return settings_.is_blind(); }
    void set_blind(bool blind);

    /// Whether it was saved. If not, trouble() says why.
    bool make(Edit edit);
    [[nodiscard]] bool can_undo() const { return !done_.empty(); }
    [[nodiscard]] bool can_redo() const { return !undone_.empty(); }
    void undo() { replay(done_, undone_); }
    void redo() { replay(undone_, done_); }

    /// The library's answer; none if it fails, which trouble() reports.
    template <typename Question>
    auto ask(Question question) -> std::optional<decltype(question(library()))> {
        try {
            return question(library_);
        } catch (const std::exception& error) {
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
    void trouble(const QString& message);

private:
    bool perform(const Edit& edit);
    void replay(std::vector<Edit>& from, std::vector<Edit>& to);
    void complain(const std::exception& error);

    Library library_;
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
