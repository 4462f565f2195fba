#pragma once

#include "core/audio/devices/audio_system.h"
#include "core/audio/devices/stall_watch.h"
#include "core/audio/playback/handover.h"
#include "core/audio/playback/listening_aids.h"

namespace auscult {

/// An output that plays a feed through the listening aids and then a limiter, from construction on.
/// Call it from one thread.
class Earpiece {
public:
    /// -1 dB of full scale.
    static constexpr float ceiling = 0.891F;

    /// The feed must outlive it, and run at the stream's rate.
    Earpiece(std::unique_ptr<OutputStream> stream, Feed& feed, const ListeningAids& aids);

    /// The sound dips for a few milliseconds rather than click.
    void set_aids(const ListeningAids& aids);

    /// Call it now and then. Throws an Error if the device has stopped taking sound.
    void check_device();

private:
    void fill(std::span<float> interleaved);
    void render(std::span<float> samples);
    [[nodiscard]] float limit(float sample);

    const StreamFormat format_;
    const float limiter_release_; ///< The most that its gain grows in a frame.
    Feed& feed_;
    ListeningAids aids_;
    StallWatch watch_;

    Handover<AidChain> chains_;
    std::atomic<bool> has_called_ = false;

    // The audio thread's:
    AidChain* chain_ = nullptr;
    AidChain* next_chain_ = nullptr;
    float chain_gain_ = 1;
    float limiter_gain_ = 1;

    std::unique_ptr<OutputStream> stream_; ///< Last, so that it stops before the rest goes.
};

} // namespace auscult
