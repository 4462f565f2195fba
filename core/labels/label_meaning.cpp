#include "core/labels/label_meaning.h"

#include "core/support/text.h"

#include <algorithm>
#include <regex>
#include <set>

namespace auscult {
namespace {

using LabelWords = std::set<std::string, std::less<>>;

/// Without those that only say when or how loud. A word such as "no" stays, and so makes the label
/// unknown.
LabelWords telling_words(const std::string& text) {
    static const LabelWords qualifiers{
        "and",         "fine",         "coarse",      "inspiratory", "expiratory", "biphasic",
        "early",       "mid",          "late",        "end",         "soft",       "loud",
        "faint",       "high",         "low",         "pitched",     "monophonic", "polyphonic",
        "systolic",    "holosystolic", "pansystolic", "midsystolic", "ejection",   "diastolic",
        "presystolic", "continuous",   "innocent",    "heart",       "lung",       "breath",
        "sound",       "sounds"};
    static const std::regex separators("[-_+&,/ ]+");
    LabelWords words;
    for (const std::string& word :
         split(std::regex_replace(lower_case(text), separators, " "), ' '))
        if (!qualifiers.contains(word))
            words.insert(word);
    return words;
}

/// Removes the synonyms from the words, and returns whether any was there.
bool take_any(LabelWords& words, std::initializer_list<std::string_view> synonyms) {
    return std::erase_if(words, [&](const std::string& word) {
               return std::ranges::count(synonyms, word) > 0;
           }) > 0;
}

} // namespace

std::optional<BreathLabel> breath_label_called(const std::string& text) {
    LabelWords words = telling_words(text);
    if (words == LabelWords{"normal"})
        return BreathLabel::normal;
    const bool is_both = take_any(words, {"both"});
    const bool crackles = take_any(words, {"crackle", "crackles", "crackling", "rale", "rales",
                                           "crepitation", "crepitations", "creps"});
    const bool wheezes = take_any(words, {"wheeze", "wheezes", "wheezing", "rhonchus", "rhonchi",
                                          "ronchus", "ronchi", "stridor"});
    if (!words.empty() || !(is_both || crackles || wheezes))
        return std::nullopt;
    return label_of(crackles || is_both, wheezes || is_both);
}

bool names_murmur(const std::string& text) {
    LabelWords words = telling_words(text);
    return take_any(words, {"murmur", "murmurs", "rumble"}) && words.empty();
}

std::optional<HeartState> heart_state_called(const std::string& text) {
    for (std::size_t state = 1; state < heart_state_ids.size(); ++state)
        if (lower_case(std::string(heart_state_ids[state])) == lower_case(text))
            return static_cast<HeartState>(state);
    return std::nullopt;
}

bool names_no_finding(const std::string& text) {
    static const LabelWords neutral{"speech", "rubbing",     "cough",      "crying",
                                    "noise",  "inspiration", "expiration", "no heart sound"};
    return heart_state_called(text) || neutral.contains(lower_case(text));
}

bool is_known_label(const std::string& text) {
    return breath_label_called(text) || names_murmur(text) || names_no_finding(text) ||
           finding_kind_called(lower_case(text));
}

} // namespace auscult
