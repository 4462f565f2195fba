#pragma once

#include "core/workflow/examination.h"

namespace auscult {

/// A shared page holds so much of each recording, which keeps it small enough to send.
inline constexpr double longest_shared_s = 60;

/// Writes one HTML file that needs no network: the summary, the map, and each site's pictures with
/// tracks A and B. There must be a QGuiApplication, but any thread may call. Throws an Error.
void write_shared_page(const std::filesystem::path& file, const Examination& whole,
                       const DenoiserChoice& denoiser, const Omissions& omissions,
                       const ModelStore& models, Progress& progress);

} // namespace auscult
