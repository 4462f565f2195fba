#include "core/analysis/analyse.h"
#include "core/analysis/classifier/marking.h"
#include "core/analysis/features/low_end.h"
#include "core/analysis/removal/changes.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/fir.h"
#include "core/dsp/resample.h"
#include "core/research/evaluation/metrics.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/synthesis.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

class FindingsTest : public QObject {
    Q_OBJECT

    Classification classify(const Signal& sound, Organ organ = Organ::lung) const {
        Progress progress;
        return analyse(models_, sound, organ, progress).hearing->classification;
    }

    static Classification report_of_burst(float height) {
        std::vector logits(100, -6.0F);
        std::fill_n(logits.begin() + 40, 10, height);
        const Evidence evidence(FindingKind::wheeze, 0.1, logits);
        return {std::nullopt, {evidence}, find_marks(evidence, 10)};
    }

    ModelStore models_{shipped_models()};

private Q_SLOTS:
    void a_spans_score_is_that_of_its_mean_odds() {
        const Evidence evidence{FindingKind::wheeze, 0.5, {0, std::log(5.0F), -20}};
        COMPARE_NEAR(evidence.score_in({0, 1}), 3.0 / 4, 1e-6);
        COMPARE_NEAR(evidence.score_in({0.5, 0.5}), 5.0 / 6, 1e-6);
        QCOMPARE(evidence.score_in({7, 8}), 0.0);
    }

    void a_burst_of_evidence_becomes_one_finding() {
        std::vector logits(100, -6.0F);
        std::fill_n(logits.begin() + 40, 10, 4.0F);
        logits[80] = 2; // too slight to make its breath abnormal
        const auto findings = find_marks({FindingKind::wheeze, 0.1, logits}, 10);
        QCOMPARE(findings.size(), 1U);
        COMPARE_NEAR(findings[0].span.start_s, 4, 0.15);
        COMPARE_NEAR(findings[0].span.end_s, 5, 0.15);
    }

    void a_calibration_weighs_the_breath_and_its_neighbours() {
        Calibration calibration;
        calibration.breath = {{2, 0.5}, -1};
        calibration.breath_threshold = 1.5;
        const auto read = parse_calibrations(
            finding_kinds_of(Organ::heart),
            calibrations_to_json(finding_kinds_of(Organ::heart), std::array{calibration}));
        const Evidence evidence(FindingKind::crackle, 0.1, std::vector(100, 1.0F), read.front());
        COMPARE_NEAR(evidence.probability_in({2, 4}), 1 / (1 + std::exp(-1.5)), 1e-6);
        COMPARE_NEAR(evidence.score_in({2, 4}), 0.5, 1e-6);
        VERIFY_CONTAINS(
            error_of([] { std::ignore = parse_calibrations(finding_kinds_of(Organ::lung), "{"); }),
            "damaged");
        VERIFY_CONTAINS(error_of([] {
                            std::ignore = parse_calibrations(finding_kinds_of(Organ::lung),
                                                             R"({"version":4})");
                        }),
                        "newer");
    }

    void a_calibration_of_version_1_is_read_whole() {
        const Calibration read =
            parse_calibrations(finding_kinds_of(Organ::heart), R"({"version":1,"murmur":{
            "breath":{"bias":0,"slopes":[1,0]},"breath_threshold":0,
            "mark":{"bias":0,"slopes":[1,0]},"mark_threshold":0,
            "of_marks":{"cases":0,"patients":0,"sensitivity":0,"specificity":0},
            "of_recordings":{"cases":548,"patients":177,"sensitivity":0.92,"specificity":0.91},
            "possible_probability":0.5,"recording":{"bias":0.5,"slopes":[0,1.5]}}})")
                .front();
        QCOMPARE(read.of_recordings.cases, 548);
        const Evidence evidence(FindingKind::murmur, 0.1, std::vector(80, 1.0F), read);
        COMPARE_NEAR(evidence.probability(), 1 / (1 + std::exp(-2.0)), 1e-6);
        QVERIFY(evidence.is_suspected() && !evidence.is_uncertain());
    }

    void only_what_a_stethoscope_could_cause_is_uncertain() {
        Calibration calibration;
        calibration.possible_probability = 0.3;
        calibration.sure_probability = 0.7;
        for (const auto& [logit, is_uncertain] :
             {std::pair{-1.5F, false}, {0.0F, true}, {1.5F, false}}) {
            const Evidence evidence(FindingKind::crackle, 0.1, std::vector(100, logit),
                                    calibration);
            QCOMPARE((Analysis{.readings = Classification{{}, {evidence}, {}}.readings()})
                         .uncertain_kinds()
                         .size(),
                     is_uncertain ? 1U : 0U);
            QVERIFY(!(Classification{"refused", {evidence}, {}}).readings().front().is_uncertain);
        }
    }

    void two_sounds_close_together_get_a_mark_each() {
        std::vector logits(100, -6.0F);
        std::fill_n(logits.begin() + 40, 6, 4.0F);
        std::fill_n(logits.begin() + 49, 6, 2.0F);
        const auto marks = find_marks({FindingKind::crackle, 0.1, logits}, 10);
        QCOMPARE(marks.size(), 2U);
        COMPARE_NEAR(marks[0].span.end_s, 4.6, 0.11);
        COMPARE_NEAR(marks[1].span.start_s, 4.9, 0.11);
    }

    void what_is_left_out_counts_for_nothing() {
        std::vector logits(200, -6.0F);
        std::fill_n(logits.begin(), 80, 5.0F);
        for (const FindingKind kind : {FindingKind::wheeze, FindingKind::murmur}) {
            const Evidence whole(kind, 0.1, logits);
            const Evidence rest(kind, 0.1, logits, {}, std::array{UnusableStretch{{0, 8}}});
            QVERIFY(whole.is_suspected() && !rest.is_suspected());
            QVERIFY(find_marks(rest, 20).empty());
        }
    }

    void a_sound_in_each_breath_counts_alike_at_any_rate() {
        const auto cues_at = [](int steps_a_breath,
                                std::span<const UnusableStretch> left_out = {}) {
            std::vector logits(300, -6.0F);
            for (int step = 10; step + 6 < 300; step += steps_a_breath)
                std::fill_n(logits.begin() + step, 6, 2.0F);
            return Evidence(FindingKind::crackle, 0.1, logits, {}, left_out, Pooling::peak)
                .recording_cues();
        };
        COMPARE_NEAR(cues_at(15)[0], 2, 1e-5);
        COMPARE_NEAR(cues_at(55)[0], 2, 1e-5);
        // One knock in half a minute is not enough, and counts for nothing if it is left out.
        QVERIFY(cues_at(300)[0] < 0);
        COMPARE_NEAR(cues_at(300, std::array{UnusableStretch{{0, 3}}})[0], -2.5, 1e-5);
    }

    void a_finding_too_faint_for_any_one_breath_is_still_marked() {
        std::vector logits(160, -9.0F);
        for (const int first : {10, 50, 90, 130})
            std::fill_n(logits.begin() + first, 10, first == 90 ? -3.0F : -1.5F);
        const auto marks_with_bias = [&](double bias) {
            Calibration calibration;
            calibration.recording.bias = bias;
            return find_marks(
                Evidence(FindingKind::rub, 0.1, logits, calibration, {}, Pooling::peak), 16);
        };
        QVERIFY(marks_with_bias(1).empty());
        const std::vector<Finding> marks = marks_with_bias(2);
        QCOMPARE(marks.size(), 3U);
        COMPARE_NEAR(marks[0].span.start_s, 1, 0.11);
        COMPARE_NEAR(marks[0].span.end_s, 2, 0.11);
        COMPARE_NEAR(marks[0].probability, 0.6225, 1e-4); // the logistic of -1.5 + 2
    }

    void a_faint_peak_beside_a_plain_sound_is_no_mark() {
        const auto count_beside = [](float height) {
            std::vector logits(100, -6.0F);
            std::fill_n(logits.begin() + 20, 10, height);
            std::fill_n(logits.begin() + 70, 10, -1.0F);
            Calibration lenient;
            lenient.mark_threshold = -3;
            return find_marks(Evidence(FindingKind::wheeze, 0.1, logits, lenient), 10).size();
        };
        QCOMPARE(count_beside(2), 2U);
        QCOMPARE(count_beside(9), 1U);
    }

    void only_a_clear_change_is_blamed_on_the_denoiser() {
        const auto removed = changes_between(report_of_burst(4), report_of_burst(-4));
        QCOMPARE(removed.size(), 1U);
        QVERIFY(!removed.front().is_added);
        QVERIFY(changes_between(report_of_burst(-4), report_of_burst(4)).at(0).is_added);
        QVERIFY(changes_between(report_of_burst(4), report_of_burst(1)).empty());
        QCOMPARE(report_of_burst(0.3F).findings.size(), 1U);
        QVERIFY(changes_between(report_of_burst(0.3F), report_of_burst(-0.1F)).empty());
    }

    void a_normal_recording_does_not_turn_positive_by_being_long() {
        const auto breath = padded_slice(synthetic_lung().noisy.samples, 0, 12000);
        const Classification brief = classify({mirrored_slice(breath, 0, 12 * 4000), 4000});
        const Classification lengthy = classify({mirrored_slice(breath, 0, 120 * 4000), 4000});
        for (const FindingKind kind : finding_kinds_of(Organ::lung)) {
            QVERIFY(!lengthy.evidence_of(kind).is_suspected());
            COMPARE_NEAR(lengthy.evidence_of(kind).probability(),
                         brief.evidence_of(kind).probability(), 0.03);
        }
    }

    void loud_heart_beats_and_padding_are_not_crackles() {
        Signal sound{
            mirrored_slice(padded_slice(synthetic_lung().clean.samples, 0, 12000), 0, 40000), 4000};
        add_noise(sound.samples,
                  Butterworth({0, 150}, 2, 4000).zero_phase(synthetic_heart().clean.samples), -10);
        sound.samples.resize(60000);
        const Classification classification = classify(sound);
        QCOMPARE(classification.refusal.value_or(""), "");
        QVERIFY(!classification.evidence_of(FindingKind::crackle).is_suspected());
        QCOMPARE(classification.label_in({0, 9}), BreathLabel::normal);
    }

    void a_murmur_is_told_from_the_same_beats_without_it() {
        const auto report_with = [&](double murmur_gain) {
            Signal heart = white_noise(32000, 4000);
            scale(heart.samples, 0.01);
            const auto rush =
                Butterworth({90, 350}, 3, 4000).zero_phase(white_noise(32000, 4000, 2).samples);
            for (std::int64_t i = 0; i < heart.size(); ++i) {
                const double in_beat_s = static_cast<double>(i % 3200) / 4000;
                const auto swell = [&](double at_s, double width_s) {
                    return std::exp(-std::pow((in_beat_s - at_s) / width_s, 2));
                };
                heart.samples[i] +=
                    static_cast<float>(0.5 * swell(0.1, 0.015) * std::sin(350 * in_beat_s) +
                                       0.3 * swell(0.4, 0.01) * std::sin(480 * in_beat_s) +
                                       murmur_gain * swell(0.25, 0.08) * rush[i]);
            }
            return classify(heart, Organ::heart);
        };
        QCOMPARE(report_with(1.5).findings.size(), 1U);
        const Classification normal = report_with(0);
        QVERIFY(!normal.refusal && normal.findings.empty());
    }

    void stretches_cover_the_recording() {
        const std::vector<Finding> findings{{FindingKind::crackle, {0, 3}, 1},
                                            {FindingKind::wheeze, {2, 5}, 1}};
        std::string told;
        for (const LabelledBreath& stretch : stretches_of(findings, 6))
            told +=
                std::string(id_of(stretch.label)) + std::to_string(std::lround(stretch.span.end_s));
        QCOMPARE(told, "crackle2both3wheeze5normal6");
    }

    void the_synthetic_crackles_and_wheezes_are_found() {
        const SyntheticSample sample = synthetic_lung();
        const Classification classification = classify(sample.noisy);
        QVERIFY(!classification.refusal);
        for (const TimeSpan span : sample.crackles)
            QCOMPARE(classification.label_in(span), BreathLabel::crackle);
        for (const TimeSpan span : sample.wheezes)
            QCOMPARE(classification.label_in(span), BreathLabel::wheeze);
        QCOMPARE(classification.label_in({0, 3}), BreathLabel::normal);
        QCOMPARE(classification.findings.size(), sample.crackles.size() + sample.wheezes.size());
        std::vector<TimeSpan> sounds = sample.crackles;
        sounds.insert(sounds.end(), sample.wheezes.begin(), sample.wheezes.end());
        for (std::size_t i = 0; i < sounds.size(); ++i) {
            COMPARE_NEAR(classification.findings[i].span.start_s, sounds[i].start_s, 0.25);
            COMPARE_NEAR(classification.findings[i].span.end_s, sounds[i].end_s, 0.25);
        }
    }

    void rate_gain_offset_and_high_pass_do_not_matter() {
        const Signal sound = synthetic_lung().noisy;
        Signal other =
            resample({Butterworth({80, 0}, 2, 4000).zero_phase(sound.samples), 4000}, 44100);
        scale(other.samples, 1e-4);
        add_scaled(other.samples, std::vector(other.size(), 1.0F), 1e-3);
        const Classification first = classify(sound);
        const Classification second = classify(other);
        QCOMPARE(second.findings.size(), first.findings.size());
        for (const FindingKind kind : finding_kinds_of(Organ::lung))
            for (const double start_s : {0, 3, 6, 9, 12})
                COMPARE_NEAR(second.evidence_of(kind).score_in({start_s, start_s + 3}),
                             first.evidence_of(kind).score_in({start_s, start_s + 3}), 0.08);
    }

    void a_high_passed_copy_gets_the_same_low_end() {
        Random random(1);
        const auto raw = coloured_noise(40000, 2, random);
        const auto copy = Butterworth({110, 0}, 3, 4000).zero_phase(raw);
        QVERIFY(snr_db(middle(raw), middle(copy)) < 1);
        QVERIFY(snr_db(middle(with_standard_low_end(raw)), middle(with_standard_low_end(copy))) >
                25);
    }

    void lungs_saved_at_2_khz_are_still_lungs() {
        QCOMPARE(classify(resample(synthetic_lung().noisy, 2000)).refusal.value_or(""), "");
    }

    void what_cannot_be_assessed_is_refused_with_the_reason() {
        const Signal lung = synthetic_lung().noisy;
        Signal clipped = lung;
        for (float& sample : clipped.samples)
            sample = std::clamp(sample, -0.03F, 0.03F);
        const std::vector<std::pair<Signal, const char*>> cases{
            {{std::vector(20000, 0.1F), 4000}, "silent"},
            {white_noise(3, 4000), "under 2 s"},
            {{padded_slice(white_noise(4000, 4000).samples, 0, 40000), 4000}, "under 2 s"},
            {resample(lung, 1000), "too low"},
            {clipped, "clipped"},
            {white_noise(40000, 4000), "noise of a room"},
            {synthetic_heart().clean, "a heart alone"}};
        for (const auto& [sound, reason] : cases) {
            const Classification classification = classify(sound);
            VERIFY_CONTAINS(classification.refusal.value_or("").c_str(), reason);
            QVERIFY(classification.findings.empty());
            COMPARE_NEAR(classification.evidence.front().probability(), 0.5, 0.5);
        }
    }

    void breath_times_are_read_past_titles_and_comments() {
        const auto spans = read_breath_times(Scratch().write(
            "a.txt",
            "Patient 12\nstart\tend\n0,5\t2\tanything\n\\\t100\t900\n# doubtful\n2\t3.25\n"));
        QCOMPARE(spans, (std::vector<TimeSpan>{{0.5, 2}, {2, 3.25}}));
    }

    void a_wrong_breath_is_named_by_its_line() {
        for (const auto& bad : {std::pair{"0 1\n\n2 x\n", "line 3: the end, \"x\""},
                                {"O.5 1\n1 2\n", "line 1: the start"},
                                {"0 1\n3 2\n", "line 2: a breath cannot run"},
                                {"0 1\n2\n", "line 2: the end is missing"},
                                {"0 nan\n", "not a number"},
                                {"#N/A 1\n1 2\n", "line 1: the start"},
                                {"just words\n", "no row starts with two times"}}) {
            const Scratch scratch;
            VERIFY_CONTAINS(error_of([&] {
                                std::ignore = read_breath_times(scratch.write("a.txt", bad.first));
                            }),
                            bad.second);
        }
    }
};

AUSCULT_TEST(FindingsTest)
#include "findings_test.moc"
