#include "core/library/store/library.h"
#include "core/support/files.h"
#include "core/synthetic/synthesis.h"
#include "tests/fixtures/database.h"
#include "tests/fixtures/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

using namespace auscult;
using namespace auscult::test;

class LibraryCommandsTest : public QObject {
    Q_OBJECT

    /// The first value of `old` that `now` lacks or has changed. New fields may have come.
    static QString first_loss(const QJsonValue& old, const QJsonValue& now) {
        std::vector<std::tuple<QString, QJsonValue, QJsonValue>> open{{"recordings", old, now}};
        while (!open.empty()) {
            const auto [path, was, is] = open.back();
            open.pop_back();
            if (was.isObject())
                for (const QString& key : was.toObject().keys())
                    open.emplace_back(path + '.' + key, was[key], is[key]);
            else if (was.isArray() && is.isArray() && was.toArray().size() == is.toArray().size())
                for (qsizetype i = 0; i < was.toArray().size(); ++i)
                    open.emplace_back(path, was[i], is[i]);
            // The models' numbers are now stored with the three or more digits that `analyze`
            // prints.
            else if (path.contains(".model.") && was.isDouble() && is.isDouble()
                         ? std::abs(is.toDouble() - was.toDouble()) >
                               0.005 * std::abs(was.toDouble())
                         : was != is)
                return path;
        }
        return {};
    }

private Q_SLOTS:
    /// Each release wrote its library and its export itself.
    void a_released_library_exports_all_that_its_release_did() {
        for (const int version : {2, 3, 4, 5}) {
            const auto stem = fmt::format("../library/store/released/written_{}", version);
            const Scratch scratch;
            Database(scratch / "library.sqlite")
                .run(QString::fromStdString(read_text(stem + ".sql"))
                         .split(";\n", Qt::SkipEmptyParts));
            const auto json_in = [](const std::filesystem::path& file) {
                return QJsonDocument::fromJson(QByteArray::fromStdString(read_bytes(file)));
            };
            const QJsonArray released = json_in(stem + ".json").array();
            QCOMPARE(released.size(), 2);
            for (const char* const out : {"read.json", "migrated.json"}) {
                QCOMPARE(cli(scratch, QString("library --library . export ") + out).status, 0);
                QCOMPARE(first_loss(released, json_in(scratch / out)["recordings"]), "");
                Library(scratch / "").set_preference("any", "thing");
            }
        }
    }

    void recordings_are_added_listed_exported_and_backed_up() {
        const Scratch scratch;
        scratch.write("heart.wav", synthetic_heart().clean);
        scratch.write("broken.wav", "RIFF");
        const Outcome added = cli(
            scratch, "library --library L add --json --patient =P1 --assess heart.wav broken.wav");
        QCOMPARE(added.status, 1);
        VERIFY_CONTAINS(added.err, "broken.wav");
        QCOMPARE(added.json()["status"], "added");
        QCOMPARE(cli(scratch, "library --library L backup B").status, 0);
        QCOMPARE(cli(scratch, "library --library L backup B").status, 1);
        QCOMPARE(cli(scratch, "library --library B list --json --finding murmur").json()["patient"],
                 "=P1");
        QCOMPARE(cli(scratch, "library --library B list --organ lung").out, "");
        QCOMPARE(cli(scratch, "library --library L export all.csv").status, 0);
        VERIFY_CONTAINS(QString::fromStdString(read_bytes(scratch / "all.csv")), "'=P1");
        QCOMPARE(cli(scratch, "library --library L export heart.wav").status, 1);
    }

    void a_damaged_or_missing_library_is_an_error() {
        const Scratch scratch;
        scratch.write("a.wav", white_noise(99, 4000));
        QCOMPARE(cli(scratch, "library --library L export all.json").status, 1);
        cli(scratch, "library --library L add a.wav");
        cli(scratch, "library --library L add a.wav"); // which makes the day's backup
        zero_page(scratch / "L/library.sqlite", "recordings");
        for (const QString command : {"list", "export all.json", "add a.wav"}) {
            const Outcome outcome = cli(scratch, "library --library L " + command);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.err, "library.sqlite: the library is damaged");
        }
        QCOMPARE(cli(scratch, "library --library L restore").status, 0);
        VERIFY_CONTAINS(cli(scratch, "library --library L list").out, "a.wav");
    }

    void only_naming_a_file_changes_its_patient() {
        const Scratch scratch;
        scratch.write("ward/a.wav", white_noise(99, 4000, 1));
        cli(scratch, "library --library L add --patient P1 ward");
        scratch.write("ward/b.wav", white_noise(99, 4000, 2));
        cli(scratch, "library --library L add --patient P2 ward");
        const auto patient = [&](int index) {
            return Library(scratch / "L").entries().at(index).details[Detail::patient];
        };
        QCOMPARE(patient(0) + patient(1), "P1P2");
        VERIFY_CONTAINS(cli(scratch, "library --library L add --patient P3 ward/a.wav").err,
                        R"(patient changed from "P1" to "P3")");
        QCOMPARE(patient(0), "P3");
    }

    void names_that_are_not_utf8_work() {
        const Scratch scratch;
        scratch.write("ward/P\xe9rez.wav", white_noise(4000, 4000));
        for (const char* const command :
             {"library --library L add --json --assess ward", "library --library L list --json",
              "library --library L export all.json", "analyze --json ward",
              "denoise --json --method bandpass --organ heart --out out ward"}) {
            const Outcome outcome = cli(scratch, command);
            QVERIFY2(outcome.status == 0, qPrintable(command + outcome.err));
        }
        QVERIFY(std::filesystem::exists(scratch / "out/P\xe9rez.wav"));
    }

    void killing_a_writer_corrupts_nothing() {
        const Scratch scratch;
        std::filesystem::create_directory(scratch / "many");
        for (int i = 0; i < 1200; ++i)
            scratch.write(fmt::format("many/{}.wav", i), white_noise(50, 4000, i));
        QProcess writer;
        writer.setWorkingDirectory((scratch / "").c_str());
        writer.start(QCoreApplication::applicationDirPath() + "/../bin/auscult-cli",
                     {"library", "--library", "L", "add", "many"});
        QVERIFY(writer.waitForReadyRead());
        writer.kill();
        writer.waitForFinished();
        const auto reported = static_cast<std::size_t>(writer.readAll().count('\n'));
        QVERIFY(Library(scratch / "L").entries().size() >= reported);
        QCOMPARE(cli(scratch, "library --library L add many").status, 0);
        QCOMPARE(Library(scratch / "L").entries().size(), 1200U);
    }

    void labels_convert_writes_nothing_from_a_bad_file() {
        const Scratch scratch;
        scratch.write("good.txt", "0.5\t2\t1\t1\n");
        scratch.write("bad.txt", "0\t1\ta\n2\t1\tb\n");
        QCOMPARE(cli(scratch, "labels convert good.txt good.csv").status, 0);
        QCOMPARE(read_text(scratch / "good.csv"), "start,end,label\n0.5,2,both\n");
        VERIFY_CONTAINS(cli(scratch, "labels convert bad.txt bad.csv").err, "line 2");
        QVERIFY(!std::filesystem::exists(scratch / "bad.csv"));
        QCOMPARE(cli(scratch, "labels convert good.txt out.xyz").status, 2);
    }

    void analyze_gives_the_beats_and_the_quality() {
        const Scratch scratch;
        scratch.write("heart.wav", synthetic_case(Condition::normal_heart));
        const QJsonObject heart = cli(scratch, "analyze --json --organ heart heart.wav").json();
        COMPARE_NEAR(heart["heart_rate_bpm"].toDouble(), 72, 2);
        QCOMPARE(heart["sounds"].toArray().first().toObject()["label"], "S1");
        QVERIFY(heart["quality"].toDouble() > 3 && heart["snr_db"].toDouble() > 10);
    }

    void a_report_is_one_page_and_can_leave_out_what_identifies() {
        const Scratch scratch;
        scratch.write("smith.wav", synthetic_heart().noisy);
        cli(scratch, "library --library L add --patient <b>P7 --date 2026-03-04 --notes stiff "
                     "--site mitral smith.wav");
        QCOMPARE(cli(scratch, "report --library L --out a.pdf smith.wav").status, 0);
        const QString whole = text_of_pdf(scratch / "a.pdf");
        QCOMPARE(whole.count('\f'), 1);
        VERIFY_CONTAINS(whole, QRegularExpression("auto\\s[0-9a-f]{8}"));
        for (const char* const part : {"<b>P7", "2026-03-04", "stiff", "smith.wav", "Mitral",
                                       "Systolic murmur", "diagnosis"})
            VERIFY_CONTAINS(whole, part);
        QCOMPARE(cli(scratch,
                     "report smith.wav --library L --out b.pdf --omit patient,dates,notes,files")
                     .status,
                 0);
        const QString bare = text_of_pdf(scratch / "b.pdf");
        VERIFY_CONTAINS(bare, "Mitral");
        QVERIFY(!bare.contains(QRegularExpression("P7|2026-03|stiff|smith")));
        QVERIFY(read_bytes(scratch / "a.pdf").find("(D:20") != std::string::npos);
        QVERIFY(read_bytes(scratch / "b.pdf").find("(D:20") == std::string::npos);
    }
};

AUSCULT_TEST(LibraryCommandsTest)
#include "library_commands_test.moc"
