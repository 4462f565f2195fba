#include "core/research/corpus/folds.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace auscult {

std::optional<Fold> Fold::parse(std::string_view text) {
    Fold fold{0, 0};
    const char* const end = text.data() + text.size();
    const char* const slash = std::from_chars(text.data(), end, fold.number).ptr;
    if (slash == end || *slash != '/' || std::from_chars(slash + 1, end, fold.count).ptr != end ||
        fold.number < 1 || fold.count < std::max(fold.number, 2))
        return std::nullopt;
    return fold;
}

std::string Fold::text() const {
    return fmt::format("{}/{}", number, count);
}

Index with_fold_moved(const Index& index, Fold fold, const std::string& split) {
    using Patient = std::pair<std::string, std::string>;
    std::vector<IndexEntry> entries = index.entries();
    std::map<Patient, int> abnormal_counts;
    for (const IndexEntry& entry : entries)
        if (entry.split == "train")
            abnormal_counts[{entry.dataset, entry.group}] += entry.label == "normal" ? 0 : 1;

    std::vector<std::tuple<std::string, int, std::string>> order;
    order.reserve(abnormal_counts.size());
    for (const auto& [patient, count] : abnormal_counts)
        order.emplace_back(patient.first, -count, patient.second);
    std::ranges::sort(order);
    std::map<Patient, int> fold_numbers;
    int turn = 0;
    for (const auto& [dataset, count, group] : order)
        fold_numbers[{dataset, group}] = turn++ % fold.count + 1;

    for (IndexEntry& entry : entries)
        if (entry.split == "train" && fold_numbers[{entry.dataset, entry.group}] == fold.number)
            entry.split = split;
    return {index.file(), std::move(entries)};
}

} // namespace auscult
