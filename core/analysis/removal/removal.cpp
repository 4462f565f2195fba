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
/// A long recording is measured piece by piece, since each step needs several copies.
constexpr double piece_s = 300;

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

/// Those that lie wholly in the span, timed from its start.
std::vector<HeartPhase> phases_in(TimeSpan span, std::span<const HeartPhase> phases) {
    std::vector<HeartPhase> own;
    for (const HeartPhase& phase : phases)
        if (phase.span.start_s >= span.start_s && phase.span.end_s <= span.end_s)
            own.push_back({phase.span.moved_by(-span.start_s), phase.state});
    return own;
}

} // namespace

Removal::Removal(const Signal& original, const Signal& denoised, Organ organ,
                 const std::optional<std::vector<HeartPhase>>& phases, double start_s) {
    const Butterworth audible({50, 0}, 4, compared_rate_hz);
    const auto block = std::llround(quiet_block_s * compared_rate_hz);
    std::vector<Products> blocks;
    std::vector<float> kept_levels;
    Products all;
    for (int piece = 0; piece * piece_s < original.seconds(); ++piece) {
        const TimeSpan span{piece * piece_s, std::min((piece + 1) * piece_s, original.seconds())};
        const Signal whole = resample_centred(original.slice(span), compared_rate_hz);
        const Signal kept = resample_centred(denoised.slice(span), compared_rate_hz);
        if (phases)
            repeats_with_beat_ = repeats_with_beat_ == true ||
                                 loses_part_of_beat(whole, kept, organ, phases_in(span, *phases));

        std::vector<float> a = audible.zero_phase(whole.samples);
        const std::vector<float> b = audible.zero_phase(kept.samples);
        std::ranges::copy(block_rms(b, block), std::back_inserter(kept_levels));
        for (std::int64_t i = 0; i < std::ssize(a); ++i) {
            const Products own{double{a[i]} * a[i], double{a[i]} * b[i], double{b[i]} * b[i]};
            (i % block == 0 ? blocks.emplace_back() : blocks.back()) += own;
            all += own;
        }
        add_scaled(a, b, -1);
        std::ranges::copy(block_rms(a, whole.index_at(step_s)), std::back_inserter(levels_db_));
    }

    const float loudest_quiet = quantile(kept_levels, quiet_share);
    for (std::size_t i = 0; i < blocks.size(); ++i)
        if (kept_levels[i] <= loudest_quiet)
            quiet_ += blocks[i];
    // The second term serves a recording of which next to nothing was kept.
    const double usual_power =
        std::max(all.bb, 0.01 * all.aa) / std::max(original.seconds() * compared_rate_hz, 1.0);
    const double usual_db = amplitude_to_db(std::max(std::sqrt(usual_power), 1e-7));
    for (float& level : levels_db_)
        level = static_cast<float>(amplitude_to_db(level) - usual_db);
    for (const TimeSpan burst : bursts_in(levels_db_, original.seconds()))
        bursts_.push_back(burst.moved_by(start_s));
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
                        Organ organ, Progress& progress, double start_s) {
    try {
        return {original, denoised, organ, HeartListener(models).hear(original, progress).phases,
                start_s};
    } catch (const Error&) {
        return {original, denoised, organ, std::nullopt, start_s};
    }
}

} // namespace auscult
