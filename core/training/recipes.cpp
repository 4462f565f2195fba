#include "core/training/recipes.h"

#include "core/analysis/lung_classifier.h"

namespace auscult {

std::span<const Recipe> recipes() {
    static const std::vector<Recipe> table{
        {"lunet", "lunet", "output SNR in dB", 16, 1.5e-3, load_lunet_lessons},
        {LungClassifier::model_id, "add-compact", "ICBHI Score", 16, 3e-3, load_add_lessons},
    };
    return table;
}

} // namespace auscult
