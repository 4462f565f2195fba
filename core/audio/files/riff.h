#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <optional>
#include <vector>

namespace auscult {

/// Little-endian; 0 beyond the end.
[[nodiscard]] std::uint32_t uint32_at(std::string_view bytes, std::size_t at);

struct RiffChunk {
    std::string id;
    std::int64_t start = 0; ///< Of its body.
    std::int64_t size = 0;
};

/// The chunks of a WAV or RF64 file, as far as they make sense. Any other file has none.
class RiffFile {
public:
    explicit RiffFile(const std::filesystem::path& file);

    [[nodiscard]] const std::vector<RiffChunk>& chunks() const { return chunks_; }

    /// Up to 16 MB of it.
    [[nodiscard]] std::string body_of(const RiffChunk& chunk);
    /// Of the first such chunk; empty if there is none.
    [[nodiscard]] std::string body_of(std::string_view id);

    /// The chunk of samples, if the file goes on with more than it claims. A recorder that crashes
    /// leaves the count at zero or where it last wrote it, and past 4 GB a count wraps round.
    [[nodiscard]] std::optional<RiffChunk> understated_data();

private:
    std::string read(std::int64_t at, std::int64_t count);
    bool is_chunk(std::int64_t at);

    std::ifstream stream_;
    std::int64_t file_bytes_ = 0;
    std::vector<RiffChunk> chunks_;
};

} // namespace auscult
