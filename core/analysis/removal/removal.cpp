#include "core/analysis/removal/removal.h"

#include "core/analysis/heart/heart_listener.h"
#include "core/analysis/removal/beat_loss.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/support/error.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr int compared_rate_hz = 4000;

/// Short enough to fit between the heart sounds of a child.
constexpr double quiet_block_s = 0.04;
constexpr double quiet_share = 0.4;
constexpr std::size_t most_bursts = 5;

/// Runs of steps that are 10 dB over the usual removal, and not far under what was kept.
std::vector<TimeSpan> bursts_in(const std::vector<float>& levels_db, double duration_s) {
    constexpr double bridged_s = 0.35;
    const float least_db = std::max(quantile(levels_db, 0.5) + 10, -6.0F);
    std::vector<std::pair<double, TimeSpan>> runs; // each with its energy
    for (std::size_t step = 0; step < levels_db.size(); ++step) {
        const double start_s = static_cast<double>(step) * Removal::step_s;
        if (levels_db[step] < least_db)
            continue;
        if (runs.empty() || start_s - runs.back().second.end_s > bridged_s)
            runs.push_back({0, {start_s, start_s}});
        runs.back().first += db_to_amplitude(2 * levels_db[step]);
        runs.back().second.end_s = std::min(start_s + Removal::step_s, duration_s);
    }
    std::ranges::stable_sort(runs, std::greater(), &std::pair<double, TimeSpan>::first);
    std::vector<TimeSpan> bursts;
    for (const auto& run : std::span(runs).first(std::min(runs.size(), most_bursts)))
        bursts.push_back(run.second);
    return bursts;
}

} // namespace

Removal::Removal(const Signal& original, const Signal& denoised, Organ organ,
                 const std::optional<std::vector<HeartPhase>>& phases) {
    const Signal whole = resample_centred(original, compared_rate_hz);
    const Signal kept = resample_centred(denoised, compared_rate_hz);
    if (phases)
        repeats_with_beat_ = loses_part_of_beat(whole, kept, organ, *phases);

    const Butterworth audible({50, 0}, 4, compared_rate_hz);
    std::vector<float> a = audible.zero_phase(whole.samples);
    const std::vector<float> b = audible.zero_phase(kept.samples);
    const std::int64_t block = whole.index_at(quiet_block_s);
    const std::vector<float> kept_levels = block_rms(b, block);
    const float loudest_quiet = quantile(kept_levels, quiet_share);
    for (std::int64_t i = 0; i < std::ssize(a); ++i) {
        if (kept_levels[i / block] > loudest_quiet)
            continue;
        quiet_.aa += double{a[i]} * a[i];
        quiet_.ab += double{a[i]} * b[i];
        quiet_.bb += double{b[i]} * b[i];
    }

    // The second term serves a recording of which next to nothing was kept.
    const double usual_db = amplitude_to_db(std::max({rms(b), 0.1 * rms(a), 1e-7}));
    add_scaled(a, b, -1);
    for (const float level : block_rms(a, whole.index_at(step_s)))
        levels_db_.push_back(static_cast<float>(amplitude_to_db(level) - usual_db));
    bursts_ = bursts_in(levels_db_, original.seconds());
}

double Removal::noise_removed_db(double strength) const {
    constexpr double most_db = 40;
    const double rest = 1 - strength;
    const double left =
        rest * rest * quiet_.aa + 2 * rest * strength * quiet_.ab + strength * strength * quiet_.bb;
    if (quiet_.aa <= 0)
        return 0;
    return std::clamp(-10 * std::log10(std::max(left / quiet_.aa, 1e-9)), 0.0, most_db);
}

Removal measure_removal(const ModelStore& models, const Signal& original, const Signal& denoised,
                        Organ organ, Progress& progress) {
    try {
        return {original, denoised, organ, HeartListener(models).hear(original, progress).phases};
    } catch (const Error&) {
        return {original, denoised, organ, std::nullopt};
    }
}

} // namespace auscult
