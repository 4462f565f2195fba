#include "core/analysis/heart/heart_description.h"

#include <algorithm>

namespace auscult {
namespace {

std::optional<ExtraSound> extra_sound_in(const TypicalBeat& beat) {
    // On CirCor's normal hearts, the highest peak in diastole seldom stands out by over 5 dB.
    constexpr double least_prominence_db = 7;
    constexpr double most_under_sounds_db = 20;
    constexpr int reach = 14; // columns: anything broader is a murmur
    constexpr int fewest_beats = 4;
    std::vector<double> levels_db(beat.columns());
    for (int column = 0; column < beat.columns(); ++column)
        levels_db[column] = 10 * std::log10(beat.band_power(column, {30, 125}));
    const auto at = [&](int column) { return levels_db.begin() + column; };
    const int first = beat.edges[3];
    const double least_db = *std::max_element(at(0), at(first)) - most_under_sounds_db;
    std::optional<int> peak;
    for (int column = first + 2; column < beat.columns() - 2; ++column) {
        const double flank_db = std::max(
            *std::min_element(at(std::max(column - reach, first)), at(column)),
            *std::min_element(at(column + 1), at(std::min(column + 1 + reach, beat.columns()))));
        if (levels_db[column] > std::max(flank_db + least_prominence_db, least_db) &&
            (!peak || levels_db[column] > levels_db[*peak]))
            peak = column;
    }
    if (!peak || beat.beat_count < fewest_beats)
        return std::nullopt;
    return ExtraSound{(*peak + 0.5 - beat.edges[2]) * TypicalBeat::step_s,
                      2 * *peak < first + beat.columns()};
}

} // namespace

HeartDescription describe_heart(const Signal& signal, std::span<const HeartPhase> phases,
                                std::span<const Finding> murmurs) {
    constexpr std::size_t enough_beats = 4;
    const std::vector<Heartbeat> beats = whole_beats(phases);
    std::vector<Heartbeat> marked;
    std::ranges::copy_if(beats, std::back_inserter(marked), [&](const Heartbeat& beat) {
        return std::ranges::any_of(
            murmurs, [&](const Finding& mark) { return mark.span.contains(beat.s2.start_s); });
    });
    // A median over all the beats shows what most of them hold, and has the least noise.
    const bool is_brief = marked.size() >= enough_beats && 3 * marked.size() < 2 * beats.size();
    HeartDescription description{
        typical_beat(signal, is_brief ? marked : beats), {}, {}, beat_intervals(phases)};
    if (description.typical_beat) {
        description.murmur = describe_murmur(*description.typical_beat);
        description.extra_sound = extra_sound_in(*description.typical_beat);
    }
    return description;
}

} // namespace auscult
