#include "core/analysis/lung/crackle_measures.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

#include <algorithm>
#include <optional>

namespace auscult {
namespace {

constexpr int crackle_rate_hz = 8000;

/// The sound from one crossing of zero to the next.
struct Deflection {
    double start_s = 0;
    float height = 0;
};

std::vector<Deflection> deflections_of(std::span<const float> sound) {
    std::vector<Deflection> deflections{{}};
    for (std::size_t i = 1; i < sound.size(); ++i) {
        if ((sound[i] < 0) != (sound[i - 1] < 0))
            deflections.push_back({(static_cast<double>(i) - sound[i] / (sound[i] - sound[i - 1])) /
                                   crackle_rate_hz});
        deflections.back().height = std::max(deflections.back().height, std::abs(sound[i]));
    }
    return deflections;
}

/// The RMS that the sound around a moment would have without its peaks, if it is Gaussian.
float background_at(std::span<const float> sound, double time_s) {
    constexpr std::int64_t reach = crackle_rate_hz / 16;
    const auto middle = std::llround(time_s * crackle_rate_hz);
    std::vector<float> sizes;
    for (auto i = std::max(middle - reach, 0LL);
         i < std::min<long long>(middle + reach, std::ssize(sound)); i += 2)
        sizes.push_back(std::abs(sound[i]));
    return quantile(std::move(sizes), 0.5) / 0.6745F;
}

/// From where the deflection at `first` leaves the background to the fourth crossing after that.
std::optional<Crackle> crackle_from(std::span<const Deflection> deflections, std::size_t peak,
                                    float background) {
    const float least = std::max(0.25F * deflections[peak].height, 2.5F * background);
    std::size_t first = peak;
    while (first > 1 && peak - first < 3 && deflections[first - 1].height >= least)
        --first;
    if (first + 4 >= deflections.size())
        return std::nullopt;
    // A crackle's deflections widen, so a first one that is wider than the second began in the
    // sound before it.
    const auto start_of = [&](std::size_t offset) { return deflections[first + offset].start_s; };
    const double start_s = std::max(start_of(0), 2 * start_of(1) - start_of(2));
    return Crackle{start_s, start_of(4) - start_s};
}

} // namespace

std::vector<Crackle> find_crackles(const Signal& signal, TimeSpan span) {
    constexpr double margin_s = 0.1;
    constexpr float least_contrast = 5;
    constexpr double least_gap_s = 0.012;
    constexpr double longest_two_cycles_s = 0.03;
    const double offset_s = span.start_s - margin_s;
    const Signal part =
        resample_centred(signal.slice({offset_s, span.end_s + margin_s}), crackle_rate_hz);
    // Forwards and backwards, which leaves the crossings where they are.
    const std::vector<float> sound =
        Butterworth({70, 2000}, 2, crackle_rate_hz).zero_phase(part.samples);
    const std::vector<Deflection> deflections = deflections_of(sound);

    std::vector<Crackle> crackles;
    for (std::size_t i = 1; i < deflections.size(); ++i) {
        const Deflection& deflection = deflections[i];
        const auto is_near = [&](std::size_t other) {
            return std::abs(deflections[other].start_s - deflection.start_s) < least_gap_s;
        };
        bool is_highest = span.contains(offset_s + deflection.start_s);
        for (std::size_t other = i; is_highest && other-- > 0 && is_near(other);)
            is_highest = deflections[other].height < deflection.height;
        for (auto other = i + 1; is_highest && other < deflections.size() && is_near(other);
             ++other)
            is_highest = deflections[other].height <= deflection.height;
        if (!is_highest)
            continue;
        const float background = background_at(sound, deflection.start_s);
        if (deflection.height <= least_contrast * background)
            continue;
        if (const auto crackle = crackle_from(deflections, i, background);
            crackle && crackle->two_cycles_s < longest_two_cycles_s)
            crackles.push_back({offset_s + crackle->time_s, crackle->two_cycles_s});
    }
    return crackles;
}

} // namespace auscult
