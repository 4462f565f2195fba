#pragma once

#include "core/library/query.h"
#include "core/workflow/examination.h"
#include "ui/state/library/opener.h"

#include <set>

namespace auscult::ui {

/// The recordings to step through: those just opened, or the whole library, as a query selects
/// them. Only the one on show and the next are held in memory.
class Playlist : public QObject {
    Q_OBJECT

public:
    enum class Scope { opened, library };

    /// A sound that has no file, and is not listed in the library.
    struct Sample {
        QString name;
        Organ organ = Organ::heart;
        std::shared_ptr<const Recording> recording;
        QString description{};
    };

    /// Any thread may call it. Throws an Error.
    using Reader = std::function<std::shared_ptr<const Recording>()>;

    Playlist(WorkerPool& pool, LibraryModel& library);

    /// Adds files and folders, and goes to the first, or to where work in that folder stopped.
    /// `on_added` then gets them all.
    void open(std::vector<std::filesystem::path> paths, Opener::OnAdded on_added = {});
    /// Returns what opens a recording that is in the library model by then. It becomes the current
    /// one at once, unless the user has turned to another since this call.
    [[nodiscard]] std::function<void(const Sighting&)> reserve_opening();
    /// `make` runs in the background.
    void open_samples(std::function<std::vector<Sample>()> make);
    void open_samples();
    /// Once the library is read, goes back to the queue and the recording where work stopped.
    void resume();
    [[nodiscard]] Opener& opener() { return opener_; }
    [[nodiscard]] bool is_loading() const { return loader_.is_running(); }

    [[nodiscard]] Scope scope() const { return scope_; }
    void set_scope(Scope scope);
    [[nodiscard]] const Query& query() const { return query_; }
    /// The rater is the library model's.
    void set_query(Query query);
    /// What the queue of the least sure goes by, in place of the shipped models. It may be null.
    void set_own_probabilities(std::shared_ptr<const Probabilities> probabilities);
    /// Before the query.
    [[nodiscard]] std::vector<const Entry*> in_scope() const;
    /// Edits leave the rows as they are, so that a queue does not shift under the rater.
    [[nodiscard]] const std::vector<const Entry*>& rows() const { return rows_; }
    /// Whether the rows are in the order of visits_of(), for a list of patients.
    [[nodiscard]] bool is_by_patient() const { return is_by_patient_; }
    void set_by_patient(bool is_on);
    /// The rows that the user has picked out or, with fewer than two, the current one.
    [[nodiscard]] std::vector<const Entry*> picked() const;
    void pick(std::vector<const Entry*> entries);
    /// Selects the rows again, unless the user has begun to work through them.
    void freshen();

    /// Of the recording on show or on its way; -1 if that is not among the rows.
    [[nodiscard]] int current_index() const;
    /// The one on show or on its way; null if there is none.
    [[nodiscard]] const Entry* current() const { return current_; }
    /// The one whose sound is on show. Null also while another is on its way.
    [[nodiscard]] const Entry* shown() const { return shown_ == current_ ? shown_ : nullptr; }
    /// An index outside the list is ignored.
    void go_to(int index);
    void reveal(const std::string& fingerprint);
    /// Of the recording on show, counted from 0. The library remembers it.
    void choose_channel(int channel);
    /// By 1 or -1, over files that are missing. Returns whether there is one to go to.
    bool step(int direction);

    /// The file as it was opened, which may be a copy.
    [[nodiscard]] std::filesystem::path file_of(const Entry& entry) const;
    [[nodiscard]] QString name_of(const Entry& entry) const {
        return library_.name_of(entry, file_of(entry));
    }
    [[nodiscard]] bool is_missing(const Entry& entry) const { return missing_.contains(&entry); }
    /// Null unless it is a sample.
    [[nodiscard]] const Sample* sample_of(const Entry& entry) const;
    [[nodiscard]] Reader reader_of(const Entry& entry) const;
    /// For a worker to call: it fetches the labels and reviews, if they are not held.
    [[nodiscard]] std::function<TakeOrder()> order_of(const Entry& entry) const;

Q_SIGNALS:
    /// The next in the list has been read.
    void preloaded(const auscult::Entry& entry,
                   const std::shared_ptr<const auscult::Recording>& recording);
    /// The rows, the scope or the query.
    void rows_changed();
    /// The user asked for another recording.
    void moved();
    /// current(), shown() or the current index.
    void current_changed();
    void loaded(const auscult::Entry& entry, std::shared_ptr<const Recording> recording);
    void picked_changed();
    void error(const QString& message);

private:
    void take(const std::vector<Sighting>& sightings, const std::string& start, int request);
    void bring_into_rows(const Entry& entry);
    void note_move();
    void move_to(const Entry& entry, int direction);
    void select_rows();
    [[nodiscard]] const Entry* neighbour(int direction) const;
    void load(const Entry& entry, int direction);
    void show(const Entry& entry, std::shared_ptr<const Recording> recording);
    void preload();
    void save_place();

    LibraryModel& library_;
    Scope scope_ = Scope::library;
    Query query_;
    std::shared_ptr<const Probabilities> own_probabilities_;
    std::vector<const Entry*> opened_;
    std::map<const Entry*, std::filesystem::path> opened_files_;
    std::map<const Entry*, Sample> samples_;
    std::set<const Entry*> missing_;
    std::set<const Entry*> ever_listed_;
    std::vector<const Entry*> rows_;
    std::vector<const Entry*> picked_;
    bool is_by_patient_ = false;
    bool is_worked_on_ = false;
    const Entry* current_ = nullptr;
    const Entry* shown_ = nullptr;
    int direction_ = 0;
    /// Counts the user's moves, so that files which were slow to open do not undo a later one.
    int move_count_ = 0;
    std::pair<const Entry*, std::shared_ptr<const Recording>> ahead_;
    Opener opener_;
    Worker loader_;
    Worker preloader_;
};

} // namespace auscult::ui
