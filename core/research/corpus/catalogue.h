#pragma once

#include "core/research/corpus/index.h"
#include "core/research/corpus/split_manifest.h"

#include <functional>
#include <set>

namespace auscult {

/// Gathers data sets, laid out as they were published, into the entries of an index.
class Catalogue {
public:
    // Each throws a FileError if the folder holds no sound. A recording that cannot be used is left
    // out, and named among the problems.

    /// Keeps the official test set if the folder holds the challenge's list.
    void add_icbhi(const std::filesystem::path& folder, const std::string& dataset = "icbhi");
    void add_sprsound(const std::filesystem::path& folder);
    void add_circor(const std::filesystem::path& folder, const std::string& dataset = "circor");

    /// Adds just the recordings that the manifest lists, from a subfolder for each data set. Those
    /// that are missing are counted among the problems.
    void add_public(const std::filesystem::path& downloads, const SplitManifest& manifest);

    /// Subfolders named train, val or test give the split, and those named after a finding give the
    /// label. The patient is the first other subfolder, or else the file's stem; `patient_pattern`,
    /// a regular expression with one group, can pick it from the path instead.
    void add_plain(const std::string& dataset, const std::filesystem::path& folder,
                   const std::optional<std::string>& patient_pattern = {});

    struct Shares {
        double val = 0.15;
        double test = 0.2;
    };

    /// Deals out each data set's patients that have no split yet. No patient, and no sound, is in
    /// two splits. Those in the manifest go where it has them.
    void split_by_patient(Shares shares, std::uint64_t seed, const SplitManifest& manifest = {});

    [[nodiscard]] const std::vector<IndexEntry>& entries() const { return entries_; }
    [[nodiscard]] const std::vector<std::string>& problems() const { return problems_; }
    /// What was left out by design.
    [[nodiscard]] const std::vector<std::string>& notices() const { return notices_; }

private:
    void add_each(const std::string& dataset, const std::filesystem::path& folder,
                  const std::function<void(IndexEntry&)>& describe);

    /// Returns the patients that it settles, each with the data set.
    std::set<std::pair<std::string, std::string>> follow(const SplitManifest& manifest);
    void leave_out_split_copies();

    std::optional<SplitManifest> wanted_; ///< What add_public() has yet to find, while it runs.
    std::vector<IndexEntry> entries_;
    std::map<std::filesystem::path, std::string> contents_; ///< The hash of each one's samples.
    std::vector<std::string> problems_;
    std::vector<std::string> notices_;
};

} // namespace auscult
