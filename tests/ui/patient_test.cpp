#include "core/audio/files/sound_file.h"
#include "core/library/store/backups.h"
#include "core/support/files.h"
#include "tests/fixtures/database.h"
#include "tests/fixtures/desk.h"
#include "ui/state/words.h"
#include "ui/widgets/chest_diagram.h"
#include "ui/widgets/sheet.h"

using namespace auscult;
using namespace auscult::test;
using namespace auscult::ui;

/// Work must never land on the wrong patient, however fast the keys come.
class PatientTest : public QObject {
    Q_OBJECT

    /// It has the recording of patient OLD on show, and the details in sight.
    struct WardDesk : Desk {
        WardDesk() {
            station.session.set_guessing(false);
            station.session.set_method(method_called("bandpass"));
            open({scratch.write("old.wav", white_noise(4000, 4000))});
            click("Details");
            type_in("Patient", "OLD");
            pick_site("tricuspid");
            settle();
        }
        void type_in(const QString& field, const QString& text) {
            field == "Notes" ? find<QPlainTextEdit>(field).setFocus()
                             : find<QLineEdit>(field).setFocus();
            type(text);
        }
        void pick_site(const std::string& id) {
            auto& diagram = find<ChestDiagram>();
            QTest::mouseClick(&diagram, Qt::LeftButton, {},
                              diagram.place_of(*site_called(id)).toPoint());
        }
        void go_live_for(const QString& patient) {
            press_in_haste(Qt::Key_I);
            type_in("Patient", patient);
            pick_site("aortic");
        }
        /// Leaves it recording.
        void record(int seed, Qt::KeyboardModifiers modifiers = {}) {
            press_in_haste(Qt::Key_R, modifiers);
            if (!QTest::qWaitFor([this] { return station.recorder.is_open(); }, 60'000))
                throw Error("the input did not open");
            audio.push(white_noise(4000, 4000, seed).samples);
        }
        /// The patient, the site and the count of grades of each recording.
        std::string summary() {
            std::string text;
            for (const Entry& entry : stored())
                text += fmt::format("{}/{}/{} ", entry.details[Detail::patient],
                                    entry.details[Detail::site], entry.grades.size());
            return text;
        }
    };

private Q_SLOTS:
    void initTestCase() { dress_application(); }

    void the_next_site_and_a_grade_follow_the_new_take_data() {
        QTest::addColumn<QString>("hindrance");
        for (const char* const hindrance : {"none", "a folder", "a lock"})
            QTest::newRow(hindrance) << hindrance;
    }
    void the_next_site_and_a_grade_follow_the_new_take() {
        QFETCH(QString, hindrance);
        WardDesk desk;
        std::optional<Database> other_program;
        if (hindrance == "a lock")
            other_program.emplace(desk.scratch / "library/library.sqlite").run({"BEGIN EXCLUSIVE"});
        if (hindrance == "a folder") {
            for (int i = 0; i < 300; ++i)
                desk.scratch.write(fmt::format("many/{}.wav", i), white_noise(50, 4000, 100 + i));
            desk.station.playlist.open({desk.scratch / "many"});
        }
        desk.go_live_for("NEW");
        desk.record(2);
        desk.press_in_haste(Qt::Key_R);
        desk.record(3, Qt::ShiftModifier);
        desk.press_in_haste(Qt::Key_R);
        desk.press_in_haste(Qt::Key_4);
        other_program.reset();
        desk.settle();
        QCOMPARE(to_text(desk.summary()).remove("//0 "),
                 "OLD/tricuspid/0 NEW/aortic/0 NEW/pulmonary/1 ");
    }

    void notes_stay_with_the_take_when_the_stethoscope_is_unplugged_data() {
        QTest::addColumn<bool>("is_recording");
        QTest::newRow("recording") << true;
        QTest::newRow("only live") << false;
    }
    void notes_stay_with_the_take_when_the_stethoscope_is_unplugged() {
        QFETCH(bool, is_recording);
        WardDesk desk;
        desk.type_in("Notes", "old notes");
        desk.press(Qt::Key_Escape);
        desk.go_live_for("NEW");
        is_recording ? desk.record(2) : desk.catch_up();
        desk.type_in("Notes", "harsh ");
        desk.audio.unplug();
        QTRY_VERIFY_WITH_TIMEOUT(!desk.station.recorder.is_live(), 60'000);
        desk.type("murmur");
        const auto entries = desk.stored();
        QCOMPARE(entries.front().details[Detail::notes], "old notes");
        QCOMPARE(entries.back().details[Detail::notes],
                 is_recording ? "harsh murmur" : "old notes");
    }

    void an_abandoned_code_is_not_attached_later() {
        WardDesk desk;
        desk.go_live_for("GONE");
        desk.press_in_haste(Qt::Key_I);
        desk.record(2);
        desk.press_in_haste(Qt::Key_R);
        QCOMPARE(desk.summary(), "OLD/tricuspid/0 //0 ");
    }

    void quitting_while_recording_keeps_the_patient() {
        WardDesk desk;
        desk.go_live_for("NEW");
        desk.record(2);
        desk.window.close();
        QCOMPARE(desk.summary(), "OLD/tricuspid/0 NEW/aortic/0 ");
    }

    /// The note is copied as a kill would leave it.
    void a_take_that_was_killed_comes_back_with_its_patient() {
        WardDesk killed;
        killed.go_live_for("NEW");
        killed.record(2);
        Desk next;
        for (const auto& file :
             std::filesystem::directory_iterator(killed.scratch / "library/recording"))
            if (file.path().extension() == ".note")
                next.scratch.write("library/recording/a.note", read_bytes(file));
        killed.station.recorder.stop();
        next.station.current_source.recover_takes();
        QCOMPARE(next.stored().at(0).details[Detail::patient], "NEW");
        QCOMPARE(next.stored().at(0).details[Detail::site], "aortic");
        QVERIFY(RecordingNote::left_behind(next.scratch / "library").empty());
    }

    void a_long_take_that_is_hashed_late_leaves_the_users_choice_in_view() {
        WardDesk desk;
        const std::string old = desk.station.current_source.id();
        std::ignore =
            RecordingNote(desk.scratch / "library",
                          desk.scratch.write("long.wav", white_noise(9'000'000, 192'000)));
        desk.station.current_source.recover_takes();
        QCOMPARE(desk.station.library.listed().size(), 1U);
        desk.station.playlist.go_to(0);
        desk.settle();
        QCOMPARE(desk.station.library.listed().size(), 2U);
        QCOMPARE(desk.station.current_source.id(), old);
    }

    void a_take_that_the_library_refused_is_taken_in_at_the_next_start() {
        WardDesk desk;
        const auto file = desk.scratch / "library/library.sqlite";
        Database(file).run({"CREATE TRIGGER full BEFORE INSERT ON recordings BEGIN "
                            "SELECT RAISE(FAIL, 'database or disk is full'); END"});
        desk.go_live_for("NEW");
        desk.record(2);
        desk.press(Qt::Key_R);
        desk.settle();
        VERIFY_CONTAINS(desk.visible_text(), "disk is full");
        Database(file).run({"DROP TRIGGER full"});
        desk.station.current_source.recover_takes();
        QCOMPARE(desk.summary(), "OLD/tricuspid/0 NEW/aortic/0 ");
    }

    void the_inputs_organ_does_not_reach_the_saved_take() {
        WardDesk desk;
        desk.go_live_for("NEW");
        desk.record(2);
        for (const Qt::Key key : {Qt::Key_R, Qt::Key_I, Qt::Key_U, Qt::Key_I})
            desk.press_in_haste(key);
        desk.settle();
        QCOMPARE(desk.station.session.organ(), Organ::heart);
        QCOMPARE(desk.summary(), "OLD/tricuspid/0 NEW/aortic/0 ");
    }

    void a_leftover_search_does_not_hide_a_new_recording() {
        WardDesk desk;
        desk.press(Qt::Key_F, Qt::ControlModifier);
        desk.type("old");
        desk.press(Qt::Key_Return);
        desk.record(2);
        desk.press(Qt::Key_R);
        QCOMPARE(desk.station.playlist.current_index(), 1);
    }

    void a_date_that_is_not_understood_is_reported() {
        WardDesk desk;
        desk.find<QLineEdit>("Date").selectAll();
        desk.type_in("Date", "31/3/26");
        desk.press(Qt::Key_Escape);
        VERIFY_CONTAINS(desk.visible_text(), "\"31/3/26\" was not understood");
    }

    void a_damaged_library_is_reported_and_a_daily_backup_restores_it() {
        WardDesk desk;
        desk.station.library.back_up_daily();
        desk.catch_up();
        zero_page(desk.scratch / "library/library.sqlite", "recordings");
        const std::string damaged = read_bytes(desk.scratch / "library/library.sqlite");
        desk.station.library.load();
        desk.catch_up();
        desk.press(Qt::Key_3);
        VERIFY_CONTAINS(desk.visible_text(), "damaged");
        QCOMPARE(read_bytes(desk.scratch / "library/library.sqlite"), damaged);
        QTimer::singleShot(0, &desk.window, [&] { desk.find<Sheet>().accept(); });
        desk.choose("Restore a backup…");
        desk.settle();
        QCOMPARE(desk.summary(), "OLD/tricuspid/0 ");
    }

    void the_log_names_no_patient_and_no_file() {
        WardDesk desk;
        desk.open({desk.scratch.write("smith.wav", "RIFF")});
        desk.go_live_for("NEW");
        desk.record(2);
        desk.press(Qt::Key_R);
        const QString log = desk.station.log.text();
        VERIFY_CONTAINS(log, "the input opened at 4000 Hz");
        QVERIFY2(!log.contains(QRegularExpression("OLD|NEW|smith|\\.wav")), qPrintable(log));
    }
};

AUSCULT_TEST(PatientTest)
#include "patient_test.moc"
