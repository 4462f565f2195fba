#include "core/corpus/mixing.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/evaluation/breath_scores.h"
#include "core/evaluation/metrics.h"
#include "core/evaluation/mixture_scores.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

class CorpusTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_index_keeps_splits_apart_and_leaves_out_poor_recordings() {
        const Scratch scratch;
        scratch.write("index.csv", "My data\nGroup;Split;File;Dataset;Quality\n"
                                   "1;train;\"a;\"\"b.wav\";set;\n2;val;c.wav;set;\n"
                                   "3;train;d.wav;set;poor\n");
        const Index index(scratch / "");
        const auto entries = index.usable("set", "train");
        QCOMPARE(entries.size(), 1U);
        QCOMPARE(entries[0].file, scratch / "a;\"b.wav");
        VERIFY_CONTAINS(error_of([&] { std::ignore = index.required("set", "test"); }),
                        "no test recordings of set");
    }

    void a_wrong_index_is_named_by_its_line() {
        for (const auto& bad : {std::pair{"a,b,tset,1\n", "line 2: the split is \"tset\""},
                                {"a,b,val\n", "line 2: the group is missing"},
                                {"\"a,b,val,1\n", "line 2: a quotation mark"}}) {
            const Scratch scratch;
            const auto file =
                scratch.write("i.csv", "file,dataset,split,group\n" + std::string(bad.first));
            VERIFY_CONTAINS(error_of([&] { std::ignore = Index(file); }), bad.second);
        }
    }

    void sprsound_labels_are_read() {
        const Scratch scratch;
        scratch.write(
            "a.json",
            R"({"event_annotation": [{"start": "250", "end": 1500, "type": "Rhonchi"}]})");
        IndexEntry entry;
        entry.file = scratch / "a.wav";
        const auto breaths = read_labelled_breaths(entry);
        QCOMPARE(breaths.size(), 1U);
        QCOMPARE(breaths[0].span, (TimeSpan{0.25, 1.5}));
        QCOMPARE(breaths[0].label, BreathLabel::wheeze);
    }

    void every_group_is_drawn_equally_often() {
        const Scratch scratch;
        const auto file = scratch.write("a.wav", sine(100, 0.5, 0.1, 1000));
        std::vector<IndexEntry> entries(9, {file, "set", "train", "many", "", false});
        entries.push_back({file, "set", "train", "one", "", false});
        const ClipBank bank(entries, 1000);
        Random random(1);
        int from_one = 0;
        for (int draw = 0; draw < 2000; ++draw)
            from_one += bank.pick_by_group(random).entry.group == "one" ? 1 : 0;
        COMPARE_NEAR(from_one, 1000, 90); // four standard deviations
    }

    void pink_noise_has_equal_power_in_each_octave() {
        Random random(1);
        const auto noise = coloured_noise(200'000, 1, random);
        const auto octave_db = [&](double low_hz) {
            return amplitude_to_db(
                rms(Butterworth({low_hz, 2 * low_hz}, 4, 8000).zero_phase(noise)));
        };
        COMPARE_NEAR(octave_db(50), octave_db(400), 0.5);
    }

    void mixtures_have_the_snr_that_they_claim() {
        const Scratch scratch;
        const auto mixtures =
            make_mixtures(mixture_presets().front(), Index(scratch.write_corpus()), "val", 7, 1);
        QCOMPARE(mixtures.size(), 2U * 10);
        for (const Mixture& mixture : mixtures)
            COMPARE_NEAR(snr_db(mixture.clean.samples, mixture.noisy.samples), mixture.input_snr_db,
                         1e-3);
    }

    void metrics_follow_their_definitions() {
        COMPARE_NEAR(snr_db(std::vector{3.0F, 4.0F}, std::vector{3.0F, 4.5F}), 20, 1e-9);
        const Estimate estimate = estimate_mean(std::vector{1.0, 2.0, 3.0, 6.0});
        QCOMPARE(estimate.mean, 3.0);
        COMPARE_NEAR(estimate.margin, 1.96 * std::sqrt(14.0 / 3) / 2, 1e-9);

        const Confusion confusion{{{{8, 2, 0, 0}, {1, 3, 0, 0}, {0, 1, 1, 0}, {0, 2, 1, 1}}}};
        QCOMPARE(confusion.specificity(), 80.0);
        QCOMPARE(confusion.sensitivity(), 50.0);
        QCOMPARE(confusion.score(), 65.0);
    }
};

QTEST_GUILESS_MAIN(CorpusTest)
#include "corpus_test.moc"
