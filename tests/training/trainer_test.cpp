#include "core/neural/weights.h"
#include "core/research/training/trainer.h"
#include "tests/fixtures/fixtures.h"

using namespace auscult;
using namespace auscult::test;

namespace {

/// The real examples, with no examination, which would take longer than the training here.
class Unexamined : public TrainingData {
public:
    explicit Unexamined(std::unique_ptr<TrainingData> training_data)
        : data_(std::move(training_data)) {}
    NamedArrays batch(std::int64_t size, Random& random) const override {
        return data_->batch(size, random);
    }
    double validate(std::shared_ptr<const Network> /*network*/) const override { return 0; }

private:
    std::unique_ptr<TrainingData> data_;
};

} // namespace

/// Every test runs for every recipe.
class TrainerTest : public QObject {
    Q_OBJECT

    static Recipe recipe() {
        QFETCH_GLOBAL(int, row);
        Recipe small = recipes()[row];
        small.batch_size = 2;
        return small;
    }

    ModelStore models_{shipped_models()};
    Scratch corpus_;
    Index index_{corpus_.write_corpus()};

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<int>("row");
        for (int row = 0; row < std::ssize(recipes()); ++row)
            QTest::newRow(recipes()[row].id.c_str()) << row;
    }

    void the_loss_falls() {
        Random random(1);
        const NamedArrays batch = recipe().load_data(index_)->batch(2, random);
        const auto learner = models_.backend().start_learning(recipe().architecture, 1);
        const double first = learner->step(batch, 1e-3, 1);
        double last = first;
        for (int step = 0; step < 24; ++step)
            last = learner->step(batch, 1e-3, 1);
        QVERIFY(last < first - 0.2);
        for (const std::string& architecture : recipe().other_architectures)
            QVERIFY(std::isfinite(
                models_.backend().start_learning(architecture, 1)->step(batch, 1e-3, 1)));
    }

    void a_resumed_run_ends_where_an_unbroken_one_does() {
        const Scratch scratch;
        const Unexamined training_data(recipe().load_data(index_));
        const auto run = [&](const std::string& folder, std::uint64_t seed, bool resume,
                             int stop_at) {
            train(recipe(), training_data, models_.backend(),
                  {scratch / folder, seed, 0, 4, 300, resume},
                  [&](const TrainingStatus& status) { return status.step != stop_at; });
            return read_weights(scratch / folder / (recipe().id + ".safetensors")).arrays;
        };
        const NamedArrays unbroken = run("unbroken", 1, false, -1);
        QVERIFY(run("broken", 1, false, 2) != unbroken);
        QVERIFY(run("broken", 1, true, -1) == unbroken);
        QVERIFY(run("other seed", 2, false, -1) != unbroken);
        VERIFY_CONTAINS(error_of([&] { run("unbroken", 1, false, -1); }), "earlier run");
        VERIFY_CONTAINS(error_of([&] { run("new", 1, true, -1); }), "no such file");
    }

    void a_time_budget_ends_the_run() {
        const Scratch scratch;
        const TrainingStatus status = train(
            recipe(), Unexamined(recipe().load_data(index_)), models_.backend(),
            {scratch / "", 1, 1e-9, std::nullopt, 300, false}, [](const auto&) { return true; });
        QCOMPARE(status.step, 1);
        QCOMPARE(status.fraction, 1.0);
    }
};

QTEST_GUILESS_MAIN(TrainerTest)
#include "trainer_test.moc"
