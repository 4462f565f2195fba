#pragma once

#include "core/research/corpus/index.h"

namespace auscult {

/// One of `count` parts of the training patients, numbered from 1.
///
/// In cross-validation a network learns from `train` without its fold, and is judged on the fold
/// and on `val`. So every training and validation patient judges, and `val` is never learned from.
struct Fold {
    int number = 1;
    int count = 1;

    /// From text such as "2/4"; none unless it names one of at least two folds.
    [[nodiscard]] static std::optional<Fold> parse(std::string_view text);
    [[nodiscard]] std::string text() const;
};

/// The index with the fold's recordings in this split, in place of `train`. Patients are dealt out
/// in order of how many abnormal recordings they have, so that the folds are alike.
[[nodiscard]] Index with_fold_moved(const Index& index, Fold fold, const std::string& split);

/// `name` is a data set, or an IndexEntry::equipment().
[[nodiscard]] bool is_from(const IndexEntry& entry, const std::string& name);

/// The same for all patients of these data sets, hospitals or stethoscopes. Throws a FileError for
/// a name that the index does not know.
[[nodiscard]] Index with_sources_moved(const Index& index, std::span<const std::string> names,
                                       const std::string& split);

} // namespace auscult
