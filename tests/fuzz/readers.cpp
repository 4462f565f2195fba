#include "tests/fuzz/readers.h"

#include "core/audio/files/riff.h"
#include "core/audio/files/sound_file.h"
#include "core/domain/site_names.h"
#include "core/labels/formats/cue_marks.h"
#include "core/labels/label_files.h"
#include "core/library/export/exchange.h"
#include "core/neural/weights.h"
#include "core/research/corpus/index.h"
#include "core/support/dates.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/table.h"

#include <algorithm>
#include <cmath>
#include <fstream>

namespace auscult::test {

namespace {

void require(bool holds, const char* promise) {
    if (!holds)
        throw std::logic_error(promise);
}

void feed_labels(std::string_view bytes) {
    const LabelSet set =
        parse_labels(decode_text(std::string(bytes)), bytes.size() % 2 == 0 ? ".tsv" : "",
                     bytes.size() % 3 == 0 ? LabelContext{"a.wav", 4000, 8} : LabelContext());
    for (const Label& label : set.labels)
        require(label.span.start_s >= 0 && label.span.end_s >= label.span.start_s &&
                    std::isfinite(label.span.end_s),
                "a label runs forwards");
    for (const LabelFormat& format : label_formats())
        if (std::ranges::all_of(set.labels, format.holds))
            std::ignore = format.to_text(set);
}

void require_finite_sound(const std::filesystem::path& file) {
    require(std::ranges::all_of(read_recording(file).signal.samples,
                                [](float sample) { return std::isfinite(sample); }),
            "samples are finite");
}

void feed_wav(const std::filesystem::path& file) {
    for (const Label& mark : read_cue_marks(file))
        require(mark.span.end_s >= mark.span.start_s, "a label runs forwards");
    const auto data = RiffFile(file).understated_data();
    if (!data)
        return; // the rest is libsndfile's alone
    require(data->start < static_cast<std::int64_t>(file_size(file)),
            "the samples start within the file");
    require_finite_sound(file);
}

/// A header, a zero byte, and then the bytes of the file "s.dat".
void feed_wfdb(std::string_view bytes, const std::filesystem::path& scratch_file) {
    const std::filesystem::path folder = scratch_file.string() + ".record";
    create_directories(folder);
    const std::size_t end = std::min(bytes.find('\0'), bytes.size());
    std::ofstream(folder / "s.hea", std::ios::binary) << bytes.substr(0, end);
    std::ofstream(folder / "s.dat", std::ios::binary) << bytes.substr(end);
    require_finite_sound(folder / "s.hea");
}

/// As each import does before it looks in the library.
void feed_table(std::string_view bytes, const std::filesystem::path& file) {
    std::vector<std::string> cells{std::string(bytes.substr(0, 100))};
    for (const TableRow& row : read_table(file))
        cells.insert(cells.end(), row.cells.begin(), row.cells.end());
    for (const std::string& cell : cells) {
        std::ignore = read_file_name(cell, {});
        std::ignore = read_date(cell);
    }
}

} // namespace

void feed_reader(std::string_view reader, std::string_view bytes,
                 const std::filesystem::path& scratch_file) {
    try {
        if (reader == "labels")
            return feed_labels(bytes);
        std::ofstream(scratch_file, std::ios::binary) << bytes;
        if (reader == "weights")
            std::ignore = read_weights(scratch_file);
        else if (reader == "index")
            std::ignore = Index(scratch_file);
        else if (reader == "export")
            std::ignore = read_library_export(scratch_file);
        else if (reader == "table")
            feed_table(bytes, scratch_file);
        else if (reader == "wfdb")
            feed_wfdb(bytes, scratch_file);
        else if (reader == "edf")
            bytes.starts_with("0       ") ? require_finite_sound(scratch_file) : void();
        else
            feed_wav(scratch_file);
    } catch (const Error& refusal) {
        require(*refusal.what() != '\0', "a refusal says why");
    }
}

} // namespace auscult::test
