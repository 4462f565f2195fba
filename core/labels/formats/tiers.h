#pragma once

#include "core/labels/label.h"

#include <map>

namespace auscult {

/// Labels of one tier's name, in order and with no overlap, and all points or all stretches.
using Tier = std::vector<Label>;

/// As few as can hold the labels.
[[nodiscard]] std::vector<Tier> tiers_of(const std::vector<Label>& labels);

/// The names of one file's tiers, which ELAN and praatio want to differ. A second tier for the
/// labels of "lung" is "lung #2", and labels with no tier go on "labels".
class TierNames {
public:
    /// The name to write for the next tier, whose labels are of `tier`.
    [[nodiscard]] std::string name_for(const std::string& tier);

    /// Undoes name_for(). A number stays unless a tier without it came before, since "Rater #1"
    /// and "Rater #2" are two people.
    [[nodiscard]] std::string tier_called(const std::string& name);

private:
    std::map<std::string, int> use_counts_;
};

} // namespace auscult
