#include "core/dsp/levels.h"
#include "core/neural/weights.h"
#include "core/support/files.h"
#include "tests/fixtures/fixtures.h"

#include <QtEndian>

using namespace auscult;
using namespace auscult::test;
using namespace std::string_literals;

namespace {

/// A safetensors file by the published layout, with the floats 1 and -2 for its data.
std::string safetensors(const std::string& header) {
    return static_cast<char>(header.size()) + "\0\0\0\0\0\0\0"s + header +
           "\0\0\x80\x3f\0\0\0\xc0"s;
}

std::string with_array(const std::string& dtype, const std::string& shape, const std::string& end) {
    return safetensors(R"({"w":{"dtype":")" + dtype + R"(","shape":)" + shape +
                       R"(,"data_offsets":[0,)" + end + "]}}");
}

} // namespace

class ModelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void networks_have_the_published_parameter_counts() {
        const ModelStore models(shipped_models());
        const auto count = [&](const char* architecture) {
            return models.backend().start_learning(architecture, 1)->parameter_count();
        };
        // 1,320,241 in Keras; LibTorch's LSTMs have a second bias.
        QCOMPARE(count("lunet"), 1'320'241 + 832);
        COMPARE_NEAR(count("uformer"), 1.27e6, 0.005e6);
        COMPARE_NEAR(count("mask-unet-16"), 9.8e6, 0.05e6);
        QCOMPARE(count("uformer-plus") - count("uformer"), count("uformer") - count("noformer"));
    }

    void weights_of_format_1_open() {
        const Weights weights = read_weights(Scratch().write(
            "v1", safetensors(R"({"__metadata__":{"auscult_format":"1","model":"m"},)"
                              R"("w":{"dtype":"F32","shape":[1,2],"data_offsets":[0,8]}})")));
        QCOMPARE(weights.arrays.at("w"), (Array{{1, 2}, {1, -2}}));
        QCOMPARE(weights.metadata.at("model"), "m");
    }

    void weights_of_format_2_open() {
        const Weights weights = read_weights(Scratch().write(
            "v2", safetensors(R"({"__metadata__":{"auscult_format":"2"},)"
                              R"("w":{"dtype":"F16","shape":[4],"data_offsets":[0,8]}})")));
        QCOMPARE(weights.arrays.at("w"), (Array{{4}, {0, 1.875, 0, -2}}));
    }

    void weights_of_format_3_open() {
        // The bytes are 0, 0, -128 and 63, and then the float -2.
        const Weights weights = read_weights(Scratch().write(
            "v3", safetensors(R"({"__metadata__":{"auscult_format":"3"},)"
                              R"("w":{"dtype":"I8","shape":[1,4],"data_offsets":[0,4]},)"
                              R"("w.scales":{"dtype":"F32","shape":[1],"data_offsets":[4,8]}})")));
        QCOMPARE(weights.arrays, (NamedArrays{{"w", {{1, 4}, {0, 0, 256, -126}}}}));
    }

    void compact_weights_take_two_bytes_a_value_and_the_largest_one() {
        const Scratch scratch;
        const Array large{{10'000}, white_noise(10'000, 1).samples};
        Array largest{{2, 50'000}, white_noise(100'000, 1).samples};
        scale(largest.item(1), 1e-3); // a faint row keeps its own precision
        write_weights(scratch / "w", {{{"a", large}, {"b", largest}}, {}}, Precision::compact);
        const std::string bytes = read_bytes(scratch / "w");
        const std::size_t header_bytes = 8 + qFromLittleEndian<quint64>(bytes.data());
        QCOMPARE(bytes.size() - header_bytes, 2 * 10'000 + 100'000 + 2 * sizeof(float));
        const NamedArrays read = read_weights(scratch / "w").arrays;
        for (const std::size_t i : {0, 5, 9'999}) {
            COMPARE_NEAR(read.at("a").values[i], large.values[i], std::abs(large.values[i]) / 2048);
            for (const int row : {0, 1})
                COMPARE_NEAR(read.at("b").item(row)[i], largest.item(row)[i],
                             peak(largest.item(row)) / 254);
        }
    }

    void weights_survive_a_round_trip() {
        const Scratch scratch;
        const Weights weights{{{"a", {{2, 50}, white_noise(100, 1).samples}}, {"b", {{}, {7}}}},
                              {{"seed", "3"}}};
        write_weights(scratch / "w", weights);
        QCOMPARE(read_weights(scratch / "w").arrays, weights.arrays);
        QCOMPARE(read_weights(scratch / "w").metadata, weights.metadata);
    }

    void damage_is_named() {
        const std::string whole = read_bytes(shipped_models().folder / "lunet.safetensors");
        std::string flipped = whole;
        flipped[flipped.size() - 4] ^= 1;
        const std::vector<std::pair<std::string, const char*>> cases{
            {"", "empty"},
            {"version https://git-lfs", "not a safetensors file"},
            {whole.substr(0, 100), "cut off"},
            {whole.substr(0, whole.size() / 2), "cut off"},
            {flipped, "checksum"},
            {safetensors("{oops}"), "header"},
            {with_array("BF16", "[4]", "8"), "32-bit floats"},
            {with_array("F32", "[4611686018427387906]", "8"), "does not match its size"},
            {with_array("F32", "[-1,-2]", "8"), "does not match its size"},
            {with_array("I8", "[2,4]", "8"), "no scale for each row"},
            {with_array("F32", "[2]", "8"), "is missing"},
            {safetensors(R"({"__metadata__":{"auscult_format":"4"}})"), "newer Auscult"},
            {read_bytes(shipped_models().folder / "add.safetensors"), "are for add"}};
        const Scratch scratch;
        const ModelStore models({shipped_models().module, scratch / "", 1});
        for (const auto& [bytes, cause] : cases) {
            scratch.write("lunet.safetensors", bytes);
            const QString error = error_of([&] { std::ignore = models.network("lunet"); });
            VERIFY_CONTAINS(error, "lunet.safetensors");
            VERIFY_CONTAINS(error, cause);
        }
        scratch.write("lunet.safetensors", whole);
        QVERIFY(models.network("lunet") != nullptr);
    }

    void examples_keep_their_answers_however_the_threads_share_them() {
        ModelStore::Options options = shipped_models();
        options.thread_count = 3;
        const ModelStore models(options);
        const auto network = models.network("lunet");
        const Array frames{{5, 800}, white_noise(4000, 1000).samples};
        for (const bool spares : {false, true}) {
            models.spare_a_core(spares);
            const Array together = network->run(frames);
            QCOMPARE(together.shape, frames.shape);
            for (int i = 0; i < 5; ++i) {
                const Array alone =
                    network->run({{1, 800}, {frames.item(i).begin(), frames.item(i).end()}});
                QVERIFY(snr_db(alone.values, together.item(i)) > 80);
            }
        }
    }

    void a_core_is_spared_unless_it_is_the_only_one() {
        const auto spares = std::make_shared<std::atomic<bool>>(false);
        const ThreadBudget four{4, 1, spares};
        QCOMPARE(four.count_now(), 4);
        *spares = true;
        QCOMPARE(four.count_now(), 3);
        QCOMPARE((ThreadBudget{1, 1, spares}.count_now()), 1);
    }

    void a_missing_module_is_named() {
        const ModelStore models({"/nowhere/module", shipped_models().folder, 1});
        VERIFY_CONTAINS(error_of([&] { std::ignore = models.network("lunet"); }),
                        "LibTorch did not load");
    }

    void a_module_that_cannot_start_says_why_without_its_stack_trace() {
        const std::filesystem::path folder = QCoreApplication::applicationDirPath().toStdString();
        const ModelStore models({folder / "failing-module", shipped_models().folder, 1});
        QVERIFY(error_of([&] {
                    std::ignore = models.backend();
                }).endsWith("LibTorch did not load: no processor found"));
    }

    void each_shipped_model_has_a_card_and_a_recipe_that_ends_as_its_weights_did() {
        QString cards;
        for (const auto& item : std::filesystem::directory_iterator("../../resources/models"))
            if (item.path().extension() == ".md")
                cards += QString::fromStdString(read_text(item.path()));
        int count = 0;
        for (const auto& item : std::filesystem::directory_iterator("../../resources/models")) {
            std::filesystem::path file = item.path();
            if (file.extension() != ".safetensors")
                continue;
            ++count;
            const Weights weights = read_weights(file);
            const QStringList steps =
                QString::fromStdString(weights.metadata.at("steps")).split('+');
            const QStringList seeds =
                QString::fromStdString(weights.metadata.at("seed")).split('+');
            const QStringList runs =
                QString::fromStdString(read_text(file.replace_extension(".recipe")))
                    .split('\n')
                    .filter("--model " + QString::fromStdString(file.stem()));
            for (qsizetype i = 0; i < steps.size(); ++i) {
                const QString run = runs.at(runs.size() - steps.size() + i) + ' ';
                VERIFY_CONTAINS(run, "--steps " + steps[i] + ' ');
                VERIFY_CONTAINS(run.contains("--seed") ? run : "--seed 1 ",
                                "--seed " + seeds[i] + ' ');
            }
            VERIFY_CONTAINS(cards, QString::fromStdString(file.stem()) + ".recipe");
        }
        QVERIFY(count >= 12);
    }
};

AUSCULT_TEST(ModelsTest)
#include "models_test.moc"
