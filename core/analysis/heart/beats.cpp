#include "core/analysis/heart/beats.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

/// Each phase is a chain of this many states, the last of which may repeat. That is its least
/// length in frames, and allows 250 beats a minute.
constexpr int least_frames = 3;
constexpr int chain_states = 4 * least_frames;

/// The phase of each frame, from 0 for S1, by Viterbi's algorithm.
std::vector<int> likeliest_cycle(const Rhythm& rhythm) {
    const std::size_t frames = rhythm.phases.front().size();
    std::vector<std::array<bool, chain_states>> stayed(frames);
    std::array<double, chain_states> scores{};
    const auto before = [](int state) { return (state + chain_states - 1) % chain_states; };
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const auto last = scores;
        for (int state = 0; state < chain_states; ++state) {
            const bool stays =
                state % least_frames == least_frames - 1 && last[state] >= last[before(state)];
            stayed[frame][state] = stays;
            scores[state] = last[stays ? state : before(state)] +
                            std::log(rhythm.phases[state / least_frames][frame] + 1e-4);
        }
    }
    std::vector<int> path(frames);
    auto state = static_cast<int>(std::ranges::max_element(scores) - scores.begin());
    for (std::size_t frame = frames; frame-- > 0;) {
        path[frame] = state / least_frames;
        state = stayed[frame][state] ? state : before(state);
    }
    return path;
}

} // namespace

std::vector<HeartPhase> heart_phases_of(const Rhythm& rhythm, double duration_s) {
    // Where there is no heart the network says a quarter for every phase.
    constexpr double least_probability = 0.4;
    const std::vector<int> path = likeliest_cycle(rhythm);
    const auto edge_s = [&](std::size_t frame) {
        return std::clamp((static_cast<double>(frame) - 0.5) * Rhythm::step_s, 0.0, duration_s);
    };
    std::vector<HeartPhase> phases;
    for (std::size_t first = 0, end = 0; first < path.size(); first = end) {
        while (end < path.size() && path[end] == path[first])
            ++end;
        const HeartPhase phase{{edge_s(first), edge_s(end)},
                               static_cast<HeartState>(path[first] + 1)};
        if (!phase.span.empty() &&
            mean(std::span(rhythm.phases[path[first]]).subspan(first, end - first)) >=
                least_probability)
            phases.push_back(phase);
    }
    return phases;
}

std::optional<double> heart_rate_bpm(std::span<const HeartPhase> phases) {
    double total_s = 0;
    int beats = 0;
    std::size_t unbroken = 0;
    for (std::size_t i = 1; i < phases.size(); ++i) {
        unbroken = phases[i].span.start_s - phases[i - 1].span.end_s < 0.01 ? unbroken + 1 : 0;
        // From the end of one S1 to the end of the next: the first may start before the recording.
        if (phases[i].state == HeartState::systole && unbroken >= 5 &&
            phases[i - 4].state == HeartState::systole) {
            total_s += phases[i].span.start_s - phases[i - 4].span.start_s;
            ++beats;
        }
    }
    return beats < 2 ? std::nullopt : std::optional(60 * beats / total_s);
}

std::optional<double> estimated_snr_db(const Signal& signal, std::span<const HeartPhase> phases) {
    const double offset = mean(signal.samples);
    const auto power_in = [&](HeartState state) {
        double energy = 0;
        double count = 0;
        for (const HeartPhase& phase : phases) {
            const std::int64_t end = std::min(signal.index_at(phase.span.end_s), signal.size());
            for (auto i = signal.index_at(phase.span.start_s); phase.state == state && i < end;
                 ++i, ++count)
                energy += (signal.samples[i] - offset) * (signal.samples[i] - offset);
        }
        return energy / count;
    };
    const double noise = power_in(HeartState::systole) + power_in(HeartState::diastole);
    const double sounds = power_in(HeartState::s1) + power_in(HeartState::s2);
    const double snr_db = 10 * std::log10((sounds - noise) / noise);
    return std::isfinite(snr_db) ? std::optional(snr_db) : std::nullopt;
}

} // namespace auscult
