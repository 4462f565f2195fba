#include "app/cli/evaluate/score_lines.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

Json scores_to_json(const MixturePreset& protocol, const MixtureScores& scores,
                    const std::optional<std::string>& noise) {
    Json object{{"noise", noise.value_or("all")}, {"input_snrs_db", protocol.input_snrs_db}};
    for (std::size_t index = 0; index < metrics().size(); ++index) {
        const Metric& metric = metrics()[index];
        const Estimate overall = scores.mean(index, noise);
        object[metric.field()] = rounded(overall.mean, metric.decimals);
        object[metric.field("_margin")] = rounded(overall.margin, metric.decimals);
        for (const double level_db : protocol.input_snrs_db) {
            const Estimate estimate = scores.mean(index, noise, level_db);
            object["output_" + metric.field("s")].push_back(
                rounded(estimate.mean, metric.decimals));
            object["output_" + metric.field("_margins")].push_back(
                rounded(estimate.margin, metric.decimals));
        }
    }
    return object;
}

} // namespace

void ScoreLines::print_levels_header(const MixturePreset& protocol) const {
    if (!json)
        fmt::print("{:34}{:8}{:>8}  95%\n",
                   metrics()[metric_index(protocol.headline_metric)].name + ", at an input SNR of",
                   fmt::join(protocol.input_snrs_db, ""), "mean");
}

void ScoreLines::print_levels(const MixturePreset& protocol, const Comparison::Entry& entry) const {
    const std::size_t headline = metric_index(protocol.headline_metric);
    const int decimals = metrics()[headline].decimals;
    const auto print_row = [&](const std::optional<std::string>& noise) {
        if (json) {
            Json object{{"preset", preset}, {"split", split}, {"method", entry.method}};
            object.update(scores_to_json(protocol, entry.scores, noise));
            return print_json(object);
        }
        fmt::print("{:19}{:15}", entry.method, noise.value_or("all"));
        for (const double level_db : protocol.input_snrs_db)
            fmt::print("{:8.{}f}", entry.scores.mean(headline, noise, level_db).mean, decimals);
        const Estimate overall = entry.scores.mean(headline, noise);
        fmt::print("{0:8.{2}f}  ±{1:.{2}f}\n", overall.mean, overall.margin, decimals);
    };
    for (const std::string& noise : protocol.noises)
        print_row(noise);
    print_row(std::nullopt);
}

void ScoreLines::print_summary(const Comparison& comparison) const {
    if (json)
        return;
    fmt::print("\n{:19}", "Over all mixtures");
    for (const Metric& metric : metrics())
        fmt::print("{:>17}", metric.name);
    for (const Comparison::Entry& entry : comparison.entries()) {
        fmt::print("\n{:19}", entry.method);
        for (std::size_t index = 0; index < metrics().size(); ++index) {
            const Estimate overall = entry.scores.mean(index);
            fmt::print("{:>17}", fmt::format("{0:.{2}f} ±{1:.{2}f}", overall.mean, overall.margin,
                                             metrics()[index].decimals));
        }
    }
    fmt::print("\n");
}

void ScoreLines::print_figures(const std::string& method,
                               const std::vector<LevelFigure>& figures) const {
    Json object{{"preset", preset}, {"split", split}, {"method", method}};
    std::string line = fmt::format("{:17}", method);
    for (const auto& [id, level_db] : figures) {
        object[id + "_db"] = rounded(level_db, 2);
        line += fmt::format("  {} {:6.2f} dB", id, level_db);
    }
    json ? print_json(object) : fmt::print("{}\n", line);
}

} // namespace auscult::cli
