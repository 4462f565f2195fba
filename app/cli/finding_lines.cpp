#include "app/cli/finding_lines.h"

#include <fmt/format.h>

namespace auscult::cli {
namespace {

constexpr std::array<std::pair<const char*, double (Confusion::*)() const>, 4> breath_figures{
    {{"specificity", &Confusion::specificity},
     {"sensitivity", &Confusion::sensitivity},
     {"score", &Confusion::score},
     {"found", &Confusion::found}}};

Json heading_of(const FindingLines& lines) {
    Json object;
    for (const auto& [field, value] : lines.heading)
        object[field] = value;
    return object;
}

void print_breath_scores(const FindingLines& lines, const BreathScores& scores, BreathTimes times) {
    const Confusion& total = scores.total();
    Json object = heading_of(lines);
    object["cycles"] = times == BreathTimes::given;
    std::string text = fmt::format("{}, with 95% intervals over {} patients\n",
                                   times == BreathTimes::given ? "Given each breath's times"
                                                               : "From its own marks",
                                   scores.patient_count());
    for (const auto& [name, figure] : breath_figures) {
        const auto [low, high] = scores.interval(figure);
        object[name] = rounded((total.*figure)(), 2);
        object[name + std::string("_interval")] = {rounded(low, 2), rounded(high, 2)};
        text +=
            fmt::format("  {:14}{:9.1f}  ({:.1f} to {:.1f})\n", name, (total.*figure)(), low, high);
    }
    object["patients"] = scores.patient_count();
    object["confusion"] = total.counts;
    text += fmt::format("  truth \\ answer{:>9}\n", fmt::join(breath_label_ids, ""));
    for (std::size_t truth = 0; truth < breath_label_ids.size(); ++truth)
        text += fmt::format("  {:14}{:9}\n", breath_label_ids[truth],
                            fmt::join(total.counts[truth], ""));
    lines.json ? print_json(object) : fmt::print("{}", text);
}

/// `threshold` is none where every case is a yes.
void print_verdicts(const FindingLines& lines, const std::string& title, FindingKind kind,
                    const char* unit, std::span<const Verdict> verdicts,
                    std::optional<double> threshold) {
    if (verdicts.empty())
        return;
    Json object = heading_of(lines);
    object.update({{"finding", id_of(kind)},
                   {"of", unit},
                   {"count", verdicts.size()},
                   {"auroc", rounded(auroc(verdicts), 4)},
                   {"brier", rounded(brier_score(verdicts), 4)},
                   {"calibration_error", rounded(calibration_error(verdicts), 4)}});
    for (const ReliabilityBin& bin : reliability(verdicts))
        object["reliability"].push_back({{"count", bin.count},
                                         {"claimed", rounded(bin.claimed, 3)},
                                         {"observed", rounded(bin.observed, 3)}});
    std::string text = fmt::format("{:36}{:9}{:11}{:6}{:8.3f}{:8.3f}{:8.3f}", title, id_of(kind),
                                   unit, verdicts.size(), auroc(verdicts), brier_score(verdicts),
                                   calibration_error(verdicts));
    if (threshold) {
        for (const auto& [name, truth] : {std::pair{"sensitivity", true}, {"specificity", false}}) {
            const double percent = 100 * share_right(verdicts, truth, *threshold);
            object[name] = rounded(percent, 2);
            text += fmt::format("{:7.1f}", percent);
        }
    }
    lines.json ? print_json(object) : fmt::print("{}\n", text);
}

} // namespace

void FindingLines::print(const Json& figures, const std::string& text) const {
    Json object = heading_of(*this);
    object.update(figures);
    json ? print_json(object) : fmt::print("{}\n", text);
}

void FindingLines::print_breaths(std::span<const Prediction> predictions) const {
    for (const BreathTimes times : {BreathTimes::given, BreathTimes::unknown})
        print_breath_scores(*this, BreathScores(predictions, times), times);
}

void FindingLines::print_probabilities_header() const {
    if (!json)
        fmt::print("{:56}{:>6}{:>8}{:>8}{:>8}{:>7}{:>7}\n", "", "count", "AUROC", "Brier", "ECE",
                   "Se", "Sp");
}

void FindingLines::print_probabilities(const std::string& title,
                                       std::span<const Prediction> predictions) const {
    if (predictions.empty())
        return;
    for (const Evidence& evidence : predictions.front().classification.evidence) {
        const FindingKind kind = evidence.kind();
        const Calibration& calibration = evidence.calibration();
        print_verdicts(*this, title, kind, "recordings", recording_verdicts(predictions, kind),
                       calibration.possible_probability);
        if (kind == FindingKind::murmur)
            continue;
        print_verdicts(*this, title, kind, "breaths", breath_verdicts(predictions, kind),
                       probability_of(calibration.breath_threshold));
        print_verdicts(*this, title, kind, "marks", mark_verdicts(predictions, kind), std::nullopt);
    }
}

void FindingLines::print_refusals(const std::string& title, int count,
                                  const std::map<std::string, int>& reasons) const {
    int refused = 0;
    for (const auto& [reason, times] : reasons)
        refused += times;
    print({{"count", count}, {"refused", refused}, {"reasons", reasons}},
          fmt::format("{:28}{:5} of {:4} refused {:6.1f}%", title, refused, count,
                      100.0 * refused / count));
}

void FindingLines::print_guesses(const std::string& title, std::int64_t count,
                                 std::int64_t right) const {
    print({{"count", count}, {"right", right}},
          fmt::format("{:12}{:5} of {:4} right", title, right, count));
}

FindingLines FindingLines::with(const std::string& field, const std::string& value) const {
    FindingLines lines = *this;
    lines.heading.emplace_back(field, value);
    return lines;
}

} // namespace auscult::cli
