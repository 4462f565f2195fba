#include "core/analysis/analyse.h"
#include "core/domain/analysis_json.h"
#include "core/domain/analysis_table.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/neural/weights.h"
#include "core/synthetic/heart/extra_sounds.h"
#include "core/synthetic/heart/murmurs.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/mixing.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

/// The hearts are synthetic, with the timings and pitches of the textbooks.
class SickHeartsTest : public QObject {
    Q_OBJECT

    static constexpr int rate_hz = 4000;

    static constexpr int seconds = 12;

    static BeatingHeart heart_with(Pulse pulse) {
        Random random(3);
        return heart_of(pulse.beats(seconds, random), random);
    }

    static BeatingHeart heart_of(const std::vector<Heartbeat>& beats, Random& random) {
        const auto sound = [&](double pitch_hz, TimeSpan span) {
            return Transient{pitch_hz, 0.7 * span.seconds(), 0.25, 0.5}.render(rate_hz, random);
        };
        const HeartVoice voice{sound(70, beats[0].s1), sound(100, beats[0].s2)};
        BeatingHeart heart{{std::vector<float>(std::size_t{seconds} * rate_hz), rate_hz}, beats};
        for (const Heartbeat& beat : beats) {
            add_at(heart.sound, voice.s1, onset_of(beat.s1), 0.3);
            add_at(heart.sound, voice.s2, onset_of(beat.s2), 0.25);
        }
        add_noise(heart.sound.samples, hiss_in({0, 200}, heart.sound.size(), rate_hz, random), 30);
        return heart;
    }

    static AddedSound textbook_sound(FindingKind kind, const BeatingHeart& heart) {
        Random random(4);
        const auto extra = [&](double pitch_hz, double length_s, double delay_s) {
            return SimulatedExtraSound{
                kind, Transient{pitch_hz, length_s, 0.25, 0.4}.render(rate_hz, random), delay_s, -7}
                .render(heart, random);
        };
        switch (kind) {
        case FindingKind::systolic_murmur:
            return SimulatedMurmur{kind}.render(heart, random);
        case FindingKind::diastolic_murmur:
            return SimulatedMurmur{kind, {0, 0.7, {1, 0.7, 0.4, 0.1}}, {200, 500}, -14}.render(
                heart, random);
        case FindingKind::s3:
            return extra(45, 0.06, 0.15);
        case FindingKind::s4:
            return extra(45, 0.06, 0.1);
        case FindingKind::click:
            return extra(300, 0.02, 0.18);
        case FindingKind::opening_snap:
            return extra(300, 0.02, 0.085);
        default:
            return SimulatedExtraSound{kind, HeartVoice::of(heart, heart.beats[2]).s2, 0.06, -2}
                .render(heart, random);
        }
    }

    Analysis analysis_of(const Signal& sound, const ModelStore* models = nullptr) const {
        Progress progress;
        return analyse(models != nullptr ? *models : models_, sound, Organ::heart, progress);
    }

    ModelStore models_{shipped_models()};

private Q_SLOTS:
    void each_sound_is_named_and_marked_where_it_lies_data() {
        QTest::addColumn<FindingKind>("kind");
        for (const FindingKind kind : heart_kinds)
            QTest::newRow(id_of(kind).data()) << kind;
    }
    void each_sound_is_named_and_marked_where_it_lies() {
        QFETCH(FindingKind, kind);
        BeatingHeart heart = heart_with({70});
        const AddedSound added = textbook_sound(kind, heart);
        add_scaled(heart.sound.samples, added.sound.samples, 1);
        const Analysis analysis = analysis_of(heart.sound);
        const std::vector<Finding>& marks = analysis.findings;
        QCOMPARE(marks.size(), 1U);
        QCOMPARE(id_of(marks[0].kind), id_of(kind));
        COMPARE_NEAR(marks[0].parts.size(), added.spans.size(), 2);
        for (const TimeSpan part : marks[0].parts)
            QVERIFY(std::ranges::any_of(added.spans,
                                        [&](TimeSpan span) { return coincide(span, part); }));
        QCOMPARE(analysis.heart.typical_beat->sounds.at(0).kind, kind);
    }

    void the_abrupt_end_of_a_long_s1_is_no_click() {
        for (const double length_s : {0.1, 0.12, 0.14}) {
            BeatingHeart heart = heart_with({70});
            Random random(6);
            // A loudspeaker's buzz, which lasts as long as the sound is played.
            const auto buzz = hiss_in({200, 900}, heart.sound.index_at(length_s), rate_hz, random);
            for (const Heartbeat& beat : heart.beats)
                add_at(heart.sound, buzz, onset_of(beat.s1), 0.02 / rms(buzz));
            const double probability = analysis_of(heart.sound).probability(FindingKind::click);
            QVERIFY2(probability < 0.1, qPrintable(QString::number(length_s)));
        }
    }

    void both_murmurs_are_described_apart() {
        BeatingHeart heart = heart_with({70});
        Random random(5);
        const AddedSound diastolic = textbook_sound(FindingKind::diastolic_murmur, heart);
        const AddedSound systolic =
            SimulatedMurmur{
                FindingKind::systolic_murmur, {0.25, 0.75, {0.2, 1, 1, 0.2}}, {80, 200}, -6}
                .render(heart, random);
        add_scaled(heart.sound.samples, diastolic.sound.samples, 1);
        add_scaled(heart.sound.samples, systolic.sound.samples, 1);
        const Json murmurs = analysis_fields(analysis_of(heart.sound))["murmurs"];
        QCOMPARE(murmurs.size(), 2U);
        QCOMPARE(murmurs[0]["timing"].get<std::string>().c_str(), "mid");
        QCOMPARE(murmurs[1]["timing"].get<std::string>().c_str(), "early");
        QVERIFY(murmurs[0]["pitch_hz"] < 220 && murmurs[1]["pitch_hz"] > 250);
    }

    void a_table_describes_no_murmur_in_a_normal_heart() {
        const Json fields = analysis_fields(analysis_of(heart_with({70}).sound));
        QVERIFY(fields["murmur_timing"].is_string() && fields["findings"].empty());
        for (const FindingKind kind : heart_kinds)
            QVERIFY2(fields["probabilities"][std::string(id_of(kind))].get<double>() < 0.25,
                     id_of(kind).data());
        std::vector<std::string> cells;
        append_cells(cells, std::array{JsonColumn{"murmur_timing"}, JsonColumn{"rhythm"}}, fields);
        QCOMPARE(cells, (std::vector<std::string>{"", "regular"}));
    }

    void rates_from_30_to_270_are_followed() {
        for (const double rate_bpm : {30, 45, 180, 240, 270}) {
            const BeatingHeart heart = heart_with({rate_bpm});
            const double true_bpm = 60 * static_cast<double>(heart.beats.size()) /
                                    (heart.beats.back().end_s - heart.beats.front().s1.start_s);
            COMPARE_NEAR(analysis_of(heart.sound).measure(Measure::heart_rate).value_or(0),
                         true_bpm, 0.05 * true_bpm);
        }
    }

    void fibrillation_is_assessed_and_called_irregular() {
        std::vector<Heartbeat> beats;
        for (const double length_s : {0.62, 0.95, 0.8, 0.52, 1.1, 0.55, 0.68, 1.0, 0.74, 0.5, 0.9,
                                      0.58, 0.83, 0.66, 1.05, 0.6})
            beats.push_back(Heartbeat{{0, 0.11}, {0.28, 0.37}, length_s}.moved(
                beats.empty() ? 0 : beats.back().end_s));
        Random random(3);
        const Analysis analysis = analysis_of(heart_of(beats, random).sound);
        QVERIFY(!analysis.refusal && analysis.findings.empty());
        QCOMPARE(id_of(analysis.heart.rhythm.value()).data(), "irregular");
    }

    void a_loud_murmur_is_a_good_recording() {
        BeatingHeart heart = heart_with({70});
        add_scaled(heart.sound.samples,
                   textbook_sound(FindingKind::systolic_murmur, heart).sound.samples, 6);
        const Analysis analysis = analysis_of(heart.sound);
        QVERIFY(analysis.quality.score >= 4);
        COMPARE_NEAR(analysis.measure(Measure::heart_rate).value_or(0), 70, 3);
    }

    void a_bell_that_would_hide_a_high_murmur_leaves_diastole_open() {
        Signal sound = heart_with({70}).sound;
        Butterworth({0, 110}, 8, rate_hz).apply(sound.samples);
        add_noise(sound.samples, white_noise(sound.size(), rate_hz).samples, 40);
        const Analysis analysis = analysis_of(sound);
        QCOMPARE(analysis.reading(FindingKind::diastolic_murmur).hindrance, Hindrance::lacks_highs);
        const Json probabilities = analysis_fields(analysis)["probabilities"];
        QVERIFY(probabilities["diastolic-murmur"].is_null() && probabilities["s3"].is_number());
    }

    /// These weights are untrained, and each has one answer to everything.
    void a_users_murmur_and_beats_weights_stand_in() {
        const Scratch scratch;
        const auto store_with = [&](const std::string& model, const std::string& architecture,
                                    const std::string& calibration) {
            write_weights(scratch / "own.safetensors",
                          {models_.backend().start_learning(architecture, 1)->weights(),
                           {{"model", model},
                            {"architecture", architecture},
                            {calibration_key, calibration}}});
            ModelStore::Options options = shipped_models();
            options.own_weights[model_of(scratch / "own.safetensors")] =
                scratch / "own.safetensors";
            return options;
        };
        const Signal normal = heart_with({70}).sound;
        Calibration always;
        always.recording = {{0, 0}, std::log(4)};
        const ModelStore sure(
            store_with("murmur", "murmur-compact",
                       calibrations_to_json(std::array{FindingKind::murmur}, std::array{always})));
        const Analysis murmuring = analysis_of(normal, &sure);
        COMPARE_NEAR(murmuring.probability(FindingKind::murmur), 0.8, 1e-6);
        QCOMPARE(murmuring.heart.murmurs.size(), 1U);
        QVERIFY(murmuring.weights_hash != analysis_weights_hash(models_, Organ::heart));
        const ModelStore unsure(store_with("beats", "rhythm-4", ""));
        QVERIFY(!analysis_of(normal, &unsure).measure(Measure::heart_rate));
    }
};

AUSCULT_TEST(SickHeartsTest)
#include "sick_hearts_test.moc"
