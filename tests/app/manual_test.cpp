#include "core/support/files.h"
#include "core/support/table.h"
#include "core/synthetic/classics/classic_sounds.h"
#include "tests/fixtures/program.h"

#include <QDir>
#include <QRegularExpression>
#include <fmt/core.h>

using namespace auscult;
using namespace auscult::test;

class ManualTest : public QObject {
    Q_OBJECT

    static QStringList matches(const QString& pattern, const QString& text) {
        QStringList found;
        for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
            found << match.captured(1);
        return found;
    }

    static QString commands_of(const std::string& page) {
        return matches("```sh\n([^`]*)```", read_text("../../docs/" + page).c_str()).join("");
    }

    /// With that of its subcommands.
    static QString help_of(const QString& command) {
        QString help = cli({}, command + " --help").out;
        for (const QString& part :
             matches(R"(\n  ([a-z]+))", help.toLower().section("subcommands:", 1)))
            help += cli({}, QString("%1 %2 --help").arg(command, part)).out;
        return help;
    }

    /// Synthetic, with the names and columns of CirCor. Every other patient has a murmur.
    static void write_study_data(const Scratch& scratch) {
        const std::vector<ClassicSound> hearts = classic_hearts();
        const auto murmur = std::ranges::find(hearts, "holosystolic-murmur", &ClassicSound::id);
        QVERIFY(murmur != hearts.end());
        std::string table = "Patient ID,Age,Murmur,Systolic murmur grading\n";
        for (int i = 0; i < 20; ++i) {
            const bool has_murmur = i % 2 == 0;
            const int patient = 9979 + i;
            scratch.write(fmt::format("training_data/{}_TV.wav", patient),
                          (has_murmur ? murmur : hearts.begin())->make({60 + 2 * i}).sound);
            table += fmt::format("{},Infant,{}\n", patient,
                                 has_murmur ? "Present,III/VI" : "Absent,I/VI");
        }
        scratch.write("training_data.csv", table);
        for (const std::string folder : {"clean", "noisy", "their-results"})
            scratch.write(folder + "/a.wav", white_noise(8000, 4000, folder.size()));
    }

    /// The second rater of the study, who heard the murmurs.
    static void write_bens_library(const Scratch& scratch) {
        cli(scratch, "library --library ben add training_data");
        const Library library(scratch / "ben");
        for (const Entry& entry : library.entries()) {
            const bool has_murmur = std::stoi(entry.file.stem()) % 2 == 1;
            const Label label{
                .span = {1, 2}, .text = has_murmur ? "systolic murmur" : "normal", .author = "ben"};
            library.apply({entry.fingerprint, {}, {.labels = {new_stored_label(label)}}});
        }
    }

private Q_SLOTS:
    void the_tutorials_run_as_they_are_written() {
        const Scratch scratch;
        const Outcome outcome = shell(scratch, commands_of("first-steps.md").toStdString());
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        QCOMPARE(read_table(scratch / "recordings.csv").size(), 3);
        QVERIFY(read_table(scratch / "beats.csv").size() > 5);
        VERIFY_CONTAINS(text_of_pdf(scratch / "heart.pdf"), "Auto");
        VERIFY_CONTAINS(read_text(scratch / "quiz.html").c_str(), "synthetic");
    }

    void the_study_runs_as_it_is_written() {
        const Scratch scratch;
        write_study_data(scratch);
        write_bens_library(scratch);
        // The page's own gate needs PyTorch, and its training would take minutes.
        scratch.write("config/auscult/denoisers/gate.json",
                      R"({"rate_hz": 4000, "command": ["cp", "{input}", "{output}"]})");
        const QString script =
            commands_of("study.md").replace("--steps 200", "--steps 1 --batch 2");
        const Outcome outcome = shell(scratch, script.toStdString());
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err.right(1500)));
        VERIFY_CONTAINS(text_of_pdf(scratch / "figure.pdf"), "gate");
        VERIFY_CONTAINS(read_text(scratch / "roc.svg").c_str(), "Patients (1.00)");
    }

    void every_command_has_the_options_and_presets_that_the_manual_gives_it() {
        QMap<QString, QString> helps;
        QStringList unknown;
        for (const QFileInfo& page : QDir("../../docs").entryInfoList({"*.md"})) {
            // A command goes on over indented lines.
            for (const QString& line : matches(R"(auscult-cli ([a-z](?:[^`\n]|\n  +)*))",
                                               read_text(page.filesystemFilePath()).c_str())) {
                const QString command = line.section(' ', 0, 0);
                if (!helps.contains(command))
                    helps[command] = help_of(command);
                const QStringList known = matches("([\\w-]+)", helps[command]);
                for (const QString& word : QStringList(command) + matches("(--[\\w-]+)", line) +
                                               matches("--preset ([a-z-]+)", line))
                    if (!known.contains(word))
                        unknown << page.fileName() + ": " + command + " " + word;
            }
        }
        QVERIFY(helps.size() >= 15);
        QCOMPARE(unknown.join(", "), "");
    }
};

AUSCULT_TEST(ManualTest)
#include "manual_test.moc"
