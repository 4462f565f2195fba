#include "core/research/corpus/index.h"

#include "core/labels/label_files.h"
#include "core/labels/label_meaning.h"
#include "core/support/files.h"
#include "core/support/table.h"
#include "core/support/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace auscult {
namespace fs = std::filesystem;
namespace {

using ColumnsByName = std::map<std::string, std::size_t, std::less<>>;

constexpr std::array<std::string_view, 4> required_columns{"file", "dataset", "split", "group"};

ColumnsByName columns_of(const TableRow& row) {
    ColumnsByName columns;
    for (std::size_t i = 0; i < row.cells.size(); ++i)
        columns.try_emplace(lower_case(row.cells[i]), i);
    return columns;
}

bool is_header(const TableRow& row) {
    const ColumnsByName columns = columns_of(row);
    return std::ranges::all_of(required_columns, [&](auto name) { return columns.contains(name); });
}

IndexEntry parse_entry(const fs::path& file, const ColumnsByName& columns, const TableRow& row) {
    const auto cell = [&](std::string_view name) {
        const auto found = columns.find(name);
        const bool present = found != columns.end() && found->second < row.cells.size();
        return present ? without_formula_guard(row.cells[found->second]) : std::string();
    };
    for (const std::string_view name : required_columns)
        if (cell(name).empty())
            throw FileError(file, fmt::format("line {}: the {} is missing", row.line, name));
    const auto path_in = [&](std::string_view name) {
        std::string relative = cell(name);
        std::ranges::replace(relative, '\\', '/');
        return relative.empty() ? fs::path() : file.parent_path() / relative;
    };
    IndexEntry entry{path_in("file"),           lower_case(cell("dataset")),
                     lower_case(cell("split")), cell("group"),
                     lower_case(cell("label")), lower_case(cell("quality")) == "poor",
                     path_in("labels_file"),    lower_case(cell("kind"))};
    if (entry.split != "train" && entry.split != "val" && entry.split != "test")
        throw FileError(file, fmt::format("line {}: the split is \"{}\", not train, val or test",
                                          row.line, entry.split));
    return entry;
}

std::vector<LabelledBreath> read_sprsound_breaths(const fs::path& file) {
    std::vector<LabelledBreath> breaths;
    for (const Label& event : read_labels(file).labels) {
        const auto label = breath_label_called(event.text);
        if (!label)
            throw FileError(file, fmt::format("the event type \"{}\" is unknown", event.text));
        breaths.push_back({event.span, *label});
    }
    return breaths;
}

/// By record. Until a row names the columns, they are the first two.
std::map<std::string, std::string> read_diagnoses(const fs::path& file) {
    std::map<std::string, std::string> diagnoses;
    std::size_t record = 0;
    std::size_t diagnosis = 1;
    for (const TableRow& row : read_table(file)) {
        if (const auto columns = columns_of(row);
            columns.contains("record") && columns.contains("diagnosis")) {
            record = columns.at("record");
            diagnosis = columns.at("diagnosis");
        }
        if (std::max(record, diagnosis) < row.cells.size())
            diagnoses[lower_case(row.cells[record])] = lower_case(row.cells[diagnosis]);
    }
    if (diagnoses.empty())
        throw FileError(file, "it needs the columns record and diagnosis");
    return diagnoses;
}

} // namespace

Index::Index(const fs::path& path) : file_(fs::is_directory(path) ? path / "index.csv" : path) {
    const std::vector<TableRow> rows = read_table(file_);
    const auto header = std::ranges::find_if(rows, is_header);
    if (header == rows.end())
        throw FileError(file_, "no row names the columns file, dataset, split and group");
    const ColumnsByName columns = columns_of(*header);
    for (auto row = header + 1; row != rows.end(); ++row)
        entries_.push_back(parse_entry(file_, columns, *row));
}

std::vector<IndexEntry> Index::usable(std::string_view dataset, std::string_view split) const {
    return select(dataset, split, false);
}

std::vector<IndexEntry> Index::poor(std::string_view dataset, std::string_view split) const {
    return select(dataset, split, true);
}

std::vector<IndexEntry> Index::select(std::string_view dataset, std::string_view split,
                                      bool is_poor) const {
    std::vector<IndexEntry> entries;
    std::ranges::copy_if(entries_, std::back_inserter(entries), [&](const IndexEntry& entry) {
        return entry.dataset == dataset && entry.split == split && entry.is_poor == is_poor;
    });
    return entries;
}

std::map<std::string, int> Index::counts(std::string_view split) const {
    std::map<std::string, int> by_dataset;
    for (const IndexEntry& entry : entries_)
        if (entry.split == split && !entry.is_poor)
            ++by_dataset[entry.dataset];
    return by_dataset;
}

std::vector<IndexEntry> Index::required(std::string_view dataset, std::string_view split) const {
    auto entries = usable(dataset, split);
    if (entries.empty())
        throw FileError(file_, fmt::format("it lists no {} recordings of {}", split, dataset));
    return entries;
}

void write_index(const fs::path& file, const std::vector<IndexEntry>& entries) {
    make_parent_folder(file);
    const fs::path folder = fs::canonical(fs::absolute(file).parent_path());
    // Links to files are not followed, since labels lie beside the link. The leading dot keeps any
    // name from reading as a formula.
    const auto way_to = [&](const fs::path& target) {
        const fs::path parent = fs::absolute(target).parent_path();
        const fs::path way = fs::relative(parent, folder) / target.filename();
        return (way.string().starts_with('.') ? way : "." / way).generic_string();
    };
    std::vector<std::vector<std::string>> rows{
        {"file", "dataset", "split", "group", "label", "quality", "labels_file", "kind"}};
    for (const IndexEntry& entry : entries)
        rows.push_back({way_to(entry.file), entry.dataset, entry.split, entry.group, entry.label,
                        entry.is_poor ? "poor" : "",
                        entry.labels_file.empty() ? "" : way_to(entry.labels_file), entry.kind});
    write_table(file, rows);
}

std::string download_of(const std::string& dataset) {
    const std::map<std::string, std::string> originals{
        {"exams", "circor"}, {"icbhi-raw", "icbhi"}, {"extrasystole", "pascal"}};
    return originals.contains(dataset) ? originals.at(dataset) : dataset;
}

std::string IndexEntry::patient() const {
    return download_of(dataset) + '/' + group;
}

std::string IndexEntry::equipment() const {
    if (!own_name.empty())
        return own_name;
    const std::string name = lower_case(file.stem().string());
    if (dataset == "physionet")
        return dataset + '-' + name.substr(0, 1);
    const auto parts = auscult::split(name, '_');
    return dataset == "icbhi" && parts.size() == 5 ? dataset + '-' + parts.back() : dataset;
}

std::vector<IndexEntry> with_valve_diagnoses(std::vector<IndexEntry> entries) {
    std::map<fs::path, std::map<std::string, std::string>> by_folder;
    for (IndexEntry& entry : entries) {
        const fs::path table = entry.file.parent_path() / "diagnoses.csv";
        const auto [diagnoses, is_new] = by_folder.try_emplace(table);
        if (is_new && fs::exists(table))
            diagnoses->second = read_diagnoses(table);
        // Hospital a's prolapses and benign murmurs are seldom to be heard in its recordings.
        const std::string& diagnosis = diagnoses->second[lower_case(entry.file.stem().string())];
        if (entry.label == "abnormal" && (diagnosis == "as" || diagnosis == "mr"))
            entry.label = diagnosis;
    }
    return entries;
}

std::optional<bool> IndexEntry::has_murmur() const {
    constexpr std::array<std::string_view, 5> murmurs{"murmur", "as", "mr", "ms", "mvp"};
    if (std::ranges::count(murmurs, label) > 0)
        return true;
    return label == "normal" ? std::optional(false) : std::nullopt;
}

std::optional<fs::path> IndexEntry::labels(const std::string& extension) const {
    if (lower_case(labels_file.extension().string()) == extension)
        return labels_file;
    const fs::path beside = fs::path(file).replace_extension(extension);
    return labels_file.empty() && fs::exists(beside) ? std::optional(beside) : std::nullopt;
}

std::vector<LabelledBreath> read_labelled_breaths(const IndexEntry& entry) {
    if (const auto text = entry.labels(".txt"))
        return read_icbhi_breaths(*text);
    if (const auto json = entry.labels(".json"))
        return read_sprsound_breaths(*json);
    std::vector<LabelledBreath> breaths;
    if (const auto table = entry.labels(".csv"))
        for (const Label& label : read_labels(*table).labels)
            if (const auto kind = breath_label_called(label.text); kind && !label.span.empty())
                breaths.push_back({label.span, *kind});
    return breaths;
}

} // namespace auscult
