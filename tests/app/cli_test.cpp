#include "core/audio/sound_file.h"
#include "core/corpus/synthesis.h"
#include "core/support/files.h"
#include "tests/fixtures/fixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace auscult;
using namespace auscult::test;

namespace {

struct Outcome {
    int status = 0;
    QString out;
    QString err;

    /// The object on a line of standard output.
    [[nodiscard]] QJsonObject json(int line = 0) const {
        return QJsonDocument::fromJson(out.split('\n').value(line).toUtf8()).object();
    }
};

/// Runs the real program in the scratch folder.
Outcome cli(const Scratch& scratch, const QString& arguments) {
    QProcess process;
    process.setWorkingDirectory((scratch / "").c_str());
    process.start(QCoreApplication::applicationDirPath() + "/../bin/auscult-cli",
                  QProcess::splitCommand(arguments));
    process.waitForFinished(300'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void wrong_usage_exits_with_2() {
        for (const char* const arguments :
             {"", "dance", "denoise a.wav", "denoise --out o --method magic a.wav",
              "denoise --out o --strength 1.5 a.wav", "denoise --out o --strength nan a.wav",
              "denoise --out o --organ liver a.wav", "record --out a.mp3", "classify"}) {
            const Outcome outcome = cli({}, arguments);
            QVERIFY2(outcome.status == 2 && outcome.out.isEmpty() && !outcome.err.isEmpty(),
                     arguments);
        }
        QCOMPARE(cli({}, "denoise --help").status, 0);
    }

    void methods_lists_the_table() {
        const QJsonObject lunet = cli({}, "methods --json").json();
        QCOMPARE(lunet["id"], "lunet");
        QCOMPARE(lunet["name"], "LU-Net");
        QCOMPARE(lunet["organs"], QJsonArray{"heart"});
        QCOMPARE(lunet["rate_hz"], 1000);
    }

    void denoise_goes_on_past_a_bad_file() {
        const Scratch scratch;
        scratch.write("bad.wav", "not sound");
        scratch.write("good, é.wav", white_noise(9001, 8000), true);
        const Outcome outcome =
            cli(scratch, "denoise --out out missing.wav bad.wav \"good, é.wav\"");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "missing.wav: there is no such file");
        VERIFY_CONTAINS(outcome.err, "bad.wav: this is not a sound file");
        const Recording result = read_recording(scratch / "out/good, é.wav");
        QCOMPARE(result.signal.rate_hz, 8000);
        QCOMPARE(result.signal.size(), 9001);
        QVERIFY(result.has_float_samples);
    }

    void strength_0_returns_each_input_under_its_own_name() {
        const Scratch scratch;
        const std::map<std::string, std::string> outputs{
            {"in/a/x.wav", "x.wav"}, {"in/b/x.wav", "x-3.wav"}, {"in/c/x-2.wav", "x-2.wav"}};
        std::uint64_t seed = 0;
        for (const auto& [input, output] : outputs)
            scratch.write(input, white_noise(500, 4000, ++seed));
        QCOMPARE(cli(scratch, "denoise --out out --organ lung --strength 0 in").status, 0);
        for (const auto& [input, output] : outputs)
            QCOMPARE(read_recording(scratch / "out" / output).signal.samples,
                     read_recording(scratch / input).signal.samples);
    }

    void denoise_never_writes_over_a_recording() {
        const Scratch scratch;
        const std::string before = read_bytes(scratch.write("in/x.wav", white_noise(500, 4000)));
        scratch.write("other/x.wav", white_noise(500, 4000, 2));
        scratch.write("in/x.aiff", white_noise(500, 4000, 3));
        std::filesystem::create_directory_symlink("in", scratch / "link");
        for (const char* const arguments :
             {"--out in in/x.wav", "--out link in", "--out in/ other in", "--out in/ in/x.aiff"}) {
            const Outcome outcome = cli(scratch, QString("denoise --method bandpass ") + arguments);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.err, "would replace");
            QCOMPARE(read_bytes(scratch / "in/x.wav"), before);
        }
    }

    void damaged_weights_stop_only_their_own_method() {
        const Scratch scratch;
        scratch.write("models/lunet.safetensors", "garbage, and plenty of it");
        scratch.write("x.wav", white_noise(500, 4000));
        const Outcome outcome = cli(scratch, "denoise --models models --out out x.wav");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "lunet.safetensors: the weights are damaged");
        QCOMPARE(cli(scratch, "denoise --models models --method bandpass --out out x.wav").status,
                 0);
    }

    void classify_reports_findings_or_why_it_cannot() {
        const Scratch scratch;
        QCOMPARE(cli(scratch, "samples --out .").status, 0);
        scratch.write("quiet.wav", Signal{std::vector<float>(20000), 4000});
        const Outcome outcome = cli(scratch, "classify --json synthetic-lung.wav quiet.wav");
        QCOMPARE(outcome.status, 0);

        const QJsonObject lung = outcome.json(0);
        QCOMPARE(lung["file"], "synthetic-lung.wav");
        QCOMPARE(lung["assessable"], true);
        QVERIFY(lung["crackle"].toDouble() > 0.5 && lung["wheeze"].toDouble() > 0.5);
        QCOMPARE(lung["segments"][0]["label"], "normal");
        QCOMPARE(lung["findings"][0]["label"], "crackle");

        const QJsonObject quiet = outcome.json(1);
        QCOMPARE(quiet["assessable"], false);
        VERIFY_CONTAINS(quiet["reason"].toString(), "silent");
        QVERIFY(quiet["crackle"].isDouble() && quiet["wheeze"].isDouble());
    }

    void cycles_are_answered_in_order_and_their_labels_ignored() {
        const Scratch scratch;
        scratch.write("a.wav", synthetic_lung().noisy);
        scratch.write("a.txt", "12\t15\t1\t0\n0\t3\t1\t1\n3\t6\t0\t0\n");
        const QJsonArray segments =
            cli(scratch, "classify --cycles --json a.wav").json()["segments"].toArray();
        QStringList answers;
        for (const auto& segment : segments)
            answers << QString::number(segment[u"start"].toDouble()) + segment[u"label"].toString();
        QCOMPARE(answers, (QStringList{"12wheeze", "0normal", "3crackle"}));
    }

    void trained_weights_can_be_evaluated() {
        const Scratch scratch;
        std::ignore = scratch.write_corpus();
        const Outcome trained =
            cli(scratch, "train --model add --data . --out mine --steps 1 --threads 1");
        VERIFY_CONTAINS(trained.err, "lists 1 to train on from \"icbhi\"");
        VERIFY_CONTAINS(trained.out, "ICBHI Score on val");
        const QJsonObject scores =
            cli(scratch, "evaluate --preset icbhi --data . --models mine --json").json();
        VERIFY_CONTAINS(trained.out, QString::number(scores["score"].toDouble(), 'f', 2));

        const Outcome filtered =
            cli(scratch, "evaluate --preset lunet --data . --method bandpass --clips 5 --json");
        QCOMPARE(filtered.json(2)["noise"], "all");
        COMPARE_NEAR(2 * filtered.json(2)["snr_db"].toDouble(),
                     filtered.json(0)["snr_db"].toDouble() + filtered.json(1)["snr_db"].toDouble(),
                     0.021);
    }

    void recording_from_a_device_that_is_not_there_leaves_no_file() {
        const Scratch scratch;
        const Outcome outcome =
            cli(scratch, "record --out a.wav --seconds 1 --input \"no such device\"");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "no audio input");
        QVERIFY(!std::filesystem::exists(scratch / "a.wav"));
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
