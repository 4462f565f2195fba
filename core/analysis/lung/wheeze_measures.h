#pragma once

#include "core/dsp/signal.h"

namespace auscult {

struct WheezeMeasures {
    double pitch_hz = 0; ///< The median of its strongest tone, or of that tone's fundamental.
    double length_s = 0; ///< For which a tone stands out.
    /// Tones sound together that are not overtones of one.
    bool has_several_tones = false;

    /// The American Thoracic Society's name for a wheeze of about 200 Hz or less.
    [[nodiscard]] bool is_rhonchus() const { return pitch_hz <= 200; }
    bool operator==(const WheezeMeasures&) const = default;
};

/// If no tone stands out, it gives the likeliest pitch and the span's length.
[[nodiscard]] WheezeMeasures measure_wheeze(const Signal& signal, TimeSpan span);

} // namespace auscult
