#include "core/neural/backend.h"
#include "core/neural/torch/add_classifier.h"
#include "core/neural/torch/lunet.h"
#include "core/neural/torch/optimiser.h"

#include <ATen/Parallel.h>
#include <torch/utils.h>

#ifdef __ELF__
/// Null unless LibTorch's BLAS is OpenBLAS.
extern "C" [[gnu::weak]] void openblas_set_num_threads(int count);
#endif

namespace auscult {
namespace {

using torch::Tensor;

std::shared_ptr<Model> make_model(const std::string& architecture) {
    if (architecture == "lunet")
        return make_lunet();
    if (architecture == "add-compact")
        return make_add_classifier();
    throw std::runtime_error("there is no architecture called " + architecture);
}

Tensor to_tensor(const Array& array) {
    Tensor tensor = torch::empty(array.shape);
    std::ranges::copy(array.values, tensor.data_ptr<float>());
    return tensor;
}

Array to_array(const Tensor& tensor) {
    const Tensor dense = tensor.detach().to(torch::kFloat).contiguous();
    const float* const first = dense.data_ptr<float>();
    return {dense.sizes().vec(), {first, first + dense.numel()}};
}

NamedArrays to_arrays(const NamedTensors& tensors) {
    NamedArrays arrays;
    for (const auto& [name, tensor] : tensors)
        arrays[name] = to_array(tensor);
    return arrays;
}

NamedTensors tensors_of(const Model& model) {
    NamedTensors tensors;
    for (const auto& group : {model.named_parameters(), model.named_buffers()})
        for (const auto& named : group)
            tensors[named.key()] = named.value();
    return tensors;
}

void fill(const NamedTensors& tensors, const NamedArrays& arrays) {
    const torch::NoGradGuard no_gradients;
    for (const auto& [name, tensor] : tensors) {
        const auto found = arrays.find(name);
        if (found == arrays.end())
            throw std::runtime_error(name + " is missing");
        if (found->second.shape != tensor.sizes().vec())
            throw std::runtime_error(name + " has the wrong shape");
        tensor.copy_(to_tensor(found->second));
    }
}

class TorchNetwork : public Network {
public:
    TorchNetwork(const std::string& architecture, const NamedArrays& weights)
        : model_(make_model(architecture)) {
        fill(tensors_of(*model_), weights);
        model_->eval();
    }

    Array run(const Array& input) const override {
        at::init_num_threads(); // the count is kept for each calling thread
        const torch::NoGradGuard no_gradients;
        return to_array(model_->forward(to_tensor(input)));
    }

private:
    std::shared_ptr<Model> model_;
};

class TorchLearner : public Learner {
public:
    explicit TorchLearner(std::shared_ptr<Model> model)
        : model_(std::move(model)), optimiser_(*model_) {}

    double step(const NamedArrays& batch, double learning_rate, std::uint64_t seed) override {
        at::Context::setFlushDenormal(true); // fading gradients are slow otherwise
        torch::manual_seed(seed);
        NamedTensors tensors;
        for (const auto& [name, array] : batch)
            tensors[name] = to_tensor(array);
        const Tensor loss = model_->loss(tensors);
        loss.backward();
        optimiser_.step(learning_rate);
        return loss.item<double>();
    }

    std::int64_t parameter_count() const override {
        std::int64_t count = 0;
        for (const Tensor& parameter : model_->parameters())
            count += parameter.numel();
        return count;
    }

    NamedArrays weights() const override { return to_arrays(tensors_of(*model_)); }
    NamedArrays state() const override { return to_arrays(state_tensors()); }
    void restore(const NamedArrays& state) override { fill(state_tensors(), state); }

private:
    NamedTensors state_tensors() const {
        NamedTensors tensors = tensors_of(*model_);
        tensors.merge(optimiser_.memory());
        return tensors;
    }

    std::shared_ptr<Model> model_;
    Optimiser optimiser_;
};

class TorchBackend : public Backend {
public:
    std::unique_ptr<Network> load(const std::string& architecture,
                                  const NamedArrays& weights) const override {
        return std::make_unique<TorchNetwork>(architecture, weights);
    }

    std::unique_ptr<Learner> start_learning(const std::string& architecture,
                                            std::uint64_t seed) const override {
        torch::manual_seed(seed);
        return std::make_unique<TorchLearner>(make_model(architecture));
    }
};

} // namespace
} // namespace auscult

extern "C" void auscult_make_backend(int thread_count, std::unique_ptr<auscult::Backend>* backend) {
    at::set_num_threads(thread_count);
#ifdef __ELF__
    // OpenBLAS has a pool of its own, whose threads would spin against LibTorch's.
    if (openblas_set_num_threads != nullptr)
        openblas_set_num_threads(1);
#endif
    *backend = std::make_unique<auscult::TorchBackend>();
}
