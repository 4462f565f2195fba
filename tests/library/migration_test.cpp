#include "core/library/store/library.h"
#include "core/support/files.h"
#include "tests/fixtures/database.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

/// Opens each released version of the library. These must pass in every later release.
class MigrationTest : public QObject {
    Q_OBJECT

    static void load(const Scratch& scratch, int version) {
        const auto dump = QString::fromStdString(read_text(fmt::format("version_{}.sql", version)));
        Database(scratch / "library.sqlite").run(dump.trimmed().split(';', Qt::SkipEmptyParts));
    }

    static Review old_review() {
        return {FindingKind::crackle,  {2, 2.7}, FindingKind::wheeze, {2, 3}, true, "me",
                "2026-12-22T09:00:00Z"};
    }

    static std::string ratings(const Library& library) {
        const auto tests = library.listening_tests();
        std::string text;
        for (const Trial& trial : tests.at(0).trials)
            text += fmt::format("{} {}, ", trial.method, trial.rating);
        return text;
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("is_written_to");
        QTest::newRow("only read") << false;
        QTest::newRow("migrated") << true;
    }

    void version_1_opens() {
        QFETCH_GLOBAL(bool, is_written_to);
        const Scratch scratch;
        load(scratch, 1);
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");
        QVERIFY(library.full_entry("a").reviews == std::vector{old_review()});
    }

    void version_2_opens_whole() {
        QFETCH_GLOBAL(bool, is_written_to);
        const Scratch scratch;
        load(scratch, 2);
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");

        const auto [entry, labels, reviews, deleted_items] = library.full_entries().at(0);
        QCOMPARE(entry.file, "/ward/a.wav");
        QVERIFY(entry.details ==
                (Details{{"P1", "2026-03-04", "lung", "trachea", "USB", "a cough"}}));
        QVERIFY(entry.grades == (std::vector<Grade>{{"me", 4, "2026-12-23T09:00:00Z"}}));
        QCOMPARE(entry.channel, 1);
        QCOMPARE(labels.at(0).label.text, "cough");
        QVERIFY(reviews == std::vector{old_review()});
        QVERIFY(entry.analysis == (StoredAnalysis{Organ::lung, 3.5, {FindingKind::wheeze}}));
        QVERIFY(!entry.has_analysis_by(std::string(64, 'f')));
        QCOMPARE(library.sightings_of("a").size(), 1U);
        QCOMPARE(ratings(library), "gentle 4, original 2, gentle 0, ");
        QCOMPARE(Database(scratch / "library.sqlite").run({"PRAGMA user_version"}),
                 is_written_to ? 5 : 2);
    }

    void version_3_opens_whole_and_its_analyses_are_stale() {
        QFETCH_GLOBAL(bool, is_written_to);
        const Scratch scratch;
        load(scratch, 3);
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");

        const auto [entry, labels, reviews, deleted_items] = library.full_entries().at(0);
        QVERIFY(entry.details ==
                (Details{{"P1", "2026-03-04", "lung", "trachea", "USB", "a cough"}}));
        QCOMPARE(entry.grades.at(0).grade, 4);
        QCOMPARE(labels.at(0).label.text, "cough");
        QVERIFY(reviews == std::vector{old_review()});
        QVERIFY(entry.analysis ==
                (StoredAnalysis{Organ::lung,
                                3.5,
                                {FindingKind::wheeze},
                                "abc",
                                1,
                                true,
                                {{FindingKind::crackle, 0.1}, {FindingKind::wheeze, 0.9}}}));
        QVERIFY(!entry.has_analysis_by("abc"));
        QCOMPARE(ratings(library), "auto 4, original 2, ");
    }

    void after_a_migration_each_rater_has_a_review_of_their_own() {
        const Scratch scratch;
        load(scratch, 2);
        const Library library(scratch / "");
        Review review = old_review();
        review.author = "you";
        save(library, "a", review);
        QCOMPARE(library.full_entry("a").reviews.size(), 2U);
    }
};

QTEST_GUILESS_MAIN(MigrationTest)
#include "migration_test.moc"
