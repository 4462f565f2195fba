#include "app/cli/evaluate/finding_lines.h"
#include "core/analysis/heart/heart_listener.h"
#include "core/research/corpus/own_sets.h"
#include "core/research/training/calibrator.h"
#include "core/research/training/ensemble.h"
#include "core/support/error.h"
#include "core/support/files.h"

namespace auscult::cli {
namespace {

class Calibrate : public Command {
public:
    explicit Calibrate(CLI::App& app) {
        app.add_option("--data", data_, "The index that the networks were trained on")->required();
        app.add_option("--out", out_, "Write them here as one calibrated ensemble")
            ->type_name("FILE");
        add_json_flag(app, lines_.json);
        add_model_options(app, models_);
        app.add_option("classifiers", files_, "One or more trained classifiers")->required();
    }

    ExitStatus run() override {
        if (std::filesystem::exists(out_))
            throw FileError(out_, "it is there already; give --out another name");
        const EnsembleMembers members({files_.begin(), files_.end()});
        const CommandModels models(models_);
        const Index index = with_own_sets_adopted(Index(data_), members.model());
        std::vector<Prediction> predictions = members.cross_validate(index, models.backend());
        std::vector<UnseenSource> unseen =
            members.hear_unseen(index, models.backend(), SourceClassifier(models));
        const std::vector<Calibration> calibrations =
            calibrate(predictions, members.kinds(), unseen);
        if (!out_.empty()) {
            make_parent_folder(out_);
            write_weights(out_, members.joined(index, models.backend(), calibrations),
                          Precision::compact);
        }
        if (members.kinds() != finding_kinds_of(members.organ())) {
            lines_.print_probabilities_header();
            lines_.with("dataset", "planted")
                .print_named_sounds("real and planted", predictions, members.organ());
        }
        std::erase_if(predictions, [](const Prediction& prediction) { return prediction.planted; });
        if (members.model() != heart_model_id)
            print_figures(predictions, members.organ());
        lines_.print_trust(members.kinds(), calibrations);
        return done;
    }

private:
    void print_figures(const std::vector<Prediction>& predictions, Organ organ) const {
        std::map<std::string, std::vector<Prediction>> by_dataset;
        for (const Prediction& prediction : predictions)
            by_dataset[prediction.entry.own_name.empty() ? prediction.entry.dataset
                                                         : prediction.entry.own_name]
                .push_back(prediction);
        for (const auto& [dataset, part] : by_dataset) {
            const FindingLines lines = lines_.with("dataset", dataset);
            lines.print_probabilities_header();
            lines.print_probabilities(dataset, part);
            if (organ == Organ::lung)
                lines.print_breaths(part);
            if (dataset == "sprsound")
                lines.print_events(part);
        }
        if (by_dataset.size() > 1)
            lines_.with("dataset", "all").print_probabilities("all", predictions);
    }

    std::string data_;
    std::string out_;
    std::vector<std::string> files_;
    FindingLines lines_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_calibrate(CLI::App& app) {
    return std::make_unique<Calibrate>(app);
}

} // namespace auscult::cli
