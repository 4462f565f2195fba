#include "app/cli/options/results_file.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/json.h"
#include "core/support/table.h"

namespace auscult::cli {

namespace {

struct ResultLine {
    std::string input;
    std::set<std::string> cells; ///< The weights' hash is among them.
    std::string text;
};

std::vector<ResultLine> rows_in(const std::string& text) {
    std::vector<ResultLine> lines;
    for (TableRow& row : parse_table(text, ',')) {
        std::ranges::transform(row.cells, row.cells.begin(), without_formula_guard);
        lines.push_back(
            {row.cells.front(), {row.cells.begin(), row.cells.end()}, to_csv({row.cells})});
    }
    return lines;
}

std::vector<ResultLine> objects_in(const std::string& text, const std::string& input_key) {
    std::vector<ResultLine> lines;
    for (const std::string& line : split(text, '\n'))
        if (const Json object = Json::parse(line, nullptr, false); object.is_object())
            lines.push_back(
                {object.value(input_key, ""), {object.value("weights", "")}, line + '\n'});
    return lines;
}

} // namespace

ResultsFile::ResultsFile(std::filesystem::path file, const Layout& layout,
                         std::span<const std::filesystem::path> inputs,
                         const std::set<std::string>& kept_weights)
    : file_(std::move(file)) {
    const auto& [header, input_key] = layout;
    std::error_code error;
    std::string old = exists(file_, error) && !is_empty(file_, error) ? read_bytes(file_) : "";
    if (!old.empty() && !old.starts_with(header.empty() ? "{\"" + input_key + "\":" : header))
        throw FileError(file_, "it holds something else; give --out another name");
    old.resize(old.rfind('\n') + 1); // an interrupted run may have left half a line
    std::set<std::string> redone;
    for (const std::filesystem::path& input : inputs)
        redone.insert(as_utf8(input.string()));
    std::string kept = header;
    for (const ResultLine& line :
         header.empty() ? objects_in(old, input_key) : rows_in(old.erase(0, header.size()))) {
        if (std::ranges::any_of(kept_weights,
                                [&](const auto& hash) { return line.cells.contains(hash); })) {
            inputs_.insert(line.input);
            kept += line.text;
        } else if (!redone.contains(line.input)) {
            throw FileError(file_, "it holds a result for " + line.input +
                                       ", which would be lost; give --out another name");
        }
    }
    write_text(file_, kept);
    stream_.open(file_, std::ios::binary | std::ios::app);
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
