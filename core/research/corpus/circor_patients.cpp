#include "core/research/corpus/circor_patients.h"

#include "core/domain/site_names.h"
#include "core/support/error.h"
#include "core/support/table.h"

#include <algorithm>

namespace auscult {
namespace {

std::filesystem::path patient_table_near(const std::filesystem::path& recording) {
    const std::filesystem::path folder = recording.parent_path();
    for (const auto& place : {folder, folder / ".."})
        for (const char* const name : {"patients.csv", "training_data.csv"})
            if (std::filesystem::exists(place / name))
                return place / name;
    throw FileError(folder, "it holds no patients.csv or training_data.csv");
}

} // namespace

std::vector<CircorPatient> read_circor_patients(const std::vector<IndexEntry>& recordings) {
    const std::filesystem::path file = patient_table_near(recordings.at(0).file);
    std::vector<TableRow> rows = read_table(file);
    for (TableRow& row : rows)
        std::ranges::transform(row.cells, row.cells.begin(), lower_case);
    const auto header = std::ranges::find_if(
        rows, [](const TableRow& row) { return std::ranges::count(row.cells, "patient id") > 0; });
    if (header == rows.end())
        throw FileError(file, "no row names the column Patient ID");
    const auto cell = [&](const TableRow& row, const std::string& column) {
        const auto index = std::ranges::find(header->cells, column) - header->cells.begin();
        if (index == std::ssize(header->cells))
            throw FileError(file, fmt::format("it has no column \"{}\"", column));
        return index < std::ssize(row.cells) && row.cells[index] != "nan" ? row.cells[index] : "";
    };
    std::map<std::string, std::vector<IndexEntry>> by_patient;
    for (const IndexEntry& entry : recordings)
        by_patient[lower_case(read_file_name(entry.file).patient)].push_back(entry);

    std::vector<CircorPatient> patients;
    for (const auto& [id, own] : by_patient) {
        const auto row = std::ranges::find(header + 1, rows.end(), id, [&](const TableRow& any) {
            return cell(any, "patient id");
        });
        if (row == rows.end())
            throw FileError(file, fmt::format("it has no row for the patient {}", id));
        patients.push_back(
            {own, cell(*row, "murmur"), read_file_name(cell(*row, "most audible location")).site,
             cell(*row, "systolic murmur timing"), cell(*row, "systolic murmur shape"),
             cell(*row, "systolic murmur pitch"), cell(*row, "systolic murmur grading")});
        if (const std::string& verdict = patients.back().verdict;
            verdict != "present" && verdict != "absent" && verdict != "unknown")
            throw FileError(
                file, fmt::format("line {}: the murmur is \"{}\", not Present, Absent or Unknown",
                                  row->line, verdict));
    }
    return patients;
}

} // namespace auscult
