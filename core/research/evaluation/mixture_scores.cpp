#include "core/research/evaluation/mixture_scores.h"

namespace auscult {

MixtureScores::MixtureScores(
    const Denoiser& denoiser, Organ organ, std::span<const TestMixture> mixtures,
    const std::function<void(const TestMixture&, const Signal&)>& on_output) {
    Progress progress;
    for (const TestMixture& mixture : mixtures) {
        const Signal output = denoiser.denoise(mixture.noisy, organ, progress);
        Score score{mixture.noise, mixture.input_snr_db, {}};
        for (const Metric& metric : metrics())
            score.by_metric.push_back(metric.measure(mixture.clean.samples, output.samples));
        scores_.push_back(std::move(score));
        if (on_output)
            on_output(mixture, output);
    }
}

Estimate MixtureScores::mean(std::size_t metric, const std::optional<std::string>& noise,
                             std::optional<double> input_snr_db) const {
    std::vector<double> chosen;
    std::map<std::pair<std::string, double>, std::vector<double>> strata;
    for (const Score& score : scores_) {
        if ((!noise || score.noise == noise) &&
            (!input_snr_db || score.input_snr_db == input_snr_db)) {
            chosen.push_back(score.by_metric[metric]);
            strata[{score.noise, score.input_snr_db}].push_back(chosen.back());
        }
    }
    Estimate estimate = estimate_mean(chosen);
    if (chosen.size() >= 2 * strata.size()) {
        double squares = 0;
        for (const auto& [condition, values] : strata)
            squares +=
                std::pow(estimate_mean(values).margin * static_cast<double>(values.size()), 2);
        estimate.margin = std::sqrt(squares) / static_cast<double>(chosen.size());
    }
    return estimate;
}

} // namespace auscult
