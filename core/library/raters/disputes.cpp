#include "core/library/raters/disputes.h"

#include "core/labels/label_text.h"
#include "core/library/corrections.h"
#include "core/support/text.h"

namespace auscult {
namespace {

constexpr std::string_view denial = "not ";

bool are_alike(const Label& a, const Label& b) {
    return is_same_event(a.span, b.span) && lower_case(a.text) == lower_case(b.text);
}

Label accepted_mark(const Review& review) {
    return {review.span,   std::string(id_of(review.kind)), {}, {}, {}, review.author,
            review.made_at};
}

std::vector<Label> accepted_of_shared(std::span<const Review> reviews,
                                      std::span<const Review> others) {
    std::vector<Label> accepted;
    for (const Review& review : reviews)
        if (review.is_accepted && std::ranges::any_of(others, [&](const Review& other) {
                return is_of_one_mark(review, other);
            }))
            accepted.push_back(accepted_mark(review));
    return accepted;
}

template <typename Items, typename Use>
void for_each_two_raters(const std::map<std::string, Items>& by_rater, const Use& use) {
    for (auto first = by_rater.upper_bound(""); first != by_rater.end(); ++first)
        for (auto second = std::next(first); second != by_rater.end(); ++second)
            use(*first, *second);
}

/// Whether the label was kept, by the latest verdict on it. None if there is no verdict.
std::optional<bool> verdict_for(const Label& label, std::span<const StoredLabel> all) {
    const Label denied{label.span, std::string(denial) + label.text};
    const Label* latest = nullptr;
    for (const StoredLabel& stored : all)
        if (is_verdict(stored) &&
            (are_alike(stored.label, label) || are_alike(stored.label, denied)) &&
            (latest == nullptr || stored.label.made_at > latest->made_at))
            latest = &stored.label;
    return latest != nullptr ? std::optional(are_alike(*latest, label)) : std::nullopt;
}

} // namespace

bool is_verdict(const StoredLabel& stored) {
    return stored.label.tier == verdicts_tier;
}

std::optional<std::string> denied_by(const StoredLabel& stored) {
    const std::string& text = stored.label.text;
    return is_verdict(stored) && text.starts_with(denial)
               ? std::optional(text.substr(denial.size()))
               : std::nullopt;
}

std::vector<RaterPair> rater_pairs(const FullEntry& full) {
    std::map<std::string, std::vector<Label>> labels;
    for (const StoredLabel& stored : full.labels)
        if (!is_correction(stored) && !is_verdict(stored))
            labels[stored.label.author].push_back(stored.label);
    std::map<std::string, std::vector<Review>> reviews;
    for (const Review& review : full.reviews)
        reviews[review.author].push_back(review);

    std::vector<RaterPair> pairs;
    for_each_two_raters(labels, [&](const auto& first, const auto& second) {
        pairs.push_back({first.first, second.first, false, first.second, second.second});
    });
    for_each_two_raters(reviews, [&](const auto& first, const auto& second) {
        if (std::ranges::find_first_of(first.second, second.second, is_of_one_mark) !=
            first.second.end())
            pairs.push_back({first.first, second.first, true,
                             accepted_of_shared(first.second, second.second),
                             accepted_of_shared(second.second, first.second)});
    });
    return pairs;
}

std::vector<Label> unmatched(std::vector<Label> labels, std::span<const Label> others) {
    for (const Label& other : others)
        if (const auto match = std::ranges::find_if(labels, std::bind_front(are_alike, other));
            match != labels.end())
            labels.erase(match);
    return labels;
}

std::vector<Dispute> open_disputes(const FullEntry& full) {
    std::vector<Dispute> disputes;
    const auto add = [&](const std::vector<Label>& labels, const std::string& dissenter) {
        for (const Label& label : labels)
            if (!verdict_for(label, full.labels).has_value() &&
                std::ranges::none_of(disputes, std::bind_front(are_alike, label), &Dispute::label))
                disputes.push_back({label, dissenter});
    };
    for (const RaterPair& pair : rater_pairs(full)) {
        add(unmatched(pair.firsts, pair.seconds), pair.second);
        add(unmatched(pair.seconds, pair.firsts), pair.first);
    }
    std::ranges::stable_sort(disputes, {},
                             [](const Dispute& dispute) { return dispute.label.span.start_s; });
    return disputes;
}

Label verdict_on(const Dispute& dispute, bool is_kept, const std::string& adjudicator) {
    const Label& label = dispute.label;
    return {label.span,
            is_kept ? label.text : std::string(denial) + label.text,
            std::string(verdicts_tier),
            label.band,
            {},
            adjudicator,
            timestamp()};
}

bool is_ruled_out(const StoredLabel& stored, std::span<const StoredLabel> all) {
    return denied_by(stored) || !verdict_for(stored.label, all).value_or(true);
}

std::vector<Label> settled_labels(const FullEntry& full) {
    std::vector<StoredLabel> candidates = full.labels;
    for (const Review& review : full.reviews)
        if (review.is_accepted)
            candidates.push_back({{}, accepted_mark(review)});
    std::vector<Label> settled;
    for (const StoredLabel& stored : candidates)
        if (!is_correction(stored) && !is_ruled_out(stored, full.labels) &&
            std::ranges::none_of(settled, std::bind_front(are_alike, stored.label)))
            settled.push_back(stored.label);
    return in_order_of_time(std::move(settled));
}

} // namespace auscult
