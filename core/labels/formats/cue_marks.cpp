#include "core/labels/formats/cue_marks.h"

#include "core/audio/files/riff.h"
#include "core/audio/files/sound_file.h"
#include "core/labels/label_text.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <map>

namespace auscult {
namespace {

/// By the cue's id.
using Marks = std::map<std::int64_t, Label>;

/// The list "adtl" names the cues ("labl"), remarks on them ("note") and gives lengths ("ltxt").
void describe_marks(std::string_view list, double rate_hz, Marks& marks) {
    for (std::size_t at = 4; at + 12 <= list.size();) {
        const std::string_view id = list.substr(at, 4);
        const std::size_t size = uint32_at(list, at + 4);
        const std::string_view body = list.substr(at + 8, size);
        at += 8 + size + size % 2;
        const auto mark = marks.find(uint32_at(body, 0));
        if (body.size() < 4 || mark == marks.end())
            continue;
        Label& label = mark->second;
        if (id == "ltxt")
            label.span.end_s = to_nanosecond(label.span.start_s + uint32_at(body, 4) / rate_hz);
        const std::string_view text =
            body.substr(std::min<std::size_t>(id == "ltxt" ? 20 : 4, body.size()));
        if (id == "labl" || label.text.empty())
            label.text = trimmed(decode_text(std::string(text.substr(0, text.find('\0')))));
    }
}

} // namespace

std::vector<Label> read_cue_marks(const std::filesystem::path& file) {
    RiffFile wav(file);
    const std::string cues = wav.body_of("cue ");
    const double rate_hz = uint32_at(wav.body_of("fmt "), 4);
    if (cues.empty() || rate_hz < lowest_rate_hz)
        return {};
    constexpr std::size_t cue_bytes = 24;
    Marks marks;
    for (std::size_t at = 4, left = uint32_at(cues, 0); left > 0 && at + cue_bytes <= cues.size();
         at += cue_bytes, --left) {
        // Some writers give only the position in the order of play, and not the sample's offset.
        const std::uint32_t offset = uint32_at(cues, at + 20);
        const double time_s =
            to_nanosecond((offset > 0 ? offset : uint32_at(cues, at + 4)) / rate_hz);
        marks[uint32_at(cues, at)].span = {time_s, time_s};
    }
    for (const RiffChunk& chunk : wav.chunks())
        if (chunk.id == "LIST" || chunk.id == "list")
            if (const std::string list = wav.body_of(chunk); list.starts_with("adtl"))
                describe_marks(list, rate_hz, marks);
    std::vector<Label> labels;
    for (auto& [id, label] : marks)
        labels.push_back(std::move(label));
    return in_order_of_time(std::move(labels));
}

} // namespace auscult
