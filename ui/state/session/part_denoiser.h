#pragma once

#include "ui/state/session/session.h"
#include "ui/state/session/timeline.h"

namespace auscult::ui {

/// While a long recording is being denoised, this keeps B ready for the part that is in view, or
/// else for what follows the cursor.
class PartDenoiser : public QObject {
    Q_OBJECT

public:
    PartDenoiser(WorkerPool& pool, Session& session, const Timeline& timeline,
                 const Models& models);

private:
    void start_over();
    void follow();
    [[nodiscard]] TimeSpan needed_span() const;

    Session& session_;
    const Timeline& timeline_;
    const Models& models_;
    TimeSpan asked_; ///< Whether it is ready or not.
    Worker worker_;
};

} // namespace auscult::ui
