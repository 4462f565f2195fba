#include "core/analysis/findings.h"

#include "core/dsp/levels.h"

#include <algorithm>
#include <set>

namespace auscult {
namespace {

constexpr double breath_s = 2.0;
constexpr double burst_s = 0.3;
constexpr double shortest_gap_s = 0.3;
constexpr double shortest_finding_s = 0.15;

TimeSpan around(const Evidence& evidence, std::size_t step, double length_s) {
    const double middle_s = (static_cast<double>(step) + 0.5) * evidence.step_s;
    return {middle_s - length_s / 2, middle_s + length_s / 2};
}

} // namespace

double Evidence::score_in(TimeSpan span) const {
    const auto count = static_cast<double>(logits.size());
    if (span.start_s >= count * step_s || span.end_s < 0 || logits.empty())
        return 0;
    const double first = std::clamp(std::round(span.start_s / step_s), 0.0, count - 1);
    const double end = std::clamp(std::round(span.end_s / step_s), first + 1, count);
    double odds = 0;
    for (auto step = std::llround(first); step < std::llround(end); ++step)
        odds += std::exp(std::min(logits[step], 20.0F)) / (end - first);
    return odds / (1 + odds);
}

double Evidence::overall_score() const {
    std::vector<float> scores(logits.size());
    for (std::size_t step = 0; step < scores.size(); ++step)
        scores[step] = static_cast<float>(score_in(around(*this, step, breath_s)));
    std::ranges::sort(scores);
    return mean(std::span(scores).last((scores.size() + 3) / 4));
}

std::vector<Finding> find_in(const Evidence& evidence, double duration_s) {
    std::vector<Finding> findings;
    for (std::size_t step = 0; step < evidence.logits.size(); ++step) {
        const double score = evidence.score_in(around(evidence, step, breath_s));
        if (std::min(score, evidence.score_in(around(evidence, step, burst_s))) < marking_score)
            continue;
        const double start_s = static_cast<double>(step) * evidence.step_s;
        if (findings.empty() || start_s - findings.back().span.end_s > shortest_gap_s)
            findings.push_back({evidence.kind, {start_s, start_s}, 0});
        findings.back().span.end_s = std::min(start_s + evidence.step_s, duration_s);
        findings.back().score = std::max(findings.back().score, score);
    }
    std::erase_if(findings, [](const Finding& f) { return f.span.seconds() < shortest_finding_s; });
    return findings;
}

std::vector<LabelledBreath> stretches_of(std::span<const Finding> findings, double duration_s) {
    std::set<double> ends_s{duration_s};
    for (const Finding& finding : findings)
        ends_s.insert({finding.span.start_s, finding.span.end_s});
    ends_s.erase(0.0);

    std::vector<LabelledBreath> stretches;
    double start_s = 0;
    for (const double end_s : ends_s) {
        const auto holds = [&](FindingKind kind) {
            return std::ranges::any_of(findings, [&](const Finding& finding) {
                return finding.kind == kind && finding.span.contains(start_s);
            });
        };
        // Two kinds may change at one time in all but the last bit.
        if (end_s - start_s < 1e-6)
            continue;
        stretches.push_back(
            {{start_s, end_s}, label_of(holds(FindingKind::crackle), holds(FindingKind::wheeze))});
        start_s = end_s;
    }
    return stretches;
}

} // namespace auscult
