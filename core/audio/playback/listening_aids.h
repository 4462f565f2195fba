#pragma once

#include "core/dsp/frequency_shifter.h"
#include "core/dsp/signal.h"

#include <memory>
#include <optional>

namespace RubberBand {
class RubberBandStretcher;
}

namespace auscult {

inline constexpr Band bell_band{20, 200};
inline constexpr Band diaphragm_band{100, 500};
inline constexpr Band extended_band{20, 1000};

/// What is done to the sound on its way to the ear, and to nothing else.
struct ListeningAids {
    static constexpr int speaker_shift_hz = 300;

    std::optional<Band> band{};
    /// The mains frequency, whose first multiples go too. 0 for none.
    int notch_hz = 0;
    bool is_half_speed = false;
    /// Shifts the sound up to where a laptop can play it, which changes its character.
    bool is_for_speakers = false;

    bool operator==(const ListeningAids&) const = default;
};

/// Makes mono sound on the audio thread, so it neither allocates, frees nor locks.
class Feed {
public:
    virtual ~Feed() = default;
    virtual void render(std::span<float> samples) = 0;
};

/// One set of aids at work. It is built on another thread, and render() allocates nothing.
class AidChain {
public:
    static constexpr std::size_t most_samples = 256;

    /// The feed is faded in over `fade_s`, so that the filters do not ring.
    AidChain(const ListeningAids& aids, int rate_hz, double fade_s);
    ~AidChain();

    /// At most `most_samples` at a time.
    void render(Feed& feed, std::span<float> samples);

private:
    void render_slowly(Feed& feed, std::span<float> samples);
    void render_filtered(Feed& feed, std::span<float> samples);

    std::vector<Biquad> filters_;
    std::optional<FrequencyShifter> shifter_;
    std::unique_ptr<RubberBand::RubberBandStretcher> stretcher_;
    double gain_;
    double gain_step_;
};

} // namespace auscult
