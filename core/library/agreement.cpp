#include "core/library/agreement.h"

#include <algorithm>
#include <numeric>

namespace auscult {
namespace {

constexpr int grade_count = 5;
using GradeCounts = std::array<double, grade_count>;
using GradeTable = std::array<GradeCounts, grade_count>;

/// One less the ratio of the disagreement seen to that of chance, with `draws` to pair a grade
/// with.
template <typename Distance>
std::optional<double> beyond_chance(const GradeTable& seen, const GradeCounts& rows,
                                    const GradeCounts& columns, double draws, Distance distance) {
    double observed = 0;
    double expected = 0;
    for (int a = 0; a < grade_count; ++a) {
        for (int b = 0; b < grade_count; ++b) {
            observed += seen[a][b] * distance(a, b);
            expected += rows[a] * columns[b] * distance(a, b);
        }
    }
    return expected > 0 ? std::optional(1 - draws * observed / expected) : std::nullopt;
}

} // namespace

std::optional<double> weighted_kappa(std::span<const std::pair<int, int>> pairs,
                                     Weighting weighting) {
    GradeTable seen{};
    GradeCounts rows{};
    GradeCounts columns{};
    for (const auto& [first, second] : pairs) {
        ++seen.at(first - 1).at(second - 1);
        ++rows[first - 1];
        ++columns[second - 1];
    }
    return beyond_chance(seen, rows, columns, static_cast<double>(pairs.size()), [&](int a, int b) {
        return weighting == Weighting::linear ? std::abs(a - b) : (a - b) * (a - b);
    });
}

std::optional<double> krippendorff_alpha(std::span<const std::vector<int>> units, Scale scale) {
    GradeTable coincidences{};
    GradeCounts totals{};
    for (const std::vector<int>& unit : units) {
        for (std::size_t i = 0; i < unit.size() && unit.size() > 1; ++i) {
            ++totals.at(unit[i] - 1);
            for (std::size_t j = 0; j < unit.size(); ++j)
                if (i != j)
                    coincidences[unit[i] - 1].at(unit[j] - 1) +=
                        1 / static_cast<double>(unit.size() - 1);
        }
    }
    const auto distance = [&](int a, int b) {
        if (scale == Scale::nominal)
            return a == b ? 0.0 : 1.0;
        const double ranks_between = std::accumulate(totals.begin() + std::min(a, b),
                                                     totals.begin() + std::max(a, b) + 1, 0.0) -
                                     (totals[a] + totals[b]) / 2;
        return std::pow(scale == Scale::ordinal ? ranks_between : a - b, 2);
    };
    return beyond_chance(coincidences, totals, totals,
                         std::accumulate(totals.begin(), totals.end(), -1.0), distance);
}

Agreement agreement_on(std::span<const Entry> entries) {
    std::vector<std::vector<int>> units;
    std::map<std::pair<std::string, std::string>, std::vector<std::pair<int, int>>> by_raters;
    for (const Entry& entry : entries) {
        if (!entry.is_listed || entry.grades.size() < 2)
            continue;
        units.emplace_back();
        for (const Grade& first : entry.grades) {
            units.back().push_back(first.grade);
            for (const Grade& second : entry.grades)
                if (first.rater < second.rater)
                    by_raters[{first.rater, second.rater}].emplace_back(first.grade, second.grade);
        }
    }
    Agreement agreement{static_cast<int>(units.size()), krippendorff_alpha(units, Scale::ordinal)};
    for (const auto& [raters, pairs] : by_raters) {
        const auto same = std::ranges::count_if(
            pairs, [](const auto& pair) { return pair.first == pair.second; });
        agreement.pairs.push_back({raters.first, raters.second, static_cast<int>(pairs.size()),
                                   static_cast<int>(same), weighted_kappa(pairs, Weighting::linear),
                                   weighted_kappa(pairs, Weighting::quadratic)});
    }
    return agreement;
}

} // namespace auscult
