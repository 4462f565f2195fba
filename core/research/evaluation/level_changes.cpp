#include "core/research/evaluation/level_changes.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"

#include <algorithm>
#include <numeric>

namespace auscult {

Signal in_band(const Signal& sound, Band band, int order) {
    return {Butterworth(band, order, sound.rate_hz).zero_phase(sound.samples), sound.rate_hz};
}

std::vector<float> samples_in(const Signal& sound, std::span<const TimeSpan> spans,
                              double margin_s) {
    std::vector<float> chosen;
    for (const TimeSpan span : spans) {
        const auto first =
            std::clamp<std::int64_t>(sound.index_at(span.start_s + margin_s), 0, sound.size());
        const auto end = std::clamp(sound.index_at(span.end_s - margin_s), first, sound.size());
        chosen.insert(chosen.end(), sound.samples.begin() + first, sound.samples.begin() + end);
    }
    return chosen;
}

double fall_db(std::span<const float> before, std::span<const float> after, double most_db) {
    return std::min(amplitude_to_db(rms(before)) - amplitude_to_db(rms(after)), most_db);
}

double share_db(std::span<const float> part, std::span<const float> whole) {
    const double shared = std::inner_product(part.begin(), part.end(), whole.begin(), 0.0);
    const double energy = std::inner_product(part.begin(), part.end(), part.begin(), 1e-30);
    return amplitude_to_db(std::max(shared / energy, 1e-3));
}

double kept_db(const Signal& original, const Signal& output, const std::vector<TimeSpan>& spans,
               double cutoff_hz) {
    return share_db(samples_in(in_band(original, {cutoff_hz, 0}), spans),
                    samples_in(in_band(output, {cutoff_hz, 0}), spans));
}

std::vector<LevelFigure> LevelTally::figures() const {
    std::vector<LevelFigure> figures;
    for (const Rule& rule : rules_)
        if (const auto found = levels_db_.find(rule.id); found != levels_db_.end())
            figures.push_back({rule.id, rule.quantile ? quantile(found->second, *rule.quantile)
                                                      : mean(found->second)});
    return figures;
}

} // namespace auscult
