#pragma once

#include "core/domain/icbhi_cycles.h"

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
    std::string kind{};                  ///< "heart", "lung" or "noise", if the index says.
    /// The name of a user's data set, once it stands in for the public one in `dataset`.
    std::string own_name{};

    /// One name for a patient, also across two copies of one data set.
    [[nodiscard]] std::string patient() const;

    /// The data set, and within it PhysioNet's hospital or ICBHI's stethoscope, as the file's name
    /// tells them: "physionet-c", "icbhi-meditron".
    [[nodiscard]] std::string equipment() const;

    /// What the whole recording holds. Hearts and noises count as normal.
    [[nodiscard]] BreathLabel lung_label() const {
        return label_of(label == "crackle" || label == "both",
                        label == "wheeze" || label == "both");
    }

    /// By the label: "murmur", or a valve disease. None if it does not tell.
    [[nodiscard]] std::optional<bool> has_murmur() const;

    /// The file of labels with this extension; none if there is no such file.
    [[nodiscard]] std::optional<std::filesystem::path> labels(const std::string& extension) const;
};

/// The public data set that this one is drawn from, which for most is itself.
[[nodiscard]] std::string download_of(const std::string& dataset);

/// The list of recordings that training and evaluation draw on.
class Index {
public:
    /// `path` is an index.csv or its folder. Throws a FileError that names the line at fault.
    explicit Index(const std::filesystem::path& path);

    Index(std::filesystem::path file, std::vector<IndexEntry> entries)
        : file_(std::move(file)), entries_(std::move(entries)) {}

    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] const std::vector<IndexEntry>& entries() const { return entries_; }

    /// Leaves out recordings of poor quality.
    [[nodiscard]] std::vector<IndexEntry> usable(std::string_view dataset,
                                                 std::string_view split) const;

    /// Those that usable() leaves out.
    [[nodiscard]] std::vector<IndexEntry> poor(std::string_view dataset,
                                               std::string_view split) const;

    /// How many usable recordings each data set has in the split.
    [[nodiscard]] std::map<std::string, int> counts(std::string_view split) const;

    /// As usable(), but throws a FileError if there are none.
    [[nodiscard]] std::vector<IndexEntry> required(std::string_view dataset,
                                                   std::string_view split) const;

private:
    [[nodiscard]] std::vector<IndexEntry> select(std::string_view dataset, std::string_view split,
                                                 bool is_poor) const;
    std::filesystem::path file_;
    std::vector<IndexEntry> entries_;
};

void write_index(const std::filesystem::path& file, const std::vector<IndexEntry>& entries);

/// Replaces the label "abnormal" by a diagnosis, such as "mr", where a diagnoses.csv beside the
/// recording has one that is heard as a murmur. Throws a FileError if that file cannot be read.
[[nodiscard]] std::vector<IndexEntry> with_valve_diagnoses(std::vector<IndexEntry> entries);

/// From the recording's ICBHI .txt, SPRSound .json or our own .csv; none if it has none of them.
[[nodiscard]] std::vector<LabelledBreath> read_labelled_breaths(const IndexEntry& entry);

} // namespace auscult
