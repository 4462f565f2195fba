#include "core/evaluation/breath_scores.h"

#include <algorithm>
#include <numeric>

namespace auscult {
namespace {

/// The share of the rows `first` to `last` that lies on the diagonal.
double percent_right(const Confusion& confusion, int first, int last) {
    int right = 0;
    int total = 0;
    for (int truth = first; truth <= last; ++truth) {
        const auto& row = confusion.counts[truth];
        right += row[truth];
        total += std::accumulate(row.begin(), row.end(), 0);
    }
    return 100.0 * right / std::max(total, 1);
}

/// A mark lies in a breath when they share half of the shorter one.
bool is_marked(const LungReport& report, TimeSpan breath, FindingKind kind) {
    return std::ranges::any_of(report.findings, [&](const Finding& finding) {
        const double shared_s = std::min(breath.end_s, finding.span.end_s) -
                                std::max(breath.start_s, finding.span.start_s);
        return finding.kind == kind &&
               2 * shared_s >= std::min(breath.seconds(), finding.span.seconds());
    });
}

} // namespace

void Confusion::add(BreathLabel truth, BreathLabel answer) {
    ++counts[static_cast<int>(truth)][static_cast<int>(answer)];
}

double Confusion::specificity() const {
    return percent_right(*this, 0, 0);
}

double Confusion::sensitivity() const {
    return percent_right(*this, 1, 3);
}

BreathScores score_breaths(const LungClassifier& classifier, const ClipBank& bank) {
    Progress progress;
    BreathScores scores;
    for (const Clip& clip : bank.clips()) {
        const LungReport report = classifier.classify(clip.signal, progress);
        for (const LabelledBreath& breath : clip.breaths) {
            scores.with_times.add(breath.label, report.label_in(breath.span));
            scores.from_marks.add(breath.label,
                                  label_of(is_marked(report, breath.span, FindingKind::crackle),
                                           is_marked(report, breath.span, FindingKind::wheeze)));
        }
    }
    return scores;
}

} // namespace auscult
