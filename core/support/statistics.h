#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace auscult {

/// The 97.5th percentile of Student's t.
[[nodiscard]] double student_t(int degrees);

/// A figure and its 95% interval. Either is empty where the data do not define it.
struct Figure95 {
    std::optional<double> value{};
    std::optional<std::pair<double, double>> interval{};
};

/// Counts that add up over patients, such as those of a confusion matrix.
using Tallies = std::vector<double>;

/// `figure` of the sum of all the patients' tallies, with a percentile bootstrap over the patients.
/// The same tallies always give the same interval.
[[nodiscard]] Figure95
bootstrapped(const std::map<std::string, Tallies>& by_patient,
             const std::function<std::optional<double>(const Tallies&)>& figure);

} // namespace auscult
