#include "core/library/visit.h"

#include <algorithm>

namespace auscult {

std::vector<Visit> visits_of(std::vector<const Entry*> entries) {
    std::ranges::stable_sort(entries, [](const Entry* a, const Entry* b) {
        const auto& [patient, date] =
            std::tie(a->details[Detail::patient], a->details[Detail::date]);
        if (patient != b->details[Detail::patient])
            return b->details[Detail::patient].empty() ||
                   (!patient.empty() && patient < b->details[Detail::patient]);
        return date > b->details[Detail::date];
    });
    std::vector<Visit> visits;
    for (const Entry* const entry : entries) {
        if (VisitKey key = VisitKey::of(*entry); visits.empty() || visits.back().key != key)
            visits.push_back({std::move(key)});
        visits.back().takes.push_back(entry);
    }
    for (Visit& visit : visits)
        std::ranges::stable_sort(visit.takes, {}, [](const Entry* entry) {
            const Site* const site = site_called(entry->details[Detail::site]);
            return site != nullptr ? site - sites().data() : std::ssize(sites());
        });
    return visits;
}

SiteTake site_take_of(const Entry& entry) {
    return {site_called(entry.details[Detail::site]), entry.file.filename().string(), entry.organ(),
            entry.analysis};
}

} // namespace auscult
