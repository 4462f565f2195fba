#include "core/analysis/assessability.h"

#include "core/analysis/organ_guess.h"
#include "core/analysis/runs.h"
#include "core/analysis/slow_waves.h"
#include "core/dsp/levels.h"
#include "core/support/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace auscult {
namespace {

constexpr double shortest_s = 2;

constexpr double most_clipped_share = 0.05;
/// Chosen on the validation recordings, to refuse few that are good.
constexpr double least_chest_probability = 0.35;
constexpr double least_usual_chest_probability = 0.55;
constexpr double clear_chest_probability = 0.9;
constexpr double least_organ_share = 0.02;

constexpr double shortest_unusable_s = 1;
/// Enough for a verdict, however much else is left out.
constexpr double enough_usable_s = 4;

constexpr int lowest_rate_hz(Organ organ) {
    return organ == Organ::lung ? 2000 : 1000;
}

/// What dither alone reaches: two of the converter's steps. The step is taken from the samples, so
/// that a float file may be very quiet and still hold sound.
float silent_swing_of(const Signal& signal) {
    float step = 1.0F / 128;
    for (std::int64_t i = 1; i < signal.size(); ++i)
        if (const float change = std::abs(signal.samples[i] - signal.samples[i - 1]); change > 0)
            step = std::min(step, change);
    return std::max(2.5F * step, 1e-6F);
}

std::optional<std::string> fault_of_recording(const Signal& signal, Organ organ) {
    if (signal.rate_hz < lowest_rate_hz(organ))
        return filled(organ == Organ::lung
                          ? Text::tr("a rate of {} Hz is too low to hold lung sounds")
                          : Text::tr("a rate of {} Hz is too low to hold heart sounds"),
                      signal.rate_hz);
    const double sounding_s = sounding_seconds(signal);
    if (sounding_s == 0)
        return Text::tr("the recording is silent");
    if (sounding_s < shortest_s)
        return Text::tr("the recording holds under 2 s of sound");
    if (const double share = clipped_share(signal); share > most_clipped_share)
        return filled(
            organ == Organ::lung
                ? Text::tr("{:.0f}% of the sound is clipped, and clipping sounds like crackles")
                : Text::tr("{:.0f}% of the sound is clipped, and clipping sounds like a murmur"),
            100 * share);
    return std::nullopt;
}

constexpr Organ other_than(Organ organ) {
    return organ == Organ::heart ? Organ::lung : Organ::heart;
}

SoundSource likeliest_but_chest(const SourceOdds& odds) {
    using enum SoundSource;
    constexpr std::array others{speech, noise, poor};
    return *std::ranges::max_element(others, {},
                                     [&](SoundSource source) { return odds.of(source); });
}

std::string reason_for(SoundSource source) {
    return std::array{
        Text::tr("it sounds like breathing, with no heart to be heard"),
        Text::tr("it sounds like a heart alone, with no breathing to be heard"),
        Text::tr("it sounds like speech"),
        Text::tr("it sounds like the noise of a room, a machine or a hand, not a chest"),
        Text::tr("the quality is poor: the sound of the chest is too faint or too disturbed")}
        [static_cast<int>(source)];
}

std::vector<UnusableStretch> unusable_stretches(const SourceTimeline& sources, Organ organ) {
    // Where the other organ is all there is, it is the user's word against the network's.
    const auto other_organ = stretches_plainly_of(organ, sources).empty()
                                 ? std::vector<TimeSpan>()
                                 : stretches_plainly_of(other_than(organ), sources);
    const auto is_unusable = [&](std::size_t step) {
        const double time_s = (static_cast<double>(step) + 0.5) * sources.step_s;
        return sources.mean_around(step, 0.5).of_chest() < least_chest_probability ||
               std::ranges::any_of(other_organ,
                                   [&](const TimeSpan& span) { return span.contains(time_s); });
    };
    // What is too short to assess between two unusable stretches goes with them.
    auto runs = runs_where(sources.steps.size(), sources.step_s, sources.duration_s, shortest_s / 2,
                           is_unusable);
    std::erase_if(runs, [](const TimeSpan& run) { return run.seconds() < shortest_unusable_s; });
    std::vector<UnusableStretch> stretches;
    for (TimeSpan run : runs) {
        if (run.start_s < shortest_s / 2)
            run.start_s = 0;
        if (run.end_s > sources.duration_s - shortest_s / 2)
            run.end_s = sources.duration_s;
        const SourceOdds odds = sources.mean_in(run);
        const SoundSource other = source_of(other_than(organ));
        stretches.push_back({run, odds.of(other) >= 0.5 ? other : likeliest_but_chest(odds)});
    }
    return stretches;
}

} // namespace

double sounding_seconds(const Signal& signal) {
    const float silent_swing = silent_swing_of(signal);
    const std::int64_t block = signal.rate_hz / 10;
    std::int64_t sounding = 0;
    for (std::int64_t start = 0; start < signal.size(); start += block) {
        const auto part =
            std::span(signal.samples).subspan(start, std::min(block, signal.size() - start));
        const auto range = std::ranges::minmax(part);
        sounding += range.max - range.min > silent_swing ? std::ssize(part) : 0;
    }
    return static_cast<double>(sounding) / signal.rate_hz;
}

double clipped_share(const Signal& signal) {
    const auto range = std::ranges::minmax(signal.samples);
    const float margin = (range.max - range.min) / 2 * (1 - clipping_level);
    const auto count = std::ranges::count_if(signal.samples, [&](float sample) {
        return sample >= range.max - margin || sample <= range.min + margin;
    });
    return static_cast<double>(count) / static_cast<double>(signal.size());
}

Assessability judge_assessability(const Signal& signal, Organ organ,
                                  const std::optional<SourceTimeline>& sources) {
    Assessability verdict{fault_of_recording(signal, organ)};
    if (!sources)
        return verdict;
    const SourceOdds odds = sources->mean();
    // The network may take a noisy ECG for a faint heart, though never for a clear one.
    if (odds.of_chest() < clear_chest_probability && is_mostly_slow_waves(signal))
        return {Text::tr("it looks like an ECG or a pulse wave, not a sound"), {}, false};
    const auto unusable = unusable_stretches(*sources, organ);
    double usable_s = sources->duration_s;
    double chest_s = usable_s * odds.of_chest(); // as much of that as is expected to be a chest
    for (const UnusableStretch& stretch : unusable) {
        usable_s -= stretch.span.seconds();
        chest_s -= stretch.span.seconds() * sources->mean_in(stretch.span).of_chest();
    }
    const bool is_other_organ =
        odds.share_of(organ) < least_organ_share && stretches_plainly_of(organ, *sources).empty();
    verdict.holds_organ = !is_other_organ && chest_s >= least_usual_chest_probability * usable_s &&
                          usable_s >= std::min(enough_usable_s, sources->duration_s / 2);
    if (!verdict.refusal && !verdict.holds_organ)
        verdict.refusal =
            reason_for(is_other_organ && odds.of_chest() >= 0.5 ? source_of(other_than(organ))
                                                                : likeliest_but_chest(odds));
    if (!verdict.refusal)
        verdict.left_out = unusable;
    return verdict;
}

bool is_left_out(std::span<const UnusableStretch> left_out, double time_s) {
    const auto next = std::ranges::upper_bound(
        left_out, time_s, {}, [](const UnusableStretch& stretch) { return stretch.span.end_s; });
    return next != left_out.end() && next->span.contains(time_s);
}

} // namespace auscult
