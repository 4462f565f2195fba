#include "core/library/review.h"

#include <algorithm>

namespace auscult {

std::vector<Mark> marks_from(std::span<const Finding> findings, std::span<const Review> reviews) {
    std::vector<Mark> marks;
    for (const Review& review : reviews)
        marks.push_back({review.kind, review.span, std::nullopt, review});
    for (const Finding& finding : findings) {
        const auto review = std::ranges::find_if(reviews, [&](const Review& candidate) {
            return candidate.proposed_kind == finding.kind &&
                   coincide(candidate.proposed_span, finding.span);
        });
        if (review == reviews.end())
            marks.push_back({finding.kind, finding.span, finding.probability, std::nullopt});
        else
            marks[review - reviews.begin()].probability = finding.probability;
    }
    std::ranges::sort(marks, {},
                      [](const Mark& mark) { return std::pair(mark.span.start_s, mark.kind); });
    return marks;
}

} // namespace auscult
