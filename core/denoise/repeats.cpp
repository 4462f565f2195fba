#include "core/denoise/repeats.h"

#include <algorithm>

namespace auscult {
namespace {

using BandLevels = std::array<float, 3>;

/// A quarter of a second: no heart beats faster.
constexpr std::int64_t shortest_beat_frames = 12;
constexpr float level_memory_frames = 40;

BandLevels band_levels(const FrameSpectrum& spectrum) {
    constexpr std::array<std::size_t, 4> edge_bins{1, 4, 8, 17};
    BandLevels levels{};
    for (std::size_t band = 0; band < levels.size(); ++band) {
        for (std::size_t bin = edge_bins[band]; bin < edge_bins[band + 1]; ++bin)
            levels[band] += power_of(spectrum[bin]);
        levels[band] = std::sqrt(levels[band]);
    }
    return levels;
}

/// Moves `recent` towards the frame's levels by `share`.
RhythmFrame rhythm_frame(const FrameSpectrum& spectrum, BandLevels& recent, float share) {
    RhythmFrame frame;
    const BandLevels levels = band_levels(spectrum);
    for (std::size_t band = 0; band < levels.size(); ++band) {
        recent[band] += share * (levels[band] - recent[band]);
        // The cap keeps a knock from outweighing the beats around it.
        if (recent[band] > 0)
            frame.swells[band] = std::min(levels[band] / recent[band], 3.0F) - 0.9F;
    }
    std::ranges::transform(spectrum, frame.roots.begin(),
                           [](Complex value) { return std::sqrt(std::sqrt(power_of(value))); });
    return frame;
}

float swell_product(const RhythmFrame& a, const RhythmFrame& b) {
    return a.swells[0] * b.swells[0] + a.swells[1] * b.swells[1] + a.swells[2] * b.swells[2];
}

/// `likeness` holds the correlation of frame `own` with each of `frames`.
template <typename Frames>
Repeat repeat_from(std::span<const float> likeness, const Frames& frames, std::int64_t own) {
    constexpr std::size_t most_frames = 8;
    constexpr float tolerance = 0.35F;
    std::vector<std::int64_t> peaks;
    for (std::int64_t i = 1; i + 1 < std::ssize(likeness); ++i)
        if (likeness[i] > 0 && likeness[i] > likeness[i - 1] && likeness[i] >= likeness[i + 1])
            peaks.push_back(i);
    std::ranges::stable_sort(peaks, std::greater(), [&](std::int64_t i) { return likeness[i]; });

    Repeat repeat;
    std::vector<std::int64_t> taken{own};
    for (const std::int64_t peak : peaks) {
        if (taken.size() > most_frames || likeness[peak] < repeat.likeness - tolerance)
            break;
        if (std::ranges::any_of(taken, [peak](auto other) {
                return std::abs(peak - other) < shortest_beat_frames;
            }))
            continue;
        taken.push_back(peak);
        repeat.likeness = std::max(repeat.likeness, likeness[peak]);
        const float weight = 1 - (repeat.likeness - likeness[peak]) / tolerance;
        repeat.count += weight;
        const FramePowers& roots = frames[peak].roots;
        for (std::size_t bin = 0; bin < roots.size(); ++bin)
            repeat.powers[bin] += weight * roots[bin];
    }
    for (float& power : repeat.powers) {
        const float root = power / std::max(repeat.count, 1.0F);
        power = root * root * root * root;
    }
    return repeat;
}

/// A square matrix: the products of two frames' surroundings, which fade over 0.4 s either way.
std::vector<float> surrounding_products(const std::vector<RhythmFrame>& frames) {
    constexpr float fade = 0.95F;
    const std::size_t count = frames.size();
    std::vector<float> sums(count * count);
    for (std::size_t lag = 0; lag < count; ++lag) {
        float before = 0;
        for (std::size_t t = lag; t < count; ++t) {
            before = fade * before + swell_product(frames[t], frames[t - lag]);
            sums[t * count + t - lag] = before;
        }
        float after = 0;
        for (std::size_t t = count; t-- > lag;) {
            sums[(t - lag) * count + t] = sums[t * count + t - lag] += after;
            after = fade * (after + swell_product(frames[t], frames[t - lag]));
        }
    }
    return sums;
}

} // namespace

std::vector<Repeat> find_repeats(std::span<const FrameSpectrum> spectra) {
    const std::size_t count = spectra.size();
    BandLevels recent{};
    for (std::size_t t = 0; t < count && static_cast<float>(t) < level_memory_frames; ++t)
        std::ignore = rhythm_frame(spectra[t], recent, 1 / static_cast<float>(t + 1));
    std::vector<RhythmFrame> frames;
    frames.reserve(count);
    for (const FrameSpectrum& spectrum : spectra)
        frames.push_back(rhythm_frame(spectrum, recent, 1 / level_memory_frames));

    std::vector<float> products = surrounding_products(frames);
    std::vector<float> norms(count);
    for (std::size_t t = 0; t < count; ++t)
        norms[t] = std::sqrt(products[t * count + t] + 1);
    std::vector<Repeat> repeats;
    repeats.reserve(count);
    for (std::size_t t = 0; t < count; ++t) {
        const auto likeness = std::span(products).subspan(t * count, count);
        for (std::size_t other = 0; other < count; ++other)
            likeness[other] /= norms[t] * norms[other];
        repeats.push_back(repeat_from(likeness, frames, static_cast<std::int64_t>(t)));
    }
    return repeats;
}

Repeat RepeatTracker::next(const FrameSpectrum& spectrum) {
    // With only the past to go by, the surroundings reach further: 0.7 s.
    constexpr float fade = 0.97F;
    if (frames_.size() == remembered_frames) {
        frames_.pop_back();
        norms_.pop_back();
    }
    const float memory = std::min(static_cast<float>(frames_.size() + 1), level_memory_frames);
    frames_.push_front(rhythm_frame(spectrum, levels_, 1 / memory));
    for (std::size_t lag = 0; lag < frames_.size(); ++lag)
        products_[lag] = fade * products_[lag] + swell_product(frames_.front(), frames_[lag]);
    norms_.push_front(std::sqrt(products_[0] + 1));

    std::vector<float> likeness(frames_.size());
    for (std::size_t lag = 0; lag < likeness.size(); ++lag)
        likeness[lag] = products_[lag] / (norms_.front() * norms_[lag]);
    return repeat_from(likeness, frames_, 0);
}

} // namespace auscult
