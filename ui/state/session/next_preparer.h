#pragma once

#include "ui/state/library/playlist.h"
#include "ui/state/session/session.h"

namespace auscult::ui {

/// Denoises and analyses the next recording in the list, when nothing else needs the cores.
class NextPreparer : public QObject {
    Q_OBJECT

public:
    NextPreparer(WorkerPool& pool, const Playlist& playlist, Session& session,
                 const Models& models);

private:
    void prepare(const Entry& entry, const std::shared_ptr<const Recording>& recording);

    Session& session_;
    const Models& models_;
    Worker worker_;
};

} // namespace auscult::ui
