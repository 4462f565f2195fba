#pragma once

#include "core/analysis/features/lung_image.h"
#include "core/research/training/kind_truth.h"
#include "core/synthetic/lung/adventitious_sounds.h"

namespace auscult {

/// Some seconds of a lung at LungImager::rate_hz, with all that is known of them.
struct LungExample {
    /// A breath whose label says only that a kind is heard somewhere in it, or nowhere.
    struct Pool {
        TimeSpan span;
        std::array<std::optional<bool>, lung_kinds.size()> holds{};
    };

    BreathingChest chest;
    std::array<KindTruth, lung_kinds.size()> truths{};
    std::vector<Pool> pools{};
    std::vector<TimeSpan> whole_breaths{}; ///< From one inspiration to the next.
    std::optional<double> quality{};
    bool is_simulated = false;
    bool is_teaching_loop = false;

    [[nodiscard]] KindTruth& truth_of(FindingKind kind) { return truths[output_index(kind)]; }
    [[nodiscard]] bool is_normal() const {
        return std::ranges::none_of(truths, &KindTruth::is_present);
    }
};

/// The arrays that the lung network learns from.
class LungBatch {
public:
    LungBatch(std::int64_t size, std::int64_t steps);

    void set(std::int64_t index, const LungExample& example, const Array& image);
    [[nodiscard]] NamedArrays arrays() && { return std::move(arrays_); }

private:
    void set_breaths(std::int64_t index, const LungExample& example);
    void set_pools(std::int64_t index, const LungExample& example);
    void fill(const std::string& name, std::int64_t index, std::size_t row, TimeSpan span,
              double value);

    std::int64_t steps_;
    NamedArrays arrays_;
};

} // namespace auscult
