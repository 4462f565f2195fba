#include "core/research/corpus/catalogue.h"
#include "core/research/corpus/heart_states.h"
#include "tests/fixtures/fixtures.h"

#include <fmt/format.h>

#include <set>

using namespace auscult;
using namespace auscult::test;

namespace {

/// Each has a sound of its own, since copies are kept out of different splits.
void write_sound(const Scratch& scratch, const std::string& name) {
    scratch.write(name + ".wav", white_noise(400, 4000, qHash(QByteArrayView(name))));
}

/// By stem, as they come back from a written index.
std::map<std::string, IndexEntry> indexed(const Scratch& scratch, Catalogue& catalogue) {
    catalogue.split_by_patient({}, 1);
    write_index(scratch / "elsewhere/index.csv", catalogue.entries());
    const Index index(scratch / "elsewhere");
    std::map<std::string, IndexEntry> entries;
    for (const char* const split : {"train", "val", "test"})
        for (const IndexEntry& entry : index.usable(catalogue.entries().front().dataset, split))
            entries[entry.file.stem().string()] = entry;
    return entries;
}

} // namespace

class CatalogueTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void icbhi_keeps_its_official_test_set_and_no_patient_leaks() {
        const Scratch scratch;
        for (const std::string stem : {"101_a", "101_b", "102_a", "103_a"}) {
            write_sound(scratch, "set/audio/" + stem);
            scratch.write("set/audio/" + stem + ".txt", "0\t1\t1\t0\n1\t2\t0\t1\n");
        }
        write_sound(scratch, "set/audio/104_unlabelled");
        scratch.write("set/ICBHI_challenge_train_test.txt",
                      "101_a\ttest\n101_b\ttrain\n102_a\ttrain\n103_a\ttrain\n");
        Catalogue catalogue;
        catalogue.add_icbhi(scratch / "set");
        auto entries = indexed(scratch, catalogue);
        QCOMPARE(entries.size(), 3U);
        QCOMPARE(entries["101_a"].split, "test");
        QCOMPARE(entries["101_a"].label, "both");
        QCOMPARE((std::set{entries["102_a"].split, entries["103_a"].split}),
                 (std::set<std::string>{"train", "val"}));
        VERIFY_CONTAINS(catalogue.notices().at(0).c_str(), "101_b.wav: left out");
        VERIFY_CONTAINS(catalogue.problems().at(0).c_str(), "104_unlabelled.wav: its .txt");
    }

    void a_recording_that_the_official_split_misses_is_named() {
        const Scratch scratch;
        for (const std::string stem : {"101_a", "101_renamed"}) {
            write_sound(scratch, "set/" + stem);
            scratch.write("set/" + stem + ".txt", "0\t1\t0\t0\n");
        }
        scratch.write("set/ICBHI_challenge_train_test.txt", "101_a\ttest\n");
        Catalogue catalogue;
        catalogue.add_icbhi(scratch / "set");
        QCOMPARE(indexed(scratch, catalogue)["101_renamed"].split, "test");
        VERIFY_CONTAINS(catalogue.notices().at(0).c_str(), "101_renamed.wav: the official split");
    }

    void sprsound_finds_its_labels_in_another_folder() {
        const Scratch scratch;
        write_sound(scratch, "set/train_wav/41_1.7_0_p2_1");
        write_sound(scratch, "set/train_wav/42_3.0_1_p1_2");
        scratch.write("set/train_json/41_1.7_0_p2_1.json",
                      R"({"event_annotation": [{"start": "0", "end": "90", "type": "Wheeze"}]})");
        scratch.write("set/train_json/42_3.0_1_p1_2.json",
                      R"({"record_annotation": "Poor Quality", "event_annotation": []})");
        Catalogue catalogue;
        catalogue.add_sprsound(scratch / "set");
        const auto entries = indexed(scratch, catalogue);
        QCOMPARE(entries.size(), 1U);
        QCOMPARE(entries.begin()->second.group, "41");
        QCOMPARE(read_labelled_breaths(entries.begin()->second).at(0).label, BreathLabel::wheeze);
    }

    void circor_labels_each_site_and_joins_a_childs_two_numbers() {
        const Scratch scratch;
        for (const std::string stem : {"50_AV", "50_MV_1", "80_AV"}) {
            write_sound(scratch, "set/" + stem);
            scratch.write("set/" + stem + ".tsv", "0\t0.1\t2\n");
        }
        scratch.write(
            "set/50.txt",
            "50 2 4000\n#Murmur: Present\n#Murmur locations: MV+TV\n#Additional ID: 80\n");
        scratch.write("set/80.txt",
                      "80 1 4000\n#Murmur: Absent\n#Murmur locations: nan\n#Additional ID: 50\n");
        Catalogue catalogue;
        catalogue.add_circor(scratch / "set");
        auto entries = indexed(scratch, catalogue);
        QCOMPARE(entries["50_MV_1"].label, "murmur");
        QCOMPARE(entries["50_AV"].label, "");
        QCOMPARE(entries["80_AV"].label, "normal");
        QCOMPARE(entries["80_AV"].group, "50");
        QCOMPARE(read_heart_spans(entries["80_AV"], {HeartState::systole}).size(), 1U);
    }

    void plain_folders_are_split_by_patient_in_the_shares_asked() {
        const Scratch scratch;
        for (int patient = 0; patient < 400; ++patient)
            for (const char* const label : {"Normal", "murmur"})
                write_sound(scratch,
                            QString("set/%1/=%2, %1").arg(label).arg(patient).toStdString());
        scratch.write("set/damaged.wav", "not sound");
        Catalogue catalogue;
        catalogue.add_plain("Mine", scratch / "set", R"(=(\d+),)");
        std::map<std::string, std::set<std::string>> patients_by_split;
        for (const auto& [stem, entry] : indexed(scratch, catalogue)) {
            QVERIFY(std::filesystem::exists(entry.file));
            QCOMPARE(entry.label, stem.ends_with("murmur") ? "murmur" : "normal");
            patients_by_split[entry.split].insert(entry.group);
        }
        QCOMPARE(patients_by_split["train"].size() + patients_by_split["val"].size() +
                     patients_by_split["test"].size(),
                 400U);
        // Each patient draws their own lot, so these are within three binomial deviations.
        COMPARE_NEAR(patients_by_split["val"].size(), 60, 21);
        COMPARE_NEAR(patients_by_split["test"].size(), 80, 24);
        QCOMPARE(catalogue.problems().size(), 1U);
    }

    void a_new_patient_moves_no_other_and_no_sound_is_in_two_splits() {
        const Scratch scratch;
        const auto index = [&] {
            Catalogue catalogue;
            catalogue.add_plain("Mine", scratch / "set", R"((\w+)\.wav)");
            return indexed(scratch, catalogue);
        };
        for (int patient = 0; patient < 40; ++patient) {
            write_sound(scratch, fmt::format("set/normal/p{}", patient));
            scratch.write(fmt::format("set/normal/copy{}.wav", patient), white_noise(400, 4000));
        }
        const auto before = index();
        write_sound(scratch, "set/normal/another");
        std::set<std::string> splits_of_copies;
        for (const auto& [stem, entry] : index()) {
            QVERIFY(stem == "another" || before.at(stem).split == entry.split);
            if (stem.starts_with("copy"))
                splits_of_copies.insert(entry.split);
        }
        QCOMPARE(splits_of_copies.size(), 1U);
    }

    void a_manifest_keeps_what_was_learned_from_out_of_test() {
        const Scratch scratch;
        std::string manifest = "dataset,name,split,auscult_split_manifest_1\n";
        for (int patient = 0; patient < 30; ++patient) {
            write_sound(scratch, fmt::format("set/normal/p{}", patient));
            manifest += fmt::format("mine,p{},{}\n", patient, patient == 7 ? "test" : "train");
        }
        Catalogue catalogue;
        catalogue.add_plain("mine", scratch / "set", R"((\w+)\.wav)");
        catalogue.split_by_patient({}, 1, SplitManifest(scratch.write("split.csv", manifest)));
        QCOMPARE(catalogue.entries().size(), 30U);
        for (const IndexEntry& entry : catalogue.entries())
            QCOMPARE(entry.split, entry.file.stem() == "p7" ? "test" : "train");
    }

    void public_downloads_give_the_recordings_of_the_manifest_with_their_labels() {
        const Scratch scratch;
        for (const char* const name :
             {"kauh/EP2_Asthma,E W,P L L R,52,F", "kauh/BP2_Asthma,E W,P L L R,52,F",
              "oahs/MR/New_MR_001", "manikin/F_S3_A", "manikin/M_N_RUA",
              "physionet/training-a/a0001", "physionet/validation/a0001",
              "physionet/training-a/a0002", "circor/9979_TV",
              "pascal/murmur_noisymurmur_135_1306428972976_A"})
            write_sound(scratch, name);
        scratch.write("physionet/training-a/REFERENCE-SQI.csv", "a0001,1.0,1\na0002,-1,0\n");
        scratch.write("circor/9979_TV.tsv", "0\t0.05\t1\n");
        scratch.write("circor/9979.txt", "#Murmur: Present\n#Murmur locations: TV\n");
        const SplitManifest manifest(scratch.write(
            "split.csv", "dataset,name,split,auscult_split_manifest_1\n"
                         "kauh,ep2,test\noahs,new_mr_001,val\noahs,new_mr_002,val\n"
                         "manikin,f_s3_a,val\nmanikin,m_n_rua,val\nexams,9979_tv,train\n"
                         "physionet,a0001,train\nphysionet,a0002,test\n"
                         "pascal,murmur_noisymurmur_135_1306428972976_a,test\n"));
        Catalogue catalogue;
        catalogue.add_public(scratch / "", manifest);
        catalogue.split_by_patient({}, 1, manifest);
        write_index(scratch / "index.csv", catalogue.entries());
        const Index index(scratch / "index.csv");
        QStringList rows;
        for (const IndexEntry& entry : index.entries())
            rows << fmt::format("{} {} {} {} {}{}", entry.dataset, entry.split, entry.group,
                                entry.label, entry.kind, entry.is_poor ? "poor" : "")
                        .c_str();
        QCOMPARE(rows, QStringList({"exams train 9979 murmur ", "kauh test 2 wheeze ",
                                    "manikin val s3 s3 heart", "manikin val n normal lung",
                                    "oahs val new_mr_001 mr ", "pascal test 135 murmur ",
                                    "physionet train a0001 abnormal ",
                                    "physionet test a0002 normal poor"}));
        QCOMPARE(catalogue.problems().size(), 1U);
        VERIFY_CONTAINS(catalogue.problems().front().c_str(), "1 of the recordings of oahs");

        scratch.write("physionet/training-a/REFERENCE-SQI.csv", "a0001,,1\na0002,-1,0\n");
        Catalogue unclear;
        unclear.add_public(scratch / "", manifest);
        VERIFY_CONTAINS(unclear.problems().front().c_str(), "line 1: it needs a class");
    }
};

AUSCULT_TEST(CatalogueTest)
#include "catalogue_test.moc"
