#pragma once

#include "ui/state/library/library_model.h"

namespace auscult::ui {

/// Adds files and folders to the library in the background, a batch at a time, and reports the bad
/// ones. If the library cannot be used, they still open.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(WorkerPool& pool, LibraryModel& library);

    /// Gets the recordings that could be added, once the last is.
    using OnAdded = std::function<void(const std::vector<Sighting>&)>;

    /// Of a folder, the file to start at is the one where work stopped, if it is there. `request`
    /// comes back with arrived().
    void open(std::vector<std::filesystem::path> paths, int request, OnAdded on_added);

    [[nodiscard]] Worker& worker() { return worker_; }
    [[nodiscard]] bool is_running() const { return worker_.is_running(); }
    [[nodiscard]] int done_count() const { return done_count_; }
    [[nodiscard]] int file_count() const { return file_count_; }

Q_SIGNALS:
    /// They are in the library model by now. `start` is the one to show, or empty.
    void arrived(const std::vector<auscult::Sighting>& sightings, const std::string& start,
                 int request);
    void notice(const QString& message);
    void error(const QString& message);

private:
    struct Job;
    struct Batch;

    void enqueue_batches(const std::shared_ptr<Job>& job);
    [[nodiscard]] static Batch add(const Library& library,
                                   const std::vector<std::filesystem::path>& files,
                                   Progress& progress);
    void take(Job& job, Batch batch);

    LibraryModel& library_;
    int done_count_ = 0;
    int file_count_ = 0;
    Worker worker_;
};

} // namespace auscult::ui
