#include "core/labels/formats/label_studio.h"

#include "core/audio/files/sound_formats.h"
#include "core/labels/label_text.h"
#include "core/support/table.h"

#include <QRegularExpression>
#include <QUrl>

#include <set>

namespace auscult {
namespace {

Json member(const Json& object, const char* key) {
    return object.is_object() ? object.value(key, Json()) : Json();
}

std::string plain_text(const Json& value) {
    if (value.is_string())
        return value.get<std::string>();
    return value.is_number() ? value.dump() : "";
}

/// A task gives its sound as an address, and an upload has eight hex digits before its name.
std::string sound_of_task(const Json& task) {
    static const QRegularExpression ornament(R"(^.*\?d=|\?.*$|(?<=/)[0-9a-f]{8}-(?=[^/]*$))");
    const Json data = task.contains("data") ? task["data"] : task;
    for (const Json& value : data) {
        const QString address =
            QString::fromStdString(plain_text(value)).left(2000).remove(ornament);
        if (std::string path = QUrl::fromPercentEncoding(address.toUtf8()).toStdString();
            has_sound_extension(path))
            return path;
    }
    return plain_text(member(task, "id"));
}

std::string annotator_name(const Json& who) {
    return plain_text(who.is_object() ? member(who, "email") : who);
}

void add_region(const Json& region, const std::string& author, std::vector<Label>& labels) {
    const Json start = member(region, "start");
    const Json end = member(region, "end");
    if (start.is_null() && end.is_null())
        return; // an answer about the whole recording
    const auto start_s = parse_number(plain_text(start));
    const auto end_s = parse_number(plain_text(end));
    if (!start_s || !end_s)
        throw Error(Text::tr("a time is missing"));
    Label label{checked_span(*start_s, *end_s), ""};
    label.author = author;
    Json words;
    for (const char* const key : {"text", "choices", "labels"})
        if (!member(region, key).empty())
            words = region[key];
    for (const Json& word : words.empty() ? Json::array({""}) : words) {
        label.text = plain_text(word);
        labels.push_back(label);
    }
}

void add_annotation(const Json& annotation, std::vector<Label>& labels) {
    if (member(annotation, "was_cancelled") == true)
        return;
    const std::string author = annotator_name(member(annotation, "completed_by"));
    const Json results = member(annotation, "result");
    // A remark on a labelled region repeats the region under the same id.
    std::set<std::string> labelled;
    for (const Json& result : results)
        if (member(result, "type") == "labels")
            labelled.insert(plain_text(member(result, "id")));
    for (const Json& result : results)
        if (const std::string id = plain_text(member(result, "id"));
            member(result, "type") == "labels" || id.empty() || !labelled.contains(id))
            add_region(member(result, "value"), author, labels);
}

void add_task(const Json& task, std::vector<Label>& labels) {
    if (!task.is_object())
        throw Error(Text::tr("this is not one of Label Studio's tasks"));
    if (task.contains("data")) {
        for (const char* const key : {"annotations", "completions"})
            for (const Json& annotation : member(task, key))
                add_annotation(annotation, labels);
        return;
    }
    for (const Json& regions : task)
        if (regions.is_array())
            for (const Json& region : regions)
                add_region(region, annotator_name(member(task, "annotator")), labels);
}

} // namespace

bool is_label_studio(const Json& document) {
    if (!document.is_array())
        return document.contains("data") && document.contains("annotations");
    return document.empty() || document[0].contains("data") ||
           document[0].contains("annotation_id") || document[0].contains("audio");
}

ParsedLabels parse_label_studio(const Json& document) {
    ParsedLabels parsed;
    int number = 0;
    for (const Json& task : document.is_array() ? document : Json::array({document})) {
        ++number;
        try {
            add_task(task, parsed.set.labels);
        } catch (const Error& error) {
            throw Error(filled(Text::tr("task {}: {}"), number, error.what()));
        }
        parsed.recordings.resize(parsed.set.labels.size(), sound_of_task(task));
    }
    return parsed;
}

} // namespace auscult
