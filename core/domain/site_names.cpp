#include "core/domain/site_names.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace auscult {
namespace {

using SiteWords = std::vector<std::string>;

// ICBHI does not say how high on the back it listened.
constexpr std::array<std::pair<std::string_view, std::string_view>, 13> published_site_names{
    {{"av", "aortic"},
     {"pv", "pulmonary"},
     {"tv", "tricuspid"},
     {"mv", "mitral"},
     {"pulmonic", "pulmonary"},
     {"apex", "mitral"},
     {"tc", "trachea"},
     {"al", "anterior-left"},
     {"ar", "anterior-right"},
     {"ll", "lateral-left"},
     {"lr", "lateral-right"},
     {"pl", "posterior-left"},
     {"pr", "posterior-right"}}};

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

/// The site whose name starts with the first of the words.
const Site* site_at_start(std::span<const NameWord> words, const SiteAliases& aliases) {
    for (const Site& site : sites())
        if (const SiteWords parts = split(site.id, '-');
            parts.size() <= words.size() &&
            std::ranges::equal(parts, words.first(parts.size()), {}, {}, &NameWord::text))
            return &site;
    if (const auto alias = aliases.find(words.front().text); alias != aliases.end())
        return site_called(alias->second);
    for (const auto& [name, id] : published_site_names)
        if (name == words.front().text)
            return site_called(id);
    return nullptr;
}

bool is_number(const std::string& text) {
    return text.find_first_not_of("0123456789") == std::string::npos;
}

} // namespace

NamedParts read_file_name(const std::filesystem::path& file, const SiteAliases& aliases) {
    const std::string stem = file.stem().string();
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
        // ICBHI puts the recording's number between the patient and the site.
        const std::string before =
            stem.substr(0, std::min(words[site_index].start, stem.find('_')));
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
        const Site* const site = site_at_start(std::span(words).subspan(i), aliases);
        if (site != nullptr && found != nullptr && site != found)
            return nullptr;
        found = site != nullptr ? site : found;
    }
    return found;
}

} // namespace auscult
