#pragma once

#include "core/dsp/signal.h"

#include <map>
#include <optional>
#include <string>

namespace auscult {

/// One result of a test that measures what a denoiser removes or keeps.
struct LevelFigure {
    std::string id;
    double level_db = 0;
};

/// The sound through a zero-phase Butterworth filter.
[[nodiscard]] Signal in_band(const Signal& sound, Band band, int order = 2);

/// The samples that lie in the spans, less `margin_s` at both ends of each.
[[nodiscard]] std::vector<float> samples_in(const Signal& sound, std::span<const TimeSpan> spans,
                                            double margin_s = 0);

/// How far the power fell, up to `most_db`.
[[nodiscard]] double fall_db(std::span<const float> before, std::span<const float> after,
                             double most_db = 20);

/// How much of `part` is in `whole`, by projection. 0 dB is all of it, and the least is -60 dB.
[[nodiscard]] double share_db(std::span<const float> part, std::span<const float> whole);

/// How much of `original` is in `output`, inside the spans and above the cutoff.
[[nodiscard]] double kept_db(const Signal& original, const Signal& output,
                             const std::vector<TimeSpan>& spans, double cutoff_hz);

/// Collects each recording's result for several figures.
class LevelTally {
public:
    /// A figure is the mean of its levels, or a quantile of them.
    struct Rule {
        std::string id;
        std::optional<double> quantile{};
    };

    static constexpr double worst_tenth = 0.1;

    explicit LevelTally(std::vector<Rule> rules) : rules_(std::move(rules)) {}

    void add(const std::string& id, double level_db) {
        levels_db_[id].push_back(static_cast<float>(level_db));
    }

    /// In the order of the rules. A figure that no recording gave is left out.
    [[nodiscard]] std::vector<LevelFigure> figures() const;

private:
    std::vector<Rule> rules_;
    std::map<std::string, std::vector<float>> levels_db_;
};

} // namespace auscult
