#include "core/denoise/both_organs.h"
#include "core/denoise/methods.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/research/evaluation/metrics.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/synthesis.h"
#include "core/synthetic/wheezing.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

namespace {

Signal first_seconds(const Signal& sound, double seconds) {
    return {padded_slice(sound.samples, 0, sound.index_at(seconds)), sound.rate_hz};
}

} // namespace

class OwnDenoisersTest : public QObject {
    Q_OBJECT

    Signal cleaned(const char* id, const Signal& noisy, Organ organ = Organ::heart) const {
        Progress progress;
        return method_called(id).make(models_)->denoise(noisy, organ, progress);
    }

    /// Checks on the way that the stream keeps to its delay.
    std::vector<float> streamed(const char* id, const Signal& noisy, int longest_block) const {
        const auto denoiser = method_called(id).make(models_);
        const auto stream = denoiser->stream(noisy.rate_hz, Organ::heart);
        Random random(longest_block);
        std::vector<float> clean;
        for (std::int64_t sent = 0; sent < noisy.size();) {
            const auto count = std::min(1 + random.below(longest_block), noisy.size() - sent);
            std::ranges::copy(stream->push(std::span(noisy.samples).subspan(sent, count)),
                              std::back_inserter(clean));
            sent += count;
            if (sent - std::ssize(clean) > stream->delay_samples())
                throw Error("the stream is later than it says");
        }
        return clean;
    }

    ModelStore models_{shipped_models()};

private Q_SLOTS:
    void live_gives_the_same_in_blocks_of_any_size_within_50_ms() {
        for (const int rate_hz : {4000, 11025, 48000}) {
            const Signal noisy = resample(first_seconds(synthetic_heart().noisy, 2), rate_hz);
            const Signal whole = cleaned("live", noisy);
            for (const int longest_block : {1, 100, 5000}) {
                const auto clean = streamed("live", noisy, longest_block);
                QVERIFY(noisy.size() - std::ssize(clean) <= noisy.index_at(0.05));
                QVERIFY(snr_db(std::span(whole.samples).first(clean.size()), clean) > 80);
            }
        }
    }

    void a_network_that_is_not_causal_streams_in_step_with_its_whole_output() {
        const Signal noisy = first_seconds(synthetic_heart().noisy, 4);
        const auto clean = streamed("cwt-unet", noisy, 300);
        QCOMPARE(clean, streamed("cwt-unet", noisy, 3000));
        const Signal whole = cleaned("cwt-unet", noisy);
        QVERIFY(snr_db(std::span(whole.samples).first(clean.size()), clean) > 8);
    }

    void a_wheeze_at_1800_hz_is_kept() {
        Signal lung = first_seconds(synthetic_lung().clean, 4);
        const Signal wheeze = sine(1800, 0.3 * rms(lung.samples), 4, lung.rate_hz);
        add_scaled(lung.samples, wheeze.samples, 1);
        for (const char* const id : {"auto", "live"}) {
            const Signal output = cleaned(id, lung, Organ::lung);
            const auto along = [&](const Signal& sound) {
                return std::inner_product(sound.samples.begin(), sound.samples.end(),
                                          wheeze.samples.begin(), 0.0);
            };
            COMPARE_NEAR(amplitude_to_db(along(output) / along(wheeze)), 0, 2);
        }
    }

    void a_diastolic_murmur_and_loud_wheezes_are_kept() {
        const auto kept_db = [](const Signal& sound, const Signal& output) {
            const Butterworth high_pass({130, 0}, 4, sound.rate_hz);
            return amplitude_to_db(rms(high_pass.zero_phase(output.samples)) /
                                   rms(high_pass.zero_phase(sound.samples)));
        };
        const Signal heart = synthetic_case(Condition::diastolic_murmur);
        for (const char* const id : {"auto", "live"}) {
            COMPARE_NEAR(kept_db(heart, cleaned(id, heart)), 0, 1);
            for (int seed = 0; seed < 4; ++seed) {
                Random random(seed);
                Signal lung = synthetic_case(Condition::normal_breathing);
                add_noise(lung.samples, recurring_wheezes(lung.size(), lung.rate_hz, random), -6);
                COMPARE_NEAR(kept_db(lung, cleaned(id, lung, Organ::lung)), 0, 1.5);
            }
        }
    }

    void a_steady_tone_of_any_pitch_is_removed() {
        for (const Condition condition : {Condition::normal_heart, Condition::normal_breathing}) {
            const Organ organ = condition == Condition::normal_heart ? Organ::heart : Organ::lung;
            for (const double pitch_hz : {137.0, 440.0, 1234.0}) {
                Signal sound = synthetic_case(condition);
                const Signal tone = sine(pitch_hz, rms(sound.samples), 12, sound.rate_hz);
                add_scaled(sound.samples, tone.samples, 1);
                const auto left = cleaned("auto", sound, organ).samples;
                COMPARE_NEAR(
                    std::inner_product(left.begin(), left.end(), tone.samples.begin(), 0.0) /
                        std::inner_product(tone.samples.begin(), tone.samples.end(),
                                           tone.samples.begin(), 0.0),
                    0, 0.25);
            }
        }
    }

    void hum_rubbing_and_knocks_are_removed() {
        const Signal heart = first_seconds(synthetic_heart().clean, 6);
        for (const char* const id : {"auto", "live"}) {
            for (const auto& [make, least_db] :
                 {std::pair{&mains_hum, 15.0}, {&rubbing, 6.0}, {&knocks, 6.0}}) {
                double mean_db = 0;
                for (int seed = 0; seed < 8; ++seed) {
                    Random random(seed);
                    Signal noisy = heart;
                    add_noise(noisy.samples, make(heart.size(), heart.rate_hz, random), 0);
                    mean_db += snr_db(heart.samples, cleaned(id, noisy).samples) / 8;
                }
                QVERIFY2(mean_db > least_db, qPrintable(QString("%1 %2").arg(id).arg(mean_db)));
            }
        }
    }

    void noise_alone_does_not_become_heart_beats() {
        const auto loudest_tenth = [](const Signal& sound) {
            double loudest = 0;
            for (std::int64_t first = 0; first + 400 <= sound.size(); first += 200)
                loudest = std::max(loudest, rms(std::span(sound.samples).subspan(first, 400)));
            return loudest;
        };
        for (const char* const id : {"auto", "live"}) {
            for (const double slope : {0, 1}) {
                Random random(1);
                const Signal noise{coloured_noise(40000, slope, random), 4000};
                const Signal output = cleaned(id, noise);
                QVERIFY(loudest_tenth(output) < 0.7 * loudest_tenth(noise));
                QVERIFY(loudest_tenth(output) < 3 * rms(output.samples)); // a heart has about 3
            }
        }
    }

    void the_pieces_of_a_long_recording_in_doubt_join_without_a_seam() {
        const Signal tone = sine(101.3, 0.5, 700, 2000); // well inside the heart's band
        Progress progress;
        Signal kept = make_denoiser_of_both_organs(method_called("bandpass"), models_)
                          ->denoise(tone, Organ::heart, progress);
        QCOMPARE(kept.size(), tone.size());
        add_scaled(kept.samples, tone.samples, -1);
        QVERIFY(peak(kept.slice({1, 699}).samples) < 0.01);
    }

    void with_the_organ_in_doubt_both_are_kept_and_hiss_goes() {
        const Signal heart = synthetic_heart().clean;
        const auto breath = padded_slice(synthetic_lung().clean.samples, 0, heart.size());
        Signal both = heart;
        add_scaled(both.samples, breath, 0.5);
        Signal noisy = both;
        add_noise(noisy.samples, white_noise(heart.size(), heart.rate_hz).samples, 10);
        Progress progress;
        for (const char* const id : {"auto", "lunet"}) {
            const Signal kept = make_denoiser_of_both_organs(method_called(id), models_)
                                    ->denoise(noisy, Organ::heart, progress);
            QVERIFY(snr_db(both.samples, kept.samples) > 11);
        }
        QVERIFY(snr_db(both.samples, cleaned("auto", noisy).samples) < 10);
    }
};

AUSCULT_TEST(OwnDenoisersTest)
#include "own_denoisers_test.moc"
