#include "core/denoise/steady_tones.h"

#include "core/denoise/noise_floor.h"
#include "core/dsp/fft.h"
#include "core/dsp/levels.h"

#include <algorithm>
#include <numbers>

namespace auscult {
namespace {

/// The pitches of the spectrum's sharpest lines. A regular heart has such lines too.
std::vector<double> spectral_lines_hz(std::span<const float> sound, int rate_hz) {
    constexpr std::size_t most_lines = 16;
    constexpr float least_prominence = 30;
    const std::int64_t size = power_of_two_at_least(std::ssize(sound));
    const double bin_hz = rate_hz / static_cast<double>(size);
    const std::int64_t reach = std::llround(12 / bin_hz);
    RealFft fft(size);
    std::vector<float> powers;
    std::ranges::transform(fft.forward(sound), std::back_inserter(powers), power_of);

    std::vector<std::pair<float, double>> lines; // each with its prominence
    for (std::int64_t first = reach; first + 2 * reach <= std::ssize(powers); first += reach) {
        const auto part = powers.begin() + first;
        const auto line = std::max_element(part, part + reach);
        const float around = quantile({part - reach, part + 2 * reach}, 0.5);
        if (*line > least_prominence * around)
            lines.emplace_back(*line / around, static_cast<double>(line - powers.begin()) * bin_hz);
    }
    std::ranges::sort(lines, std::greater());
    std::vector<double> pitches_hz;
    for (const auto& line : std::span(lines).first(std::min(lines.size(), most_lines)))
        pitches_hz.push_back(line.second);
    return pitches_hz;
}

/// A tone's amplitude and phase through time, at places `hop` samples apart.
class ToneTrack {
public:
    ToneTrack(std::span<const float> sound, double pitch_hz, int rate_hz)
        : hop_(rate_hz / 20), turn_(std::polar(1.0, 2 * std::numbers::pi * pitch_hz / rate_hz)),
          heard_(std::ssize(sound) / hop_ + 2) {
        std::vector<float> weights(heard_.size(), 1e-9F);
        walk(std::ssize(sound), [&](std::int64_t i, std::int64_t place, float along, Complex wave) {
            for (const auto& [k, weight] : {std::pair(place, 1 - along), {place + 1, along}}) {
                heard_[k] += 2 * weight * sound[i] * std::conj(wave);
                weights[k] += weight;
            }
        });
        std::ranges::transform(heard_, weights, heard_.begin(), std::divides());
        for (std::int64_t place = 0; place < std::ssize(heard_); ++place)
            lasting_.push_back(median_around(place));
    }

    [[nodiscard]] bool is_steady() const {
        std::vector<float> powers;
        std::vector<float> misfits;
        for (std::size_t place = 0; place < heard_.size(); ++place) {
            powers.push_back(power_of(lasting_[place]));
            misfits.push_back(power_of(heard_[place] - lasting_[place]));
        }
        const float usual = quantile(powers, 0.5);
        return 4 * quantile(powers, 0.05) > usual && 4 * quantile(misfits, 0.5) < usual;
    }

    void subtract_from(std::span<float> sound) const {
        walk(std::ssize(sound), [&](std::int64_t i, std::int64_t place, float along, Complex wave) {
            sound[i] -=
                (((1 - along) * lasting_[place] + along * lasting_[place + 1]) * wave).real();
        });
    }

private:
    /// Gives each sample's index, the place before it, how far it is to the next, and the tone.
    template <typename Visit>
    void walk(std::int64_t count, const Visit& visit) const {
        std::complex<double> wave = 1;
        for (std::int64_t i = 0; i < count; ++i, wave *= turn_)
            visit(i, i / hop_, static_cast<float>(i % hop_) / static_cast<float>(hop_),
                  Complex(wave));
    }

    /// Over a second, of which heart sounds fill less than half.
    [[nodiscard]] Complex median_around(std::int64_t place) const {
        constexpr std::int64_t reach = 10;
        std::vector<float> reals;
        std::vector<float> imaginaries;
        for (std::int64_t k = std::max<std::int64_t>(place - reach, 0);
             k < std::min(place + reach + 1, std::ssize(heard_)); ++k) {
            reals.push_back(heard_[k].real());
            imaginaries.push_back(heard_[k].imag());
        }
        return {quantile(reals, 0.5), quantile(imaginaries, 0.5)};
    }

    std::int64_t hop_;
    std::complex<double> turn_;
    std::vector<Complex> heard_;
    std::vector<Complex> lasting_;
};

} // namespace

void remove_steady_tones(std::span<float> sound, int rate_hz) {
    if (static_cast<double>(sound.size()) < NoiseFloor::longest_wheeze_s * rate_hz)
        return;
    for (const double pitch_hz : spectral_lines_hz(sound, rate_hz))
        if (const ToneTrack tone(sound, pitch_hz, rate_hz); tone.is_steady())
            tone.subtract_from(sound);
}

} // namespace auscult
