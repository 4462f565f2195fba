#include "core/domain/site_names.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <regex>

namespace auscult {
namespace {

using SiteWords = std::vector<std::string>;

using SiteName = std::pair<std::string_view, std::string_view>;

/// CirCor's, and the clipped words of other sets.
constexpr auto short_heart_names = std::to_array<SiteName>({{"av", "aortic"},
                                                            {"pv", "pulmonary"},
                                                            {"tv", "tricuspid"},
                                                            {"mv", "mitral"},
                                                            {"aor", "aortic"},
                                                            {"pul", "pulmonary"},
                                                            {"tri", "tricuspid"},
                                                            {"mit", "mitral"}});

constexpr auto other_heart_names =
    std::to_array<SiteName>({{"pulmonic", "pulmonary"}, {"apex", "mitral"}});

// ICBHI does not say how high on the back it listened.
constexpr auto icbhi_names = std::to_array<SiteName>({{"tc", "trachea"},
                                                      {"al", "anterior-left"},
                                                      {"ar", "anterior-right"},
                                                      {"ll", "lateral-left"},
                                                      {"lr", "lateral-right"},
                                                      {"pl", "posterior-left"},
                                                      {"pr", "posterior-right"}});

constexpr std::string_view name_separators = "_-. ,()'";

struct NameWord {
    std::string text; ///< In lower case.
    std::size_t start = 0;
};

std::vector<NameWord> words_of_name(const std::string& stem) {
    std::vector<NameWord> words;
    for (std::size_t start = stem.find_first_not_of(name_separators); start != std::string::npos;) {
        const std::size_t end = stem.find_first_of(name_separators, start);
        words.push_back({lower_case(stem.substr(start, end - start)), start});
        start = stem.find_first_not_of(name_separators, end);
    }
    return words;
}

const Site* site_among(std::span<const SiteName> names, const std::string& word) {
    const auto found = std::ranges::find(names, word, &SiteName::first);
    return found != names.end() ? site_called(found->second) : nullptr;
}

bool is_number(const std::string& text) {
    return text.find_first_not_of("0123456789") == std::string::npos;
}

/// The site whose name starts with the first of the words. A short name, such as MV, is also a
/// disease's or a valve's, so it counts only if no word but a take's number follows.
const Site* site_at_start(std::span<const NameWord> words, const SiteAliases& aliases) {
    for (const Site& site : sites())
        if (const SiteWords parts = split(site.id, '-');
            parts.size() <= words.size() &&
            std::ranges::equal(parts, words.first(parts.size()), {}, {}, &NameWord::text))
            return &site;
    if (const auto alias = aliases.find(words.front().text); alias != aliases.end())
        return site_called(alias->second);
    if (const Site* const site = site_among(other_heart_names, words.front().text))
        return site;
    const bool is_last = std::ranges::all_of(words.subspan(1), is_number, &NameWord::text);
    return is_last ? site_among(short_heart_names, words.front().text) : nullptr;
}

/// For a name that is all ICBHI's: patient, recording, site, mode and stethoscope.
std::optional<NamedParts> read_icbhi_name(const std::string& stem) {
    static const std::regex scheme(R"((\d+)_\d+[a-z]\d+_([a-z]{2})_[sm]c(_.+)?)");
    const std::string lowered = lower_case(stem);
    std::smatch parts;
    const Site* const site =
        std::regex_match(lowered, parts, scheme) ? site_among(icbhi_names, parts[2]) : nullptr;
    return site != nullptr ? std::optional(NamedParts{site, parts[1]}) : std::nullopt;
}

} // namespace

NamedParts read_file_name(const std::filesystem::path& file, const SiteAliases& aliases) {
    const std::string stem = file.stem().string();
    if (const auto icbhi = read_icbhi_name(stem))
        return *icbhi;
    const std::vector<NameWord> words = words_of_name(stem);
    NamedParts parts;
    std::size_t site_index = words.size();
    // From the end, since a patient's code may look like a site.
    while (site_index > 0 && parts.site == nullptr)
        parts.site = site_at_start(std::span(words).subspan(--site_index), aliases);
    if (parts.site != nullptr && aliases.contains(words[site_index].text))
        parts.site_word = words[site_index].text;
    for (site_index = parts.site != nullptr ? site_index : words.size();
         parts.site == nullptr && parts.site_word.empty() && site_index > 0;)
        if (const std::string& word = words[--site_index].text; !is_number(word))
            parts.site_word = word;

    if (site_index > 0) {
        const std::string before = stem.substr(0, words[site_index].start);
        parts.patient = before.substr(0, before.find_last_not_of(name_separators) + 1);
    }
    if (parts.patient.empty())
        parts.patient = file.parent_path().filename().string();
    return parts;
}

const Site* site_meant_by(const std::string& text, const SiteAliases& aliases) {
    const std::string wanted = folded(text);
    for (const Site& site : sites())
        if (wanted == folded(site.english) || wanted == folded(site.name()))
            return &site;
    const std::vector<NameWord> words = words_of_name(text);
    const Site* found = nullptr;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const Site* site = site_at_start(std::span(words).subspan(i), aliases);
        // The text is known to name a site, so any abbreviation in it does.
        for (const auto names :
             {std::span<const SiteName>(short_heart_names), std::span<const SiteName>(icbhi_names)})
            site = site != nullptr ? site : site_among(names, words[i].text);
        if (site != nullptr && found != nullptr && site != found)
            return nullptr;
        found = site != nullptr ? site : found;
    }
    return found;
}

} // namespace auscult
