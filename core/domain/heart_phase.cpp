#include "core/domain/heart_phase.h"

namespace auscult {

Heartbeat Heartbeat::moved(double offset_s, double stretch) const {
    const auto at = [&](double time_s) { return offset_s + stretch * time_s; };
    return {{at(s1.start_s), at(s1.end_s)}, {at(s2.start_s), at(s2.end_s)}, at(end_s)};
}

std::vector<Heartbeat> whole_beats(std::span<const HeartPhase> phases) {
    constexpr double widest_gap_s = 0.01;
    std::vector<Heartbeat> beats;
    for (std::size_t first = 0; first + 4 <= phases.size(); ++first) {
        const auto cycle = phases.subspan(first, 4);
        bool is_whole = cycle[0].state == HeartState::s1;
        for (int i = 1; i < 4; ++i)
            is_whole = is_whole && static_cast<int>(cycle[i].state) == i + 1 &&
                       cycle[i].span.start_s - cycle[i - 1].span.end_s < widest_gap_s;
        if (is_whole)
            beats.push_back({cycle[0].span, cycle[2].span, cycle[3].span.end_s});
    }
    return beats;
}

std::vector<HeartPhase> phases_of(std::span<const Heartbeat> beats) {
    std::vector<HeartPhase> phases;
    for (const Heartbeat& beat : beats)
        phases.insert(phases.end(), {{beat.s1, HeartState::s1},
                                     {beat.systole(), HeartState::systole},
                                     {beat.s2, HeartState::s2},
                                     {beat.diastole(), HeartState::diastole}});
    return phases;
}

} // namespace auscult
