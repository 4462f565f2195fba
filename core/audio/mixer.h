#pragma once

#include "core/audio/audio_system.h"
#include "core/dsp/mix.h"
#include "core/dsp/sinc_reader.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <atomic>
#include <deque>

namespace auscult {

/// The audio thread's half of playback. Every change, be it of track, place or volume, is a short
/// cross-fade, so nothing clicks; a limiter comes last.
class Mixer {
public:
    static constexpr double fade_s = 0.008;
    /// -1 dB of full scale.
    static constexpr float ceiling = 0.891F;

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

    explicit Mixer(const StreamFormat& format);

    // For one controlling thread:
    void send(Order order);
    [[nodiscard]] Position position() const;
    [[nodiscard]] std::uint64_t blocks_filled() const { return blocks_filled_; }

    /// For the audio thread. It neither allocates, frees nor locks.
    void fill(std::span<float> interleaved);

private:
    struct Voice {
        const Order* order = nullptr;
        double time_s = 0;
        bool is_sounding = false;
    };

    void take_newest_order();
    void fade_to(Voice voice);
    [[nodiscard]] float advance(Voice& voice) const;
    [[nodiscard]] float limit(float sample);

    const int rate_hz_;
    const int channels_;
    const int fade_frames_;
    const float limiter_release_; ///< The most that its gain grows in a frame.
    const SincReader reader_;

    /// Owned here, so that the last reference to a sound is never dropped on the audio thread.
    std::deque<Order> orders_;
    moodycamel::ReaderWriterQueue<const Order*> queue_;
    std::atomic<const Order*> oldest_in_use_ = nullptr;
    std::atomic<std::uint64_t> cue_ = 0;
    std::atomic<std::uint64_t> finished_cue_ = 0;
    std::atomic<std::uint64_t> blocks_filled_ = 0;
    std::atomic<double> time_s_ = 0;

    Voice rising_;
    Voice falling_;
    int fade_frames_left_ = 0;
    float limiter_gain_ = 1;
};

} // namespace auscult
