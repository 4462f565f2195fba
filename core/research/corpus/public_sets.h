#pragma once

#include "core/research/corpus/index.h"

namespace auscult {

/// Fills in the label, the patient and the quality, for a public data set that publishes them in
/// its files' names or in a table beside them. Throws a FileError.
void describe_as_published(IndexEntry& entry);

} // namespace auscult
