#include "app/cli/command.h"
#include "core/analysis/lung_classifier.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace fs = std::filesystem;
namespace {

fs::path cycles_file(const fs::path& recording) {
    const fs::path upper = fs::path(recording).replace_extension(".TXT");
    const fs::path lower = fs::path(recording).replace_extension(".txt");
    return !fs::exists(lower) && fs::exists(upper) ? upper : lower;
}

Json to_json(const fs::path& file, const LungReport& report,
             const std::vector<LabelledBreath>& segments) {
    Json object{{"file", file.string()}, {"assessable", !report.refusal}};
    if (report.refusal)
        object["reason"] = *report.refusal;
    for (const FindingKind kind : finding_kinds)
        object[std::string(id_of(kind))] = rounded(report.evidence_of(kind).overall_score(), 4);

    object["segments"] = Json::array();
    for (const LabelledBreath& segment : segments)
        object["segments"].push_back(
            {{"start", rounded(segment.span.start_s, 6)},
             {"end", rounded(segment.span.end_s, 6)},
             {"label", id_of(segment.label)},
             {"crackle", rounded(report.crackle.score_in(segment.span), 4)},
             {"wheeze", rounded(report.wheeze.score_in(segment.span), 4)}});
    object["findings"] = Json::array();
    for (const Finding& finding : report.findings)
        object["findings"].push_back({{"start", rounded(finding.span.start_s, 6)},
                                      {"end", rounded(finding.span.end_s, 6)},
                                      {"label", id_of(finding.kind)},
                                      {"score", rounded(finding.score, 4)}});
    return object;
}

class Classify : public Command {
public:
    explicit Classify(CLI::App& app) {
        app.add_flag("--cycles", cycles_,
                     "Answer for each breath in the .txt beside the recording");
        add_json_flag(app, json_);
        add_model_options(app, models_);
        app.add_option("inputs", arguments_, "Sound files or folders")->required();
    }

    ExitStatus run() override {
        const ModelStore models(models_);
        const LungClassifier classifier(models.network(LungClassifier::model_id));
        return Inputs(arguments_).for_each([&](const Recording& recording) {
            Progress progress;
            const LungReport report = classifier.classify(recording.signal, progress);
            const auto segments = segments_of(recording, report);
            json_ ? print_json(to_json(recording.file, report, segments))
                  : print_plainly(recording.file, report, segments);
        });
    }

private:
    std::vector<LabelledBreath> segments_of(const Recording& recording,
                                            const LungReport& report) const {
        const double duration_s = recording.signal.seconds();
        if (!cycles_)
            return report.refusal ? std::vector<LabelledBreath>()
                                  : stretches_of(report.findings, duration_s);
        const fs::path file = cycles_file(recording.file);
        std::vector<LabelledBreath> breaths;
        for (const TimeSpan span : read_breath_times(file)) {
            if (span.start_s >= duration_s)
                print_message(fmt::format("{}: the breath at {} s starts after the recording ends, "
                                          "so its \"normal\" means nothing",
                                          file.string(), span.start_s));
            breaths.push_back({span, report.label_in(span)});
        }
        return breaths;
    }

    void print_plainly(const fs::path& file, const LungReport& report,
                       const std::vector<LabelledBreath>& segments) const {
        if (report.refusal)
            fmt::print("{}: cannot assess: {}\n", file.string(), *report.refusal);
        else
            fmt::print("{}: crackle score {:.2f}, wheeze score {:.2f}\n", file.string(),
                       report.crackle.overall_score(), report.wheeze.overall_score());
        const auto print_row = [](TimeSpan span, std::string_view text) {
            fmt::print("  {:7.2f} to {:7.2f} s  {}\n", span.start_s, span.end_s, text);
        };
        if (cycles_) {
            for (const LabelledBreath& breath : segments)
                print_row(breath.span, id_of(breath.label));
        } else {
            for (const Finding& finding : report.findings)
                print_row(finding.span,
                          fmt::format("{:7}  {:.2f}", id_of(finding.kind), finding.score));
        }
    }

    bool cycles_ = false;
    bool json_ = false;
    std::vector<std::string> arguments_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace

std::unique_ptr<Command> make_classify(CLI::App& app) {
    return std::make_unique<Classify>(app);
}

} // namespace auscult::cli
