#pragma once

#include "core/denoise/method_table.h"
#include "ui/state/session/session.h"

namespace auscult::ui {

/// Makes a file track B of the recording on show, and says how it was aligned.
class TrackLoader : public QObject {
    Q_OBJECT

public:
    TrackLoader(WorkerPool& pool, MethodTable& methods, Session& session);

    void load(const std::filesystem::path& file);

Q_SIGNALS:
    void notice(const QString& message);
    void error(const QString& message);

private:
    MethodTable& methods_;
    Session& session_;
    Worker worker_;
};

} // namespace auscult::ui
