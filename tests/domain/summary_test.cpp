#include "core/library/examination_plan.h"
#include "core/report/wording/descriptions.h"
#include "tests/fixtures/fixtures.h"

#include <deque>

using namespace auscult;
using namespace auscult::test;

class SummaryTest : public QObject {
    Q_OBJECT

    static SiteTake heart(const char* site, double probability, double prominence_db = 0,
                          double quality = 4) {
        Analysis analysis{Organ::heart,
                          {quality, {}, quality >= 3.25},
                          {{FindingKind::murmur, probability, probability >= 0.5}},
                          "weights"};
        analysis.measures[Measure::heart_rate] = 80 + prominence_db;
        analysis.heart = {.best_guess = MurmurDescription{.prominence_db = prominence_db},
                          .rhythm = HeartRhythm::regular,
                          .visit_log_odds = log_odds_of(probability) - 1.45};
        return {site_called(site), fmt::format("{} {}", site, probability), {}, analysis};
    }

    static SiteTake refused(const char* site) {
        return {site_called(site),
                "refused",
                {},
                Analysis{.weights_hash = "weights", .refusal = "noise"}};
    }

    static SiteTake lung(const char* site, std::vector<KindReading> readings) {
        return {site_called(site),
                site,
                {},
                Analysis{Organ::lung, {4}, std::move(readings), "weights"}};
    }

    static SiteTake wheezy(const char* site, double probability, bool is_uncertain = false) {
        return lung(site, {{FindingKind::crackle, 0.1},
                           {FindingKind::wheeze, probability, true, is_uncertain}});
    }

    static PatientFinding last_finding(std::vector<SiteTake> takes) {
        return summarise(std::move(takes)).organs.at(0).findings.back();
    }

private Q_SLOTS:
    void a_site_that_cannot_be_assessed_never_counts_as_clear() {
        QCOMPARE(last_finding({heart("aortic", 0.02), heart("mitral", 0.03)}).presence,
                 Presence::absent);
        const SiteTake missing{site_called("mitral"), "gone.wav"};
        for (const SiteTake& unheard : {refused("mitral"), missing}) {
            const Summary summary = summarise({heart("aortic", 0.02), unheard});
            QCOMPARE(summary.organs[0].findings[0].presence, Presence::unknown);
            QCOMPARE(summary.state_at(*site_called("mitral")), SiteState::cannot_assess);
            QCOMPARE(summary.state_at(*site_called("aortic")), SiteState::clear);
            QCOMPARE(summary.state_at(*site_called("erb")), SiteState::not_recorded);
            QCOMPARE(last_finding({heart("aortic", 0.97), unheard}).presence, Presence::present);
        }
        QVERIFY(!last_finding({refused("mitral")}).probability);
        QCOMPARE(summarise({missing}).notes.at(0), "gone.wav is missing or cannot be read.");
    }

    void poor_sound_and_a_weak_finding_are_unknown() {
        QCOMPARE(last_finding({heart("aortic", 0.1, 0, 1.5)}).doubt, Doubt::poor_sound);
        QCOMPARE(
            last_finding({heart("aortic", 0.82), heart("erb", 0.6), heart("mitral", 0.4)}).presence,
            Presence::unknown);
        QCOMPARE(last_finding({heart("aortic", 0.55)}).doubt, Doubt::weak_finding);
    }

    void clear_sites_outweigh_a_faint_murmur_and_the_verdict_says_so() {
        const VerdictWords words = verdict_words(
            summarise({heart("aortic", 0.55), heart("erb", 0.02), heart("mitral", 0.02)}))[0];
        QCOMPARE(words.title, "Murmur absent");
        VERIFY_CONTAINS(words.grounds.c_str(), "outweigh a faint suspicion");
    }

    void no_murmur_is_absent_while_any_take_has_a_likely_one() {
        for (const char* const clear_site : {"erb", "mitral"}) {
            const Summary summary = summarise({heart("mitral", 0.8), heart(clear_site, 0.01),
                                               heart("aortic", 0.01), heart("pulmonary", 0.01)});
            QCOMPARE(summary.organs[0].findings[0].presence, Presence::unknown);
            QCOMPARE(verdict_words(summary)[0].title, "Murmur uncertain");
            VERIFY_CONTAINS(verdict_words(summary)[0].grounds.c_str(), "likely in mitral 0.8,");
        }
    }

    void a_diastole_that_was_hidden_leaves_the_verdict_unknown() {
        std::vector takes{heart("aortic", 0.02), heart("mitral", 0.02)};
        for (SiteTake& take : takes)
            take.analysis->readings.insert(
                take.analysis->readings.end(),
                {{FindingKind::systolic_murmur, 0.02},
                 {.kind = FindingKind::diastolic_murmur, .hindrance = Hindrance::lacks_highs}});
        QCOMPARE(last_finding(takes).presence, Presence::unknown);
        QCOMPARE(verdict_words(summarise(takes))[0].title,
                 "No systolic murmur; diastole not assessed");
    }

    void a_site_that_would_hide_a_murmur_is_neither_ticked_nor_suggested_as_normal() {
        std::vector takes{heart("aortic", 0.02), heart("tricuspid", 0.02), heart("mitral", 0.02)};
        takes[1].analysis->readings.push_back(
            {.kind = FindingKind::systolic_murmur, .hindrance = Hindrance::noise});
        takes[2].analysis->readings.push_back(
            {.kind = FindingKind::diastolic_murmur, .hindrance = Hindrance::lacks_highs});
        const Summary summary = summarise(takes);
        QCOMPARE(summary.state_at(*takes[0].site), SiteState::clear);
        QCOMPARE(summary.state_at(*takes[1].site), SiteState::uncertain);
        QCOMPARE(summary.state_at(*takes[2].site), SiteState::uncertain);
        const Conclusion suggested = suggested_conclusion(summary);
        QCOMPARE(suggested.sites.size(), 1U);
        QVERIFY(suggested.sites.at("aortic").empty());
    }

    void a_lungs_finding_is_placed_and_stridor_leads() {
        const auto crackling = [](const char* site, bool has_them) {
            return lung(site, {{FindingKind::crackle, has_them ? 0.9 : 0.1, has_them}});
        };
        const auto first_title = [](std::vector<SiteTake> takes) {
            return QString::fromStdString(verdict_words(summarise(std::move(takes))).at(0).title);
        };
        VERIFY_CONTAINS(
            first_title({crackling("posterior-lower-left", true), crackling("lateral-right", true),
                         crackling("anterior-left", false)}),
            "at both bases");
        VERIFY_CONTAINS(
            first_title({crackling("anterior-left", true), crackling("posterior-upper-left", true),
                         crackling("anterior-right", false)}),
            "on the left only");
        QVERIFY(!first_title({crackling("anterior-left", true), crackling("lateral-left", true)})
                     .contains("only"));
        VERIFY_CONTAINS(first_title({heart("mitral", 0.95),
                                     lung("trachea", {{FindingKind::stridor, 0.9, true}})}),
                        "Stridor present");
    }

    void the_murmur_is_described_where_it_is_loudest() {
        const Summary summary =
            summarise({heart("aortic", 0.96, 6), heart("erb", 0.95, 20), heart("mitral", 0.1, 2)});
        QCOMPARE(summary.organs[0].murmur->prominence_db, 20);
        QCOMPARE(verdict_words(summary)[0].title,
                 "Murmur present: holosystolic, soft, loudest at Erb's point");
        QCOMPARE(vital_text(summary), "86 beats a minute, regular · Quality: good");
    }

    void of_two_takes_the_last_that_can_be_assessed_counts() {
        const Summary summary =
            summarise({heart("mitral", 0.9), heart("mitral", 0.1), refused("mitral")});
        QCOMPARE(summary.counts, (std::vector{false, true, false}));
        QCOMPARE(summary.notes.at(0), "Mitral has 3 takes, of which mitral 0.1 counts.");
    }

    void a_take_with_no_site_counts_and_is_noted() {
        const Summary summary = summarise({heart("aortic", 0.9), heart("nowhere", 0.99)});
        QCOMPARE(summary.organs[0].site_count, 2);
        VERIFY_CONTAINS(summary.notes.at(0).c_str(), "nowhere 0.99 has no site");
    }

    void a_lung_finding_needs_a_likely_site_or_two_possible_ones() {
        QCOMPARE(last_finding({wheezy("trachea", 0.8)}).presence, Presence::present);
        QCOMPARE(last_finding({wheezy("trachea", 0.6)}).presence, Presence::unknown);
        QCOMPARE(last_finding({wheezy("trachea", 0.6), wheezy("lateral-left", 0.55)}).presence,
                 Presence::present);
        const Summary summary =
            summarise({wheezy("trachea", 0.6, true), wheezy("lateral-left", 0.6, true)});
        QCOMPARE(summary.state_at(*site_called("trachea")), SiteState::uncertain);
        QCOMPARE(verdict_words(summary)[1].title, "Wheeze unknown");
        QVERIFY(verdict_words(summary)[1].grounds.find('%') == std::string::npos);
    }

    void a_name_gives_the_patient_and_the_site_data() {
        QTest::addColumn<QString>("parts");
        for (const auto& [name, parts] :
             {std::pair{"AV.flac", "ward/aortic/"},
              {"MV_2.flac", "ward/mitral/"},
              {"50782_TV.wav", "50782/tricuspid/"},
              {"50782_pv_1.WAV", "50782/pulmonary/"},
              {"101_1b1_Al_sc_Meditron.wav", "101/anterior-left/"},
              {"130_2p5_Pr_mc_AKGC417L.wav", "130/posterior-right/"},
              {"P-002 Mitral (2).wav", "P-002/mitral/"},
              {"PV_posterior-lower-left.wav", "PV/posterior-lower-left/"},
              {"anterior_lower_right.wav", "ward/anterior-lower-right/"},
              {"H002_L1.wav", "H002/trachea/l1"},
              {"H002_L2_3.wav", "H002//l2"},
              {"patient_01_AV.wav", "patient_01/aortic/"},
              {"AR_016_sup_Aor.wav", "AR_016_sup/aortic/"},
              {"M_PR_LUA.wav", "M_PR//lua"},
              {"MV_prolapse.wav", "MV//prolapse"},
              {"normal.wav", "ward//normal"},
              {"2026-12-24 10.31.07.wav", "ward//"},
              {"___.wav", "ward//"}})
            QTest::newRow(name) << parts;
    }
    void a_name_gives_the_patient_and_the_site() {
        QFETCH(QString, parts);
        const NamedParts named =
            read_file_name(std::string("/ward/") + QTest::currentDataTag(), {{"l1", "trachea"}});
        QCOMPARE(fmt::format("{}/{}/{}", named.patient, named.site != nullptr ? named.site->id : "",
                             named.site_word)
                     .c_str(),
                 parts);
    }

    void recordings_fall_into_visits_and_none_is_lost() {
        std::deque<Entry> entries;
        std::vector<const Entry*> all;
        for (const auto& [patient, date, site] : {std::tuple{"", "2026-01-01", ""},
                                                  {"P2", "2026-01-01", "mitral"},
                                                  {"P1", "2026-01-01", ""},
                                                  {"P2", "2026-03-01", ""},
                                                  {"P2", "2026-01-01", "aortic"},
                                                  {"P2", "", "mitral"}})
            all.push_back(&entries.emplace_back(
                Entry{std::to_string(all.size()), {}, 0, true, {{patient, date, "", site}}}));
        std::string text;
        for (const Visit& visit : visits_of(all)) {
            for (const Entry* const take : visit.takes)
                text += take->fingerprint;
            text += ' ';
        }
        QCOMPARE(text, "2 3 41 5 0 ");
    }

    void the_library_keeps_a_plan_and_the_names_of_sites() {
        const Scratch scratch;
        const Library library(scratch / "");
        QVERIFY(!read_examination_plan(library));
        const ExaminationPlan plan{
            {"P\"1", "2026-03-04"}, usual_sites(Organ::heart), {site_called("erb")}};
        write_examination_plan(library, plan);
        QVERIFY(read_examination_plan(library) == plan);
        library.set_preference("examination", R"({"version": 1, "patient": 3})");
        QVERIFY(!read_examination_plan(library));
        add_site_aliases(library, {{"l1", "trachea"}, {"l2", "trachea"}});
        add_site_aliases(library, {{"l2", "mitral"}});
        QVERIFY(read_site_aliases(library) == (SiteAliases{{"l1", "trachea"}, {"l2", "mitral"}}));
    }
};

AUSCULT_TEST(SummaryTest)
#include "summary_test.moc"
