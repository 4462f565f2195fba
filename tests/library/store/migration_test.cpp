#include "core/domain/analysis_json.h"
#include "core/domain/analysis_table.h"
#include "core/library/store/library.h"
#include "core/support/files.h"
#include "tests/fixtures/database.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

/// Opens each released version of the library. These must pass in every later release.
class MigrationTest : public QObject {
    Q_OBJECT

    static void load(const Scratch& scratch, int version, std::string_view name = "version") {
        const auto dump =
            QString::fromStdString(read_text(fmt::format("released/{}_{}.sql", name, version)));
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
        load(scratch, 1, "written");
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");
        using enum FindingKind;
        const Review rejection{wheeze,        {4.096, 5.184},        wheeze, {4.096, 5.184}, false,
                               "Nuño O'Neil", "2026-12-22T09:01:00Z"};
        QVERIFY(library.full_entry("a").entry.reviews == (std::vector{old_review(), rejection}));
        QCOMPARE(library.full_entry("b").entry.reviews.at(0).kind, murmur);
    }

    void version_2_opens_whole() {
        QFETCH_GLOBAL(bool, is_written_to);
        const Scratch scratch;
        load(scratch, 2);
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");

        const auto [entry, labels, deleted_items] = library.full_entries().at(0);
        QCOMPARE(entry.file, "/ward/a.wav");
        QVERIFY(entry.details ==
                (Details{{"P1", "2026-03-04", "lung", "trachea", "USB", "a cough"}}));
        QVERIFY(entry.grades == (std::vector<Grade>{{"me", 4, "2026-12-23T09:00:00Z"}}));
        QCOMPARE(entry.channel, 1);
        QCOMPARE(labels.at(0).label.text, "cough");
        QVERIFY(entry.reviews == std::vector{old_review()});
        QVERIFY(entry.analysis == (Analysis{Organ::lung, {3.5}, {{FindingKind::wheeze, 0, true}}}));
        QVERIFY(!entry.has_analysis_by(std::string(64, 'f')));
        QCOMPARE(library.sightings_of("a").size(), 1U);
        QCOMPARE(ratings(library), "gentle 4, original 2, gentle 0, ");
        QCOMPARE(Database(scratch / "library.sqlite").run({"PRAGMA user_version"}),
                 is_written_to ? 6 : 2);
    }

    void version_3_opens_whole_and_its_analyses_are_stale() {
        QFETCH_GLOBAL(bool, is_written_to);
        const Scratch scratch;
        load(scratch, 3);
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");

        const auto [entry, labels, deleted_items] = library.full_entries().at(0);
        QVERIFY(entry.details ==
                (Details{{"P1", "2026-03-04", "lung", "trachea", "USB", "a cough"}}));
        QCOMPARE(entry.grades.at(0).grade, 4);
        QCOMPARE(labels.at(0).label.text, "cough");
        QVERIFY(entry.reviews == std::vector{old_review()});
        QVERIFY(entry.analysis == (Analysis{.organ = Organ::lung,
                                            .quality = {3.5},
                                            .readings = {{FindingKind::crackle, 0.1},
                                                         {FindingKind::wheeze, 0.9, true}},
                                            .weights_hash = "abc",
                                            .channel = 1}));
        QVERIFY(!entry.has_analysis_by("abc"));
        QCOMPARE(ratings(library), "auto 4, original 2, ");
    }

    void version_4_opens_whole_with_its_measures() {
        QFETCH_GLOBAL(bool, is_written_to);
        const Scratch scratch;
        load(scratch, 4);
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");
        const FullEntry full = library.full_entries().at(0);
        QVERIFY(full.labels.size() == 1 && full.entry.reviews == std::vector{old_review()});
        const Analysis analysis = full.entry.analysis.value();
        QVERIFY(analysis.suspects(FindingKind::murmur) && analysis.heart.gallop == Gallop{0.15});
        QCOMPARE(analysis.rate_bpm(), 81.5);
        QCOMPARE(id_of(analysis.heart.rhythm.value()).data(), "irregular");
        QCOMPARE(analysis.heart.best_guess.value().timing_id().data(), "mid");
        std::vector<std::string> cells;
        append_cells(cells, std::array{JsonColumn{"murmur_timing"}}, analysis_fields(analysis));
        QCOMPARE(cells.at(0), "mid");
    }

    void version_5_opens_whole_with_its_fields() {
        QFETCH_GLOBAL(bool, is_written_to);
        const Scratch scratch;
        load(scratch, 5);
        const Library library(scratch / "");
        if (is_written_to)
            library.set_preference("any", "thing");
        const Entry entry = library.entries().at(0);
        QVERIFY(entry.fields == (Fields{{"Age", "7"}}) && entry.details[Detail::site] == "aortic");
        QCOMPARE(entry.analysis->rate_bpm(), 72.1);
        QCOMPARE(entry.analysis->measure(Measure::systole), 0.32);
        QCOMPARE(entry.analysis->probability(FindingKind::murmur), 0.05);
        QVERIFY(!entry.analysis->reading(FindingKind::click).can_tell());
    }

    void after_a_migration_each_rater_has_a_review_of_their_own() {
        const Scratch scratch;
        load(scratch, 2);
        const Library library(scratch / "");
        Review review = old_review();
        review.author = "you";
        save(library, "a", review);
        QCOMPARE(library.full_entry("a").entry.reviews.size(), 2U);
    }
};

AUSCULT_TEST(MigrationTest)
#include "migration_test.moc"
