#include "core/research/training/denoisers/beat_filter.h"

#include "core/dsp/levels.h"
#include "core/research/training/denoisers/power_image.h"

#include <algorithm>
#include <numeric>

namespace auscult {
namespace {

/// A beat is cut into slots: three in S1, five in systole, three in S2 and seven in diastole.
constexpr std::array<std::int64_t, 5> first_slots{0, 3, 8, 11, 18};
constexpr std::int64_t slot_count = first_slots.back();
constexpr std::int64_t no_slot = -1;

std::vector<std::int64_t> slots_of_frames(std::span<const HeartPhase> phases, std::int64_t frames,
                                          double hop_s) {
    std::vector<std::int64_t> slots(frames, no_slot);
    for (const HeartPhase& phase : phases) {
        if (phase.state == HeartState::unlabelled)
            continue;
        const auto state = static_cast<std::size_t>(phase.state);
        const auto width = static_cast<double>(first_slots[state] - first_slots[state - 1]);
        for (auto t = std::max(0L, std::lround(std::ceil(phase.span.start_s / hop_s)));
             t < frames && static_cast<double>(t) * hop_s < phase.span.end_s; ++t) {
            const double along =
                (static_cast<double>(t) * hop_s - phase.span.start_s) / phase.span.seconds();
            slots[t] = first_slots[state - 1] + static_cast<std::int64_t>(along * width * 0.999);
        }
    }
    return slots;
}

/// What one bin may keep in each slot.
struct SlotRules {
    std::array<float, slot_count> gains{};
    std::array<float, slot_count> most_powers{};
};

SlotRules rules_from(const std::vector<float>& typical, bool is_normal) {
    const float floor = quantile(typical, 0.25);
    SlotRules rules;
    for (std::size_t state = 0; state + 1 < first_slots.size(); ++state) {
        const auto own = std::span(typical).subspan(first_slots[state],
                                                    first_slots[state + 1] - first_slots[state]);
        const float loudest = std::ranges::max(own);
        const bool is_sound = state % 2 == 0;
        for (auto slot = first_slots[state]; slot < first_slots[state + 1]; ++slot) {
            const float ratio = typical[slot] / floor;
            // Labels are a little off in each beat, so a sound's slots borrow from its loudest.
            if (is_sound)
                rules.gains[slot] = log_ramp(std::sqrt(ratio * loudest / floor), 1, 1.8F);
            else
                rules.gains[slot] = is_normal ? log_ramp(ratio, 2, 6) : log_ramp(ratio, 1.2F, 2.5F);
            rules.most_powers[slot] = is_sound ? 24 * loudest : 6 * typical[slot];
        }
    }
    return rules;
}

/// [bin][slot]: the median over the beats.
PowerImage typical_beat(const PowerImage& powers, std::span<const std::int64_t> slots) {
    PowerImage typical;
    for (const std::vector<float>& row : powers) {
        std::array<std::vector<float>, slot_count> by_slot;
        for (std::size_t t = 0; t < row.size(); ++t)
            if (slots[t] != no_slot)
                by_slot[slots[t]].push_back(row[t]);
        typical.emplace_back();
        for (const std::vector<float>& values : by_slot)
            typical.back().push_back(quantile(values.empty() ? row : values, 0.5));
    }
    return typical;
}

/// Unlabelled frames with several times the power of the loudest place in the beat.
std::vector<bool> find_bursts(const PowerImage& powers, const PowerImage& typical,
                              std::span<const std::int64_t> slots) {
    const float loudest = std::ranges::max(band_sum(typical, 1, std::ssize(typical)));
    const auto totals = smoothed(band_sum(powers, 1, std::ssize(powers)), 6);
    std::vector<bool> bursts(slots.size());
    for (std::size_t t = 0; t < slots.size(); ++t)
        bursts[t] = slots[t] == no_slot && totals[t] > 2 * loudest;
    return bursts;
}

} // namespace

FilteredHeart filter_by_beat(const Signal& recording, std::span<const HeartPhase> phases,
                             bool is_normal) {
    const std::int64_t hop = recording.index_at(0.008);
    Stft stft(4 * hop, 4 * hop);
    Stft::Frames frames = stft.forward(recording.samples, hop);
    const auto slots =
        slots_of_frames(phases, std::ssize(frames), static_cast<double>(hop) / recording.rate_hz);
    const PowerImage powers = smoothed_across_bins(powers_of(frames), 1);
    const PowerImage typical = typical_beat(powers, slots);
    const std::vector<bool> bursts = find_bursts(powers, typical, slots);

    for (std::size_t bin = 0; bin < powers.size(); ++bin) {
        const SlotRules rules = rules_from(typical[bin], is_normal);
        // Where the beats lie under a burst is not known, so it is cut to the heart's mean level.
        const auto burst_power = static_cast<float>(0.5 * mean(typical[bin]));
        std::vector<float> gains(frames.size(), 1);
        for (std::size_t t = 0; t < frames.size(); ++t)
            if (slots[t] != no_slot)
                gains[t] = rules.gains[slots[t]];
        gains = smoothed(gains, 1);
        for (std::size_t t = 0; t < frames.size(); ++t) {
            const float unlabelled_power = bursts[t] ? burst_power : powers[bin][t];
            const float most = slots[t] == no_slot ? unlabelled_power : rules.most_powers[slots[t]];
            frames[t][bin] *= gains[t] * std::sqrt(std::min(1.0F, most / powers[bin][t]));
        }
    }

    FilteredHeart filtered{stft.inverse(frames, hop, recording.size()), {}};
    filtered.is_known.reserve(recording.size());
    for (std::int64_t i = 0; i < recording.size(); ++i) {
        const std::int64_t t = (i + hop / 2) / hop;
        filtered.is_known.push_back(slots[t] != no_slot || bursts[t] ? 1 : 0);
    }
    return filtered;
}

} // namespace auscult
