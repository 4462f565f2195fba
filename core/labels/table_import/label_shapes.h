#pragma once

#include "core/labels/table_import/label_columns.h"

namespace auscult {

/// The columns of a table with no header. Throws a LabelQuestion if it has two readings.
[[nodiscard]] LabelColumns columns_by_shape(const LabelRows& table, ThirdColumn third,
                                            const LabelContext& context);

/// Whether the rows are the samples of a waveform or a spectrogram.
[[nodiscard]] bool is_sampled_signal(const LabelRows& table);

} // namespace auscult
