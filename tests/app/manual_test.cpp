#include "core/analysis/analyse.h"
#include "core/support/files.h"
#include "core/support/table.h"
#include "core/synthetic/classics/classic_sounds.h"
#include "core/synthetic/synthesis.h"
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

    static QStringList scripts_of(const std::string& page) {
        return matches("```sh\n([^`]*)```", read_text("../../docs/" + page).c_str());
    }

    static QString commands_of(const std::string& page) { return scripts_of(page).join(""); }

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

    /// A synthetic recording or two under the name of each public data set, in `val` and `test`.
    static void write_public_sets(const Scratch& scratch) {
        const Signal heart = synthetic_case(Condition::normal_heart).slice({0, 5});
        scratch.write("1_AV.wav", heart);
        scratch.write("2_AV.wav", synthetic_case(Condition::systolic_murmur).slice({0, 5}));
        std::string states;
        for (const HeartPhase& phase : analysis_of(heart).phases)
            states += fmt::format("{}\t{}\t{}\n", phase.span.start_s, phase.span.end_s,
                                  static_cast<int>(phase.state));
        scratch.write("1_AV.tsv", states);
        scratch.write("2_AV.tsv", states);
        scratch.write("a0001.wav", heart);
        scratch.write("a0001.tsv", states);
        scratch.write(
            "patients.csv",
            "Patient ID,Murmur,Most audible location,Systolic murmur timing,Systolic murmur "
            "shape,Systolic murmur grading,Systolic murmur pitch\n1,Absent,,,,,\n"
            "2,Present,AV,Holosystolic,Plateau,III/VI,Low\n");
        scratch.write("calm.wav", synthetic_case(Condition::normal_breathing).slice({0, 6}));
        scratch.write("calm.txt", "0 3 0 0\n3 6 0 0\n");
        scratch.write("wheeze.wav", synthetic_case(Condition::wheezes).slice({0, 6}));
        scratch.write("wheeze.txt", "0 3 0 1\n3 6 0 1\n");
        scratch.write("noise.wav", white_noise(20000, 4000));
        std::string index = "file,dataset,split,group,label,quality\n";
        for (const char* const split : {"val", "test"}) {
            for (const char* const set : {"oahs", "physionet", "circor", "exams", "pascal"})
                index += fmt::format(
                    "1_AV.wav,{0},{1},1,normal,good\n2_AV.wav,{0},{1},2,murmur,good\n", set, split);
            index += fmt::format("a0001.wav,physionet,{},a0001,normal,good\n", split);
            for (const char* const set : {"icbhi", "sprsound"})
                index += fmt::format(
                    "calm.wav,{0},{1},3,normal,good\nwheeze.wav,{0},{1},4,wheeze,good\n", set,
                    split);
            for (const char* const set : {"hospital", "speech", "ambient"})
                index += fmt::format("noise.wav,{},{},5,,\n", set, split);
        }
        scratch.write("index.csv", index);
    }

    static Analysis analysis_of(const Signal& heart) {
        Progress progress;
        return analyse(ModelStore(shipped_models()), heart, Organ::heart, progress);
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

    void the_batch_examples_run_as_they_are_written() {
        const Scratch scratch;
        for (int i = 0; i < 4; ++i)
            scratch.write(fmt::format("recordings/{}.wav", i), white_noise(4000, 4000, i + 1));
        // A loop stands in for GNU parallel, and two variables for Slurm.
        const QString script = commands_of("command-line.md")
                                   .replace(QRegularExpression("parallel (.*){}(.*) ::: (.*)"),
                                            R"(for i in \3; do \1$i\2; done)")
                                   .prepend("SLURM_CPUS_PER_TASK=1 SLURM_ARRAY_TASK_ID=1\n");
        const Outcome outcome = shell(scratch, script.toStdString());
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err.right(1500)));
        QCOMPARE(QDir(scratch / "results").entryList({"*.wav"}).size(), 4);
    }

    void the_training_examples_run_as_they_are_written() {
        const Scratch scratch;
        for (int i = 0; i < 12; ++i) {
            const auto of_length = [i](Condition condition) {
                return synthetic_case(condition).slice({0, 6 + 0.01 * i});
            };
            const std::string lung = fmt::format("ICBHI/{}_1b1_Al_sc_Meditron", 901 + i);
            scratch.write(lung + ".wav",
                          of_length(std::array{Condition::normal_breathing, Condition::crackles,
                                               Condition::wheezes}[i % 3]));
            scratch.write(lung + ".txt", fmt::format("0 3 {0:d} {1:d}\n3 6 {0:d} {1:d}\n",
                                                     i % 3 == 1, i % 3 == 2));
            const std::string split = i % 2 == 0 ? "train" : "val";
            scratch.write(fmt::format("Hearts/{}/{}.wav", split, i),
                          of_length(Condition::normal_heart));
            scratch.write(fmt::format("Ward/{}/{}.wav", split, i), white_noise(20000, 4000, i + 1));
        }
        scratch.write("recording.wav", synthetic_case(Condition::wheezes));
        // A recipe takes hours, and AST a GPU. The rest is cut to one step and one mixture.
        QString script = scripts_of("training.md")
                             .filter(QRegularExpression("^(?!.*(--recipe|add-ast))"))
                             .join("");
        script.replace("--minutes 30", "--steps 1 --batch 1")
            .replace("--seed $k", "--seed $k --steps 1 --batch 2")
            .replace("--preset uformer", "--preset uformer --clips 1");
        const Outcome outcome = shell(scratch, script.toStdString());
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err.right(1500)));
        VERIFY_CONTAINS(outcome.out, "recording.wav: crackle probability");
    }

    void the_commands_behind_the_figures_run() {
        const Scratch scratch;
        write_public_sets(scratch);
        const QStringList commands =
            matches("\nauscult-cli (evaluate [^#\n]*)", read_text("../../docs/figures.md").c_str());
        QVERIFY(commands.size() > 25);
        QStringList failures;
        for (QString command : commands) {
            // One clip and one quick denoiser show that it runs.
            command.remove(QRegularExpression(R"( --(clips|method) \S+)")).replace("DATA", ".");
            const Outcome outcome = cli(scratch, command + " --clips 1 --method bandpass");
            if (outcome.status != 0 || outcome.out.isEmpty())
                failures << command + ": " + outcome.err;
        }
        QVERIFY2(failures.isEmpty(), qPrintable(failures.join('\n')));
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
