#include "core/analysis/removal/removal.h"
#include "core/denoise/steady_tones.h"
#include "core/dsp/levels.h"
#include "core/report/wording/wording.h"
#include "core/research/training/denoisers/beat_filter.h"
#include "core/research/training/denoisers/breath_filter.h"
#include "core/synthetic/mixing.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

/// On sounds whose parts are known, so that each answer follows from their gains.
class RemovalTest : public QObject {
    Q_OBJECT

    /// Ten beats of a second each.
    static std::vector<HeartPhase> phases() {
        using enum HeartState;
        std::vector<HeartPhase> all;
        for (int beat = 0; beat < 10; ++beat) {
            const double at_s = beat;
            all.insert(all.end(), {{{at_s, at_s + 0.1}, s1},
                                   {{at_s + 0.1, at_s + 0.3}, systole},
                                   {{at_s + 0.3, at_s + 0.4}, s2},
                                   {{at_s + 0.4, at_s + 1}, diastole}});
        }
        return all;
    }

    /// The sound, made to swell and fade in this part of every second.
    static Signal in_each_beat(Signal sound, TimeSpan part) {
        for (std::int64_t i = 0; i < sound.size(); ++i) {
            const double along =
                (static_cast<double>(i % 4000) / 4000 - part.start_s) / part.seconds();
            sound.samples[i] *=
                along > 0 && along < 1 ? static_cast<float>(std::sin(std::numbers::pi * along)) : 0;
        }
        return sound;
    }

    static Signal plus(Signal sound, const Signal& other, double gain = 1) {
        add_scaled(sound.samples, other.samples, gain);
        return sound;
    }

    Signal heart_ = plus(in_each_beat(sine(90, 0.8, 10, 4000), {0, 0.1}),
                         in_each_beat(sine(110, 0.6, 10, 4000), {0.3, 0.4}));
    Signal hiss_ = white_noise(40000, 4000);
    Signal noisy_ = plus(heart_, hiss_, 0.2);

private Q_SLOTS:
    void a_burst_late_in_a_long_recording_is_placed_in_it() {
        const Signal heart = in_turn(std::vector(35, heart_));
        Signal noisy = plus(heart, white_noise(heart.size(), 4000), 0.02);
        add_scaled(std::span(noisy.samples).subspan(noisy.index_at(320), 4000), hiss_.samples, 1);
        const Removal removal(noisy, heart, Organ::heart, std::nullopt, 1000);
        QCOMPARE(removal.levels_db().size(), 3500U);
        QCOMPARE(removal.bursts().size(), 1U);
        COMPARE_NEAR(removal.bursts()[0].start_s, 1320, 0.11);
        COMPARE_NEAR(removal.bursts()[0].end_s, 1321, 0.11);
    }

    void a_tenth_of_the_noise_is_a_fall_of_20_db() {
        const Removal removal(noisy_, plus(heart_, hiss_, 0.02), Organ::heart, phases());
        COMPARE_NEAR(removal.noise_removed_db(), 20, 0.1);
        COMPARE_NEAR(removal.noise_removed_db(0.5), -20 * std::log10(0.55), 0.1);
        QCOMPARE(removal_text(removal, 1), "The noise fell by 20 dB.");
        QCOMPARE(removal_text(removal, 0.1), "Little was removed.");
        QVERIFY(removal.repeats_with_beat() == false);
    }

    void a_burst_is_found_where_it_was() {
        Signal rubbed = noisy_;
        add_scaled(std::span(rubbed.samples).subspan(26000, 1200), hiss_.samples, 10);
        const Removal removal(rubbed, heart_, Organ::heart, phases());
        QCOMPARE(removal.bursts().size(), 1U);
        COMPARE_NEAR(removal.bursts()[0].start_s, 6.5, 0.11);
        COMPARE_NEAR(removal.bursts()[0].end_s, 6.8, 0.11);
        QVERIFY(removal.repeats_with_beat() == false);
    }

    void a_lost_murmur_or_a_heart_taken_for_a_lung_is_warned_of() {
        const Signal with_murmur =
            plus(noisy_, in_each_beat(sine(250, 0.1, 10, 4000), {0.42, 0.7}));
        QVERIFY(Removal(with_murmur, heart_, Organ::heart, phases()).repeats_with_beat() == true);
        QVERIFY(
            Removal(noisy_, plus(noisy_, heart_, -1), Organ::lung, phases()).repeats_with_beat() ==
            true);
        VERIFY_CONTAINS(
            beat_warning_text(Removal(noisy_, heart_, Organ::heart, std::nullopt), Organ::heart)
                .c_str(),
            "could not be checked");
    }

    void a_steady_tone_goes_and_a_regular_heart_at_its_pitch_stays() {
        Signal sound = noisy_;
        remove_steady_tones(sound.samples, 4000);
        QCOMPARE(sound.samples, noisy_.samples);
        sound = plus(sound, sine(90.3, 0.1, 10, 4000));
        remove_steady_tones(sound.samples, 4000);
        QVERIFY(rms(plus(sound, noisy_, -1).samples) < 0.1 / std::sqrt(2) / 10);
    }

    void the_training_target_keeps_what_recurs_in_the_beat_and_drops_the_rest() {
        const Signal murmur = in_each_beat(sine(250, 0.1, 10, 4000), {0.42, 0.7});
        const auto target = filter_by_beat(plus(noisy_, murmur), phases(), false).heart;
        const auto share_of = [&](const Signal& part) {
            return std::inner_product(target.begin(), target.end(), part.samples.begin(), 0.0) /
                   (std::pow(rms(part.samples), 2) * static_cast<double>(part.size()));
        };
        COMPARE_NEAR(share_of(heart_), 1, 0.1);
        COMPARE_NEAR(share_of(murmur), 1, 0.1);
        QVERIFY(rms(std::span(target).subspan(11200, 600)) < 0.02 / 3); // late in a diastole
    }

    void the_training_target_keeps_a_breath_and_drops_its_pauses() {
        const Signal breath = in_each_beat(white_noise(40000, 4000, 2), {0, 0.5});
        const auto target = filter_by_breath(plus(breath, hiss_, 0.1), {}, false);
        COMPARE_NEAR(rms(std::span(target).subspan(8000, 2000)), 0.1 / std::sqrt(2), 0.007);
        QVERIFY(rms(std::span(target).subspan(10400, 1200)) < 0.01 / 1.4);
    }
};

AUSCULT_TEST(RemovalTest)
#include "removal_test.moc"
