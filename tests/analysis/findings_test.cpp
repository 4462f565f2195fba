#include "core/analysis/lung_classifier.h"
#include "core/corpus/synthesis.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/resample.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

class FindingsTest : public QObject {
    Q_OBJECT

    LungReport classify(const Signal& sound) const {
        Progress progress;
        return LungClassifier(models_.network(LungClassifier::model_id)).classify(sound, progress);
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
        Evidence evidence{FindingKind::wheeze, 0.1, std::vector(100, -6.0F)};
        std::fill_n(evidence.logits.begin() + 40, 10, 4.0F);
        evidence.logits[80] = 2; // too slight to make its breath abnormal
        const auto findings = find_in(evidence, 10);
        QCOMPARE(findings.size(), 1U);
        COMPARE_NEAR(findings[0].span.start_s, 4, 0.15);
        COMPARE_NEAR(findings[0].span.end_s, 5, 0.15);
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
        const LungReport report = classify(sample.noisy);
        QVERIFY(!report.refusal);
        for (const TimeSpan span : sample.crackles)
            QCOMPARE(report.label_in(span), BreathLabel::crackle);
        for (const TimeSpan span : sample.wheezes)
            QCOMPARE(report.label_in(span), BreathLabel::wheeze);
        QCOMPARE(report.label_in({0, 3}), BreathLabel::normal);
        QCOMPARE(report.findings.size(), sample.crackles.size() + sample.wheezes.size());
    }

    void rate_gain_offset_and_high_pass_do_not_matter() {
        const Signal sound = synthetic_lung().noisy;
        Signal other =
            resample({Butterworth({80, 0}, 2, 4000).zero_phase(sound.samples), 4000}, 44100);
        scale(other.samples, 0.02);
        add_scaled(other.samples, std::vector(other.size(), 1.0F), 0.1);
        const LungReport first = classify(sound);
        const LungReport second = classify(other);
        for (const FindingKind kind : finding_kinds)
            for (const double start_s : {0, 3, 6, 9, 12})
                COMPARE_NEAR(second.evidence_of(kind).score_in({start_s, start_s + 3}),
                             first.evidence_of(kind).score_in({start_s, start_s + 3}), 0.08);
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
            {clipped, "clipped"}};
        for (const auto& [sound, reason] : cases) {
            const LungReport report = classify(sound);
            VERIFY_CONTAINS(report.refusal.value_or("").c_str(), reason);
            QVERIFY(report.findings.empty());
            COMPARE_NEAR(report.crackle.overall_score(), 0.5, 0.5);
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

QTEST_GUILESS_MAIN(FindingsTest)
#include "findings_test.moc"
