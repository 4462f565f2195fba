#pragma once

#include "core/library/store/library.h"
#include "core/support/json.h"

#include <set>

namespace auscult {

/// What an export or a report leaves out.
struct Omissions {
    bool patient = false;
    bool dates = false; ///< Of the recording, and of each grade and label.
    bool notes = false;
    bool files = false;
    bool fields = false;
    /// The imported fields, by name, that go against `fields`.
    std::set<std::string> excepted_fields{};

    [[nodiscard]] static Omissions all() { return {true, true, true, true, true}; }
};

[[nodiscard]] FullEntry without(const Omissions& omissions, FullEntry full);

/// All but the labels and reviews.
[[nodiscard]] Json json_of(const Entry& entry);

/// A name that ends in .csv gives a table with a row for each grade. Any other gives the JSON that
/// can be merged. It replaces neither a recording nor the library. Returns the count of recordings.
std::size_t export_library(const Library& library, const std::filesystem::path& file,
                           const std::string& rater, const Omissions& omissions);

struct LibraryExport {
    std::string rater; ///< Who exported it.
    std::vector<FullEntry> full_entries;
    /// Tells the library that it came from from others, without naming it. Old exports have none.
    std::string origin{};
};

/// Throws a FileError that says which recording is at fault.
[[nodiscard]] LibraryExport read_library_export(const std::filesystem::path& file);

struct MergeOutcome {
    MergeCounts counts;
    /// Clauses on what was passed over, and on raters who share a name.
    std::vector<std::string> remarks;
};

/// The exporter's work is filed under `name`, if one is given. Otherwise it keeps their own, unless
/// an export from another library has used that: it then gets a number.
[[nodiscard]] MergeOutcome merge_export(const Library& library, LibraryExport theirs,
                                        const std::string& own_name, std::string name = {});

} // namespace auscult
