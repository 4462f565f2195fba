#include "app/cli/options/results_file.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/json.h"
#include "core/support/table.h"

namespace auscult::cli {

ResultsFile::ResultsFile(std::filesystem::path file, const std::string& header,
                         const std::set<std::string>& kept_weights)
    : file_(std::move(file)) {
    std::error_code error;
    std::string old = exists(file_, error) && !is_empty(file_, error) ? read_bytes(file_) : "";
    if (!old.empty() && !old.starts_with(header.empty() ? R"({"file":)" : header))
        throw FileError(file_, "it holds something else; give --out another name");
    old.resize(old.rfind('\n') + 1); // an interrupted run may have left half a line
    write_text(file_, header.empty() ? kept_objects(old, kept_weights)
                                     : header + kept_rows(old, kept_weights));
    stream_.open(file_, std::ios::binary | std::ios::app);
}

std::string ResultsFile::kept_rows(const std::string& text, const std::set<std::string>& weights) {
    Cells kept;
    for (TableRow& row : parse_table(text, ',')) {
        if (std::ranges::none_of(row.cells,
                                 [&](const std::string& cell) { return weights.contains(cell); }))
            continue;
        std::ranges::transform(row.cells, row.cells.begin(), without_formula_guard);
        inputs_.insert(row.cells.front());
        kept.push_back(std::move(row.cells));
    }
    return to_csv(kept);
}

std::string ResultsFile::kept_objects(const std::string& text,
                                      const std::set<std::string>& weights) {
    std::string kept;
    for (const std::string& line : split(text, '\n')) {
        const Json object = Json::parse(line, nullptr, false);
        if (object.is_object() && weights.contains(object.value("weights", ""))) {
            inputs_.insert(object.value("file", ""));
            kept += line + '\n';
        }
    }
    return kept;
}

bool ResultsFile::has(const std::filesystem::path& input) const {
    return inputs_.contains(as_utf8(input.string()));
}

void ResultsFile::finish() {
    stream_.close();
    if (!stream_)
        throw FileError(file_, "it could not be written whole");
}

} // namespace auscult::cli
