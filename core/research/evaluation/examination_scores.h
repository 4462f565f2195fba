#pragma once

#include "core/neural/model_store.h"
#include "core/research/corpus/index.h"

namespace auscult {

/// Percentages over whole patients of CirCor, each with its name. One that has no cases is left
/// out.
struct ExaminationScores {
    int patient_count = 0;
    int murmur_count = 0;
    std::vector<std::pair<std::string, double>> percentages;
};

/// The data have almost no diastolic or continuous murmurs, so those are planted in normal hearts.
[[nodiscard]] ExaminationScores score_examinations(const Index& index, const std::string& split,
                                                   const ModelStore& models);

} // namespace auscult
