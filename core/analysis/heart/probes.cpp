#include "core/analysis/heart/probes.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/heart/extra_sounds.h"
#include "core/synthetic/heart/murmurs.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

constexpr Band probe_lows{40, 120};
constexpr Band probe_middle{90, 300};
constexpr Band probe_highs{230, 520};

/// Plants sounds in one band of a heart.
class BandProbe {
public:
    BandProbe(const BeatingHeart& heart, Band band)
        : heart_(heart), band_(band),
          in_band_{{Butterworth(band, 6, heart.sound.rate_hz).zero_phase(heart.sound.samples),
                    heart.sound.rate_hz},
                   heart.beats} {
        // Noise that fills the band must not pass for what the stethoscope lets through.
        const double quiet =
            quantile(block_rms(in_band_.sound.samples, heart.sound.rate_hz / 20), 0.3);
        excess_db_ =
            10 *
            std::log10(std::max(1 - std::pow(quiet / (in_band_.beat_level() + 1e-20), 2), 1e-6));
    }

    [[nodiscard]] Signal with_murmur(FindingKind kind, const MurmurEnvelope& envelope,
                                     double level_db) const {
        return with(SimulatedMurmur{kind, envelope, band_, level_db + excess_db_, 3});
    }

    [[nodiscard]] Signal with_extra_sound(FindingKind kind, double delay_s, double level_db) const {
        const double pitch_hz = std::sqrt(band_.low_hz * band_.high_hz);
        Random random(1);
        const Transient sound{pitch_hz, std::max(3 / pitch_hz, 0.02), 0.2, 0.3};
        return with(SimulatedExtraSound{kind, sound.render(heart_.sound.rate_hz, random), delay_s,
                                        level_db + excess_db_});
    }

private:
    [[nodiscard]] Signal with(const auto& added) const {
        Random random(1);
        Signal planted = added.render(in_band_, random).sound;
        add_scaled(planted.samples, heart_.sound.samples, 1);
        return planted;
    }

    const BeatingHeart& heart_;
    Band band_;
    BeatingHeart in_band_;
    double excess_db_ = 0;
};

} // namespace

BeatingHeart clearest_excerpt(const Signal& sound, std::span<const Heartbeat> beats,
                              const HeartFrames& frames) {
    constexpr double length_s = 5.9; // one window of the network
    BeatingHeart best;
    TimeSpan best_span;
    double best_merit = 0;
    for (auto first = beats.begin(); first != beats.end(); ++first) {
        const double start_s =
            std::max(std::min(first->s1.start_s - 0.1, sound.seconds() - length_s), 0.0);
        const TimeSpan span{start_s, std::min(start_s + length_s, sound.seconds())};
        std::vector<Heartbeat> inside;
        double merit = 0;
        for (auto beat = first; beat != beats.end() && beat->end_s <= span.end_s; ++beat) {
            inside.push_back(beat->moved(-start_s));
            merit +=
                beat->span().seconds() *
                probability_of(mean(HeartFrames::part_of(frames.quality_logits, beat->span())) / 2);
        }
        if (merit > best_merit) {
            best_merit = merit;
            best_span = span;
            best.beats = std::move(inside);
        }
    }
    best.sound = sound.slice(best_span);
    return best;
}

Hindrance hindrance_to(FindingKind kind, const BeatingHeart& heart,
                       const std::function<bool(const Signal&)>& is_found) {
    if (heart.beats.size() < 2)
        return Hindrance::noise;
    const auto unless_found = [&](const Signal& planted, Hindrance hindrance) {
        return is_found(planted) ? Hindrance::none : hindrance;
    };
    const double systole_s = heart.beats.front().s2.start_s - heart.beats.front().s1.start_s;
    switch (kind) {
    case FindingKind::systolic_murmur:
        return unless_found(BandProbe(heart, probe_middle).with_murmur(kind, {}, -7),
                            Hindrance::noise);
    case FindingKind::diastolic_murmur: {
        const bool shows_blow =
            is_found(BandProbe(heart, probe_highs)
                         .with_murmur(kind, {0, 0.9, {1, 0.8, 0.55, 0.3}, 0.5}, -2));
        const bool shows_rumble = is_found(
            BandProbe(heart, probe_lows).with_murmur(kind, {0.15, 1, {0.9, 0.7, 0.7, 1}}, -2));
        if (shows_blow != shows_rumble)
            return shows_blow ? Hindrance::lacks_lows : Hindrance::lacks_highs;
        return shows_blow ? Hindrance::none : Hindrance::noise;
    }
    case FindingKind::s3:
        return unless_found(BandProbe(heart, probe_lows).with_extra_sound(kind, 0.15, -3),
                            Hindrance::lacks_lows);
    case FindingKind::s4:
        return unless_found(BandProbe(heart, probe_lows).with_extra_sound(kind, 0.11, -3),
                            Hindrance::lacks_lows);
    case FindingKind::click:
        return unless_found(
            BandProbe(heart, probe_highs).with_extra_sound(kind, 0.55 * systole_s, 3),
            Hindrance::lacks_highs);
    case FindingKind::opening_snap:
        return unless_found(BandProbe(heart, probe_highs).with_extra_sound(kind, 0.09, 3),
                            Hindrance::lacks_highs);
    default: {
        Random random(1);
        const HeartVoice voice = HeartVoice::of(heart, heart.beats[heart.beats.size() / 2]);
        Signal planted = SimulatedExtraSound{kind, voice.s2, 0.06, -2}.render(heart, random).sound;
        add_scaled(planted.samples, heart.sound.samples, 1);
        return unless_found(planted, Hindrance::noise);
    }
    }
}

} // namespace auscult
