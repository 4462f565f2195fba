#include "core/analysis/heart/phase_decoder.h"

#include "core/dsp/levels.h"

#include <algorithm>
#include <limits>

namespace auscult {
namespace {

constexpr int cycle_phases = 4;
using PhaseTracks = std::vector<std::vector<float>>;

/// Frames in a row that have one phase, from 0 for S1.
struct PhaseRun {
    int phase = 0;
    std::int64_t first = 0;
    std::int64_t end = 0;
};

/// For each phase, the log prior of lasting 1, 2, 3... frames.
using DurationPriors = std::array<std::vector<double>, cycle_phases>;

/// Running sums of each phase's log likelihood. Where the network mistakes S1 for S2 for a beat or
/// two, it is still right that a sound is there, so the opposite phase lends a little.
std::array<std::vector<double>, cycle_phases> summed_likelihoods(const PhaseTracks& probabilities) {
    constexpr double lent = 0.15;
    std::array<std::vector<double>, cycle_phases> sums;
    for (int phase = 0; phase < cycle_phases; ++phase) {
        sums[phase] = {0};
        const std::vector<float>& opposite = probabilities[(phase + 2) % cycle_phases];
        for (std::size_t frame = 0; frame < opposite.size(); ++frame)
            sums[phase].push_back(sums[phase].back() + std::log(probabilities[phase][frame] +
                                                                lent * opposite[frame] + 1e-3));
    }
    return sums;
}

/// Viterbi's algorithm for a hidden semi-Markov model. The first and the last run may be cut short
/// by the recording, and so pay nothing for their length.
std::vector<PhaseRun> likeliest_runs(const PhaseTracks& probabilities,
                                     const DurationPriors& priors) {
    const auto sums = summed_likelihoods(probabilities);
    const std::int64_t frames = std::ssize(probabilities.front());
    std::vector<std::array<double, cycle_phases>> best(frames + 1);
    std::vector<std::array<std::int64_t, cycle_phases>> start_of(frames + 1);
    const auto before = [](int phase) { return (phase + cycle_phases - 1) % cycle_phases; };
    for (std::int64_t end = 1; end <= frames; ++end) {
        for (int phase = 0; phase < cycle_phases; ++phase) {
            best[end][phase] = std::numeric_limits<double>::lowest();
            for (auto first = std::max<std::int64_t>(0, end - std::ssize(priors[phase]));
                 first < end; ++first) {
                const double prior =
                    first == 0 || end == frames ? 0 : priors[phase][end - first - 1];
                const double score =
                    best[first][before(phase)] + sums[phase][end] - sums[phase][first] + prior;
                if (score > best[end][phase]) {
                    best[end][phase] = score;
                    start_of[end][phase] = first;
                }
            }
        }
    }
    std::vector<PhaseRun> runs;
    auto phase = static_cast<int>(std::ranges::max_element(best.back()) - best.back().begin());
    for (std::int64_t end = frames; end > 0; end = runs.back().first, phase = before(phase))
        runs.push_back({phase, start_of[end][phase], end});
    std::ranges::reverse(runs);
    return runs;
}

/// Any lengths that a heart of 25 to 300 beats a minute can have.
DurationPriors open_priors(double step_s) {
    constexpr std::array<TimeSpan, cycle_phases> lengths{
        {{0.03, 0.3}, {0.02, 0.6}, {0.03, 0.26}, {0.02, 3.5}}};
    constexpr double impossible = -100;
    DurationPriors priors;
    for (int phase = 0; phase < cycle_phases; ++phase) {
        priors[phase].resize(std::lround(lengths[phase].end_s / step_s));
        std::fill_n(priors[phase].begin(), std::lround(lengths[phase].start_s / step_s) - 1,
                    impossible);
    }
    return priors;
}

/// Adds a cost for straying from the median length that each phase has in the runs. It levels off,
/// since a heart may change its pace, or stumble.
void favour_usual_lengths(DurationPriors& priors, std::span<const PhaseRun> runs, double step_s) {
    constexpr std::array log_spreads{0.3, 0.2, 0.3, 0.35};
    constexpr std::array most_costs{0.06, 0.1, 0.06, 0.05};
    for (int phase = 0; phase < cycle_phases; ++phase) {
        std::vector<float> lengths;
        for (const PhaseRun& run : runs)
            if (run.phase == phase)
                lengths.push_back(static_cast<float>(run.end - run.first));
        const double usual = quantile(lengths, 0.5);
        for (std::size_t i = 0; lengths.size() >= 3 && i < priors[phase].size(); ++i) {
            const double strayed =
                std::log(static_cast<double>(i + 2) / (usual + 1)) / log_spreads[phase];
            priors[phase][i] -= std::min(0.01 * strayed * strayed, most_costs[phase]) / step_s;
        }
    }
}

} // namespace

std::vector<HeartPhase> decode_heart_phases(const PhaseTracks& probabilities, double step_s,
                                            double duration_s) {
    // Where there is no heart the network says a quarter for every phase.
    constexpr double least_probability = 0.36;
    DurationPriors priors = open_priors(step_s);
    favour_usual_lengths(priors, likeliest_runs(probabilities, priors), step_s);
    const std::vector<PhaseRun> runs = likeliest_runs(probabilities, priors);

    const auto edge_s = [&](std::int64_t frame) {
        return std::clamp((static_cast<double>(frame) - 0.5) * step_s, 0.0, duration_s);
    };
    const auto support_of = [&](const PhaseRun& run) {
        return mean(std::span(probabilities[run.phase]).subspan(run.first, run.end - run.first));
    };
    std::vector<HeartPhase> phases;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        // A buried sound still stands where the phases on both sides of it are sure.
        const double support = (support_of(runs[i == 0 ? i : i - 1]) + support_of(runs[i]) +
                                support_of(runs[std::min(i + 1, runs.size() - 1)])) /
                               3;
        const TimeSpan span{edge_s(runs[i].first), edge_s(runs[i].end)};
        if (!span.empty() && support >= least_probability)
            phases.push_back({span, static_cast<HeartState>(runs[i].phase + 1)});
    }
    return phases;
}

} // namespace auscult
