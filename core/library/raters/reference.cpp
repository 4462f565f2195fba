#include "core/library/raters/reference.h"

#include "core/labels/label_meaning.h"
#include "core/library/raters/disputes.h"
#include "core/library/visit.h"
#include "core/support/text.h"

#include <fmt/ranges.h>

namespace auscult {
namespace {

std::optional<bool> truth_in_field(const Reference& reference, const Entry& entry) {
    const std::string value = folded(trimmed(entry.field(reference.field)));
    const auto is_among = [&](const std::vector<std::string>& values) {
        return std::ranges::count(values, value, folded) > 0;
    };
    if (is_among(reference.positives))
        return true;
    const bool is_negative = reference.negatives.empty()
                                 ? !is_among({"", "unknown", "na", "n/a", "nan", "null", "?"})
                                 : is_among(reference.negatives);
    return is_negative ? std::optional(false) : std::nullopt;
}

/// With no rater given, it is all that anyone said.
FullEntry work_of(const std::string& rater, FullEntry full) {
    const auto is_others = [&](const std::string& author) {
        return rater.empty() ? is_repeat(author) : author != rater;
    };
    std::erase_if(full.labels, [&](const auto& stored) { return is_others(stored.label.author); });
    std::erase_if(full.entry.reviews, [&](const auto& review) { return is_others(review.author); });
    std::erase_if(full.entry.conclusions, [&](const Conclusion& conclusion) {
        return !conclusion.is_signed() || is_others(conclusion.author);
    });
    return full;
}

/// The findings that it names, or "normal". A signed conclusion overrules the labels.
std::vector<std::string> things_heard_in(const FullEntry& work, bool is_of_a_kind) {
    std::vector<std::string> texts;
    if (const auto kinds = concluded_kinds(work.entry); kinds && is_of_a_kind) {
        texts.emplace_back("normal");
        for (const FindingKind kind : *kinds)
            texts.emplace_back(id_of(kind));
        return texts;
    }
    for (const Label& label : settled_labels(work))
        texts.push_back(label.text);
    if (!work.entry.reviews.empty() || std::ranges::any_of(work.labels, is_verdict))
        texts.emplace_back("normal");
    return texts;
}

} // namespace

std::optional<bool> Reference::truth_of(const FullEntry& full) const {
    if (!field.empty())
        return truth_in_field(*this, full.entry);
    bool is_judged = false;
    bool is_open = false;
    for (const std::string& text :
         things_heard_in(work_of(rater, full), finding_kind_called(label).has_value())) {
        if (says_all_of(text, label))
            return true;
        is_judged |= !names_no_finding(text);
        // A plain "murmur" may or may not be a systolic one.
        is_open |= says_all_of(label, text);
    }
    return is_judged && !is_open ? std::optional(false) : std::nullopt;
}

std::vector<TimeSpan> Reference::spans_in(const FullEntry& full) const {
    std::vector<TimeSpan> spans;
    if (field.empty())
        for (const Label& settled : settled_labels(work_of(rater, full)))
            if (says_all_of(settled.text, label))
                spans.push_back(settled.span);
    return spans;
}

std::string Reference::name() const {
    if (!field.empty())
        return fmt::format("{} = {}", field, fmt::join(positives, ", "));
    return rater.empty() ? label : fmt::format("{} ({})", label, rater);
}

std::vector<std::string> rater_names(std::span<const FullEntry> all) {
    std::set<std::string> names;
    for (const FullEntry& full : all) {
        for (const StoredLabel& stored : full.labels)
            names.insert(stored.label.author);
        for (const Review& review : full.entry.reviews)
            names.insert(review.author);
        for (const Conclusion& conclusion : full.entry.conclusions)
            names.insert(conclusion.author);
    }
    return {names.upper_bound(""), names.end()};
}

} // namespace auscult
