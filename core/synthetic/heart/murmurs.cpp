#include "core/synthetic/heart/murmurs.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

Band draw_band(double lowest_hz, double highest_hz, Random& random) {
    const double middle_hz = random.log_uniform(lowest_hz, highest_hz);
    const double reach = random.log_uniform(1.25, 3.2);
    return {middle_hz / reach, middle_hz * reach};
}

MurmurEnvelope draw_systolic_envelope(Random& random) {
    const auto between = [&](double low, double high) { return random.uniform(low, high); };
    switch (random.below(9)) {
    case 0:
    case 1: // early
        return {0, between(0.42, 0.7), {between(0.5, 1), 1, between(0.4, 0.9), between(0.1, 0.4)}};
    case 2:
    case 3: // mid
        return {between(0.12, 0.35),
                between(0.68, 0.9),
                {0.15, between(0.7, 1), between(0.7, 1), 0.15}};
    case 4: // late
        return {between(0.35, 0.62), 1, {between(0.1, 0.6), between(0.5, 1), 1, between(0.6, 1)}};
    case 5: // a diamond that fills systole
        return {0, between(0.9, 1), {between(0.1, 0.4), between(0.7, 1), between(0.6, 1), 0.2}};
    default:
        return {-0.1,
                between(1, 1.15),
                {between(0.6, 1), between(0.75, 1), between(0.75, 1), between(0.6, 1)}};
    }
}

void draw_diastolic(SimulatedMurmur& murmur, Random& random) {
    const auto between = [&](double low, double high) { return random.uniform(low, high); };
    const auto type = random.below(10);
    const bool is_blowing = type < 4;
    if (is_blowing)
        murmur.envelope = {
            -0.03,
            between(0.45, 0.97),
            {between(0.5, 1), between(0.5, 0.9), between(0.25, 0.6), between(0.05, 0.3)},
            between(0.2, 0.8)};
    else if (type < 6) // a rumble that swells again before S1
        murmur.envelope = {
            between(0.05, 0.3),
            1,
            {between(0.4, 1), between(0.3, 0.9), between(0.25, 0.6), between(0.7, 1)}};
    else if (type < 8) // mid-diastolic
        murmur.envelope = {between(0.08, 0.4),
                           between(0.65, 0.95),
                           {between(0.2, 0.9), 1, between(0.4, 1), 0.2},
                           between(0.2, 0.6)};
    else // presystolic
        murmur.envelope = {0.3,
                           1,
                           {between(0.1, 0.6), between(0.4, 1), between(0.6, 1), between(0.5, 1)},
                           between(0.1, 0.3)};
    const bool is_high = random.chance(is_blowing ? 0.8 : 0.35);
    murmur.band = is_high ? draw_band(130, 550, random) : draw_band(45, 150, random);
    murmur.level_db = random.chance(0.1) ? between(2, 14) : between(is_high ? -28 : -19, 3);
}

TimeSpan place_in(const Heartbeat& beat, const SimulatedMurmur& murmur) {
    const auto fading_s = [](TimeSpan sound) { return sound.start_s + 0.7 * sound.seconds(); };
    const TimeSpan phase = murmur.kind == FindingKind::systolic_murmur
                               ? TimeSpan{fading_s(beat.s1), onset_of(beat.s2)}
                               : TimeSpan{fading_s(beat.s2), beat.end_s + 0.25 * beat.s1.seconds()};
    const MurmurEnvelope& envelope = murmur.envelope;
    const double start_s = std::lerp(phase.start_s, phase.end_s, envelope.from);
    const double end_s = std::lerp(phase.start_s, phase.end_s, envelope.to);
    if (envelope.to >= 1)
        return {std::max(start_s, end_s - envelope.longest_s), end_s};
    return {start_s, std::min(end_s, start_s + envelope.longest_s)};
}

/// The murmur's sound at an even RMS of 1.
std::vector<float> carrier_of(const SimulatedMurmur& murmur, std::int64_t count, int rate_hz,
                              Random& random) {
    std::vector<float> sound(count);
    std::ranges::generate(sound, [&] { return static_cast<float>(random.uniform(-1, 1)); });
    Butterworth(murmur.band, murmur.order, rate_hz).apply(sound);
    scale(sound, 1 / (rms(sound) + 1e-20));
    const auto eddies = hiss_in({0, random.log_uniform(15, 70)}, count, rate_hz, random);
    const double overtone = random.uniform(0, 0.6);
    double turn = 0;
    for (std::int64_t i = 0; i < count; ++i) {
        if (murmur.tone_hz > 0) {
            turn += 2 * std::numbers::pi * murmur.tone_hz * (1 + 0.04 * eddies[i]) / rate_hz;
            sound[i] =
                static_cast<float>(0.2 * sound[i] + std::sin(turn) + overtone * std::sin(2 * turn));
        }
        sound[i] *= std::exp(0.6F * static_cast<float>(murmur.flutter) * eddies[i]);
    }
    scale(sound, 1 / (rms(sound) + 1e-20));
    return sound;
}

double level_at(const MurmurEnvelope& envelope, double along) {
    const double knot = std::clamp(along, 0.0, 0.999) * 3;
    const auto before = static_cast<std::size_t>(knot);
    return std::lerp(envelope.levels[before], envelope.levels[before + 1], knot - std::floor(knot));
}

} // namespace

SimulatedMurmur SimulatedMurmur::draw(FindingKind kind, Random& random) {
    SimulatedMurmur murmur{kind};
    if (kind == FindingKind::systolic_murmur) {
        murmur.envelope = draw_systolic_envelope(random);
        murmur.band = draw_band(75, 520, random);
        murmur.level_db = random.chance(0.15) ? random.uniform(0, 15) : random.uniform(-23, 4);
    } else {
        draw_diastolic(murmur, random);
    }
    murmur.order = 1 + static_cast<int>(random.below(4));
    murmur.tone_hz = random.chance(0.08) ? random.log_uniform(80, 420) : 0;
    murmur.flutter = random.chance(0.5) ? random.uniform() : 0;
    murmur.repeats = random.chance(0.25);
    return murmur;
}

std::array<SimulatedMurmur, 2> SimulatedMurmur::draw_continuous(Random& random) {
    SimulatedMurmur systolic = draw(FindingKind::systolic_murmur, random);
    systolic.level_db = random.uniform(-14, 6);
    const double least = random.uniform(0.1, 0.4);
    systolic.envelope = {-0.2, 1.2, {least, 0.6, 0.9, 1}};
    SimulatedMurmur diastolic = systolic;
    diastolic.kind = FindingKind::diastolic_murmur;
    diastolic.envelope = {
        -0.03, 1, {1, random.uniform(0.5, 0.8), random.uniform(least, 0.5), least}};
    return {systolic, diastolic};
}

AddedSound SimulatedMurmur::render(const BeatingHeart& heart, Random& random) const {
    constexpr double edge_s = 0.012;
    const int rate_hz = heart.sound.rate_hz;
    AddedSound added{kind, {std::vector<float>(heart.sound.samples.size()), rate_hz}};
    const std::vector<float> carrier =
        carrier_of(*this, std::int64_t{4} * rate_hz, rate_hz, random);
    const double gain = heart.beat_level() * db_to_amplitude(level_db);
    for (const Heartbeat& beat : heart.beats) {
        const TimeSpan span = place_in(beat, *this);
        if (span.empty())
            continue;
        std::vector<float> part =
            padded_slice(carrier, rate_hz / 10 + (repeats ? 0 : random.below(rate_hz * 3 / 2)),
                         heart.sound.index_at(span.seconds()));
        for (std::size_t i = 0; i < part.size(); ++i) {
            const double time_s = static_cast<double>(i) / rate_hz;
            const double edge =
                std::min({1.0, time_s / edge_s, (span.seconds() - time_s) / edge_s});
            part[i] *= static_cast<float>(edge * level_at(envelope, time_s / span.seconds()));
        }
        add_at(added.sound, part, span.start_s,
               gain * db_to_amplitude(repeats ? 0 : 1.5 * random.normal()));
        added.spans.push_back(span);
    }
    return added;
}

} // namespace auscult
