#include "core/audio/files/sound_file.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/support/files.h"
#include "core/synthetic/synthesis.h"
#include "tests/fixtures/program.h"

#include <QJsonArray>

using namespace auscult;
using namespace auscult::test;

class ExamTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private Q_SLOTS:
    void initTestCase() {
        const std::map<std::string, std::string> names{
            {"aortic", "hearts/77_AV"},
            {"pulmonary", "hearts/77_PV"},
            {"tricuspid", "hearts/77_TV"},
            {"mitral", "hearts/77_MV"},
            {"posterior-lower-left", "lungs/77_1b1_Pl_sc"},
            {"posterior-lower-right", "lungs/77_L9"}};
        for (const SyntheticTake& take : synthetic_patient())
            if (!take.is_second_visit)
                scratch_.write(names.at(take.site) + ".wav", take.sound);
        scratch_.write("normal/MV.wav", synthetic_case(Condition::normal_heart));
    }

    void each_folder_gets_one_object_in_order() {
        const Outcome outcome = cli(scratch_, "exam --organ heart --json hearts nowhere normal");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "nowhere");
        const QJsonObject patient = outcome.json(0);
        QCOMPARE(patient["patient"], "77");
        QCOMPARE(patient["murmur_verdict"], "present");
        QCOMPARE(patient["murmur_phase"], "systolic");
        QCOMPARE(patient["murmur_loudness"], "loud");
        QCOMPARE(patient["loudest_site"], "aortic");
        COMPARE_NEAR(patient["heart_rate_bpm"].toDouble(), 60 / 0.83, 1);
        QCOMPARE(patient["sites"][3]["site"], "mitral");
        QVERIFY(patient["sites"][3]["probabilities"]["diastolic-murmur"].isNull());
        QCOMPARE(patient["sites"][3]["state"], "uncertain");
        QCOMPARE(outcome.json(2)["sites"][0]["state"], "clear");
        QCOMPARE(outcome.json(1)["murmur_verdict"], "unknown");
        QCOMPARE(outcome.json(2)["murmur_verdict"], "absent");
    }

    void a_resumed_run_examines_only_what_is_missing_or_failed() {
        const Scratch scratch;
        scratch.write("first/MV.wav", synthetic_case(Condition::normal_heart));
        const QString command = "exam --out visits.jsonl --skip-existing first second";
        QCOMPARE(cli(scratch, command).status, 1);
        // A second look at the first folder would now fail.
        std::filesystem::rename(scratch / "first", scratch / "second");
        QCOMPARE(cli(scratch, command).status, 0);
        const Outcome saved{0, QString::fromStdString(read_text(scratch / "visits.jsonl")), {}};
        QCOMPARE(saved.out.count('\n'), 2);
        for (const auto& [line, folder] : {std::pair{0, "first"}, {1, "second"}}) {
            QCOMPARE(saved.json(line)["folder"], folder);
            QCOMPARE(saved.json(line)["murmur_verdict"], "absent");
        }
        QCOMPARE(cli(scratch, "analyze --out visits.jsonl second").status, 1);
    }

    void a_bad_file_is_noted_and_the_rest_goes_on() {
        scratch_.write("mixed/MV.wav", synthetic_case(Condition::normal_heart));
        scratch_.write("mixed/MV_2.wav", white_noise(40000, 4000));
        scratch_.write("mixed/AV.wav", "not a sound");
        const Outcome outcome = cli(scratch_, "exam --json mixed");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "AV.wav");
        QCOMPARE(outcome.json()["murmur_verdict"], "unknown");
        QCOMPARE(outcome.json()["notes"].toArray(),
                 (QJsonArray{"AV.wav is missing or cannot be read.",
                             "Mitral has 2 takes, of which MV.wav counts."}));
    }

    void lungs_have_verdicts_a_rate_and_sites_that_the_user_names() {
        const QJsonObject patient = cli(scratch_, "exam --organ lung --json lungs").json();
        QCOMPARE(patient["wheeze_verdict"], "present");
        COMPARE_NEAR(patient["breathing_rate_bpm"].toDouble(), 20.5, 1.5);
        QCOMPARE(patient["sites"][0]["site"], "posterior-left");
        QVERIFY(patient["sites"][1]["site"].isNull());
        QCOMPARE(cli(scratch_, "exam --json --site L9=trachea lungs").json()["sites"][0]["site"],
                 "trachea");
        QCOMPARE(cli(scratch_, "exam --site L9=nose lungs").status, 2);
    }

    void analyze_describes_a_wheeze_and_the_breaths() {
        const QJsonObject lung =
            cli(scratch_, "analyze --organ lung --json lungs/77_L9.wav").json();
        QVERIFY(lung["breaths"].toArray().size() >= 4 && lung["murmur_phase"].isNull());
        QCOMPARE(lung["findings"][0]["label"], "wheeze");
        COMPARE_NEAR(lung["findings"][0]["pitch_hz"].toDouble(), 380,
                     50); // it starts at 340 to 420 Hz
        QCOMPARE(lung["wheeze_description"]["breath_phase"], "expiration");
    }

    void one_pdf_has_the_summary_and_each_site() {
        QCOMPARE(cli(scratch_, "exam --report exam.pdf --patient <b>P&1 hearts").status, 0);
        const QString text = text_of_pdf(scratch_ / "exam.pdf");
        QCOMPARE(text.count('\f'), 5);
        QCOMPARE(text.count("This is not a diagnosis"), 5);
        for (const char* const part :
             {"<b>P&1", "Murmur present", "loudest at Aortic", "The typical beat", "77_MV.wav"})
            VERIFY_CONTAINS(text, part);
        QCOMPARE(cli(scratch_, "exam --report exam.pdf --omit patient,files hearts").status, 0);
        QVERIFY(
            !text_of_pdf(scratch_ / "exam.pdf")
                 .contains(QRegularExpression("77_|^77$", QRegularExpression::MultilineOption)));
        QCOMPARE(cli(scratch_, "exam --report normal/MV.wav hearts").status, 1);
    }

    void a_report_lists_every_mark_and_draws_the_labels() {
        scratch_.write("long.wav", in_turn(std::vector(8, synthetic_case(Condition::wheezes))));
        scratch_.write("long.txt", "10\t40\tmy own word\n");
        QCOMPARE(cli(scratch_, "library --library desk add long.wav").status, 0);
        const QJsonArray marks =
            cli(scratch_, "classify --json long.wav").json()["findings"].toArray();
        QVERIFY(marks.size() > 20);
        QCOMPARE(cli(scratch_,
                     "report --library desk --organ lung --method bandpass --out long.pdf long.wav")
                     .status,
                 0);
        const QString text = text_of_pdf(scratch_ / "long.pdf");
        QCOMPARE(text.count("marked by the model"), marks.size());
        QCOMPARE(text.count("my own word"), 2); // on its lane, and in the count
    }

    void a_report_of_a_long_recording_shows_a_legible_part() {
        Signal sound = in_turn(std::vector(12, synthetic_case(Condition::normal_heart)));
        sound = sound.slice({0, 90});
        scratch_.write("ward.wav", sound);
        scratch_.write("ward.txt", "64\t66\tlisten here\n");
        QCOMPARE(cli(scratch_, "library --library ward add ward.wav").status, 0);
        const auto text_with = [this](const QString& options) {
            const auto status =
                cli(scratch_, "report --library ward --organ heart --method bandpass "
                              "--out ward.pdf ward.wav" +
                                  options)
                    .status;
            return status == 0 ? text_of_pdf(scratch_ / "ward.pdf").simplified()
                               : QString("refused");
        };
        QVERIFY(text_with("").contains("checked for 0:50.0 – 1:20.0 only"));
        QVERIFY(text_with(" --to 4").contains("checked for 0:00.0 – 0:30.0 only"));
        const QString whole = text_with(" --from 0");
        QVERIFY(whole.contains("90 s") && !whole.contains("checked for"));
        QCOMPARE(text_with(" --from 100"), "refused");
        QCOMPARE(text_with(" --from 5 --to 4"), "refused");
    }

    void a_report_does_not_call_b_checked_where_it_cannot_be() {
        Signal sound = in_turn(std::vector(12, synthetic_case(Condition::normal_heart)));
        sound = sound.slice({0, 90});
        std::fill_n(sound.samples.begin(), sound.index_at(30), 0);
        scratch_.write("late.wav", sound);
        QCOMPARE(cli(scratch_, "report --organ heart --method bandpass --to 30 --out late.pdf "
                               "--library none late.wav")
                     .status,
                 0);
        const QString text = text_of_pdf(scratch_ / "late.pdf").simplified();
        QVERIFY(text.contains("B is unchecked") && !text.contains("checked for"));
    }

    void a_report_of_a_part_follows_the_corrected_beats() {
        const Signal sound = in_turn(std::vector(12, synthetic_case(Condition::normal_heart)));
        scratch_.write("mended.wav", sound.slice({0, 90}));
        const auto report = [this] {
            std::ignore = cli(scratch_, "library --library mended add mended.wav");
            std::ignore = cli(scratch_, "report --library mended --organ heart --method bandpass "
                                        "--from 40 --to 70 --out mended.pdf mended.wav");
            return text_of_pdf(scratch_ / "mended.pdf");
        };
        QVERIFY(report().contains("Estimated SNR"));
        // With no beats left in that part, nothing tells its sound from its noise.
        scratch_.write("mended.csv", "start,end,label,tier\n39,71,no heart sound,corrections\n");
        const QString text = report();
        QVERIFY(text.contains("checked for") && !text.contains("Estimated SNR"));
    }

    void a_shared_page_leaves_the_details_out_unless_asked() {
        scratch_.write("secret/Smith_L9.wav", synthetic_case(Condition::normal_heart));
        QCOMPARE(cli(scratch_, "share --date 1999-01-02 --out page.html secret").status, 0);
        const auto words_of = [this] {
            return QString::fromStdString(read_bytes(scratch_ / "page.html"))
                .remove(QRegularExpression("\"data:[^\"]*."));
        };
        QVERIFY(!words_of().contains(QRegularExpression("Smith|secret|1999|https?:")));
        QCOMPARE(
            cli(scratch_, "share --date 1999-01-02 --with-details --out page.html secret").status,
            0);
        VERIFY_CONTAINS(words_of(), "Smith · 1999-01-02");
    }

    void in_a_browser_text_stays_text_and_the_switch_stops_nothing() {
        QCOMPARE(cli(scratch_, "share --with-details --patient "
                               "</h1><i>x</i><script>alert(1)</script> --out hearts.html hearts")
                     .status,
                 0);
        if (lacks_browser())
            QSKIP("conda-forge has no Chromium");
        const QString page = in_browser(scratch_, "hearts.html", R"(
            const site = sites[0];
            site.button.click();
            const voices = site.voices;
            const sounds = voices.map((voice) => voice.source.buffer);
            const calls = [];
            voices.forEach((voice) => {
              voice.source.stop = () => calls.push('stop');
              voice.volume.gain.setTargetAtTime = (gain) => calls.push(gain);
            });
            site.switches[1].click();
            const differ = sounds[0].getChannelData(0).some((sample, i) => sample !== sounds[1].getChannelData(0)[i]);
            document.title = [sites.length, document.querySelectorAll('i').length, document.scripts.length,
              sounds.map((sound) => sound.duration), differ, site.voices === voices, calls,
              site.pictures.map((picture) => picture.hidden)].join(' ');)");
        QCOMPARE(page.section("<title>", 1).section("</title>", 0, 0),
                 "4 0 2 12,12 true true 0,1 true,false");
    }

    void in_a_browser_a_tone_gets_no_false_overtones() {
        cli(scratch_, "share --out tone.html normal");
        if (lacks_browser())
            QSKIP("conda-forge has no Chromium");
        const QString page = in_browser(scratch_, "tone.html", R"(
            const tone = (rate) => (_, i) => Math.sin(2 * Math.PI * 1500 * i / rate);
            const errors = upsampled(Float32Array.from({ length: 800 }, tone(8000)))
              .map((sample, i) => Math.abs(sample - tone(48000)(0, i))).slice(100, -100);
            navigator.audioSession = {};
            sites[0].button.click();
            document.title = [20 * Math.log10(Math.max(...errors)) < -70, sites[0].buffers[0].sampleRate,
              navigator.audioSession.type].join(' ');)");
        QCOMPARE(page.section("<title>", 1).section("</title>", 0, 0), "true 48000 playback");
    }

    void denoise_writes_a_part_in_each_format() {
        const QString command = "denoise --organ heart --method bandpass normal/MV.wav --out ";
        QCOMPARE(cli(scratch_, command + "whole").status, 0);
        const Signal whole = read_recording(scratch_ / "whole/MV.wav").signal;
        const std::vector<float> wanted = padded_slice(whole.samples, 6000, 10000);
        for (const std::string format : {"wav", "flac", "mp3"}) {
            QCOMPARE(
                cli(scratch_, command + "part --from 1.5 --to 4 --format " + format.c_str()).status,
                0);
            const Signal part =
                resample(read_recording(scratch_ / ("part/MV." + format)).signal, 4000);
            QCOMPARE(part.size(), 10000);
            QVERIFY(snr_db(wanted, part.samples) > (format == "mp3" ? 15 : 90));
        }
        QCOMPARE(cli(scratch_, command + "part --from 4 --to 2").status, 2);
        VERIFY_CONTAINS(cli(scratch_, command + "part --from 40").err, "holds nothing between");
    }

    void evaluate_scores_patients_against_their_table() {
        scratch_.write("index.csv", "file,dataset,split,group\nhearts/"
                                    "77_AV.wav,exams,val,77\nhearts/77_PV.wav,exams,val,77\n");
        VERIFY_CONTAINS(cli(scratch_, "evaluate --preset exams --data .").err, "patients.csv");
        scratch_.write(
            "hearts/patients.csv",
            "Patient ID;Murmur;Most audible location;Systolic murmur timing;Systolic murmur shape;"
            "Systolic murmur grading;Systolic murmur "
            "pitch\r\n77;Present;PV;Late-systolic;Diamond;III/VI;Low\r\n");
        const QJsonObject scores = cli(scratch_, "evaluate --preset exams --data . --json").json();
        for (const auto& [name, percent] :
             {std::pair{"weighted", 100}, {"loudness", 100}, {"site", 0}, {"timing", 0}})
            QCOMPARE(scores[name].toInt(-1), percent);
    }

    void evaluate_scores_breaths_against_their_cycles() {
        scratch_.write("breaths/a.wav", synthetic_case(Condition::normal_breathing));
        scratch_.write("breaths/a.txt", "0.1 3.15 0 0\n3.15 6.05 0 0\n6.05 9.1 0 0\n9.1 12 0 0\n");
        scratch_.write("breaths/b.wav", synthetic_case(Condition::normal_breathing));
        scratch_.write("breaths/b.txt", "0 2 0 0\n2 4 0 0\n4 8 0 0\n10 12 0 0\n");
        scratch_.write("breaths/index.csv",
                       "file,dataset,split,group\na.wav,icbhi,val,1\nb.wav,icbhi,val,2\n");
        const QJsonObject scores =
            cli(scratch_, "evaluate --preset breathing --data breaths --json").json();
        QCOMPARE(scores["rate"].toInt(), 50);
        QCOMPARE(scores["onsets"].toInt(), 50);
    }
};

AUSCULT_TEST(ExamTest)
#include "exam_test.moc"
