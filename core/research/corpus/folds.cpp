#include "core/research/corpus/folds.h"

#include "core/support/error.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <set>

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
    std::vector<IndexEntry> entries = index.entries();
    std::map<std::string, int> abnormal_counts;
    for (const IndexEntry& entry : entries)
        if (entry.split == "train")
            abnormal_counts[entry.patient()] += entry.label == "normal" ? 0 : 1;

    std::vector<std::tuple<std::string, int, std::string>> order;
    order.reserve(abnormal_counts.size());
    for (const auto& [patient, count] : abnormal_counts)
        order.emplace_back(patient.substr(0, patient.find('/')), -count, patient);
    std::ranges::sort(order);
    std::map<std::string, int> fold_numbers;
    int turn = 0;
    for (const auto& [dataset, count, patient] : order)
        fold_numbers[patient] = turn++ % fold.count + 1;

    for (IndexEntry& entry : entries)
        if (entry.split == "train" && fold_numbers[entry.patient()] == fold.number)
            entry.split = split;
    return {index.file(), std::move(entries)};
}

bool is_from(const IndexEntry& entry, const std::string& name) {
    return entry.dataset == name || entry.equipment() == name;
}

Index with_sources_moved(const Index& index, std::span<const std::string> names,
                         const std::string& split) {
    std::vector<IndexEntry> entries = index.entries();
    for (const std::string& name : names) {
        std::set<std::string> patients;
        for (const IndexEntry& entry : entries)
            if (is_from(entry, name))
                patients.insert(entry.patient());
        if (patients.empty())
            throw FileError(index.file(),
                            fmt::format("it lists nothing of \"{}\" to leave out", name));
        for (IndexEntry& entry : entries)
            if (entry.split == "train" && patients.contains(entry.patient()))
                entry.split = split;
    }
    return {index.file(), std::move(entries)};
}

} // namespace auscult
