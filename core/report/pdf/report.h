#pragma once

#include "core/audio/recording.h"
#include "core/denoise/methods.h"
#include "core/library/export/exchange.h"

namespace auscult {

class Page;

struct ReportOrder {
    FullEntry full;
    Organ organ = Organ::heart;
    const Method* method = nullptr;
    double strength = 1;
    TimeSpan span{}; ///< What the panes show; if empty, the report chooses.
    Omissions omissions{};
    /// Leaves out all that the models say. `full` should then be blinded() too.
    bool is_blind = false;
    std::string rater{};            ///< Whose reviews come first.
    bool is_organ_in_doubt = false; ///< B then keeps both organs.
};

/// Denoises and analyses the recording, and writes a page about it as a PDF, or more if its marks
/// need them. There must be a QGuiApplication, but any thread may call. Throws an Error.
void write_report(const std::filesystem::path& file, const Recording& recording,
                  const ReportOrder& order, const ModelStore& models, Progress& progress);

/// The same, from the present page of a longer PDF on. With no analysis it is blind.
void write_report_pages(Page& page, const std::shared_ptr<const Recording>& recording,
                        const ReportOrder& order, const std::optional<Analysis>& analysis,
                        const ModelStore& models, Progress& progress);

} // namespace auscult
