#include "core/library/stored_analysis.h"

namespace auscult {

StoredAnalysis to_stored(const Analysis& analysis, int channel) {
    const Classification& classification = analysis.classification;
    StoredAnalysis stored{analysis.organ,
                          analysis.appraisal.quality.score,
                          classification.suspected_kinds(),
                          analysis.weights_hash,
                          channel,
                          !classification.refusal};
    if (!classification.refusal)
        for (const Evidence& evidence : classification.evidence)
            stored.probabilities[evidence.kind()] = evidence.probability();
    return stored;
}

} // namespace auscult
