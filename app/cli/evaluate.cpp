#include "app/cli/command.h"
#include "core/analysis/lung_image.h"
#include "core/denoise/methods.h"
#include "core/evaluation/breath_scores.h"
#include "core/evaluation/metrics.h"
#include "core/evaluation/mixture_scores.h"

#include <fmt/format.h>

namespace auscult::cli {
namespace {

/// The mean of the scores whose mixtures have this noise and this level; either may be left open.
Estimate mean_where(const std::vector<Mixture>& mixtures, const std::vector<double>& scores,
                    const std::string& noise, std::optional<double> input_snr_db) {
    std::vector<double> chosen;
    for (std::size_t i = 0; i < mixtures.size(); ++i)
        if ((noise == "all" || mixtures[i].noise == noise) &&
            mixtures[i].input_snr_db == input_snr_db.value_or(mixtures[i].input_snr_db))
            chosen.push_back(scores[i]);
    return estimate_mean(chosen);
}

class Evaluate : public Command {
public:
    explicit Evaluate(CLI::App& app) {
        app.add_option("--preset", preset_, "A denoising protocol, or a set of labelled breaths")
            ->required()
            ->check(id_in(mixture_presets()) | CLI::IsMember({"icbhi", "sprsound"}));
        app.add_option("--data", data_, "An index.csv, or its folder")->required();
        app.add_option("--split", split_, "Choose on val; score test only what you ship")
            ->capture_default_str()
            ->check(CLI::IsMember({"train", "val", "test"}));
        app.add_option("--method", method_ids_, "Denoisers to score; by default all that suit")
            ->check(id_in(methods()));
        app.add_option("--clips", clips_, "Mixtures for each noise")
            ->capture_default_str()
            ->check(between(1, 100000));
        app.add_option("--seed", seed_, "Seeds the mixtures")->capture_default_str();
        add_json_flag(app, json_);
        add_model_options(app, models_);
    }

    ExitStatus run() override {
        const Index index(data_);
        const ModelStore models(models_);
        const auto presets = mixture_presets();
        if (const auto preset = std::ranges::find(presets, preset_, &MixturePreset::id);
            preset != presets.end())
            evaluate_denoisers(*preset, index, models);
        else
            evaluate_classifier(index, models);
        return done;
    }

private:
    void evaluate_denoisers(const MixturePreset& preset, const Index& index,
                            const ModelStore& models) const {
        const auto mixtures = make_mixtures(preset, index, split_, clips_, seed_);
        if (!json_)
            fmt::print("{:30}{:7}{:>7}  95%\n", "output SNR in dB, at an input",
                       fmt::join(preset.input_snrs_db, ""), "mean");
        for (const Method& method : methods()) {
            if (method_ids_.empty() ? !method.suits(preset.organ)
                                    : std::ranges::count(method_ids_, method.id) == 0)
                continue;
            const auto scores = score_mixtures(*method.make(models), preset.organ, mixtures);
            const auto print_row = [&](const std::string& noise) {
                std::vector<double> by_level;
                for (const double level_db : preset.input_snrs_db)
                    by_level.push_back(
                        rounded(mean_where(mixtures, scores, noise, level_db).mean, 2));
                const Estimate overall = mean_where(mixtures, scores, noise, std::nullopt);
                if (json_)
                    print_json({{"preset", preset_},
                                {"split", split_},
                                {"method", method.id},
                                {"noise", noise},
                                {"snr_db", rounded(overall.mean, 2)},
                                {"snr_margin_db", rounded(overall.margin, 2)},
                                {"input_snrs_db", preset.input_snrs_db},
                                {"output_snrs_db", by_level}});
                else
                    fmt::print("{:15}{:15}{:7.2f}{:7.2f}  ±{:.2f}\n", method.id, noise,
                               fmt::join(by_level, ""), overall.mean, overall.margin);
            };
            for (const MixturePreset::Noise& noise : preset.noises)
                print_row(noise.name);
            print_row("all");
        }
    }

    void evaluate_classifier(const Index& index, const ModelStore& models) const {
        const BreathScores scores =
            score_breaths(LungClassifier(models.network(LungClassifier::model_id)),
                          ClipBank(index.required(preset_, split_), LungImager::rate_hz));
        print_confusion(scores.with_times, true);
        print_confusion(scores.from_marks, false);
    }

    void print_confusion(const Confusion& confusion, bool cycles_given) const {
        if (json_)
            return print_json({{"preset", preset_},
                               {"split", split_},
                               {"cycles", cycles_given},
                               {"specificity", rounded(confusion.specificity(), 2)},
                               {"sensitivity", rounded(confusion.sensitivity(), 2)},
                               {"score", rounded(confusion.score(), 2)},
                               {"confusion", confusion.counts}});
        fmt::print("{}: specificity {:.1f}, sensitivity {:.1f}, Score {:.1f}\n{:14}{:>9}\n",
                   cycles_given ? "Given each breath's times" : "From its own marks",
                   confusion.specificity(), confusion.sensitivity(), confusion.score(),
                   "  truth \\ answer", fmt::join(breath_label_ids, ""));
        for (std::size_t truth = 0; truth < breath_label_ids.size(); ++truth)
            fmt::print("  {:14}{:9}\n", breath_label_ids[truth],
                       fmt::join(confusion.counts[truth], ""));
    }

    std::string preset_;
    std::string data_;
    std::string split_ = "val";
    std::vector<std::string> method_ids_;
    int clips_ = 120;
    std::uint64_t seed_ = 1;
    bool json_ = false;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_evaluate(CLI::App& app) {
    return std::make_unique<Evaluate>(app);
}

} // namespace auscult::cli
