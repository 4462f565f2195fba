#include "app/cli/command.h"
#include "app/cli/options/recipe_file.h"
#include "core/research/corpus/own_sets.h"
#include "core/research/corpus/split_manifest.h"
#include "core/research/training/trainer.h"
#include "core/support/error.h"
#include "core/support/hash.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

/// In the order that an architecture's name lists them.
constexpr std::array<std::string_view, 3> add_parts{"filter", "attention", "bias-loss"};

class Train : public Command {
public:
    explicit Train(CLI::App& app) {
        auto* const model =
            app.add_option("--model", model_, "What to train")->check(id_in(recipes()));
        app.add_option("--recipe", recipe_file_,
                       "Run all the steps of this file, or of a shipped model's, in --out")
            ->type_name("FILE")
            ->excludes(model);
        app.add_option("--recipe-hash", plan_.provenance["recipe"])->group("");
        app.add_option("--data", data_, "An index.csv, or its folder")->required();
        app.add_option("--out", folder_, "The folder for the weights and checkpoint")->required();
        auto* const minutes = app.add_option("--minutes", minutes_, "The time budget")
                                  ->capture_default_str()
                                  ->check(between(0.001, 1e6));
        app.add_option("--steps", plan_.budget_steps, "A budget in steps, which repeats exactly")
            ->check(between(1, 1e9))
            ->excludes(minutes);
        app.add_option("--seed", plan_.seed, "Seeds the weights and the examples")
            ->capture_default_str();
        app.add_option("--learning-rate", learning_rate_, "Replaces the recipe's peak rate")
            ->check(between(0, 1));
        app.add_option("--checkpoint-minutes", checkpoint_minutes_, "Save and validate this often")
            ->capture_default_str()
            ->check(between(0, 1e6));
        app.add_flag("--resume", plan_.resume, "Carry on from the checkpoint in --out");
        app.add_option("--architecture", architecture_,
                       "An ablation, another width or another backbone");
        app.add_option("--without", parts_off_, "Parts of an ADD classifier to switch off")
            ->delimiter(',')
            ->check(CLI::IsMember(std::vector<std::string>(add_parts.begin(), add_parts.end())));
        auto* const imagenet =
            app.add_option("--imagenet", imagenet_file_, "Safetensors for a ResNet to start from")
                ->type_name("FILE");
        auto* const audioset =
            app.add_option("--audioset", audioset_file_, "Safetensors for an AST to start from")
                ->type_name("FILE");
        app.add_option("--from", start_file_, "Weights to start from, or the word shipped")
            ->type_name("FILE")
            ->excludes(imagenet, audioset);
        app.add_option(
               "--leave-out", plan_.left_out,
               "Data sets, hospitals or stethoscopes not to learn from, such as physionet-c")
            ->delimiter(',')
            ->type_name("NAME");
        app.add_option_function<std::string>(
               "--fold", [this](const std::string& text) { take_fold(text); },
               "Leave out this part of the training patients, to cross-validate")
            ->type_name("K/N");
        app.add_option("--batch", batch_size_, "Replaces the recipe's examples a step")
            ->check(between(1, 4096));
        add_backend_options(app, models_);
    }

    ExitStatus run() override {
        if (!recipe_file_.empty())
            return run_recipe_file(recipe_file_, data_, folder_, models_);
        if (model_.empty())
            throw CLI::RequiredError("--model or --recipe");
        Recipe recipe = chosen_recipe();
        plan_.folder = folder_;
        plan_.trunk_file = audioset_file_.empty() ? imagenet_file_ : audioset_file_;
        plan_.start_file =
            start_file_ == "shipped" ? models_.file_of(model_).string() : start_file_;
        plan_.budget_s = 60 * minutes_;
        plan_.checkpoint_interval_s = 60 * checkpoint_minutes_;
        check_plan(recipe, plan_);
        if (plan_.resume && architecture_.empty() && parts_off_.empty())
            recipe.architecture = resumed_architecture(recipe, plan_);
        else if (!start_file_.empty() && architecture_.empty() && parts_off_.empty())
            recipe.architecture = starting_architecture(recipe, plan_);
        if (recipe.architecture == "source-compact")
            throw Error(
                "source-compact weights still classify, but learn no more; start a new run");

        const CommandModels models(models_);
        const Backend& backend = models.backend();
        const Index given(data_);
        plan_.provenance["split_manifest"] = hash_of(SplitManifest(given.entries()).text());
        const Index whole = with_own_sets_adopted(given, model_);
        const Index index =
            with_sources_moved(plan_.fold ? with_fold_moved(whole, *plan_.fold, "left out") : whole,
                               plan_.left_out, "left out");
        tell_counts(index);
        const auto training_data = recipe.load_data(index);

        const auto& interrupted = catch_interrupts();
        double printed_at_s = 0;
        const TrainingStatus last =
            train(recipe, *training_data, backend, plan_, [&](const TrainingStatus& status) {
                if (status.validation || status.elapsed_s - printed_at_s >= 15) {
                    print_message(describe(recipe, status));
                    printed_at_s = status.elapsed_s;
                }
                return !interrupted;
            });
        fmt::print("{}\n", describe(recipe, last));
        if (last.fraction < 1)
            print_message("stopped early; the same command with --resume carries on");
        return last.fraction < 1 ? input_failed : done;
    }

private:
    /// A mistyped name or a missing label would otherwise leave recordings out unnoticed.
    void tell_counts(const Index& index) const {
        std::map<std::pair<std::string, std::string>, int> counts;
        for (const IndexEntry& entry : index.entries())
            if (entry.split == "train" && !entry.is_poor)
                ++counts[{entry.dataset, entry.own_name}];
        for (const auto& [names, count] : counts) {
            const auto& [dataset, own_name] = names;
            std::string remark = own_name.empty() ? "" : ", which take the part of " + dataset;
            if (!is_public_set(dataset))
                remark = ", but they lack the kind or the labels that " + model_ + " needs";
            print_message(fmt::format("the index lists {} to train on from \"{}\"{}", count,
                                      own_name.empty() ? dataset : own_name, remark));
        }
    }

    void take_fold(const std::string& text) {
        plan_.fold = Fold::parse(text);
        if (!plan_.fold)
            throw CLI::ValidationError("--fold",
                                       text + " is not K/N, with K from 1 to N and N from 2");
    }

    Recipe chosen_recipe() const {
        const auto table = recipes();
        Recipe recipe = *std::ranges::find(table, model_, &Recipe::id);
        recipe.learning_rate = learning_rate_.value_or(recipe.learning_rate);
        recipe.batch_size = batch_size_.value_or(recipe.batch_size);
        if (!architecture_.empty() && architecture_ != recipe.architecture) {
            if (std::ranges::count(recipe.other_architectures, architecture_) == 0) {
                recipe.other_architectures.push_back(recipe.architecture);
                throw CLI::ValidationError(
                    "--architecture", fmt::format("for {} it is one of {}", recipe.id,
                                                  fmt::join(recipe.other_architectures, ", ")));
            }
            recipe.architecture = architecture_;
        }
        if (!parts_off_.empty() && recipe.id != "add" && recipe.id != "murmur")
            throw CLI::ValidationError("--without", "only add and murmur have these parts");
        if (!imagenet_file_.empty() && recipe.architecture.find("resnet") == std::string::npos)
            throw CLI::ValidationError("--imagenet", "it needs a ResNet as --architecture");
        if (!audioset_file_.empty() && !recipe.architecture.starts_with("add-ast"))
            throw CLI::ValidationError("--audioset", "it needs add-ast as --architecture");
        for (const std::string_view part : add_parts)
            if (std::ranges::count(parts_off_, part) > 0)
                recipe.architecture += fmt::format("-no-{}", part);
        return recipe;
    }

    static std::string describe(const Recipe& recipe, const TrainingStatus& status) {
        std::string text =
            fmt::format("{:3.0f}%  step {}  {:.1f} min  loss {:.3f}", 100 * status.fraction,
                        status.step, status.elapsed_s / 60, status.loss);
        if (status.validation)
            text += fmt::format("  saved; {} on val: {:.2f}", recipe.validation_figure,
                                *status.validation);
        return text;
    }

    std::string model_;
    std::string recipe_file_;
    std::string data_;
    std::string folder_;
    double minutes_ = 30;
    double checkpoint_minutes_ = 5;
    std::string architecture_;
    std::vector<std::string> parts_off_;
    std::string imagenet_file_;
    std::string audioset_file_;
    std::string start_file_;
    std::optional<double> learning_rate_;
    std::optional<std::int64_t> batch_size_;
    TrainingPlan plan_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_train(CLI::App& app) {
    return std::make_unique<Train>(app);
}

} // namespace auscult::cli
