#pragma once

#include "core/pictures/spectrum.h"
#include "ui/state/session/session.h"
#include "ui/state/session/timeline.h"

namespace auscult::ui {

/// Measures the selection in the background, and keeps up with a drag.
class SelectionMeter : public QObject {
    Q_OBJECT

public:
    SelectionMeter(WorkerPool& pool, const Session& session, const Timeline& timeline);

    /// Of A, of B once it is denoised, and of the track that is heard. Null for any other, and with
    /// no selection. During a drag it may lag by a moment.
    [[nodiscard]] const Spectrum* spectrum(Track track) const;

Q_SIGNALS:
    void changed();

private:
    void measure();

    const Session& session_;
    const Timeline& timeline_;
    std::map<Track, Spectrum> spectra_;
    bool is_stale_ = false;
    Worker worker_;
};

} // namespace auscult::ui
