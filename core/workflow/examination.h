#pragma once

#include "core/analysis/analyse.h"
#include "core/audio/recording.h"
#include "core/denoise/methods.h"
#include "core/denoise/tracks.h"
#include "core/library/export/exchange.h"
#include "core/library/visit.h"

namespace auscult {

/// One recording of an examination, before it is read.
struct TakeOrder {
    FullEntry full;
    std::function<std::shared_ptr<const Recording>()> read; ///< It throws a FileError.
};

struct ExaminedTake {
    FullEntry full; ///< Its stored analysis is this one, or none.
    /// Null, with no analysis, if the file cannot be read.
    std::shared_ptr<const Recording> recording{};
    std::optional<Analysis> analysis{};
    std::string error{};
};

/// Reads and analyses it, as the organ of its details and with its corrections. Throws an Error
/// only if the weights do not load.
[[nodiscard]] ExaminedTake examine(const TakeOrder& order, const ModelStore& models,
                                   Progress& progress);

/// A patient's recordings, with all that the models say about them.
struct Examination {
    VisitKey visit;
    std::vector<ExaminedTake> takes;
    Summary summary{};

    /// It points into `takes`.
    [[nodiscard]] Visit as_visit() const;
};

[[nodiscard]] Examination examine(VisitKey visit, std::span<const TakeOrder> orders,
                                  const ModelStore& models, Progress& progress);

/// For handing on. A take with no file name is called by its number.
[[nodiscard]] Examination without(const Omissions& omissions, Examination examination);

/// How B is made for a report or a shared page.
struct DenoiserChoice {
    const Method* for_heart = &default_method(Organ::heart);
    const Method* for_lungs = &default_method(Organ::lung);
    double strength = 1;

    [[nodiscard]] const Method& method(Organ organ) const {
        return organ == Organ::heart ? *for_heart : *for_lungs;
    }
};

/// With `keeps_both`, as for an organ in doubt, B keeps the heart and the lungs.
[[nodiscard]] Signal denoised_sound(const Signal& noisy, Organ organ, bool keeps_both,
                                    const Method& method, const ModelStore& models,
                                    Progress& progress);

/// The same, as A, B and C. If a `part` is given, only that is denoised.
[[nodiscard]] Tracks denoised_tracks(const std::shared_ptr<const Recording>& recording, Organ organ,
                                     bool keeps_both, const Method& method,
                                     const ModelStore& models, Progress& progress,
                                     TimeSpan part = {});

/// Whether no site or user has settled an organ that the models are unsure of.
[[nodiscard]] bool is_organ_in_doubt(const ExaminedTake& take);

} // namespace auscult
