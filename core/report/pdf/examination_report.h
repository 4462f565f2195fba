#pragma once

#include "core/workflow/examination.h"

namespace auscult {

/// Writes one PDF: the summary, the map and the sites on one scale, and then each site's own
/// report. `rater`'s reviews come first. There must be a QGuiApplication, but any thread may call.
/// Throws an Error.
void write_examination_report(const std::filesystem::path& file, const Examination& whole,
                              const DenoiserChoice& denoiser, const Omissions& omissions,
                              const std::string& rater, const ModelStore& models,
                              Progress& progress);

} // namespace auscult
