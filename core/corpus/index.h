#pragma once

#include "core/analysis/breaths.h"

#include <map>
#include <optional>
#include <string>

namespace auscult {

/// A recording of a data set.
struct IndexEntry {
    std::filesystem::path file;
    std::string dataset;
    std::string split; ///< "train", "val" or "test".
    std::string group; ///< The patient or the source.
    std::string label;
    bool is_poor = false;
    std::filesystem::path labels_file{}; ///< Empty for the one beside the recording, if any.

    /// The file of labels with this extension; none if there is no such file.
    [[nodiscard]] std::optional<std::filesystem::path> labels(const std::string& extension) const;
};

/// The list of recordings that training and evaluation draw on.
class Index {
public:
    /// `path` is an index.csv or its folder. Throws a FileError that names the line at fault.
    explicit Index(const std::filesystem::path& path);

    /// Leaves out recordings of poor quality.
    [[nodiscard]] std::vector<IndexEntry> usable(std::string_view dataset,
                                                 std::string_view split) const;

    /// How many usable recordings each data set has in the split.
    [[nodiscard]] std::map<std::string, int> counts(std::string_view split) const;

    /// As usable(), but throws a FileError if there are none.
    [[nodiscard]] std::vector<IndexEntry> required(std::string_view dataset,
                                                   std::string_view split) const;

private:
    std::filesystem::path file_;
    std::vector<IndexEntry> entries_;
};

void write_index(const std::filesystem::path& file, const std::vector<IndexEntry>& entries);

/// From the recording's ICBHI .txt or SPRSound .json; none if it has neither.
[[nodiscard]] std::vector<LabelledBreath> read_labelled_breaths(const IndexEntry& entry);

} // namespace auscult
