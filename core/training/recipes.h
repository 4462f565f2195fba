#pragma once

#include "core/corpus/index.h"
#include "core/denoise/tiler.h"
#include "core/neural/backend.h"
#include "core/support/organ.h"
#include "core/support/random.h"

namespace auscult {

/// The examples that a network learns from, drawn from `train`, and its examination on `val`.
class Lessons {
public:
    virtual ~Lessons() = default;

    /// Freshly mixed, and the same for the same draws.
    [[nodiscard]] virtual NamedArrays batch(std::int64_t size, Random& random) const = 0;

    /// Higher is better.
    [[nodiscard]] virtual double validate(std::shared_ptr<const Network> network) const = 0;
};

/// How one model is trained.
struct Recipe {
    std::string id;
    std::string architecture;
    std::string validation_figure; ///< What Lessons::validate() measures.
    std::int64_t batch_size = 0;
    double learning_rate = 0;
    std::unique_ptr<Lessons> (*load_lessons)(const Index&) = nullptr;
    /// Ablations and other widths. They learn from the same lessons, and load as the same model.
    std::vector<std::string> other_architectures;
};

[[nodiscard]] std::span<const Recipe> recipes();

[[nodiscard]] std::unique_ptr<Lessons> load_auto_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_live_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_gentle_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_lunet_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_uformer_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_mask_lessons(const Index& index, Transform transform);
[[nodiscard]] std::unique_ptr<Lessons> load_lung_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_murmur_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_source_lessons(const Index& index);
[[nodiscard]] std::unique_ptr<Lessons> load_rhythm_lessons(const Index& index, Organ organ);

} // namespace auscult
