#pragma once

#include "core/neural/weights.h"
#include "core/research/corpus/folds.h"
#include "core/research/evaluation/predictions.h"

namespace auscult {

/// Trained classifiers for one organ, to be joined into one that answers with their mean.
class EnsembleMembers {
public:
    /// Throws a FileError unless each file is one network, and all are for the same classifier.
    explicit EnsembleMembers(const std::vector<std::filesystem::path>& files);

    [[nodiscard]] Organ organ() const { return organ_; }

    /// Hears each labelled recording of `val`, and of the members' folds, with just those members
    /// that have not learned from its patient.
    [[nodiscard]] std::vector<Prediction> cross_validate(const Index& index,
                                                         const Backend& backend) const;

    /// Hears the labelled recordings, bar `test`, of each data set or hospital that a member left
    /// out, with just the members that did. `sources` decides which are refused.
    [[nodiscard]] std::vector<UnseenSource> hear_unseen(const Index& index, const Backend& backend,
                                                        const SourceClassifier& sources) const;

    [[nodiscard]] Weights joined(std::span<const Calibration> calibrations) const;

private:
    std::vector<Weights> members_;
    Organ organ_ = Organ::lung;
};

/// One network of a weights file, which may be an ensemble: the first of this architecture, or with
/// none of that, the first of all.
[[nodiscard]] Weights member_of(const Weights& weights, const std::string& architecture);

} // namespace auscult
