#include "core/domain/analysis_record.h"
#include "core/support/files.h"
#include "core/support/hash.h"
#include "core/support/random.h"
#include "core/synthetic/classics/classic_sounds.h"
#include "tests/fixtures/program.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace auscult;
using namespace auscult::test;

class PublishingTest : public QObject {
    Q_OBJECT

    /// Twelve hearts at different rates. The even ones have an S3.
    static void add_hearts(const Scratch& scratch) {
        const std::vector<ClassicSound> hearts = classic_hearts();
        std::string table = "file,patient,gallop\n";
        for (int i = 0; i < 12; ++i) {
            const auto sound =
                i % 2 == 0 ? std::ranges::find(hearts, "s3", &ClassicSound::id) : hearts.begin();
            scratch.write(fmt::format("recordings/{}.wav", i), sound->make({60 + 2 * i}).sound);
            table += fmt::format("{0}.wav,p{0},{1}\n", i, i % 2 == 0 ? "yes" : "no");
        }
        scratch.write("t.csv", table);
        cli(scratch, "library --library study add --organ heart --assess recordings");
        cli(scratch, "library --library study import t.csv");
    }

    /// 40 patients of 3 recordings, with made-up analyses that tie, and some refused or unknown.
    static void add_made_up_study(const Scratch& scratch) {
        const Library library(scratch / "L");
        Random random(5);
        for (int i = 0; i < 120; ++i) {
            const std::string fingerprint = hash_of(std::to_string(i));
            const bool truth = i / 3 % 2 == 0 && random.chance(0.7);
            Details details;
            details[Detail::patient] = std::to_string(i / 3);
            library.add(std::array{Sighting{fmt::format("/study/{}.wav", i), "", fingerprint, 15}},
                        details);
            library.apply(
                {fingerprint,
                 {},
                 {.fields = {{"Echo", i % 17 == 0 ? "Unknown"
                                                  : std::array{"Absent", "Present"}[int{truth}]},
                             {"Ward", "3"}}}});
            Analysis analysis{
                .readings = {{FindingKind::murmur,
                              rounded(probability_of(random.normal() + (truth ? 0.7 : -0.9)), 1)}},
                .weights_hash = "w",
                .rules_version = 1};
            if (i % 11 == 0 || i / 3 == 7)
                analysis.refusal = "noise";
            library.set_analysis(fingerprint, analysis);
        }
    }

    Scratch hearts_;

private Q_SLOTS:
    void initTestCase() { add_hearts(hearts_); }

    void the_accuracy_is_that_of_scikit_learn() {
        const Scratch scratch;
        add_made_up_study(scratch);
        const Outcome ours = cli(scratch, "library --library L score --truth echo --positive "
                                          "present --kind murmur --json --roc roc.svg");
        cli(scratch, "library --library L export r.csv --table recordings");
        const Outcome theirs = python(scratch, R"(
import json, numpy, pandas
from sklearn import metrics
table = pandas.read_csv("r.csv").query("Echo != 'Unknown'")
table = table.assign(truth=table.Echo == "Present", murmur=table.murmur.where(table.assessable))
for cases in table, table.groupby("patient", as_index=False)[["truth", "murmur"]].max():
    scored = cases.dropna(subset="murmur")
    tn, fp, fn, tp = metrics.confusion_matrix(scored.truth, scored.murmur >= 0.5).ravel().tolist()
    rows = list(scored.reset_index().groupby("patient").indices.values())
    random = numpy.random.default_rng(1)
    draws = [numpy.concatenate([rows[i] for i in random.integers(len(rows), size=len(rows))]) for _ in range(500)]
    areas = [metrics.roc_auc_score(scored.truth.values[d], scored.murmur.values[d]) for d in draws]
    print(json.dumps(dict(count=len(scored), refused=len(cases) - len(scored), true_positives=tp,
        false_negatives=fn, false_positives=fp, true_negatives=tn, sensitivity=tp / (tp + fn),
        specificity=tn / (tn + fp), auroc=metrics.roc_auc_score(scored.truth, scored.murmur),
        auroc_interval=numpy.percentile(areas, [2.5, 97.5]).tolist())))
)");
        QVERIFY2(theirs.status == 0, qPrintable(theirs.err));
        for (const int line : {0, 1}) {
            const QJsonObject expected = theirs.json(line);
            QCOMPARE(ours.json(line)["of"], line == 0 ? "recordings" : "patients");
            QVERIFY(expected["refused"].toInt() > 0 && expected["auroc"].toDouble() < 0.97);
            for (const QString& name : expected.keys())
                COMPARE_NEAR(ours.json(line)[name].toDouble(), expected[name].toDouble(), 1e-4);
            for (const int end : {0, 1})
                COMPARE_NEAR(ours.json(line)["auroc_interval"].toArray()[end].toDouble(),
                             expected["auroc_interval"].toArray()[end].toDouble(), 0.03);
        }
        QXmlStreamReader figure(read_bytes(scratch / "roc.svg").c_str());
        while (!figure.atEnd())
            figure.readNext();
        QVERIFY(!figure.hasError());
    }

    void a_reference_that_cannot_be_used_gives_its_cause_and_no_figure() {
        const Scratch scratch;
        add_made_up_study(scratch);
        scratch.write("t.csv", "patient,rare\n0,yes\n2,no\n4,no\n6,no\n");
        cli(scratch, "library --library L import t.csv");
        for (const auto& [truth, cause] : std::map<QString, QString>{
                 {"--truth Ward --positive 3", "only one class"},
                 {"--truth Ward --positive 4", "only one class"},
                 {"--truth rare --positive yes",
                  "too few patients could be assessed: 1 with it and 3 without"},
                 {"--truth Ward --positive 4 --negative 5", "no usable truth"},
                 {"", "no usable truth"},
                 {"--truth-rater ana", "ana has labelled nothing"},
                 {"--truth Eco --positive 1", "no field called Eco"}}) {
            const Outcome outcome =
                cli(scratch, "library --library L score --kind murmur --roc roc.svg " + truth);
            VERIFY_CONTAINS(outcome.err, cause);
            QVERIFY(outcome.status != 0 && outcome.out.isEmpty() && !exists(scratch / "roc.svg"));
        }
    }

    void shards_gather_into_what_one_run_gives() {
        for (const QString shard : {"1", "2"})
            cli(hearts_,
                QString("library --library s%1 add --organ heart --assess --shard %1/2 recordings")
                    .arg(shard));
        QCOMPARE(cli(hearts_, "library --library all gather s1 s2 s1").out,
                 "s1: 6 analyses\ns2: 6 analyses\ns1: 0 analyses\n");
        const auto beats_of = [this](const std::string& library) {
            cli(hearts_,
                fmt::format("library --library {0} export {0}.csv --table beats --omit patient",
                            library)
                    .c_str());
            const std::vector<std::string> lines =
                split(read_text(hearts_ / (library + ".csv")), '\n');
            return std::set(lines.begin(), lines.end());
        };
        QVERIFY(beats_of("all").size() > 100 && beats_of("all") == beats_of("study"));
    }

    void the_python_page_runs_as_it_is_written() {
        std::string program;
        for (const auto& block : QRegularExpression("(?s)```python\n(.*?)```")
                                     .globalMatch(read_text("../../docs/python.md").c_str()))
            program += block.captured(1).toStdString();
        const Outcome outcome =
            python(hearts_, program + "print(round(60 / medians.interval_s.max()), "
                                      "beats.systole_s.between(0.25, 0.4).all())");
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        VERIFY_CONTAINS(outcome.out, "12 recordings\n60 True");
        QVERIFY(read_bytes(hearts_ / "beats.png").starts_with("\x89PNG"));
    }

    void a_classifier_learns_a_column_and_then_marks() {
        const Outcome trained = cli(hearts_, "library --library study train c.json --organ heart "
                                             "--truth gallop --positive yes --json");
        QCOMPARE(trained.json(1)["count"], 12);
        QCOMPARE(trained.json(1)["auroc"], 1);
        const Outcome read = cli(hearts_, "library --library study classify c.json --json");
        double least_sureness = 0;
        for (int line = 0; line < 12; ++line) {
            const QJsonObject one = read.json(line);
            const bool has_s3 = QFileInfo(one["file"].toString()).baseName().toInt() % 2 == 0;
            QCOMPARE(one["probability"].toDouble() > 0.5, has_s3);
            QCOMPARE(one["marks"].toArray().isEmpty(), !has_s3);
            const double sureness = std::abs(one["probability"].toDouble() - 0.5);
            QVERIFY(sureness + 1e-9 >= std::exchange(least_sureness, sureness));
        }
        QString text = read_text(hearts_ / "c.json").c_str();
        hearts_.write("other.json",
                      text.replace(R"("weights": ")", R"("weights": "0)").toStdString());
        VERIFY_CONTAINS(cli(hearts_, "library --library study classify other.json").err,
                        "other.json: it was trained on top of other weights");
    }

    /// Each patient has two nearly equal takes and a truth that no sound tells. A split by
    /// recording would find each one's twin, and score near 1.
    void cross_validation_never_sees_the_patient() {
        const Scratch scratch;
        const std::vector<ClassicSound> hearts = classic_hearts();
        std::string table = "file,patient,lot\n";
        for (int i = 0; i < 24; ++i) {
            scratch.write(fmt::format("in/{}.wav", i),
                          hearts[i / 4].make({(i % 4 < 2 ? 60 : 90) + 0.1 * i}).sound);
            table += fmt::format("{}.wav,p{},{}\n", i, i / 2, (i / 2 + i / 4) % 2);
        }
        scratch.write("t.csv", table);
        cli(scratch, "library --library L add --organ heart in");
        cli(scratch, "library --library L import t.csv");
        const QJsonObject result =
            cli(scratch,
                "library --library L train c.json --organ heart --truth lot --positive 1 --json")
                .json();
        QCOMPARE(result["count"], 24);
        QVERIFY(result["auroc"].toDouble() < 0.6);
    }

    void similar_recordings_share_the_finding_and_embeddings_are_exported() {
        const Outcome similar =
            cli(hearts_, "library --library study similar recordings/6.wav --count 3 --json");
        QCOMPARE(similar.out.count('\n'), 3);
        for (const int line : {0, 1, 2})
            VERIFY_CONTAINS(similar.json(line)["file"].toString(),
                            QRegularExpression("/(0|2|4|8|10)\\.wav"));
        QCOMPARE(cli(hearts_, "library --library study embeddings e.csv --json").json()["rows"],
                 12);
        QCOMPARE(read_table(hearts_ / "e.csv").at(0).cells.back(), "e192");
    }

    void a_quiz_page_scores_first_tries_and_brings_back_what_was_missed() {
        const Scratch scratch;
        QCOMPARE(cli(scratch, "quiz --out quiz.html --count 3 --json").json()["questions"], 3);
        if (lacks_browser())
            QSKIP("conda-forge has no Chromium");
        const QString page = in_browser(scratch, "quiz.html", R"(
const shown = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.offsetParent);
const questions = [...document.querySelectorAll('.question')];
const log = [];
for (let turn = 0; shown('.question').length; ++turn) {
  const pictures = shown('img').length;
  const key = 1 + shown('.choice').findIndex((one) => ('right' in one.dataset) === (turn > 0));
  document.dispatchEvent(new KeyboardEvent('keydown', { key: `${key}` }));
  log.push([questions.indexOf(shown('.question')[0]), pictures, shown('img').length, shown('.right').length].join(''));
  shown('.next')[0].click();
}
document.title = `${log.join(' ')} = ${document.querySelector('#score').textContent} ${shown('#end').length}`;)");
        VERIFY_CONTAINS(page.left(2000), "<title>0010 1011 2011 0011 = 2 / 3 1</title>");
        VERIFY_CONTAINS(cli(hearts_, "quiz --out own.html --concluded --library study").err,
                        "no recording in the library has a signed conclusion");
    }
};

AUSCULT_TEST(PublishingTest)
#include "publishing_test.moc"
