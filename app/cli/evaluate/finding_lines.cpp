#include "app/cli/evaluate/finding_lines.h"

#include "core/research/evaluation/event_scores.h"

#include <fmt/ranges.h>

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
    std::string text = fmt::format("{:36}{:17}{:11}{:6}{:8.3f}{:8.3f}{:8.3f}", title, id_of(kind),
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

void FindingLines::print_events(std::span<const Prediction> predictions) const {
    for (const FindingKind kind : finding_kinds_of(Organ::lung)) {
        const EventScores scores(predictions, kind);
        print({{"finding", id_of(kind)},
               {"events", scores.events},
               {"marks", scores.marks},
               {"found", scores.found},
               {"f1", rounded(scores.f1_percent(), 2)}},
              fmt::format("{:9}{:5} events{:5} marks{:5} found  F1 {:.1f}", id_of(kind),
                          scores.events, scores.marks, scores.found, scores.f1_percent()));
    }
}

void FindingLines::print_trust(std::span<const FindingKind> kinds,
                               std::span<const Calibration> calibrations) const {
    for (std::size_t k = 0; k < kinds.size(); ++k) {
        const Calibration& calibration = calibrations[k];
        const FindingLines lines = with("finding", std::string(id_of(kinds[k])));
        lines.print({{"suspected_from", rounded(calibration.possible_probability, 4)},
                     {"uncertain_under", rounded(calibration.sure_probability, 4)}},
                    fmt::format("{} is suspected from {:.2f}, and uncertain under {:.2f}",
                                id_of(kinds[k]), calibration.possible_probability,
                                calibration.sure_probability));
        for (const auto& [name, record, with_finding, refused_share] : calibration.unseen) {
            const auto sensitivity =
                with_finding > 0 ? std::optional(100 * record.sensitivity) : std::nullopt;
            lines.with("left_out", name)
                .print({{"count", record.cases},
                        {"with_finding", with_finding},
                        {"sensitivity", number_or_null(sensitivity, 2)},
                        {"specificity", rounded(100 * record.specificity, 2)},
                        {"refused_percent", rounded(100 * refused_share, 2)}},
                       fmt::format("  on {}, left out: {} assessed, {} with it; Se {}, Sp {:.1f}, "
                                   "refused {:.1f}%",
                                   name, record.cases, with_finding,
                                   sensitivity ? fmt::format("{:.1f}", *sensitivity) : "unknown",
                                   100 * record.specificity, 100 * refused_share));
        }
    }
}

void FindingLines::print_probabilities_header() const {
    if (!json)
        fmt::print("{:64}{:>6}{:>8}{:>8}{:>8}{:>7}{:>7}\n", "", "count", "AUROC", "Brier", "ECE",
                   "Se", "Sp");
}

void FindingLines::print_probabilities(const std::string& title,
                                       std::span<const Prediction> predictions) const {
    if (predictions.empty())
        return;
    const Classification& first = predictions.front().classification;
    for (const FindingKind kind : finding_kinds_of(organ_of(first.evidence.front().kind()))) {
        const Calibration& calibration = first.evidence_of(kind).calibration();
        print_verdicts(*this, title, kind, "recordings", recording_verdicts(predictions, kind),
                       calibration.possible_probability);
        if (kind == FindingKind::murmur)
            continue;
        print_verdicts(*this, title, kind, "breaths", breath_verdicts(predictions, kind),
                       probability_of(calibration.breath_threshold));
        print_verdicts(*this, title, kind, "marks", mark_verdicts(predictions, kind), std::nullopt);
    }
}

void FindingLines::print_named_sounds(const std::string& title,
                                      std::span<const Prediction> predictions, Organ organ) const {
    for (const FindingKind kind : named_kinds_of(organ))
        if (const auto verdicts = recording_verdicts(predictions, kind);
            std::ranges::any_of(verdicts, &Verdict::truth))
            print_verdicts(*this, title, kind, "recordings", verdicts, 0.5);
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

void FindingLines::print_guesses(const std::string& title, std::int64_t count, std::int64_t right,
                                 std::int64_t in_doubt) const {
    print({{"count", count}, {"right", right}, {"in_doubt", in_doubt}},
          fmt::format("{:12}{:5} of {:4} right{:5} in doubt", title, right, count, in_doubt));
}

FindingLines FindingLines::with(const std::string& field, const std::string& value) const {
    FindingLines lines = *this;
    lines.heading.emplace_back(field, value);
    return lines;
}

} // namespace auscult::cli
