#pragma once

#include "core/audio/playback/handover.h"
#include "core/audio/playback/listening_aids.h"
#include "core/dsp/mix.h"
#include "core/dsp/sinc_reader.h"

namespace auscult {

/// The audio thread's half of playback. Every change, be it of track, place or volume, is a short
/// cross-fade, so nothing clicks.
class Mixer : public Feed {
public:
    static constexpr double fade_s = 0.008;

    /// All that should be sounding.
    struct Order {
        Mix sound; ///< With no `first`, silence.
        /// A new cue jumps to `start_s`; the same cue carries on from where it is.
        std::uint64_t cue = 0;
        double start_s = 0;
        TimeSpan range;
        bool loops = false;
    };

    struct Position {
        std::uint64_t cue = 0;
        double time_s = 0;
        bool is_finished = false;
    };

    explicit Mixer(int rate_hz);

    // For one controlling thread:
    void send(Order order) { orders_.send(std::move(order)); }
    [[nodiscard]] Position position() const;

    void render(std::span<float> samples) override;

private:
    struct Voice {
        const Order* order = nullptr;
        double time_s = 0;
        bool is_sounding = false;
    };

    void take_newest_order();
    void fade_to(Voice voice);
    [[nodiscard]] float advance(Voice& voice) const;

    const int rate_hz_;
    const int fade_frames_;
    const SincReader reader_;

    Handover<Order> orders_;
    std::atomic<std::uint64_t> cue_ = 0;
    std::atomic<std::uint64_t> finished_cue_ = 0;
    std::atomic<double> time_s_ = 0;

    Voice rising_;
    Voice falling_;
    int fade_frames_left_ = 0;
};

} // namespace auscult
