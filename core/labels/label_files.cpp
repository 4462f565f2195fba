#include "core/labels/label_files.h"

#include "core/audio/sound_file.h"
#include "core/labels/label_table.h"
#include "core/labels/label_text.h"
#include "core/labels/sprsound.h"
#include "core/labels/table_writers.h"
#include "core/labels/textgrid.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace fs = std::filesystem;

std::span<const LabelFormat> label_formats() {
    constexpr auto any = [](const Label&) { return true; };
    static const std::vector<LabelFormat> table{
        {"csv", "CSV", ".csv", any, to_label_csv},
        {"audacity", "Audacity", ".txt", any, to_audacity},
        {"textgrid", "Praat TextGrid", ".TextGrid",
         [](const Label& label) { return !label.text.empty() || label.span.empty(); }, to_textgrid},
        {"sonic-visualiser", "Sonic Visualiser", ".csv", any, to_sonic_visualiser},
        {"icbhi", "ICBHI", ".txt",
         [](const Label& label) { return breath_label_called(label.text).has_value(); }, to_icbhi},
        {"sprsound", "SPRSound", ".json", any, to_sprsound},
        {"circor", "CirCor", ".tsv",
         [](const Label& label) { return heart_state_called(label.text).has_value(); }, to_circor}};
    return table;
}

const LabelFormat* label_format_for(const fs::path& file) {
    for (const LabelFormat& format : label_formats())
        if (lower_case(format.extension) == lower_case(file.extension().string()))
            return &format;
    return nullptr;
}

LabelSet parse_labels(const std::string& text, const std::string& extension) {
    const std::string start = trimmed(std::string_view(text).substr(0, 200));
    if (start.starts_with("ooBinaryFile"))
        throw Error(Text::tr("this is Praat's binary form. Save it from Praat as a text file"));
    if (text.find('\0') != std::string::npos)
        throw Error(Text::tr("this is not a text file. From a spreadsheet, save it as CSV"));
    if (start.starts_with("File type") || start.starts_with("\"ooTextFile"))
        return parse_textgrid(text);
    if (start.starts_with('{'))
        return parse_sprsound(text);
    return parse_label_table(text, lower_case(extension) == ".tsv" ? ThirdColumn::heart_state
                                                                   : ThirdColumn::unknown);
}

LabelSet read_labels(const fs::path& file) {
    std::error_code error;
    if (fs::is_regular_file(file, error) && fs::is_empty(file, error))
        return {}; // as Audacity saves a track with no labels
    const std::string text = read_text(file);
    try {
        return parse_labels(text, file.extension().string());
    } catch (const Error& failure) {
        throw FileError(file, failure.what());
    }
}

std::size_t write_labels(const fs::path& file, const LabelFormat& format, LabelSet set) {
    refuse_to_replace_original(file);
    const std::size_t left_out = std::erase_if(set.labels, std::not_fn(format.holds));
    if (left_out > 0 && set.labels.empty())
        throw FileError(
            file, filled(Text::tr("the {} format can hold none of these labels"), format.name));
    write_text(file, format.to_text(set));
    return left_out;
}

std::vector<fs::path> label_files_beside(const fs::path& recording) {
    std::vector<fs::path> files;
    for (const char* const extension : {".txt", ".TXT", ".tsv", ".TSV", ".csv", ".CSV", ".json",
                                        ".JSON", ".TextGrid", ".textgrid", ".Textgrid"}) {
        const fs::path file = fs::path(recording).replace_extension(extension);
        std::error_code error;
        if (fs::is_regular_file(file, error) &&
            std::ranges::none_of(files, std::bind_front(is_same_file, file)))
            files.push_back(file);
    }
    return files;
}

} // namespace auscult
