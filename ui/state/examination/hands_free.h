#pragma once

#include "core/analysis/analysis.h"

namespace auscult::ui {

/// Decides from the live analyses when a take starts and when it has enough.
class HandsFree {
public:
    enum class Cue { none, start, stop };

    /// The good sound that a take needs.
    [[nodiscard]] static double enough_s(Organ organ) { return organ == Organ::heart ? 12 : 16; }

    /// After a take the chestpiece still lies on the last site, so the next starts only once the
    /// sound has broken off.
    explicit HandsFree(bool must_move = false) : must_move_(must_move) {}

    /// `heard` is what the analysis is of, in seconds since the input opened.
    [[nodiscard]] Cue hear(const Analysis& analysis, TimeSpan heard, bool is_recording);

    [[nodiscard]] bool must_move() const { return must_move_; }
    [[nodiscard]] double good_s() const { return good_s_; }

private:
    bool must_move_;
    bool was_recording_ = false;
    double heard_until_s_ = 0;
    double recorded_s_ = 0;
    double good_s_ = 0;
};

} // namespace auscult::ui
