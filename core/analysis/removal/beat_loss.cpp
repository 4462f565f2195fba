#include "core/analysis/removal/beat_loss.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

/// S1, systole in two parts, S2, and diastole in three.
constexpr std::array<std::size_t, 5> first_places{0, 1, 3, 4, 7};
using BeatLevels = std::array<float, first_places.back()>;

/// The RMS at each place in the beat, as the median over the beats, so that a knock does not count.
BeatLevels typical_levels(const Signal& sound, std::span<const HeartPhase> phases) {
    std::array<std::vector<float>, first_places.back()> levels;
    for (const HeartPhase& phase : phases) {
        const auto state = static_cast<std::size_t>(phase.state);
        const std::size_t parts = first_places[state] - first_places[state - 1];
        // The phases of S1 and S2 start before the sound, and end after it.
        const double margin_s = phase.is_sound() ? 0.2 * phase.span.seconds() : 0;
        const std::int64_t length =
            sound.index_at((phase.span.seconds() - 2 * margin_s) / static_cast<double>(parts));
        for (std::size_t part = 0; part < parts; ++part) {
            const std::int64_t first = sound.index_at(phase.span.start_s + margin_s) +
                                       length * static_cast<std::int64_t>(part);
            levels[first_places[state - 1] + part].push_back(
                static_cast<float>(rms(padded_slice(sound.samples, first, length))));
        }
    }
    BeatLevels typical{};
    std::ranges::transform(levels, typical.begin(),
                           [](const std::vector<float>& all) { return quantile(all, 0.5); });
    return typical;
}

/// One band of the typical beat.
struct BeatBand {
    BeatBand(const Signal& original, const Signal& denoised, Band band,
             std::span<const HeartPhase> phases) {
        const Butterworth filter(band, 3, original.rate_hz);
        Signal sound{filter.zero_phase(original.samples), original.rate_hz};
        whole = typical_levels(sound, phases);
        add_scaled(sound.samples, filter.zero_phase(denoised.samples), -1);
        removed = typical_levels(sound, phases);
    }

    /// Whether some place lost more than this share of its amplitude, and more than `least_level`.
    [[nodiscard]] bool loses(float share, float least_level) const {
        // Steady noise is in every place alike, so the quietest place tells how much there is.
        const float least = std::max(least_level, 2 * std::ranges::min(whole));
        for (std::size_t place = 0; place < whole.size(); ++place)
            if (removed[place] > std::max(least, share * whole[place]))
                return true;
        return false;
    }

    BeatLevels whole{};
    BeatLevels removed{};
};

} // namespace

bool loses_part_of_beat(const Signal& original, const Signal& denoised, Organ organ,
                        std::span<const HeartPhase> phases) {
    constexpr std::ptrdiff_t least_beats = 4;
    if (std::ranges::count(phases, HeartState::systole, &HeartPhase::state) < least_beats ||
        std::ranges::count(phases, HeartState::diastole, &HeartPhase::state) < least_beats)
        return false;
    if (organ == Organ::lung) {
        // Every raw lung recording holds a heart, but only a recording of the heart has it this
        // high.
        return BeatBand(original, denoised, {70, 1000}, phases).loses(0.6F, 0);
    }
    const std::array bands{BeatBand(original, denoised, {30, 100}, phases),
                           BeatBand(original, denoised, {100, 200}, phases),
                           BeatBand(original, denoised, {200, 800}, phases)};
    float loudest = 0;
    for (const BeatBand& band : bands)
        loudest = std::max(loudest, std::ranges::max(band.whole));
    // What lies 34 dB under the heart sounds is masked by them.
    return std::ranges::any_of(
        bands, [loudest](const BeatBand& band) { return band.loses(0.6F, 0.02F * loudest); });
}

} // namespace auscult
