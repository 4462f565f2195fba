#pragma once

#include "core/domain/organ.h"
#include "core/neural/model_store.h"
#include "core/research/corpus/index.h"

namespace auscult {

/// What came of recordings of one organ, with the organ not given.
struct DeviceOutcome {
    Organ organ = Organ::heart;
    std::string device;
    int count = 0;
    int guessed = 0;  ///< The likelier organ was the right one.
    int assessed = 0; ///< It was right, and the recording was assessed.
    int in_doubt = 0;
};

/// Plays up to `clips` recordings of each of two data sets through a bell, a diaphragm and a phone.
[[nodiscard]] std::vector<DeviceOutcome> try_other_devices(const Index& index,
                                                           const std::string& split,
                                                           const ModelStore& models, int clips);

/// In percent, of CirCor's recordings. A murmur is found if it is assessed, at 0.5 or more.
struct MurmurSteadiness {
    double found = 0;
    double late = 0;        ///< Of those, still found after 8 s of faint hiss.
    double brief = 0;       ///< Of those, still found after 40 s of a normal heart.
    double long_normal = 0; ///< Of six normal hearts that each pass, still normal when joined.
};

[[nodiscard]] MurmurSteadiness try_murmurs_in_context(const Index& index, const std::string& split,
                                                      const ModelStore& models, int clips);

} // namespace auscult
