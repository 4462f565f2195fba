#include "core/library/import/details_table.h"

#include "core/domain/site_names.h"
#include "core/library/export/tables.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <set>

namespace auscult {
namespace {

constexpr std::string_view sure_key_names = "fingerprint sha256 path filepath fullpath file "
                                            "filename stem archivo fichero arquivo 文件 文件名";
constexpr std::string_view likely_key_names =
    "name recording recordingid recordingname record recordid audio audiofile wav id";

/// In the order of Detail.
constexpr std::array<std::string_view, detail_ids.size()> detail_column_names{
    "patient patientid patientcode patientnumber subject subjectid participant participantid "
    "paciente 患者",
    "date recordingdate daterecorded recorded visitdate fecha data 日期",
    "organ organo orgao 器官",
    "site auscultationsite recordingsite location chestlocation recordinglocation position zona "
    "local 部位",
    "device stethoscope dispositivo estetoscopio 设备",
    "notes note comments comment notas 备注"};

bool is_among(std::string_view names, const std::string& column) {
    std::string bare = folded(column);
    std::erase_if(bare, [](char letter) {
        return std::string_view(" _-.:#").find(letter) != std::string::npos;
    });
    return std::ranges::count(split(names, ' '), bare) > 0;
}

std::optional<Detail> detail_in_column(const std::string& name) {
    for (const Detail detail : all_details)
        if (is_among(detail_column_names[static_cast<int>(detail)], name))
            return detail;
    return std::nullopt;
}

bool is_known_column(const std::string& name) {
    return is_among(sure_key_names, name) || is_among(likely_key_names, name) ||
           detail_in_column(name);
}

/// Without the marks that keep a spreadsheet from changing it, as in ="007".
std::string as_typed(const std::string& cell) {
    const bool is_quoted_formula =
        cell.size() >= 3 && cell.starts_with("=\"") && cell.ends_with('"');
    return is_quoted_formula ? cell.substr(2, cell.size() - 3) : without_formula_guard(cell);
}

std::ptrdiff_t filled_count(const TableRow& row) {
    return std::ssize(row.cells) - std::ranges::count(row.cells, "");
}

/// Of the rows above the first recording: the one that names most columns that we know, or
/// failing that the fullest.
std::vector<TableRow>::iterator find_header(std::vector<TableRow>& rows,
                                            const RecordingFinder& finder) {
    constexpr std::ptrdiff_t most_title_rows = 30;
    const auto end = std::find_if(
        rows.begin(), rows.begin() + std::min(std::ssize(rows), most_title_rows),
        [&](const TableRow& row) {
            return filled_count(row) > 1 && std::ranges::none_of(row.cells, is_known_column) &&
                   std::ranges::any_of(row.cells, [&](const std::string& cell) {
                       return !parse_number(cell) && !finder.find(cell).entries.empty();
                   });
        });
    const auto header = std::ranges::max_element(rows.begin(), end, {}, [](const TableRow& row) {
        return std::tuple(filled_count(row) > 1, std::ranges::count_if(row.cells, is_known_column),
                          filled_count(row));
    });
    return header != end && filled_count(*header) > 1 ? header : rows.end();
}

std::vector<std::size_t> sure_keys(const DetailsTable& table) {
    std::vector<std::size_t> keys;
    for (std::size_t i = 0; i < table.columns.size(); ++i)
        if (is_among(sure_key_names, table.columns[i].name))
            keys.insert(is_among("fingerprint sha256", table.columns[i].name) ? keys.begin()
                                                                              : keys.end(),
                        i);
    return keys;
}

/// The column whose cells find the most recordings. Bare numbers count only under a fitting name,
/// or an age of 45 would find 45.wav.
std::vector<std::size_t> keys_by_content(const DetailsTable& table, const RecordingFinder& finder) {
    std::vector<std::size_t> best;
    std::size_t most_found = 0;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const bool may_be_numbers = is_among(likely_key_names, table.columns[i].name) ||
                                    detail_in_column(table.columns[i].name) == Detail::patient;
        std::set<const Entry*> found;
        for (const TableRow& row : table.rows)
            if (may_be_numbers || !parse_number(row.cells[i]))
                for (const Entry* const entry : finder.find(row.cells[i]).entries)
                    found.insert(entry);
        if (found.size() > most_found) {
            best = {i};
            most_found = found.size();
        }
    }
    return best;
}

/// A column of wards, or of anything else that is called a location, is a field.
bool holds_sites(const DetailsTable& table, std::size_t column) {
    return is_among("site", table.columns[column].name) ||
           std::ranges::any_of(table.rows, [&](const TableRow& row) {
               return site_meant_by(row.cells[column]) != nullptr;
           });
}

void assign_columns(DetailsTable& table, std::span<const std::string> known_fields) {
    const auto has = [&](const char* name) {
        return std::ranges::count(table.columns, name, &DetailsTable::Column::name) > 0;
    };
    const bool is_own_export = has("fingerprint") && has("auscult_version");
    std::set<Detail> details;
    std::set<std::string> fields;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        DetailsTable::Column& column = table.columns[i];
        const auto detail = detail_in_column(column.name);
        if (detail && (detail != Detail::site || holds_sites(table, i)) &&
            details.insert(*detail).second) {
            column.detail = detail;
        } else if (!column.name.empty() && std::ranges::count(table.keys, i) == 0 &&
                   !(is_own_export && is_computed_column(column.name))) {
            const std::string name = is_own_export ? field_in_column(column.name) : column.name;
            const auto known = std::ranges::find(known_fields, folded(name), folded);
            column.field = known != known_fields.end() ? *known : name;
            for (int number = 2; !fields.insert(column.field).second; ++number)
                column.field = fmt::format("{} {}", name, number);
        }
    }
}

} // namespace

DetailsTable read_details_table(const std::filesystem::path& file, const RecordingFinder& finder,
                                std::span<const std::string> known_fields) {
    const std::string start = first_bytes(file, 4);
    if (start == "PK\x03\x04" || start == "\xd0\xcf\x11\xe0")
        throw FileError(file,
                        Text::tr("this is not a text file. From a spreadsheet, save it as CSV"));
    std::vector<TableRow> rows = read_table(file);
    const auto header = find_header(rows, finder);
    if (header == rows.end())
        throw FileError(
            file,
            Text::tr("no row names its columns. Put one on top, such as file,patient,diagnosis"));
    DetailsTable table;
    for (const std::string& name : header->cells)
        table.columns.push_back({as_typed(name)});
    for (auto row = header + 1; row != rows.end(); ++row) {
        if (row->cells == header->cells ||
            (row->cells[0].starts_with('#') && filled_count(*row) == 1))
            continue;
        std::ranges::transform(row->cells, row->cells.begin(), as_typed);
        row->cells.resize(std::max(row->cells.size(), table.columns.size()));
        table.rows.push_back(std::move(*row));
    }

    table.keys = sure_keys(table);
    if (table.keys.empty())
        table.keys = keys_by_content(table, finder);
    assign_columns(table, known_fields);
    if (!table.keys.empty())
        return table;
    const auto patient =
        std::ranges::find(table.columns, Detail::patient, &DetailsTable::Column::detail);
    if (patient == table.columns.end())
        throw FileError(file, Text::tr("no column names a recording of the library. Add the "
                                       "recordings first, and call their column file"));
    patient->detail.reset();
    table.keys = {static_cast<std::size_t>(patient - table.columns.begin())};
    table.is_by_patient = true;
    return table;
}

} // namespace auscult
