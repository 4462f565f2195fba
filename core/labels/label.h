#pragma once

#include "core/dsp/signal.h"

#include <optional>
#include <string>

namespace auscult {

/// A stretch of a recording with a name, or a point if the span is empty.
struct Label {
    TimeSpan span;
    std::string text;
    std::string tier{};            ///< Praat's and ELAN's.
    std::optional<Band> band{};    ///< Audacity's; -1 Hz stands for an open edge.
    std::optional<double> value{}; ///< Sonic Visualiser's.
    std::string author{};
    std::string made_at{}; ///< UTC, in ISO 8601.

    bool operator==(const Label&) const = default;
};

/// What a label file holds.
struct LabelSet {
    std::vector<Label> labels;
    double duration_s = 0;     ///< Of the recording, if the file tells.
    std::string record_type{}; ///< SPRSound's word for the whole recording.
    /// What the user should know about how the file was read.
    std::vector<std::string> notices{};

    /// The later of the duration and the last label's end.
    [[nodiscard]] double end_s() const {
        double end = duration_s;
        for (const Label& label : labels)
            end = std::max(end, label.span.end_s);
        return end;
    }
    bool operator==(const LabelSet&) const = default;
};

} // namespace auscult
