#include "core/analysis/heart/beats.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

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
