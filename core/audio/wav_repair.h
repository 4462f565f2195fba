#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace auscult {

/// A recorder that crashes leaves a WAV header that claims no sound at all. Given the start of a
/// file, this says where the samples begin if it is such a one, and holds some after all.
[[nodiscard]] std::optional<std::int64_t> start_of_unclaimed_samples(std::string_view head,
                                                                     std::int64_t file_bytes);

} // namespace auscult
