#pragma once

#include "core/corpus/index.h"

namespace auscult {

/// The values are those of PhysioNet's and CirCor's .tsv files.
enum class HeartState { unlabelled, s1, systole, s2, diastole };

/// The spans that the recording's .tsv gives one of these states; none if there is no such
/// file. A wrong row throws a FileError that names its line.
[[nodiscard]] std::vector<TimeSpan> read_heart_spans(const IndexEntry& entry,
                                                     std::initializer_list<HeartState> states);

} // namespace auscult
