#include "core/dsp/butterworth.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/dsp/loudness.h"
#include "core/dsp/resample.h"
#include "core/dsp/sinc_reader.h"
#include "core/research/evaluation/metrics.h"
#include "tests/fixtures/fixtures.h"

#include <numbers>

using namespace auscult;
using namespace auscult::test;
using std::numbers::pi;

class FiltersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void butterworth_follows_its_formula_with_no_delay() {
        const auto warped = [](double hz) { return std::tan(pi * hz / 4000); };
        for (const int order : {1, 2, 3, 4}) {
            for (const double hz : {60, 100, 250, 500, 800}) {
                const double gain = 1 / (1 + std::pow(warped(100) / warped(hz), 2 * order)) /
                                    (1 + std::pow(warped(hz) / warped(500), 2 * order));
                const auto filtered =
                    Butterworth({100, 500}, order, 4000).zero_phase(sine(hz, 1, 2, 4000).samples);
                QVERIFY(snr_db(middle(sine(hz, gain, 2, 4000).samples), middle(filtered)) > 70);
            }
        }
    }

    void an_offset_does_not_ring_at_the_ends() {
        const std::vector<float> offset(4000, 0.5F);
        QVERIFY(peak(Butterworth({25, 400}, 4, 4000).zero_phase(offset)) < 1e-5);
    }

    void resampling_keeps_a_sine_in_place() {
        for (const auto& [from_hz, to_hz] :
             {std::pair{44100, 1000}, {1000, 48000}, {192000, 4000}, {4000, 11025}}) {
            const Signal result = resample(sine(120, 0.5, 1, from_hz), to_hz);
            QCOMPARE(result.size(), to_hz);
            QVERIFY(snr_db(middle(sine(120, 0.5, 1, to_hz).samples), middle(result.samples)) > 80);
        }
    }

    void sinc_reader_reads_between_samples_and_does_not_alias() {
        const SincReader reader;
        const Signal tone = sine(700, 1, 1, 4000);
        for (const double position : {1000.0, 1000.3, 2345.77}) {
            COMPARE_NEAR(reader.at(tone.samples, position, 0.1),
                         std::sin(2 * pi * 700 * position / 4000), 1e-3);
            COMPARE_NEAR(reader.at(tone.samples, position, 4), 0, 1e-3);
        }
    }

    void cross_faded_frames_give_the_sound_back() {
        for (const int length : {1, 99, 100, 101, 777}) {
            const Signal noise = white_noise(length, 1000);
            CrossFade joined(length, 100);
            for (const std::int64_t start : frame_starts(length, 100, 30))
                joined.add(padded_slice(noise.samples, start, 100), start);
            QVERIFY(snr_db(noise.samples, std::move(joined).result()) > 110);
        }
    }

    void loudness_meets_the_standards_calibration() {
        // BS.1770: a full-scale sine of 997 Hz reads -3.01, after the constant of -0.691 dB.
        const Signal tone = sine(997, 1, 10, 48000);
        COMPARE_NEAR(amplitude_to_db(PairLoudness(tone, tone).of_mix(1, 0)) - 0.691, -3.01, 0.05);
    }

    void loudness_of_a_mix_is_that_of_the_rendered_mix() {
        const Signal first = white_noise(8000, 4000);
        Signal second = sine(60, 0.3, 2, 4000);
        add_scaled(second.samples, first.samples, 0.5);
        Signal mix = first;
        add_scaled(mix.samples, second.samples, -0.7);
        COMPARE_NEAR(PairLoudness(first, second).of_mix(1, -0.7),
                     PairLoudness(mix, mix).of_mix(1, 0), 1e-5);
    }
};

AUSCULT_TEST(FiltersTest)
#include "filters_test.moc"
