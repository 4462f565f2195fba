#pragma once

#include "core/research/corpus/index.h"

namespace auscult {

/// The split of each recording of some data sets, by its name alone. The one that ships says what
/// the shipped models learned from.
class SplitManifest {
public:
    SplitManifest() = default;
    explicit SplitManifest(std::span<const IndexEntry> entries);
    /// Throws a FileError.
    explicit SplitManifest(const std::filesystem::path& file);

    /// Empty if it does not list the recording.
    [[nodiscard]] std::string split_of(const IndexEntry& entry) const;
    /// Returns whether it listed the recording, which it then no longer does.
    bool strike_off(const IndexEntry& entry);
    /// How many recordings it lists of each data set.
    [[nodiscard]] std::map<std::string, int> counts() const;
    /// As its file has it.
    [[nodiscard]] std::string text() const;

private:
    std::map<std::pair<std::string, std::string>, std::string> splits_; ///< By data set and name.
};

} // namespace auscult
