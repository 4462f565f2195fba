#include "core/neural/torch/architectures.h"

#include "core/neural/torch/add_classifier.h"
#include "core/neural/torch/lunet.h"
#include "core/neural/torch/mask_unet.h"
#include "core/neural/torch/uformer.h"

namespace auscult {

std::shared_ptr<Model> make_model(const std::string& architecture) {
    static const std::map<std::string, std::shared_ptr<Model> (*)()> table{
        {"lunet", [] { return make_lunet(Skips::lstm); }},
        {"lunet-unet", [] { return make_lunet(Skips::plain); }},
        {"lunet-fcn", [] { return make_lunet(Skips::none); }},
        {"uformer", [] { return make_uformer(1); }},
        {"uformer-plus", [] { return make_uformer(2); }},
        {"noformer", [] { return make_uformer(0); }},
        {"mask-unet-2", [] { return make_mask_unet(2); }},
        {"mask-unet-4", [] { return make_mask_unet(4); }},
        {"mask-unet-8", [] { return make_mask_unet(8); }},
        {"mask-unet-16", [] { return make_mask_unet(16); }},
        {"add-compact", make_add_classifier}};
    const auto found = table.find(architecture);
    if (found == table.end())
        throw std::runtime_error("there is no architecture called " + architecture);
    return found->second();
}

} // namespace auscult
