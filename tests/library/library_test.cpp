#include "core/audio/sound_file.h"
#include "core/library/fingerprint.h"
#include "core/library/library.h"
#include "core/support/files.h"
#include "core/support/parallel.h"
#include "tests/fixtures/fixtures.h"

#include <QSqlDatabase>
#include <QSqlQuery>

using namespace auscult;
using namespace auscult::test;

class LibraryTest : public QObject {
    Q_OBJECT

    static Review review_at(double start_s) {
        return {FindingKind::crackle,
                {start_s, start_s + 0.7},
                FindingKind::wheeze,
                {start_s, start_s + 1}};
    }

    static void write_database(const std::filesystem::path& file, const QStringList& statements) {
        {
            QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "by hand");
            database.setDatabaseName(QString::fromStdString(file.string()));
            QVERIFY(database.open());
            for (const QString& statement : statements)
                QVERIFY(QSqlQuery(database).exec(statement));
        }
        QSqlDatabase::removeDatabase("by hand");
    }

private Q_SLOTS:
    void a_review_is_kept_replaced_and_removed() {
        const Scratch scratch;
        const Library library(scratch / "new folder");
        QVERIFY(library.reviews_of("a").empty());
        QVERIFY(!std::filesystem::exists(scratch / "new folder"));

        Review review = review_at(0.1);
        library.save("a", review);
        review.is_accepted = false;
        review.author = "O'Hara 李'); DROP TABLE reviews; --";
        library.save("a", review);
        QVERIFY(library.reviews_of("a") == std::vector{review});
        QVERIFY(library.reviews_of("b").empty());
        using enum std::filesystem::perms;
        QVERIFY(std::filesystem::status(scratch / "new folder/library.sqlite").permissions() ==
                (owner_read | owner_write));
        library.remove("a", review);
        QVERIFY(library.reviews_of("a").empty());
    }

    void writers_side_by_side_lose_nothing() {
        const Scratch scratch;
        for_each_in_parallel(12, 3, [&](std::size_t i) {
            Library(scratch / "").save("a", review_at(static_cast<double>(i)));
        });
        QCOMPARE(Library(scratch / "").reviews_of("a").size(), 12U);
    }

    /// As it was released. This must pass in every later version.
    void version_1_opens() {
        const Scratch scratch;
        write_database(
            scratch / "library.sqlite",
            {"CREATE TABLE reviews (recording TEXT NOT NULL, proposed_kind TEXT NOT NULL, "
             "proposed_start_s REAL NOT NULL, proposed_end_s REAL NOT NULL, kind TEXT NOT NULL, "
             "start_s "
             "REAL NOT NULL, end_s REAL NOT NULL, accepted INTEGER NOT NULL, author TEXT NOT NULL, "
             "made_at "
             "TEXT NOT NULL, PRIMARY KEY (recording, proposed_kind, proposed_start_s, "
             "proposed_end_s))",
             "INSERT INTO reviews VALUES ('a', 'crackle', 2, 2.7, 'wheeze', 2, 3, 1, 'me', "
             "'2026-12-22T09:00:00Z')",
             "PRAGMA user_version = 1"});
        Review wanted = review_at(2);
        wanted.author = "me";
        wanted.made_at = "2026-12-22T09:00:00Z";
        QVERIFY(Library(scratch / "").reviews_of("a") == std::vector{wanted});
    }

    void a_newer_or_damaged_library_is_left_untouched() {
        const Scratch scratch;
        const auto refusal = [&] {
            const std::string before = read_bytes(scratch / "library.sqlite");
            const QString message =
                error_of([&] { Library(scratch / "").save("a", review_at(1)); });
            return read_bytes(scratch / "library.sqlite") == before ? message : "altered";
        };
        write_database(scratch / "library.sqlite", {"PRAGMA user_version = 99"});
        VERIFY_CONTAINS(refusal(), "library.sqlite: the library needs a newer Auscult");
        scratch.write("library.sqlite", std::string(5000, 'x'));
        VERIFY_CONTAINS(refusal(), "not a database");
    }

    void a_recording_is_known_by_its_content() {
        const Scratch scratch;
        QCOMPARE(fingerprint_of({{}, scratch.write("any name", "abc"), false, {}}), // FIPS 180-2
                 "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    void a_review_outlives_the_model_that_it_was_of() {
        const std::vector<Finding> findings{{FindingKind::crackle, {1.1, 1.8}, 0.9, 0.8},
                                            {FindingKind::crackle, {3, 4}, 0.9, 0.6}};
        const auto marks = marks_from(findings, std::array{review_at(1), review_at(7)});
        QCOMPARE(marks.size(), 3U);
        QVERIFY(marks[0].kind == FindingKind::wheeze && marks[0].probability == 0.8);
        QVERIFY(!marks[1].review);
        QVERIFY(marks[2].review && !marks[2].probability);
    }
};

QTEST_GUILESS_MAIN(LibraryTest)
#include "library_test.moc"
