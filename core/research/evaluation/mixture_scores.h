#pragma once

#include "core/denoise/denoiser.h"
#include "core/research/evaluation/metrics.h"
#include "core/research/evaluation/mixtures.h"

namespace auscult {

/// How one denoiser did on a set of mixtures.
class MixtureScores {
public:
    /// `on_output` sees each result, in the order of the mixtures.
    MixtureScores(const Denoiser& denoiser, Organ organ, std::span<const TestMixture> mixtures,
                  const std::function<void(const TestMixture&, const Signal&)>& on_output = {});

    /// The mean of one of metrics() over the mixtures with this noise and this level. Either may be
    /// left open. The noises and levels are set by design, so their differences do not widen the
    /// interval.
    [[nodiscard]] Estimate mean(std::size_t metric, const std::optional<std::string>& noise = {},
                                std::optional<double> input_snr_db = {}) const;

private:
    struct Score {
        std::string noise;
        double input_snr_db = 0;
        std::vector<double> by_metric;
    };

    std::vector<Score> scores_;
};

} // namespace auscult
