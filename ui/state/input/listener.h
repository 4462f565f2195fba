#pragma once

#include "core/live/monitor.h"
#include "ui/state/input/recorder.h"
#include "ui/state/session/playback.h"

namespace auscult::ui {

/// Plays the live input with the session's track and denoiser, and playback's volume and aids.
/// It is off until asked, and again whenever the input closes.
class Listener : public QObject {
    Q_OBJECT

public:
    Listener(WorkerPool& pool, AudioSystem& audio, Recorder& recorder, const Session& session,
             const Playback& playback, const Models& models, const Settings& settings);

    [[nodiscard]] bool is_on() const { return monitor_ != nullptr; }
    /// Goes live if need be, and opens the output of the settings once the input is open.
    void start();
    void stop();

    /// The session's method, or what stands in for it live.
    [[nodiscard]] const Method& method() const;
    // Only while on:
    [[nodiscard]] bool is_denoising() const { return is_denoising_; }
    [[nodiscard]] int delay_ms() const { return delay_ms_; }
    [[nodiscard]] const Monitor& monitor() const { return *monitor_; }

Q_SIGNALS:
    void changed();
    void notice(const QString& message);
    void error(const QString& message);

private:
    struct Denoising {
        const Method* method = nullptr;
        Organ organ = Organ::heart;
        std::shared_ptr<const ModelStore> models;

        bool operator==(const Denoising&) const = default;
    };

    [[nodiscard]] Monitor::Choice choice() const;
    void open_output();
    void close_output();
    void follow_choices();
    void poll();

    WorkerPool& pool_;
    AudioSystem& audio_;
    Recorder& recorder_;
    const Session& session_;
    const Playback& playback_;
    const Models& models_;
    const Settings& settings_;
    std::unique_ptr<Monitor> monitor_;
    Denoising denoising_;
    bool awaits_input_ = false;
    bool is_denoising_ = false;
    int delay_ms_ = 0;
};

} // namespace auscult::ui
