#pragma once

#include "core/denoise/methods.h"
#include "ui/state/analysis/models.h"
#include "ui/state/notices.h"
#include "ui/state/session/playback.h"
#include "ui/state/session/session.h"
#include "ui/state/session/timeline.h"
#include "ui/state/settings.h"
#include "ui/state/tasks/worker_pool.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace auscult::ui {

class Pane;

/// The sound and three methods' results side by side, on one colour scale. Each says how far the
/// noise fell or, where the clean sound is known, its true SNR. It works only while it is on show.
class Comparison : public QWidget {
    Q_OBJECT

public:
    Comparison(WorkerPool& pool, const Settings& settings, Notices& notices, const Models& models,
               Session& session, Timeline& timeline, Playback& playback);

    /// For the demo: gives the sound without its added noise, or null.
    using CleanSource = std::function<std::shared_ptr<const Signal>()>;
    void set_clean_source(CleanSource source) { clean_source_ = std::move(source); }

    [[nodiscard]] bool is_busy() const { return soon_.isActive(); }

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Tile {
        QComboBox* method = nullptr; ///< Null for the noisy sound.
        QLabel* snr = nullptr;
        QToolButton* listen = nullptr;
        Pane* pane = nullptr;
        /// Kept, so that a zoom only draws again. Null if it has to be worked out.
        std::shared_ptr<const Signal> sound{};
    };

    [[nodiscard]] QWidget* make_tile(Tile& tile, bool has_method);
    [[nodiscard]] const Method* method_of(const Tile& tile) const;
    void follow_offered_methods();
    void follow_choices();
    void start_over();
    void draw();
    void draw_tile(Tile& tile);

    const Settings& settings_;
    const Models& models_;
    Session& session_;
    Timeline& timeline_;
    Playback& playback_;
    CleanSource clean_source_;
    std::vector<const Method*> offered_;
    std::array<Tile, 4> tiles_;
    std::optional<Organ> organ_;
    QTimer soon_;
    Worker worker_;
};

} // namespace auscult::ui
