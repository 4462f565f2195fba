#include "core/research/training/lung/lung_recorder.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/impostors.h"
#include "core/synthetic/manikin.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/stethoscope.h"

namespace auscult {
namespace {

constexpr int chest_rate_hz = LungImager::rate_hz;

/// Whether the planted sound stands out in the octave around its pitch.
bool stands_out(const AddedSound& added, double pitch_hz, const Signal& recorded) {
    const Butterworth octave({0.7 * pitch_hz, 1.4 * pitch_hz}, 3, chest_rate_hz);
    const auto heard = [&](const Signal& sound) {
        const auto part = part_in<const float>(added.spans[added.spans.size() / 2],
                                               1.0 / chest_rate_hz, sound.samples);
        std::vector<float> passed(part.begin(), part.end());
        octave.apply(passed);
        return passed;
    };
    const std::vector<float> own = heard(added.sound);
    const std::vector<float> all = heard(recorded);
    if (added.kind == FindingKind::crackle)
        return peak(own) > 3.5 * quantile(block_rms(all, chest_rate_hz / 50), 0.3);
    return rms(own) > (added.kind == FindingKind::wheeze ? 0.35 : 0.6) * rms(all);
}

void take_planted(LungExample& example, const AddedSound& added, bool is_heard) {
    constexpr double margin_s = 0.05;
    for (const FindingKind kind : lung_kinds) {
        KindTruth& truth = example.truth_of(kind);
        if (!counts_as(added.kind, kind))
            continue;
        for (const TimeSpan span : added.spans)
            truth.unsure.push_back({span.start_s - margin_s, span.end_s + margin_s});
        if (is_heard)
            truth.spans.insert(truth.spans.end(), added.spans.begin(), added.spans.end());
    }
    example.pools.clear();
}

} // namespace

LungRecorder::LungRecorder(const Index& index) : surroundings_(index, Organ::lung) {
    impostors_.add(0.35, index.usable("cries", "train"));
    impostors_.add(0.25, index.usable("speech", "train"));
    impostors_.add(0.15, index.usable("hospital", "train"));
    impostors_.add(0.1, index.usable("ambient", "train"));
    impostors_.add(0.15, index.usable("circor", "train"));
    impostors_.add_coloured(0.01, {1});
    backgrounds_.add(0.5, index.usable("hospital", "train"));
    backgrounds_.add_coloured(0.5, {0, 1, 2});
}

LungExample LungRecorder::draw_impostor(std::int64_t count, Random& random) const {
    constexpr std::array synthetic{handling_noise, handling_noise, rubbing, music, clicks};
    const double choice = random.uniform();
    LungExample example{{{choice < 0.25   ? random.pick(synthetic)(count, chest_rate_hz, random)
                          : choice < 0.35 ? hiss_in({}, count, chest_rate_hz, random)
                                          : impostors_.draw(count, random),
                          chest_rate_hz}}};
    const auto hiss = backgrounds_.draw(count, random);
    add_noise(example.chest.sound.samples, hiss, random.uniform(10, 45));
    example.truths.fill({0.6F});
    example.quality = 0;
    return example;
}

void LungRecorder::add_noises(LungExample& example, Random& random) const {
    const std::span<float> sound = example.chest.sound.samples;
    const std::int64_t count = std::ssize(sound);
    // Whether a real finding outlasts a noise cannot be told, so it meets no loud one.
    const double least_snr_db = example.is_normal() ? -2 : 6;
    const auto add = [&](const std::vector<float>& noise, double most_snr_db) {
        const double snr_db = random.uniform(least_snr_db, most_snr_db);
        add_noise(sound, noise, snr_db);
        if (example.quality)
            *example.quality /= 1 + std::exp(-(snr_db + 1) / 2.5);
    };
    if (random.chance(0.2))
        add(backgrounds_.draw(count, random), 25);
    if (random.chance(0.13))
        add(impostors_.draw_one(count, random), 22);
    if (random.chance(0.22))
        add(random.pick(std::array{knocks, clicks, rubbing, handling_noise})(count, chest_rate_hz,
                                                                             random),
            24);
    if (random.chance(0.1))
        add(steady_tone(random.log_uniform(90, 900), count, chest_rate_hz, random), 35);
    surroundings_.add_to(sound, random);
}

void LungRecorder::record(LungExample& example, std::span<const AdventitiousSound> planted,
                          Random& random) const {
    Signal& sound = example.chest.sound;
    std::vector<AddedSound> added;
    for (const AdventitiousSound& one : planted)
        added.push_back(one.render(example.chest, random));
    for (const AddedSound& one : added)
        add_scaled(sound.samples, one.sound.samples, 1);

    if (random.chance(example.is_simulated || example.is_teaching_loop ? 0.45 : 0.08)) {
        const Stethoscope speaker = draw_loudspeaker(random);
        speaker.filter(sound.samples, chest_rate_hz);
        for (AddedSound& one : added)
            speaker.filter(one.sound.samples, chest_rate_hz);
        add_manikin_lows(sound.samples, chest_rate_hz, random);
    }
    add_noises(example, random);
    if (random.chance(0.7)) {
        const Stethoscope device = Stethoscope::draw(Organ::lung, random);
        device.record(sound.samples, chest_rate_hz, random);
        for (AddedSound& one : added)
            device.filter(one.sound.samples, chest_rate_hz);
    }
    for (std::size_t i = 0; i < added.size(); ++i)
        if (!added[i].spans.empty())
            take_planted(example, added[i], stands_out(added[i], planted[i].pitch_hz, sound));

    if (random.chance(0.08)) {
        const auto limit = static_cast<float>(peak(sound.samples) * random.uniform(0.3, 0.9));
        for (float& sample : sound.samples)
            sample = std::clamp(sample, -limit, limit);
    }
    if (random.chance(0.12)) {
        const double exponent = random.uniform(-0.6, 0.8);
        ride_gain(sound.samples, exponent, random.log_uniform(0.02, 0.5), chest_rate_hz);
    }
    if (random.chance(0.15)) { // as if saved at 2 kHz, or in few bits
        Butterworth({0, 950}, 10, chest_rate_hz).apply(sound.samples);
    } else if (random.chance(0.1)) {
        const auto step =
            static_cast<float>(peak(sound.samples) / random.log_uniform(60, 2000) + 1e-20);
        for (float& sample : sound.samples)
            sample = step * std::round(sample / step);
    }
}

} // namespace auscult
