#include "core/research/training/trainer.h"

#include "core/neural/weights.h"
#include "core/research/training/ensemble.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/table.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>

namespace auscult {
namespace {

std::filesystem::path checkpoint_file(const Recipe& recipe, const TrainingPlan& plan) {
    return plan.folder / (recipe.id + ".checkpoint");
}

std::filesystem::path weights_file(const Recipe& recipe, const TrainingPlan& plan) {
    return plan.folder / (recipe.id + ".safetensors");
}

void start_trunk_from(Learner& learner, const std::filesystem::path& file, bool is_ast) {
    constexpr std::string_view trunk = "backbone.trunk.";
    const NamedArrays published = read_weights(file).arrays;
    NamedArrays state = learner.state();
    for (auto& [name, array] : state) {
        if (!name.starts_with(trunk) || name.ends_with("num_batches_tracked"))
            continue;
        const std::string own_name = name.substr(trunk.size());
        // A file with AudioSet's classifier on top has the trunk under this name.
        auto found = published.find("audio_spectrogram_transformer." + own_name);
        if (found == published.end())
            found = published.find(own_name);
        if (found == published.end() || found->second.shape != array.shape)
            throw FileError(file,
                            fmt::format("it is not {}: {} is missing or has another shape",
                                        is_ast ? "an AST of this size" : "a ResNet of this depth",
                                        own_name));
        array = found->second;
    }
    learner.restore(state);
}

void start_from_weights(Learner& learner, const std::filesystem::path& file,
                        const std::string& architecture) {
    const NamedArrays given = member_of(read_weights(file), architecture).arrays;
    NamedArrays state = learner.state();
    std::size_t taken = 0;
    for (auto& [name, array] : state) {
        const auto found = given.find(name);
        if (found == given.end())
            continue;
        if (found->second.shape != array.shape)
            throw FileError(file, fmt::format("its layer {} has another shape", name));
        array = found->second;
        ++taken;
    }
    if (2 * taken < learner.weights().size())
        throw FileError(file, "these weights are of another architecture");
    learner.restore(state);
}

class Run {
public:
    Run(const Recipe& recipe, const Backend& backend, const TrainingPlan& plan)
        : recipe_(recipe), backend_(backend), plan_(plan), seed_(plan.seed),
          learner_(backend.start_learning(recipe.architecture, plan.seed)) {
        if (plan.resume)
            resume();
        else if (!plan.start_file.empty())
            start_from_weights(*learner_, plan.start_file, recipe.architecture);
        else if (!plan.trunk_file.empty())
            start_trunk_from(*learner_, plan.trunk_file,
                             recipe.architecture.starts_with("add-ast"));
    }

    [[nodiscard]] const TrainingStatus& status() const { return status_; }

    void step(const TrainingData& training_data) {
        const auto start = std::chrono::steady_clock::now();
        // Seeding each step by its number makes a resumed run draw what an unbroken one would.
        Random random(seed_, status_.step);
        const NamedArrays batch = training_data.batch(recipe_.batch_size, random);
        const double loss =
            learner_->step(batch, recipe_.learning_rate * learning_rate_share(status_.fraction),
                           random.below(1'000'000'000));
        ++status_.step;
        ++steps_since_start_;
        status_.loss += (loss - status_.loss) / std::min(steps_since_start_, 200);
        status_.elapsed_s +=
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        status_.validation.reset();
        update_fraction();
    }

    void save(const TrainingData& training_data) {
        std::map<std::string, std::string> metadata{
            {"model", recipe_.id},
            {"architecture", recipe_.architecture},
            {"seed", std::to_string(seed_)},
            {"steps", std::to_string(status_.step)},
            {"seconds", fmt::format("{:.1f}", status_.elapsed_s)}};
        metadata.insert(plan_.provenance.begin(), plan_.provenance.end());
        if (plan_.fold)
            metadata["fold"] = plan_.fold->text();
        if (!plan_.left_out.empty())
            metadata["left_out"] = left_out_text();
        const Weights weights{learner_->weights(), metadata};
        write_weights(checkpoint_file(recipe_, plan_), {learner_->state(), metadata});
        write_weights(weights_file(recipe_, plan_), weights);
        status_.validation =
            training_data.validate(backend_.load(recipe_.architecture, weights.arrays));
    }

private:
    [[nodiscard]] std::string left_out_text() const {
        return fmt::to_string(fmt::join(plan_.left_out, ","));
    }

    void resume() {
        const auto file = checkpoint_file(recipe_, plan_);
        const Weights checkpoint = read_weights(file);
        // Otherwise the weights would claim not to know patients that they have learned from.
        const auto noted = [&](const char* key) {
            return checkpoint.metadata.contains(key) ? checkpoint.metadata.at(key) : "";
        };
        if (noted("fold") != (plan_.fold ? plan_.fold->text() : ""))
            throw FileError(file, "it is from a run on another fold");
        if (noted("left_out") != left_out_text())
            throw FileError(file, "it is from a run that left out other data");
        try {
            learner_->restore(checkpoint.arrays);
            seed_ = std::stoull(checkpoint.metadata.at("seed"));
            status_.step = std::stoll(checkpoint.metadata.at("steps"));
            status_.elapsed_s = parse_number(checkpoint.metadata.at("seconds")).value();
        } catch (const std::exception& error) {
            throw FileError(
                file, fmt::format("this is not a checkpoint of {}: {}", recipe_.id, error.what()));
        }
        update_fraction();
    }

    void update_fraction() {
        status_.fraction =
            std::min(1.0, plan_.budget_steps ? static_cast<double>(status_.step) /
                                                   static_cast<double>(*plan_.budget_steps)
                                             : status_.elapsed_s / plan_.budget_s);
    }

    const Recipe& recipe_;
    const Backend& backend_;
    const TrainingPlan& plan_;
    std::uint64_t seed_;
    std::unique_ptr<Learner> learner_;
    TrainingStatus status_;
    int steps_since_start_ = 0;
};

} // namespace

double learning_rate_share(double fraction) {
    constexpr double warm_up = 0.02;
    return std::min(std::max(fraction / warm_up, 0.05), (1 - fraction) / (1 - warm_up));
}

std::string resumed_architecture(const Recipe& recipe, const TrainingPlan& plan) {
    return read_weights(checkpoint_file(recipe, plan))
        .metadata.try_emplace("architecture", recipe.architecture)
        .first->second;
}

std::string starting_architecture(const Recipe& recipe, const TrainingPlan& plan) {
    const std::string given =
        member_of(read_weights(plan.start_file), recipe.architecture).metadata["architecture"];
    return std::ranges::count(recipe.other_architectures, given) > 0 ? given : recipe.architecture;
}

void check_plan(const Recipe& recipe, const TrainingPlan& plan) {
    if (plan.resume)
        return require_readable(checkpoint_file(recipe, plan));
    for (const auto& file : {checkpoint_file(recipe, plan), weights_file(recipe, plan)})
        if (std::filesystem::exists(file))
            throw FileError(file, "it is from an earlier run; resume that, or use another folder");
    make_parent_folder(weights_file(recipe, plan));
}

TrainingStatus train(const Recipe& recipe, const TrainingData& training_data,
                     const Backend& backend, const TrainingPlan& plan,
                     const std::function<bool(const TrainingStatus&)>& on_status) {
    check_plan(recipe, plan);
    Run run(recipe, backend, plan);
    double saved_at_s = run.status().elapsed_s;
    for (bool go_on = true; go_on && run.status().fraction < 1;) {
        run.step(training_data);
        if (run.status().elapsed_s - saved_at_s >= plan.checkpoint_interval_s) {
            run.save(training_data);
            saved_at_s = run.status().elapsed_s;
        }
        go_on = on_status(run.status());
    }
    if (!run.status().validation)
        run.save(training_data);
    return run.status();
}

} // namespace auscult
