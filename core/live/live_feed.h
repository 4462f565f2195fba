#pragma once

#include "core/audio/playback/listening_aids.h"
#include "core/dsp/sinc_reader.h"
#include "core/live/denoising_thread.h"

namespace auscult {

/// The audio thread's half of live listening. It reads the raw and the denoised sound at one place,
/// so that they can be mixed, and keeps that place a set way behind the input by reading a little
/// faster or slower. Where it must stop or jump, it fades.
class LiveFeed : public Feed {
public:
    /// On top of the denoiser's delay, for its work and for the devices' unevenness.
    static constexpr double allowance_s = 0.02;
    /// At half speed it falls this far behind, and then skips to the present.
    static constexpr double most_slow_lag_s = 4;

    LiveFeed(const DenoisingThread& sound, int rate_hz);

    // For any thread:
    /// Wherever the denoised sound is not ready, the raw one plays at `volume`.
    void set_gains(double raw, double clean, double volume);
    void set_slow(bool slow) { is_slow_ = slow; }
    [[nodiscard]] double delay_s() const { return lag_samples() / sound_.raw().rate_hz(); }
    /// How often the denoised sound came too late to be played.
    [[nodiscard]] int late_count() const { return late_count_; }
    /// How often the raw sound ran out.
    [[nodiscard]] int starved_count() const { return starved_count_; }
    [[nodiscard]] bool has_clean_sound() const { return has_clean_sound_; }

    void render(std::span<float> samples) override;

private:
    /// A gain that moves towards its target without a click.
    struct Ramp {
        double value = 0;
        double approach(double target, double step);
    };

    [[nodiscard]] double lag_samples() const;
    /// Both are given how far the sound reaches past the place that is being read.
    void steer(double lead, std::int64_t frames);
    [[nodiscard]] bool may_sound(double lead);
    [[nodiscard]] bool is_clean_ready();
    [[nodiscard]] double read(const SoundRing& ring, double gain);

    const DenoisingThread& sound_;
    const int rate_hz_;
    const double nominal_step_;
    const double reach_;  ///< Of the interpolation, in input samples.
    const double margin_; ///< That, and enough to fade out over.
    const SincReader reader_;

    std::atomic<double> raw_target_ = 1;
    std::atomic<double> clean_target_ = 0;
    std::atomic<double> volume_target_ = 1;
    std::atomic<bool> is_slow_ = false;
    std::atomic<int> late_count_ = 0;
    std::atomic<int> starved_count_ = 0;
    std::atomic<bool> has_clean_sound_ = false;

    enum class State { playing, waiting, jumping };
    State state_ = State::jumping;
    double place_ = 0;
    double step_;
    double steered_lag_ = 0;
    double least_lead_ = 0;
    std::int64_t frames_watched_ = 0;
    std::int64_t distrust_frames_ = 0;
    bool was_clean_ready_ = false;
    Ramp presence_;
    Ramp clean_share_;
    double raw_gain_ = 1;
    double clean_gain_ = 0;
    double volume_ = 1;
    std::vector<float> window_;
};

} // namespace auscult
