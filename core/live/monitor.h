#pragma once

#include "core/audio/playback/earpiece.h"
#include "core/denoise/tracks.h"
#include "core/live/live_feed.h"

namespace auscult {

/// Plays an input as it arrives, raw or denoised, from construction on. It only reads what the
/// input has delivered, so nothing here can hold up a recording. Call it from one thread.
class Monitor {
public:
    struct Choice {
        Track track = Track::original;
        double strength = 1;
        double volume = 1;
        ListeningAids aids{};
    };

    struct Status {
        /// What Auscult adds to the devices' own delay.
        double delay_s = 0;
        /// If not, every track is the raw sound.
        bool is_denoising = false;
        /// Since the last poll:
        bool fell_behind = false;
        std::optional<std::string> denoiser_failure;
    };

    Monitor(std::shared_ptr<const SoundRing> input, std::unique_ptr<OutputStream> output,
            const Choice& choice);

    /// The raw sound plays until the denoiser is ready.
    void set_denoiser(DenoisingThread::MakeDenoiser make, Organ organ) {
        denoising_.set_denoiser(std::move(make), organ);
    }

    void choose(const Choice& choice);

    /// Call it now and then. Throws an Error if the output has stopped taking sound.
    [[nodiscard]] Status poll();

    /// Frees the device at once, whereas the destructor also waits for the denoiser. Nothing else
    /// may be called after it.
    void close_output() { earpiece_.reset(); }

    [[nodiscard]] const DenoisingThread& denoising() const { return denoising_; }
    [[nodiscard]] const LiveFeed& feed() const { return feed_; }

private:
    Feed& feed_for(const Choice& choice);

    DenoisingThread denoising_;
    LiveFeed feed_;
    std::optional<Earpiece> earpiece_;
    int lapses_seen_ = 0;
};

} // namespace auscult
