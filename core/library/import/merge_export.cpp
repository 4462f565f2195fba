// Decides whose name an export is merged under, and says what the merge passed over.

#include "core/library/export/exchange.h"
#include "core/support/text.h"

namespace auscult {
namespace {

void rename_rater(LibraryExport& theirs, const std::string& name) {
    const auto rename = [&](std::string& author) {
        author = author == theirs.rater ? name : author;
    };
    for (FullEntry& full : theirs.full_entries) {
        for (Grade& grade : full.entry.grades)
            rename(grade.rater);
        for (StoredLabel& stored : full.labels)
            rename(stored.label.author);
        for (Review& review : full.reviews)
            rename(review.author);
    }
}

std::string origin_preference(const std::string& name) {
    return "origin of " + name;
}

/// The exporter's name, with the first number that no other library's export has taken.
std::string unshared_name(const Library& library, const LibraryExport& theirs) {
    std::string name = theirs.rater;
    for (int number = 2;
         library.preference(origin_preference(name)).value_or(theirs.origin) != theirs.origin;
         ++number)
        name = fmt::format("{} ({})", theirs.rater, number);
    return name;
}

} // namespace

MergeOutcome merge_export(const Library& library, LibraryExport theirs, const std::string& own_name,
                          std::string name) {
    std::vector<std::string> remarks;
    if (name.empty()) {
        name = theirs.origin.empty() || theirs.rater == own_name ? theirs.rater
                                                                 : unshared_name(library, theirs);
        if (name == own_name)
            remarks.push_back(filled(Text::tr("the export is signed with your own name, {}, and "
                                              "was taken as your work"),
                                     name));
        else if (name != theirs.rater)
            remarks.push_back(filled(Text::tr("an export from another library was also signed {}, "
                                              "so this one is filed under {}"),
                                     theirs.rater, name));
    }
    rename_rater(theirs, name);
    const MergeCounts counts = library.merge(theirs.full_entries, own_name);
    if (!theirs.origin.empty())
        library.set_preference(origin_preference(name), theirs.origin);

    const auto remark = [&remarks](int count, const std::string& pattern) {
        if (count > 0)
            remarks.push_back(filled(pattern, count));
    };
    remark(counts.replaced_grades,
           Text::tr("grades that replaced earlier ones of the same name: {}"));
    remark(counts.kept_own, Text::tr("passed over, because your own work differs: {}"));
    remark(counts.kept_later, Text::tr("passed over, because you have a later version: {}"));
    remark(counts.kept_deleted, Text::tr("passed over, because you had deleted them: {}"));
    remark(counts.kept_details, Text::tr("details passed over, because yours differ: {}"));
    return {counts, remarks};
}

} // namespace auscult
