#pragma once

#include "core/analysis/source/periodicity.h"

#include <array>
#include <optional>

namespace auscult {

/// The values are those of PhysioNet's and CirCor's .tsv files.
enum class HeartState { unlabelled, s1, systole, s2, diastole };

inline constexpr std::array<std::string_view, 5> heart_state_ids{"unlabelled", "S1", "systole",
                                                                 "S2", "diastole"};

[[nodiscard]] constexpr std::string_view id_of(HeartState state) {
    return heart_state_ids[static_cast<int>(state)];
}

struct HeartPhase {
    TimeSpan span;
    HeartState state = HeartState::unlabelled;

    [[nodiscard]] bool is_sound() const {
        return state == HeartState::s1 || state == HeartState::s2;
    }
};

/// The likeliest way through S1, systole, S2 and diastole. No period is assumed, so the rhythm may
/// be irregular. Stretches in which the network is unsure are left out.
[[nodiscard]] std::vector<HeartPhase> heart_phases_of(const Rhythm& rhythm, double duration_s);

/// From the mean length of the whole beats; none with fewer than two.
[[nodiscard]] std::optional<double> heart_rate_bpm(std::span<const HeartPhase> phases);

/// The LU-Net paper's estimate (equations 4 to 6): the power of S1 and S2 over that of the phases
/// between them. It counts a murmur as noise. None unless the sounds are the louder.
[[nodiscard]] std::optional<double> estimated_snr_db(const Signal& signal,
                                                     std::span<const HeartPhase> phases);

} // namespace auscult
