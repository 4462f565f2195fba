#include "core/dsp/levels.h"
#include "core/support/files.h"
#include "core/synthetic/synthesis.h"
#include "tests/fixtures/desk.h"
#include "tests/fixtures/program.h"
#include "ui/panels/examination/site_map.h"
#include "ui/panels/examination/site_row.h"
#include "ui/state/words.h"
#include "ui/widgets/languages.h"
#include "ui/widgets/sheet.h"

#include <QCheckBox>
#include <QClipboard>

using namespace auscult;
using namespace auscult::test;
using namespace auscult::ui;

/// Examinations that are made of files, and how they are listed, shown and handed on.
class VisitsTest : public QObject {
    Q_OBJECT

    struct Clinic : Desk {
        Clinic() { station.session.set_method(method_called("bandpass")); }

        /// The synthetic patient's heart, named as CirCor does but for the mitral site.
        void drop_visit(const std::string& patient, bool is_second) {
            const std::map<std::string, std::string> names{
                {"aortic", "AV"}, {"pulmonary", "PV"}, {"mitral", "X9"}};
            QList<QUrl> urls;
            for (const SyntheticTake& take : synthetic_patient())
                if (take.is_second_visit == is_second && names.contains(take.site))
                    urls << QUrl::fromLocalFile(to_text(scratch.write(
                        fmt::format("{}/{}_{}.wav", is_second, patient, names.at(take.site)),
                        take.sound)));
            QMimeData mime;
            mime.setUrls(urls);
            QDragEnterEvent enter({600, 300}, Qt::CopyAction, &mime, {}, {});
            QDropEvent drop({600, 300}, Qt::CopyAction, &mime, {}, {});
            QApplication::sendEvent(&window, &enter);
            QApplication::sendEvent(&window, &drop);
            settle();
        }
        void retype(const QString& field, const QString& text) {
            auto& edit = *find<Sheet>().findChildren<QLineEdit*>().at(field == "Date" ? 1 : 0);
            edit.selectAll();
            QTest::keyClicks(&edit, text);
        }
        void accept() {
            find<Sheet>().accept();
            settle();
        }
        void add_both_visits() {
            drop_visit("P7", false);
            auto& picker = *find<Sheet>().findChildren<QComboBox*>().last();
            picker.setCurrentIndex(picker.findData("mitral"));
            retype("Date", "2026-03-03");
            accept();
            drop_visit("P7", true);
            retype("Date", "2026-12-24");
            accept();
        }
        [[nodiscard]] QList<SiteRow*> rows() const {
            QList<SiteRow*> all = window.findChildren<SiteRow*>();
            all.removeIf([](const SiteRow* row) { return !row->isVisible(); });
            return all;
        }
        void click_row(QAbstractItemView& view, const QModelIndex& index,
                       Qt::KeyboardModifiers modifiers = {}) {
            QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers,
                              view.visualRect(index).center());
            settle();
        }
    };

private Q_SLOTS:
    void initTestCase() { dress_application(); }

    void dropped_files_become_a_visit_and_a_name_is_placed_once() {
        Clinic desk;
        desk.drop_visit("P7", false);
        QCOMPARE(desk.find<QComboBox>("Site of P7_AV.wav").currentText(), "Aortic");
        QCOMPARE(desk.find<QComboBox>("Site of P7_X9.wav").currentText(), "No site");
        QTest::keyClicks(&desk.find<QComboBox>("Site of P7_X9.wav"), "Mit");
        desk.accept();
        VERIFY_CONTAINS(desk.visible_text(),
                        "Murmur present: mid-systolic, loud, loudest at Aortic");
        VERIFY_CONTAINS(desk.visible_text(), "72 beats a minute, regular");
        desk.press(Qt::Key_F11);
        for (const SiteRow* const row : desk.rows())
            QVERIFY(row->minimumHeight() >= 3 * row->fontMetrics().height());
        desk.press(Qt::Key_F11);
        const auto& map = desk.find<SiteMap>();
        QCOMPARE(map.state_at(*site_called("aortic")), SiteState::finding);
        // Its sound could not show a diastolic murmur.
        QCOMPARE(map.state_at(*site_called("mitral")), SiteState::uncertain);
        QCOMPARE(map.state_at(*site_called("erb")), SiteState::not_recorded);
        desk.drop_visit("P8", true);
        QCOMPARE(desk.find<QComboBox>("Site of P8_X9.wav").currentText(), "Mitral");
        desk.find<Sheet>().reject();
        desk.press(Qt::Key_Z, Qt::ControlModifier);
        for (const Entry& entry : desk.stored())
            QCOMPARE(entry.details[Detail::patient] + entry.details[Detail::site], "");
    }

    void two_visits_stand_side_by_side_and_each_site_plays() {
        Clinic desk;
        desk.add_both_visits();
        desk.press(Qt::Key_K, Qt::ControlModifier);
        desk.settle();
        const QList<SiteRow*> rows = desk.rows();
        QCOMPARE(rows.size(), 6);
        QCOMPARE(rows[0]->y(), rows[1]->y());
        QCOMPARE(rows[1]->take()->details[Detail::date], "2026-03-03");
        VERIFY_CONTAINS(rows[1]->accessibleDescription(), "loud");
        VERIFY_CONTAINS(rows[0]->accessibleDescription(), "soft");
        desk.press(Qt::Key_B);
        QTest::mouseClick(rows[3]->findChild<QToolButton*>(), Qt::LeftButton);
        desk.settle();
        QCOMPARE(desk.station.session.recording()->file, desk.scratch / "false/P7_PV.wav");
        QVERIFY(rms(desk.audio.pull(1)) > 0.001);
        QVERIFY(
            desk.station.take_previews.of(*rows[0]->take())->pictures.contains(Track::denoised));
        desk.press(Qt::Key_3);
        QVERIFY(std::ranges::all_of(desk.stored(),
                                    [](const Entry& entry) { return entry.grades.empty(); }));
        desk.press(Qt::Key_Q);
        QVERIFY(desk.rows().empty() && !desk.visible_panes().empty());
    }

    void the_list_has_patients_visits_and_sites() {
        Clinic desk;
        desk.add_both_visits();
        auto& tree = desk.find<QTreeView>("Patients");
        const QModelIndex patient = tree.model()->index(0, 0);
        const QModelIndex older = tree.model()->index(1, 0, patient);
        QCOMPARE(patient.data(), "P7\n2 visits");
        QCOMPARE(older.data(), "3 Mar 2026\nNot reviewed · Murmur present");
        QCOMPARE(tree.model()->index(2, 0, older).data(),
                 "Mitral\nNo systolic murmur; diastole not assessed"); // its beats hold nothing
                                                                       // above 150 Hz
        desk.click_row(tree, older);
        QCOMPARE(desk.station.visits.columns().front().visit.key.date, "2026-03-03");
        desk.click_row(tree, tree.model()->index(2, 0, older));
        QVERIFY(!desk.station.visits.is_shown());
        QCOMPARE(desk.station.session.name(), "P7_X9.wav");
        desk.press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        VERIFY_CONTAINS(desk.find<QListView>("Recordings").model()->index(0, 0).data().toString(),
                        "2026-03-03 · Systolic murmur likely");
    }

    void several_rows_are_edited_and_undone_as_one_and_two_are_compared() {
        Clinic desk;
        desk.add_both_visits();
        desk.press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        auto& list = desk.find<QListView>("Recordings");
        desk.click_row(list, list.model()->index(0, 0));
        desk.click_row(list, list.model()->index(4, 0), Qt::ControlModifier);
        QCOMPARE(list.actions().first()->text(), "Edit details…");
        list.actions().first()->trigger();
        desk.retype("Patient", "P9");
        desk.accept();
        const auto summary = [&desk] {
            std::string text;
            for (const Entry& entry : desk.stored())
                text +=
                    entry.details[Detail::patient] + entry.details[Detail::date].substr(4, 3) + ' ';
            return text;
        };
        QCOMPARE(summary(), "P9-03 P7-03 P7-03 P7-12 P9-12 P7-12 ");
        desk.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(summary(), "P7-03 P7-03 P7-03 P7-12 P7-12 P7-12 ");
        desk.press(Qt::Key_K, Qt::ControlModifier);
        desk.settle();
        QCOMPARE(desk.rows().size(), 2);
        QCOMPARE(desk.rows()[1]->accessibleName(), "Pulmonary");
    }

    void a_missing_file_is_noted_and_is_not_clear() {
        Clinic desk;
        desk.add_both_visits();
        std::filesystem::remove(desk.scratch / "false/P7_X9.wav");
        desk.station.visits.show({"P7", "2026-03-03"});
        desk.settle();
        VERIFY_CONTAINS(desk.visible_text(), "P7_X9.wav is missing or cannot be read.");
        VERIFY_CONTAINS(desk.visible_text(), "Sites assessed: 2 of 3.");
        QCOMPARE(desk.find<SiteMap>().state_at(*site_called("mitral")), SiteState::cannot_assess);
    }

    void a_blind_rater_sees_no_finding() {
        Clinic desk;
        desk.add_both_visits();
        desk.station.library.set_blind(true);
        desk.settle();
        QVERIFY(!desk.visible_text().contains(QRegularExpression("Murmur|beats")));
        QCOMPARE(desk.rows()[0]->accessibleDescription(), "");
        QCOMPARE(desk.find<SiteMap>().state_at(*site_called("aortic")), SiteState::not_recorded);
    }

    void the_window_writes_the_report_and_the_page() {
        Clinic desk;
        desk.add_both_visits();
        for (const auto& [button, name] :
             {std::pair{"Report…", "visit.pdf"}, {"Share…", "visit.html"}}) {
            QTimer::singleShot(0, &desk.window, [&desk, file = desk.scratch / name] {
                desk.find<Sheet>().accept();
                desk.answer_file_dialog(file);
            });
            desk.click(button);
            desk.settle();
        }
        VERIFY_CONTAINS(text_of_pdf(desk.scratch / "visit.pdf"), "P7 · 2026-12-24");
        const QString page = QString::fromStdString(read_bytes(desk.scratch / "visit.html"))
                                 .remove(QRegularExpression("\"data:[^\"]*."));
        QCOMPARE(page.count("<audio"), 6);
        QVERIFY(!page.contains(QRegularExpression("P7|2026")));
    }

    void a_conclusion_is_signed_in_a_few_keys_and_leads_everywhere() {
        Clinic desk;
        desk.add_both_visits();
        VERIFY_CONTAINS(desk.visible_text(), "Not reviewed");
        desk.press(Qt::Key_O, Qt::ShiftModifier);
        QApplication::setActiveWindow(&desk.find<Sheet>());
        QTest::keyClick(&desk.find<Sheet>(), Qt::Key_F2);
        QVERIFY(desk.find<QCheckBox>("Aortic: Systolic murmur").isChecked());
        QTest::keyClicks(&desk.find<QComboBox>("Systolic murmur: Grade"), "2");
        QTest::keyClick(&desk.find<QCheckBox>("Mitral: S3"), Qt::Key_Space);
        QVERIFY2(
            desk.stored().back().conclusions.at(0).sites.at("mitral").contains(FindingKind::s3),
            "a crash would lose it");
        QTest::keyClicks(&desk.find<QLineEdit>("Plan"), "<b>Echo</b>");
        QTest::keyClick(&desk.find<QLineEdit>("Plan"), Qt::Key_Return);
        desk.settle();
        QCOMPARE(desk.stored().back().conclusions.size(), 1U);
        QCOMPARE(desk.find<SiteMap>().state_at(*site_called("mitral")), SiteState::finding);

        desk.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        desk.answer_file_dialog(desk.scratch / "letter.pdf");
        desk.press(Qt::Key_P, Qt::ShiftModifier);
        desk.settle();
        const QString letter = text_of_pdf(desk.scratch / "letter.pdf");
        QCOMPARE(letter.count('\f'), 1);
        for (const QString& text :
             {desk.visible_text(), QGuiApplication::clipboard()->text(), letter})
            for (const char* const part : {"grade 2/6", "S3. Heard at: Mitral.",
                                           "Plan: <b>Echo</b>", "Signed by", "The model's reading"})
                VERIFY_CONTAINS(text.simplified(), part);
    }

    void each_language_fits_a_small_screen() {
        for (const char* const code : {"es", "pt", "zh"}) {
            QObject owner;
            install_language(*language_for(code), owner);
            Clinic desk;
            desk.add_both_visits();
            desk.station.guide.start("P7", usual_sites(Organ::lung));
            desk.press(Qt::Key_K, Qt::ControlModifier);
            desk.settle();
            QVERIFY2(!desk.visible_text().contains(QRegularExpression("\\b(the|of|and|Murmur)\\b")),
                     qPrintable(desk.visible_text()));
            QCOMPARE(desk.window.size(), QSize(1366, 768));
        }
    }
};

AUSCULT_TEST(VisitsTest)
#include "visits_test.moc"
