#include "core/audio/wav_repair.h"

#include <QtEndian>

#include <algorithm>

namespace auscult {

std::optional<std::int64_t> start_of_unclaimed_samples(std::string_view head,
                                                       std::int64_t file_bytes) {
    constexpr std::int64_t chunk_header_bytes = 8;
    const auto holds = [&](std::int64_t at, std::int64_t count) {
        return at + count <= std::ssize(head);
    };
    const auto size_at = [&](std::int64_t at) -> std::int64_t {
        return qFromLittleEndian<quint32>(&head[at]);
    };
    const auto is_chunk = [&](std::int64_t at) {
        return holds(at, chunk_header_bytes) &&
               at + chunk_header_bytes + size_at(at + 4) <= file_bytes &&
               std::ranges::all_of(head.substr(at, 4),
                                   [](char letter) { return letter >= ' ' && letter <= '~'; });
    };
    if (!holds(0, 12) || head.substr(8, 4) != "WAVE")
        return std::nullopt;
    // RF64 keeps the real size in a chunk of its own, which comes first.
    const bool is_blank_rf64 =
        head.starts_with("RF64") && holds(28, 8) && size_at(28) == 0 && size_at(32) == 0;

    for (std::int64_t at = 12; holds(at, chunk_header_bytes);) {
        const std::int64_t size = size_at(at + 4);
        const std::int64_t body = at + chunk_header_bytes;
        if (head.substr(at, 4) == "data") {
            const bool is_unclaimed =
                (size == 0 || is_blank_rf64) && body < file_bytes && !is_chunk(body);
            return is_unclaimed ? std::optional(body) : std::nullopt;
        }
        at = body + size + size % 2;
    }
    return std::nullopt;
}

} // namespace auscult
