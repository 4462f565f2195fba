#include "tests/fuzz/readers.h"

#include "core/audio/sound_file.h"
#include "core/audio/wav_repair.h"
#include "core/labels/label_files.h"
#include "core/neural/weights.h"
#include "core/research/corpus/index.h"
#include "core/support/error.h"
#include "core/support/files.h"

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
        parse_labels(decode_text(std::string(bytes)), bytes.size() % 2 == 0 ? ".tsv" : "");
    for (const Label& label : set.labels)
        require(label.span.start_s >= 0 && label.span.end_s >= label.span.start_s &&
                    std::isfinite(label.span.end_s),
                "a label runs forwards");
    for (const LabelFormat& format : label_formats())
        if (std::ranges::all_of(set.labels, format.holds))
            std::ignore = format.to_text(set);
}

void feed_wav(std::string_view bytes, const std::filesystem::path& file) {
    const auto start = start_of_unclaimed_samples(bytes, std::ssize(bytes));
    if (!start)
        return; // the rest is libsndfile's alone
    require(*start < std::ssize(bytes), "the samples start within the file");
    require(std::ranges::all_of(read_recording(file).signal.samples,
                                [](float sample) { return std::isfinite(sample); }),
            "samples are finite");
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
        else
            feed_wav(bytes, scratch_file);
    } catch (const Error& refusal) {
        require(*refusal.what() != '\0', "a refusal says why");
    }
}

} // namespace auscult::test
