#pragma once

#include "ui/state/models.h"
#include "ui/state/playlist.h"

#include <QElapsedTimer>

namespace auscult::ui {

/// While the list is filtered or ordered by what the models say, has them listen to each recording
/// that they have not heard. The library keeps their answers.
class LibraryAnalyser : public QObject {
    Q_OBJECT

public:
    LibraryAnalyser(LibraryModel& library, Playlist& playlist, const Models& models);

    [[nodiscard]] int waiting_count() const { return static_cast<int>(waiting_.size()); }
    [[nodiscard]] Worker& worker() { return worker_; }
    /// Also after a cancel.
    void start();

private:
    void assess_next();

    LibraryModel& library_;
    Playlist& playlist_;
    const Models& models_;
    std::deque<const Entry*> waiting_;
    std::set<const Entry*> tried_;
    QElapsedTimer since_freshened_;
    Worker worker_;
};

} // namespace auscult::ui
