#pragma once

#include "core/analysis/heart/heart_listener.h"
#include "core/denoise/denoiser.h"
#include "core/research/corpus/clip_bank.h"
#include "core/research/evaluation/predictions.h"

namespace auscult {

/// The LU-Net paper's last experiment: is a murmur found more surely after denoising?
class MurmurTrial {
public:
    /// Each recording of OAHS and CirCor is mixed with lung sounds and with ward noise, at -6 to
    /// 6 dB in turn. PASCAL's come with their own noise. A set that the split lacks is left out.
    MurmurTrial(const Index& index, std::string_view split, std::uint64_t seed);

    struct Outcome {
        std::string dataset;
        std::string noise; ///< "real" for PASCAL.
        std::vector<Prediction> predictions;
    };

    /// With no denoiser, the noisy sound is classified. None is refused.
    [[nodiscard]] std::vector<Outcome> run(const HeartListener& listener,
                                           const Denoiser* denoiser) const;

private:
    struct Condition {
        std::string dataset;
        std::string noise;
        std::vector<Clip> clips;
    };

    std::vector<Condition> conditions_;
};

} // namespace auscult
