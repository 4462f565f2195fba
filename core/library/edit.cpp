#include "core/library/edit.h"

#include "core/library/corrections.h"

#include <set>

namespace auscult {
namespace {

template <typename Item, typename KeyOf>
void swap_items(std::vector<Item>& items, const std::vector<Item>& removed,
                const std::vector<Item>& saved, KeyOf key_of) {
    std::erase_if(items, [&](const Item& item) {
        const auto key = std::invoke(key_of, item);
        return std::ranges::count(removed, key, key_of) + std::ranges::count(saved, key, key_of) >
               0;
    });
    items.insert(items.end(), saved.begin(), saved.end());
}

} // namespace

bool Edit::changes_corrections() const {
    return std::ranges::any_of(before.labels, is_correction) ||
           std::ranges::any_of(after.labels, is_correction);
}

void Edit::apply_to(FullEntry& full) const {
    Entry& entry = full.entry;
    for (const auto& [detail, text] : after.details)
        entry.details[detail] = text;
    entry.is_date_from_file &= !after.details.contains(Detail::date);
    entry.is_listed = after.is_listed.value_or(entry.is_listed);
    entry.index();
    if (entry.analysis && changes_corrections())
        entry.analysis->measures.reset();
    swap_items(entry.grades, before.grades, after.grades, &Grade::rater);
    swap_items(full.reviews, before.reviews, after.reviews, &Review::key);
    if (before.labels.empty() && after.labels.empty())
        return;

    swap_items(full.labels, before.labels, after.labels, &StoredLabel::id);
    std::ranges::sort(full.labels, {}, [](const StoredLabel& stored) {
        return std::tie(stored.label.span.start_s, stored.label.span.end_s, stored.id);
    });
    entry.label_texts.clear();
    std::set<std::string> texts;
    for (const StoredLabel& stored : full.labels)
        if (texts.insert(stored.label.text).second)
            entry.label_texts += stored.label.text + '\n';
}

Edit edit_of_details(const Entry& entry, const Details& details) {
    Edit edit{entry.fingerprint};
    for (const Detail detail : all_details) {
        if (details[detail] == entry.details[detail])
            continue;
        edit.before.details[detail] = entry.details[detail];
        edit.after.details[detail] = details[detail];
    }
    return edit;
}

Edit edit_of_blank_details(const Entry& entry, Details details) {
    const std::string& known = entry.details[Detail::patient];
    if (!known.empty() && !details[Detail::patient].empty() && details[Detail::patient] != known)
        return {entry.fingerprint};
    for (const Detail detail : all_details) {
        const bool is_blank =
            entry.details[detail].empty() || (detail == Detail::date && entry.is_date_from_file);
        if (!is_blank || details[detail].empty())
            details[detail] = entry.details[detail];
    }
    return edit_of_details(entry, details);
}

} // namespace auscult
