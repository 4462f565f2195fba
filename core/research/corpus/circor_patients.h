#pragma once

#include "core/domain/site.h"
#include "core/research/corpus/index.h"

namespace auscult {

/// A patient of CirCor: the recordings, and the annotator's words in lower case. The words for the
/// systolic murmur are empty if there is none.
struct CircorPatient {
    std::vector<IndexEntry> recordings;
    std::string verdict{}; ///< "present", "absent" or "unknown".
    const Site* loudest_site = nullptr;
    std::string timing{};
    std::string shape{};
    std::string pitch{};
    std::string grade{};
};

/// Reads the patients.csv or training_data.csv that lies beside the recordings, or a folder above.
/// Throws a FileError if there is none, or if it lacks a column or a patient.
[[nodiscard]] std::vector<CircorPatient>
read_circor_patients(const std::vector<IndexEntry>& recordings);

} // namespace auscult
