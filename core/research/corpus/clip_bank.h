#pragma once

#include "core/research/corpus/index.h"
#include "core/support/random.h"

namespace auscult {

struct Clip {
    IndexEntry entry;
    Signal signal;
    std::vector<LabelledBreath> breaths;
};

/// Recordings held in memory at one rate, to draw examples from.
class ClipBank {
public:
    ClipBank(const std::vector<IndexEntry>& entries, int rate_hz);
    explicit ClipBank(std::vector<Clip> clips);

    [[nodiscard]] const std::vector<Clip>& clips() const { return clips_; }

    /// Every patient or source is equally likely, however many clips it has.
    [[nodiscard]] const Clip& pick_by_group(Random& random) const;

private:
    std::vector<Clip> clips_;
    std::vector<std::vector<std::size_t>> groups_;
};

/// The entries of each hospital or stethoscope, with a share that goes by the square root of their
/// number, so that a small one is heard too. The shares sum to 1.
[[nodiscard]] std::vector<std::pair<double, std::vector<IndexEntry>>>
shares_by_equipment(const std::vector<IndexEntry>& entries);

/// Banks to draw from in set proportions.
class ClipPool {
public:
    /// With no entries, the other banks take the share.
    void add(double share, const std::vector<IndexEntry>& entries, int rate_hz);
    void add(double share, ClipBank bank);

    [[nodiscard]] bool empty() const { return banks_.empty(); }
    [[nodiscard]] const ClipBank& pick_bank(Random& random) const;
    [[nodiscard]] const Clip& pick(Random& random) const {
        return pick_bank(random).pick_by_group(random);
    }

private:
    std::vector<ClipBank> banks_;
    std::vector<double> running_shares_;
};

} // namespace auscult
