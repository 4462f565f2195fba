#include "core/audio/files/riff.h"

#include <QtEndian>

#include <algorithm>
#include <array>

namespace auscult {

std::uint32_t uint32_at(std::string_view bytes, std::size_t at) {
    return at + 4 <= bytes.size() ? qFromLittleEndian<quint32>(&bytes[at]) : 0;
}

RiffFile::RiffFile(const std::filesystem::path& file) {
    std::error_code error;
    file_bytes_ = static_cast<std::int64_t>(std::filesystem::file_size(file, error));
    if (error)
        return;
    stream_.open(file, std::ios::binary);
    const std::string head = read(0, 12);
    if (!head.ends_with("WAVE") || head.starts_with("RIFX"))
        return;
    for (std::int64_t at = 12; at + 8 <= file_bytes_ && chunks_.size() < 1000;) {
        const std::string start = read(at, 8);
        RiffChunk chunk{start.substr(0, 4), at + 8, uint32_at(start, 4)};
        // RF64 keeps the real size in a chunk of its own, which comes first.
        if (chunk.id == "data" && head.starts_with("RF64")) {
            const std::string sizes = body_of("ds64");
            chunk.size = uint32_at(sizes, 8) + (std::int64_t{uint32_at(sizes, 12) & 0xFFFFU} << 32);
        }
        chunks_.push_back(chunk);
        at = chunk.start + chunk.size;
        // An odd size is padded, though not by every writer.
        if (chunk.size % 2 == 1 && (is_chunk(at + 1) || !is_chunk(at)))
            ++at;
        if (chunk.id == "data" && !is_chunk(at))
            break;
    }
}

std::string RiffFile::read(std::int64_t at, std::int64_t count) {
    std::string bytes(std::clamp<std::int64_t>(file_bytes_ - at, 0, count), '\0');
    stream_.clear();
    stream_.seekg(at).read(bytes.data(), std::ssize(bytes));
    return bytes;
}

bool RiffFile::is_chunk(std::int64_t at) {
    const std::string start = read(at, 8);
    const auto is_printable = [](char letter) { return letter >= ' ' && letter <= '~'; };
    return start.size() == 8 && at + 8 + uint32_at(start, 4) <= file_bytes_ &&
           std::ranges::all_of(start.substr(0, 4), is_printable);
}

std::string RiffFile::body_of(const RiffChunk& chunk) {
    return read(chunk.start, std::min<std::int64_t>(chunk.size, 1 << 24));
}

std::string RiffFile::body_of(std::string_view id) {
    const auto chunk = std::ranges::find(chunks_, id, &RiffChunk::id);
    return chunk == chunks_.end() ? "" : body_of(*chunk);
}

std::optional<RiffChunk> RiffFile::understated_data() {
    if (chunks_.empty() || chunks_.back().id != "data")
        return std::nullopt;
    const RiffChunk data = chunks_.back();
    const std::string rest = read(data.start + data.size, 1 << 20);
    if (data.size == 0)
        return rest.empty() ? std::nullopt : std::optional(data);
    // A tag, a chunk that was cut off, or padding to a whole sector is not sound.
    constexpr std::array tags{"ID3", "id3 ", "TAG", "APETAGEX", "LIST", "RIFF", "cue ", "JUNK"};
    const auto starts_rest = [&](const char* tag) { return rest.substr(0, 9).find(tag) <= 1; };
    const bool is_sound = rest.size() >= 64 && rest.find_first_not_of(rest[0]) < rest.size() &&
                          std::ranges::none_of(tags, starts_rest);
    return is_sound ? std::optional(data) : std::nullopt;
}

} // namespace auscult
