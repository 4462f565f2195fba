#pragma once

#include "core/library/library.h"
#include "core/support/json.h"

namespace auscult {

/// What an export or a report leaves out.
struct Omissions {
    bool patient = false;
    bool dates = false; ///< Of the recording, and of each grade and label.
    bool notes = false;
    bool files = false;
};

[[nodiscard]] Dossier without(const Omissions& omissions, Dossier dossier);

/// All but the labels and reviews.
[[nodiscard]] Json json_of(const Entry& entry);

/// A name that ends in .csv gives a table with a row for each grade. Any other gives the JSON that
/// can be merged. It replaces neither a recording nor the library. Returns the count of recordings.
std::size_t export_library(const Library& library, const std::filesystem::path& file,
                           const std::string& rater, const Omissions& omissions);

struct LibraryExport {
    std::string rater; ///< Who exported it.
    std::vector<Dossier> dossiers;

    /// Gives that rater's grades and labels another name, for two people with one login name.
    void rename_rater(const std::string& name);
};

/// Throws a FileError that says which recording is at fault.
[[nodiscard]] LibraryExport read_library_export(const std::filesystem::path& file);

} // namespace auscult
