#pragma once

#include "core/analysis/summary.h"
#include "core/library/entry.h"

namespace auscult {

/// An examination is all of one patient's recordings of one day. The library stores nothing more
/// about it, so correcting a patient or a date moves a recording to its visit.
struct VisitKey {
    std::string patient;
    std::string date;

    [[nodiscard]] static VisitKey of(const Entry& entry) {
        return {entry.details[Detail::patient], entry.details[Detail::date]};
    }
    bool operator==(const VisitKey&) const = default;
};

struct Visit {
    VisitKey key;
    std::vector<const Entry*> takes{}; ///< In the order of the sites, and then of adding.

    bool operator==(const Visit&) const = default;
};

/// By patient, and each one's newest first. Recordings with no patient come last.
[[nodiscard]] std::vector<Visit> visits_of(std::vector<const Entry*> entries);

/// With the analysis that is stored.
[[nodiscard]] SiteTake site_take_of(const Entry& entry);

} // namespace auscult
