#include "core/research/training/denoisers/labelled_heart.h"

#include "core/dsp/levels.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

std::int64_t example_index_at(double time_s) {
    return std::llround(time_s * BedsideExample::rate_hz);
}

/// At sample `from` the sound goes on from sample `to`, which may be earlier.
void splice(std::vector<float>& sound, std::int64_t from, std::int64_t to) {
    constexpr std::int64_t fade_samples = 40;
    std::vector<float> tail(sound.begin() + to, sound.end());
    for (std::int64_t i = 0;
         i < std::min({fade_samples, std::ssize(tail), std::ssize(sound) - from}); ++i)
        tail[i] = std::lerp(sound[from + i], tail[i], static_cast<float>(i) / fade_samples);
    sound.resize(from);
    sound.insert(sound.end(), tail.begin(), tail.end());
}

/// Makes a diastole longer by `change`, a share of its length from -0.8 to 0.7.
void stretch_diastole(LabelledHeart& heart, std::size_t index, double change) {
    const TimeSpan span = heart.phases[index].span;
    const double middle_s = (span.start_s + span.end_s) / 2;
    const std::int64_t from = example_index_at(middle_s + change * span.seconds() / 2);
    const std::int64_t to = example_index_at(middle_s - change * span.seconds() / 2);
    BedsideExample& example = heart.example;
    if (std::min(from, to) < 0 || std::max(from, to) >= std::ssize(example.clean))
        return;
    for (std::vector<float>* const sound : {&example.clean, &example.noisy, &example.is_known})
        splice(*sound, from, to);
    const double shift_s = static_cast<double>(from - to) / BedsideExample::rate_hz;
    heart.phases[index].span.end_s += shift_s;
    for (HeartPhase& later : std::span(heart.phases).subspan(index + 1))
        later.span = later.span.moved_by(shift_s);
}

/// An early beat finds the heart less full, and sounds louder or softer than the rest.
void change_force(LabelledHeart& heart, TimeSpan beat, double gain) {
    BedsideExample& example = heart.example;
    const std::int64_t first = example_index_at(beat.start_s - 0.03);
    const std::int64_t end = example_index_at(beat.end_s + 0.03);
    for (auto i = std::max<std::int64_t>(first, 0); i < std::min(end, std::ssize(example.clean));
         ++i) {
        const double fade = std::min(1.0, static_cast<double>(std::min(i - first, end - i)) / 100);
        const auto extra = static_cast<float>((gain - 1) * fade * example.clean[i]);
        example.clean[i] += extra;
        example.noisy[i] += extra;
    }
}

} // namespace

void LabelledHeart::disturb_rhythm(Random& random) {
    const bool fibrillates = random.chance(0.25);
    const double early_share = random.log_uniform(0.12, 0.7);
    bool was_early = false;
    for (std::size_t i = 0; i + 3 < phases.size(); ++i) {
        if (phases[i].state != HeartState::diastole)
            continue;
        const bool is_early = !fibrillates && !was_early && random.chance(early_share);
        if (fibrillates)
            stretch_diastole(*this, i, random.uniform(-0.7, 0.6));
        else if (is_early)
            stretch_diastole(*this, i, -random.uniform(0.35, 0.8));
        else if (was_early && random.chance(0.7)) // the compensatory pause
            stretch_diastole(*this, i, random.uniform(0.2, 0.7));
        if (fibrillates || (is_early && random.chance(0.7))) {
            change_force(*this, phases[i + 1].span, random.log_uniform(0.55, 1.9));
            change_force(*this, phases[i + 3].span, random.log_uniform(0.4, 1.2));
        }
        was_early = is_early;
    }
}

std::vector<TimeSpan> LabelledHeart::early_beats() const {
    std::vector<float> diastoles_s;
    for (const HeartPhase& phase : phases)
        if (phase.state == HeartState::diastole)
            diastoles_s.push_back(static_cast<float>(phase.span.seconds()));
    const double longest_s = 0.7 * quantile(diastoles_s, 0.6);
    std::vector<TimeSpan> beats;
    for (std::size_t i = 1; i < phases.size(); ++i)
        if (phases[i - 1].state == HeartState::diastole && phases[i].state == HeartState::s1 &&
            phases[i - 1].span.seconds() < longest_s)
            beats.push_back(phases[i].span);
    return beats;
}

LabelledHeart LabelledHeart::excerpt(std::int64_t count, Random& random) const {
    const std::int64_t length = std::ssize(example.clean);
    const double fitting_speed = static_cast<double>(length) / static_cast<double>(count);
    const double speed = std::min(random.log_uniform(0.75, 1.3), std::max(fitting_speed, 0.75));
    const auto needed = std::llround(speed * static_cast<double>(count));
    std::int64_t first = 0;
    for (int attempt = 0; attempt < 5; ++attempt) {
        first = random.below(std::max<std::int64_t>(length - needed, 0) + 1);
        if (mean(padded_slice(example.is_known, first, needed)) > 0.6)
            break;
    }

    const auto cut = [&](const std::vector<float>& sound) {
        return at_speed(padded_slice(sound, first, needed), speed, count);
    };
    LabelledHeart part{{cut(example.clean), cut(example.noisy)}, phases};
    for (std::int64_t i = 0; i < count; ++i) {
        const auto source = first + static_cast<std::int64_t>(speed * static_cast<double>(i));
        part.example.is_known.push_back(source < length ? example.is_known[source] : 0);
    }
    const double start_s = static_cast<double>(first) / BedsideExample::rate_hz;
    for (HeartPhase& phase : part.phases)
        phase.span = {(phase.span.start_s - start_s) / speed, (phase.span.end_s - start_s) / speed};
    return part;
}

} // namespace auscult
