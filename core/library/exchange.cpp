#include "core/library/exchange.h"

#include "core/audio/sound_file.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/table.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace auscult {
namespace {

constexpr auto export_format = "auscult-library";
constexpr int export_version = 1;

Json json_of(const StoredLabel& stored) {
    const Label& label = stored.label;
    Json object{{"id", stored.id},
                {"start", label.span.start_s},
                {"end", label.span.end_s},
                {"label", label.text},
                {"author", label.author},
                {"made_at", label.made_at},
                {"from_file", stored.is_from_file}};
    if (!label.tier.empty())
        object["tier"] = label.tier;
    if (label.band)
        object["band_hz"] = {label.band->low_hz, label.band->high_hz};
    if (label.value)
        object["value"] = *label.value;
    return object;
}

Json json_of(const Review& review) {
    return {{"proposed_label", id_of(review.proposed_kind)},
            {"proposed_start", review.proposed_span.start_s},
            {"proposed_end", review.proposed_span.end_s},
            {"label", id_of(review.kind)},
            {"start", review.span.start_s},
            {"end", review.span.end_s},
            {"accepted", review.is_accepted},
            {"author", review.author},
            {"made_at", review.made_at}};
}

Json document_of(std::span<const Dossier> dossiers, const std::string& rater) {
    Json recordings = Json::array();
    for (const Dossier& dossier : dossiers) {
        Json object = json_of(dossier.entry);
        object["labels"] = object["reviews"] = Json::array();
        for (const StoredLabel& stored : dossier.labels)
            object["labels"].push_back(json_of(stored));
        for (const Review& review : dossier.reviews)
            object["reviews"].push_back(json_of(review));
        recordings.push_back(std::move(object));
    }
    return {{"format", export_format},
            {"version", export_version},
            {"rater", rater},
            {"recordings", std::move(recordings)}};
}

Cells table_of(std::span<const Dossier> dossiers) {
    Cells rows{{"fingerprint", "file", "seconds"}};
    rows[0].insert(rows[0].end(), detail_ids.begin(), detail_ids.end());
    rows[0].insert(rows[0].end(), {"model_quality", "labels", "rater", "grade", "graded_at"});
    for (const Dossier& dossier : dossiers) {
        const Entry& entry = dossier.entry;
        std::vector row{entry.fingerprint, entry.file.string(),
                        fmt::format("{:.3f}", entry.seconds)};
        row.insert(row.end(), entry.details.texts.begin(), entry.details.texts.end());
        row.push_back(entry.assessment ? fmt::format("{:.2f}", entry.assessment->quality) : "");
        row.push_back(std::to_string(dossier.labels.size()));
        for (const Grade& grade : entry.grades) {
            rows.push_back(row);
            rows.back().insert(rows.back().end(),
                               {grade.rater, std::to_string(grade.grade), grade.made_at});
        }
        row.resize(rows[0].size());
        if (entry.grades.empty())
            rows.push_back(row);
    }
    return rows;
}

StoredLabel stored_label_in(const Json& object) {
    Label label{
        {object.at("start"), object.at("end")}, object.at("label"), object.value("tier", "")};
    if (label.span.start_s < 0 || label.span.end_s < label.span.start_s)
        throw Error(Text::tr("a label's times are impossible"));
    if (object.contains("band_hz"))
        label.band = Band{object["band_hz"].at(0), object["band_hz"].at(1)};
    if (object.contains("value"))
        label.value = object["value"].get<double>();
    label.author = object.value("author", "");
    label.made_at = object.value("made_at", "");
    return {object.at("id"), label, object.value("from_file", false)};
}

Dossier dossier_in(const Json& object) {
    Dossier dossier{
        {object.at("fingerprint"), object.value("file", ""), object.value("seconds", 0.0)}};
    if (dossier.entry.fingerprint.empty())
        throw Error(Text::tr("it has no fingerprint"));
    for (const Detail detail : all_details)
        dossier.entry.details[detail] = object.value(std::string(id_of(detail)), "");
    for (const Json& grade : object.value("grades", Json::array())) {
        if (const Json& value = grade.at("grade");
            !value.is_number_integer() || value < 1 || value > 5)
            throw Error(Text::tr("a grade is not one of 1 to 5"));
        dossier.entry.grades.push_back(
            {grade.at("rater"), grade.at("grade"), grade.value("made_at", "")});
    }
    for (const Json& label : object.value("labels", Json::array()))
        dossier.labels.push_back(stored_label_in(label));
    return dossier;
}

LibraryExport export_in(const Json& document) {
    if (!document.is_object() || document.value("format", Json()) != export_format)
        throw Error(Text::tr("this is not the JSON export of an Auscult library"));
    if (document.at("version") > export_version)
        throw Error(Text::tr("the export needs a newer Auscult"));
    LibraryExport found{document.value("rater", ""), {}};
    for (const Json& object : document.at("recordings")) {
        try {
            found.dossiers.push_back(dossier_in(object));
        } catch (const std::exception& error) {
            throw Error(
                filled(Text::tr("recording {}: {}"), found.dossiers.size() + 1, error.what()));
        }
    }
    return found;
}

} // namespace

Dossier without(const Omissions& omissions, Dossier dossier) {
    Entry& entry = dossier.entry;
    if (omissions.patient)
        entry.details[Detail::patient].clear();
    if (omissions.notes)
        entry.details[Detail::notes].clear();
    if (omissions.files)
        entry.file.clear();
    if (!omissions.dates)
        return dossier;
    entry.details[Detail::date].clear();
    for (Grade& grade : entry.grades)
        grade.made_at.clear();
    for (StoredLabel& stored : dossier.labels)
        stored.label.made_at.clear();
    for (Review& review : dossier.reviews)
        review.made_at.clear();
    return dossier;
}

Json json_of(const Entry& entry) {
    Json object{{"fingerprint", entry.fingerprint},
                {"file", entry.file.string()},
                {"seconds", entry.seconds}};
    for (const Detail detail : all_details)
        object[std::string(id_of(detail))] = entry.details[detail];
    object["model"] = nullptr;
    if (const auto& model = entry.assessment) {
        object["model"] = {{"organ", id_of(model->organ)},
                           {"quality", model->quality},
                           {"findings", Json::array()}};
        for (const FindingKind kind : model->findings)
            object["model"]["findings"].push_back(id_of(kind));
    }
    object["grades"] = Json::array();
    for (const Grade& grade : entry.grades)
        object["grades"].push_back(
            {{"rater", grade.rater}, {"grade", grade.grade}, {"made_at", grade.made_at}});
    return object;
}

std::size_t export_library(const Library& library, const std::filesystem::path& file,
                           const std::string& rater, const Omissions& omissions) {
    refuse_to_replace_original(file);
    std::vector<Dossier> dossiers = library.dossiers();
    for (Dossier& dossier : dossiers)
        dossier = without(omissions, std::move(dossier));
    if (lower_case(file.extension().string()) == ".csv")
        write_table(file, table_of(dossiers));
    else
        write_text(file, json_text(document_of(dossiers, rater)));
    return dossiers.size();
}

void LibraryExport::rename_rater(const std::string& name) {
    for (Dossier& dossier : dossiers) {
        for (Grade& grade : dossier.entry.grades)
            grade.rater = grade.rater == rater ? name : grade.rater;
        for (StoredLabel& stored : dossier.labels)
            stored.label.author = stored.label.author == rater ? name : stored.label.author;
    }
    rater = name;
}

LibraryExport read_library_export(const std::filesystem::path& file) {
    const std::string text = read_text(file, 1000);
    try {
        return export_in(parse_json(text));
    } catch (const std::exception& error) {
        throw FileError(file, error.what());
    }
}

} // namespace auscult
