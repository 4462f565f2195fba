#include "core/research/corpus/split_manifest.h"

#include "core/support/error.h"
#include "core/support/table.h"
#include "core/support/text.h"

namespace auscult {
namespace {

std::vector<std::string> manifest_header() {
    return {"dataset", "name", "split", "auscult_split_manifest_1"};
}

std::pair<std::string, std::string> key_in_manifest(const IndexEntry& entry) {
    const std::string stem = lower_case(entry.file.stem().string());
    // The published names of these two sets go on to give a diagnosis or an age.
    const bool is_cut = entry.dataset == "kauh" || entry.dataset == "cries";
    return {entry.dataset, is_cut ? stem.substr(0, stem.find_first_of("_-")) : stem};
}

} // namespace

SplitManifest::SplitManifest(std::span<const IndexEntry> entries) {
    for (const IndexEntry& entry : entries)
        splits_[key_in_manifest(entry)] = entry.split;
}

SplitManifest::SplitManifest(const std::filesystem::path& file) {
    const std::vector<TableRow> rows = read_table(file);
    if (rows.empty() || rows.front().cells != manifest_header())
        throw FileError(file, "this is no split manifest of version 1");
    for (const TableRow& row : std::span(rows).subspan(1))
        if (row.cells.size() > 2)
            splits_[{row.cells[0], row.cells[1]}] = row.cells[2];
}

std::string SplitManifest::split_of(const IndexEntry& entry) const {
    auto key = key_in_manifest(entry);
    // One copy of CirCor holds its patients whole, under another name.
    if (entry.dataset == "circor" && !splits_.contains(key))
        key.first = "exams";
    const auto found = splits_.find(key);
    return found != splits_.end() ? found->second : "";
}

bool SplitManifest::strike_off(const IndexEntry& entry) {
    return splits_.erase(key_in_manifest(entry)) > 0;
}

std::map<std::string, int> SplitManifest::counts() const {
    std::map<std::string, int> by_dataset;
    for (const auto& [key, split] : splits_)
        ++by_dataset[key.first];
    return by_dataset;
}

std::string SplitManifest::text() const {
    Cells rows{manifest_header()};
    for (const auto& [key, split] : splits_)
        rows.push_back({key.first, key.second, split});
    return to_csv(rows);
}

} // namespace auscult
