#include "core/labels/formats/sprsound.h"

#include "core/labels/label_meaning.h"
#include "core/labels/label_text.h"
#include "core/support/json.h"
#include "core/support/table.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace {

/// Empty for a word that the set does not have.
std::string sprsound_type(const std::string& text) {
    static const std::map<std::string, std::string> types{{"normal", "Normal"},
                                                          {"wheeze", "Wheeze"},
                                                          {"wheezes", "Wheeze"},
                                                          {"rhonchi", "Rhonchi"},
                                                          {"rhonchus", "Rhonchi"},
                                                          {"stridor", "Stridor"},
                                                          {"crackle", "Fine Crackle"},
                                                          {"crackles", "Fine Crackle"},
                                                          {"fine crackle", "Fine Crackle"},
                                                          {"fine crackles", "Fine Crackle"},
                                                          {"coarse crackle", "Coarse Crackle"},
                                                          {"coarse crackles", "Coarse Crackle"},
                                                          {"both", "Wheeze+Crackle"},
                                                          {"wheeze+crackle", "Wheeze+Crackle"}};
    const auto found = types.find(lower_case(text));
    return found == types.end() ? "" : found->second;
}

/// CAS are the continuous sounds, and DAS the discontinuous.
std::string sprsound_record_type(const LabelSet& set) {
    constexpr std::array<std::string_view, 5> types{"Normal", "DAS", "CAS", "CAS & DAS",
                                                    "Poor Quality"};
    if (std::ranges::count(types, set.record_type) > 0)
        return set.record_type;
    unsigned kinds = 0;
    for (const Label& label : set.labels)
        kinds |= static_cast<unsigned>(breath_label_called(sprsound_type(label.text)).value());
    return std::string(types[kinds]);
}

/// The line on which each event opens. The parser does not keep places.
std::vector<int> event_lines(const std::string& text) {
    std::vector<int> lines;
    const std::size_t events_at = text.find("\"event_annotation\"");
    int line = 1;
    for (std::size_t at = 0; at < text.size(); ++at) {
        line += text[at] == '\n' ? 1 : 0;
        if (text[at] == '{' && at > events_at)
            lines.push_back(line);
    }
    return lines;
}

Label parse_event(const Json& event, int line, std::size_t number) {
    const auto field = [&](const char* key) {
        if (!event.contains(key) || !(event[key].is_string() || event[key].is_number()))
            throw line_error(line, filled(Text::tr("event {} has no \"{}\""), number, key));
        return event[key].is_string() ? trimmed(event[key].get<std::string>()) : event[key].dump();
    };
    // The published files give milliseconds as text in some years and as numbers in others.
    const auto seconds = [&](const char* key) {
        if (const auto ms = parse_number(field(key)))
            return *ms / 1000;
        throw line_error(line, filled(Text::tr("\"{}\" is not a time"), field(key)));
    };
    const bool has_own_word =
        event.contains("label") && sprsound_type(field("label")) == field("type");
    return {checked_span(line, seconds("start"), seconds("end")),
            field(has_own_word ? "label" : "type")};
}

} // namespace

LabelSet parse_sprsound(const Json& document, const std::string& text) {
    LabelSet set;
    for (const char* const key : {"record_annotation", "recording_annotation"})
        if (document.contains(key) && document[key].is_string())
            set.record_type = document[key];
    const std::vector<int> lines = event_lines(text);
    for (const Json& event : document["event_annotation"]) {
        const std::size_t index = set.labels.size();
        set.labels.push_back(
            parse_event(event, index < lines.size() ? lines[index] : 1, index + 1));
    }
    return set;
}

bool is_sprsound_event(const Label& label) {
    return !sprsound_type(label.text).empty();
}

std::string sprsound_caveat(const LabelSet& set) {
    const bool has_plain_crackle = std::ranges::any_of(set.labels, [](const Label& label) {
        return lower_case(label.text).starts_with("crackle");
    });
    return has_plain_crackle ? Text::tr("SPRSound has only fine and coarse crackles, so plain ones "
                                        "are written as fine")
                             : "";
}

std::string to_sprsound(const LabelSet& set) {
    Json events = Json::array();
    for (const Label& label : set.labels) {
        const auto milliseconds = [](double time_s) {
            return std::to_string(std::llround(time_s * 1000));
        };
        events.push_back({{"start", milliseconds(label.span.start_s)},
                          {"end", milliseconds(label.span.end_s)},
                          {"type", sprsound_type(label.text)}});
        if (sprsound_type(label.text) != label.text)
            events.back()["label"] = label.text;
    }
    return json_text(
        {{"record_annotation", sprsound_record_type(set)}, {"event_annotation", events}});
}

} // namespace auscult
