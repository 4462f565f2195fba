#include "core/denoise/bandpass.h"

#include "core/dsp/butterworth.h"

namespace auscult {

Band Bandpass::kept_band(Organ organ) {
    return organ == Organ::heart ? Band{25, 400} : Band{100, 1000};
}

Signal Bandpass::denoise(const Signal& noisy, Organ organ, Progress& progress) const {
    constexpr int order = 4;
    progress.report(0);
    return {Butterworth(kept_band(organ), order, noisy.rate_hz).zero_phase(noisy.samples),
            noisy.rate_hz};
}

} // namespace auscult
