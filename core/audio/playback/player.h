#pragma once

#include "core/audio/playback/earpiece.h"
#include "core/audio/playback/mixer.h"

namespace auscult {

/// Plays a sound at any rate on an output device. Call it from one thread.
class Player {
public:
    explicit Player(AudioSystem& audio) : audio_(audio) {}

    /// Closes the device; the next play() opens this one. An empty name is the default device.
    void set_output(std::string name);

    /// While playing it keeps the position, and takes over within Mixer::fade_s.
    void set_sound(Mix sound);

    void set_aids(const ListeningAids& aids);

    /// At the end of `range`, playing stops or starts again from its beginning.
    void set_range(TimeSpan range, bool loops);

    /// Throws an Error if the device cannot be opened.
    void play(double from_s);
    void pause();

    [[nodiscard]] bool is_playing() const;
    [[nodiscard]] double position_s() const;

    /// Call it now and then while playing. If the device has gone, it pauses and throws an Error.
    void check_device();

private:
    void send();

    AudioSystem& audio_;
    std::string output_;
    Mixer::Order order_;
    bool is_started_ = false;
    ListeningAids aids_;
    std::unique_ptr<Mixer> mixer_;
    std::unique_ptr<Earpiece> earpiece_; ///< Last, so that it stops before the mixer goes.
};

} // namespace auscult
