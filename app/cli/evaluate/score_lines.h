#pragma once

#include "app/cli/command.h"
#include "core/research/evaluation/comparison.h"
#include "core/research/evaluation/level_changes.h"

namespace auscult::cli {

/// Prints what `evaluate` measured of denoisers, as tables or as JSON.
struct ScoreLines {
    std::string preset;
    std::string split = "val";
    bool json = false;

    /// A row for each noise, with the metric at each level.
    void print_levels_header(const MixturePreset& protocol) const;
    void print_levels(const MixturePreset& protocol, const Comparison::Entry& entry) const;
    /// Every metric for each method. JSON has them already.
    void print_summary(const Comparison& comparison) const;

    void print_figures(const std::string& method, const std::vector<LevelFigure>& figures) const;
};

} // namespace auscult::cli
