#pragma once

#include "core/pictures/live_pictures.h"
#include "ui/panes/pane.h"
#include "ui/state/input/recorder.h"
#include "ui/state/session/session.h"
#include "ui/state/settings.h"

#include <QElapsedTimer>

namespace auscult::ui {

/// Keeps the panes' pictures up to date, from the session or from the live input. They are drawn in
/// the background; meanwhile a pane stretches the one it has.
class PictureFeed : public QObject {
    Q_OBJECT

public:
    PictureFeed(WorkerPool& pool, const Session& session, const Timeline& timeline,
                const Recorder& recorder, const Settings& settings);

    /// A pane with no track follows the one being heard. Hidden panes are passed over.
    struct Outlet {
        Pane* pane = nullptr;
        std::optional<Track> track;
    };
    void set_outlets(std::vector<Outlet> outlets);

    /// Asks for new pictures. Calls in quick succession count as one.
    void refresh();

    [[nodiscard]] bool is_busy() const { return refresh_timer_.isActive() || worker_.is_running(); }

Q_SIGNALS:
    void overview_drawn(std::shared_ptr<const auscult::Picture> picture, double full_scale);
    /// The live panes now end at this time since the input opened, which is a little behind the
    /// newest sound. `flaws` are placed on their axis.
    void live_drawn(double end_s, const auscult::Flaws& flaws);

private:
    [[nodiscard]] PictureStyle style_for(const Pane& pane, int rate_hz) const;
    [[nodiscard]] QString caption_for(Track track) const;
    void start_over();
    void draw_overview();
    void draw_recording();
    void draw_live(const CaptureStatus& status);

    const Session& session_;
    const Timeline& timeline_;
    const Recorder& recorder_;
    const Settings& settings_;
    std::vector<Outlet> outlets_;
    double full_scale_ = 1;
    std::shared_ptr<LivePictures> live_; ///< Touched only by the worker.
    bool is_live_ = false;
    std::vector<float> undrawn_;
    double fed_s_ = 0;
    QElapsedTimer since_frame_;
    QTimer refresh_timer_;
    Worker worker_;
    Worker overview_worker_;
};

} // namespace auscult::ui
