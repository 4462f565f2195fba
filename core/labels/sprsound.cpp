#include "core/labels/sprsound.h"

#include "core/labels/label_text.h"
#include "core/support/json.h"
#include "core/support/table.h"
#include "core/support/text.h"

namespace auscult {
namespace {

std::string sprsound_type(const std::string& text) {
    static const std::map<std::string, std::string> types{
        {"normal", "Normal"}, {"wheeze", "Wheeze"}, {"both", "Wheeze+Crackle"}};
    return types.contains(text) ? types.at(text) : text;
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

LabelSet parse_sprsound(const std::string& text) {
    const Json document = parse_json(text);
    if (!document.contains("event_annotation") || !document["event_annotation"].is_array())
        throw Error(Text::tr("these are not SPRSound labels: \"event_annotation\" is missing"));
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

std::string to_sprsound(const LabelSet& set) {
    Json events = Json::array();
    for (const Label& label : set.labels) {
        const auto milliseconds = [](double time_s) {
            return decimal_text(std::round(time_s * 1e9) / 1e6);
        };
        events.push_back({{"start", milliseconds(label.span.start_s)},
                          {"end", milliseconds(label.span.end_s)},
                          {"type", sprsound_type(label.text)}});
        if (sprsound_type(label.text) != label.text)
            events.back()["label"] = label.text;
    }
    return json_text({{"record_annotation", set.record_type}, {"event_annotation", events}});
}

} // namespace auscult
