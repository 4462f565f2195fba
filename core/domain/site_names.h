#pragma once

#include "core/domain/site.h"

#include <filesystem>
#include <map>

namespace auscult {

/// Names of sites that the user has placed, such as "l1", each with the id of its site.
using SiteAliases = std::map<std::string, std::string>;

/// What a file's name says about its recording.
struct NamedParts {
    const Site* site = nullptr;
    /// The part before the site's, as in 50782_TV.wav. Failing that, the folder's name.
    std::string patient{};
    /// The word that seems to stand for a site, unless it is a name that all know: a key for a
    /// SiteAliases.
    std::string site_word{};
};

/// Knows our own ids, CirCor's AV, PV, TV and MV at the end of a name, and ICBHI's whole names, in
/// any case.
[[nodiscard]] NamedParts read_file_name(const std::filesystem::path& file,
                                        const SiteAliases& aliases = {});

/// The site that a person means by a name, an id or one of those abbreviations; null if none.
[[nodiscard]] const Site* site_meant_by(const std::string& text, const SiteAliases& aliases = {});

} // namespace auscult
