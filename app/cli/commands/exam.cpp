#include "app/cli/library/library_options.h"
#include "app/cli/options/batch.h"
#include "app/cli/options/examinations.h"
#include "app/cli/options/reports.h"
#include "app/cli/options/results_file.h"
#include "core/analysis/analyse.h"
#include "core/domain/analysis_json.h"
#include "core/report/pdf/examination_report.h"
#include "core/report/wording/descriptions.h"
#include "core/support/hash.h"
#include "core/support/output_file.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

Json site_id_or_null(const Site* site) {
    return site != nullptr ? Json(site->id) : Json();
}

Json take_to_json(const Examination& examination, std::size_t index) {
    const ExaminedTake& take = examination.takes[index];
    const SiteTake& site = examination.summary.takes[index];
    Json object{{"file", take.full.entry.file.string()},
                {"site", site_id_or_null(site.site)},
                {"organ", site.organ ? Json(id_of(*site.organ)) : Json()},
                {"state", id_of(state_of(site.analysis))},
                {"counts", static_cast<bool>(examination.summary.counts[index])},
                {"assessable", take.analysis && !take.analysis->refusal}};
    if (!take.analysis) {
        object["reason"] = take.error;
        return object;
    }
    const Analysis& analysis = *take.analysis;
    if (analysis.refusal)
        object["reason"] = *analysis.refusal;
    object.update(probability_fields(analysis));
    object["uncertain"] = ids_of(analysis.uncertain_kinds());
    object["quality"] = rounded(analysis.quality.score, 4);
    object.update(description_fields(*take.analysis));
    return object;
}

Json organ_fields(Organ organ, const Summary& summary) {
    OrganSummary own{organ};
    for (const FindingKind kind : finding_kinds_of(organ))
        own.findings.push_back({kind});
    if (summary.of(organ) != nullptr)
        own = *summary.of(organ);
    Json fields;
    for (const PatientFinding& finding : own.findings) {
        const std::string id(id_of(finding.kind));
        fields[id + "_verdict"] = id_of(finding.presence);
        fields[id] = number_or_null(finding.probability, 4);
        fields[organ == Organ::heart ? "loudest_site" : id + "_site"] = site_id_or_null(
            finding.loudest_take ? summary.takes[*finding.loudest_take].site : nullptr);
    }
    fields[organ == Organ::heart ? "heart_rate_bpm" : "breathing_rate_bpm"] =
        number_or_null(own.rate_bpm, 1);
    if (organ == Organ::heart) {
        fields.update(murmur_fields(own.murmur));
        fields.update(rhythm_fields(own.rhythm));
    }
    for (const FindingKind kind : named_kinds_of(organ))
        fields["probabilities"][std::string(id_of(kind))] =
            number_or_null(own.probabilities[kind], 4);
    return fields;
}

class Exam : public Command {
public:
    explicit Exam(CLI::App& app) : examiner_(app), shard_(app) {
        app.add_option("--report", report_, "Write a PDF too; for one folder only")
            ->type_name("FILE");
        add_omit_option(app, omissions_);
        add_json_flag(app, json_);
        auto* const out = app.add_option("--out", out_, "Write JSON lines")->type_name("FILE");
        app.add_flag("--skip-existing", skips_existing_,
                     "Pass over folders that --out has a whole result for")
            ->needs(out);
        app.add_option("folders", folders_, "Each holds the recordings of one examination")
            ->required();
    }

    ExitStatus run() override {
        if (!report_.empty() && folders_.size() > 1)
            throw CLI::ValidationError("--report", "it takes one folder");
        const CommandModels models(examiner_.model_options());
        const std::string weights =
            hash_of(fmt::to_string(fmt::join(weights_in_use(models, examiner_.organ()), "")));
        std::optional<ResultsFile> results;
        if (!out_.empty())
            results.emplace(out_, ResultsFile::Layout{.input_key = "folder"},
                            std::vector<std::filesystem::path>(folders_.begin(), folders_.end()),
                            skips_existing_ ? std::set{weights} : std::set<std::string>());
        ExitStatus status = done;
        for (const std::size_t index : shard_.indices_among(folders_.size())) {
            const std::string& folder = folders_[index];
            if (results && results->has(folder))
                continue;
            Examination examination;
            ExitStatus outcome = done;
            if (!attempt(folder, [&] { examination = examiner_.examine(folder, models, outcome); }))
                outcome = input_failed;
            // Even a folder that failed has its object, so that the lines keep their order.
            Json object = to_json(folder, examination);
            if (outcome == done)
                object["weights"] = weights;
            else
                status = outcome;
            if (results)
                results->append(json_line(object));
            else if (json_)
                print_json(object);
            else if (!examination.takes.empty())
                print(folder, examination.summary);
            if (Progress progress; !report_.empty() && !examination.takes.empty())
                OutputFile(report_, OutputFile::input_at(folder)).write([&](const auto& file) {
                    write_examination_report(file, examination, examiner_.denoiser(), omissions_,
                                             {}, models, progress);
                });
        }
        if (results)
            results->finish();
        return status;
    }

private:
    Json to_json(const std::string& folder, const Examination& examination) const {
        const Summary& summary = examination.summary;
        Json object{{"folder", folder}, {"patient", examination.visit.patient}};
        for (const Organ organ : {Organ::heart, Organ::lung})
            if (summary.of(organ) != nullptr || examiner_.organ() == organ)
                object.update(organ_fields(organ, summary), true);
        object["notes"] = summary_notes(summary);
        object["sites"] = Json::array();
        for (std::size_t i = 0; i < examination.takes.size(); ++i)
            object["sites"].push_back(take_to_json(examination, i));
        return object;
    }

    static void print(const std::string& folder, const Summary& summary) {
        fmt::print("{}\n", folder);
        for (const VerdictWords& words : verdict_words(summary))
            fmt::print("  {}. {}\n", words.title, words.grounds);
        if (const std::string vitals = vital_text(summary); !vitals.empty())
            fmt::print("  {}\n", vitals);
        for (std::size_t i = 0; i < summary.takes.size(); ++i)
            if (summary.counts[i])
                fmt::print("    {:20} {}\n", name_of(summary.takes[i]),
                           described_finding_text(summary.takes[i].analysis));
        for (const std::string& note : summary_notes(summary))
            fmt::print("  {}\n", note);
    }

    Examiner examiner_;
    Shard shard_;
    std::vector<std::string> folders_;
    std::string report_;
    std::string out_;
    Omissions omissions_;
    bool json_ = false;
    bool skips_existing_ = false;
};

} // namespace

std::unique_ptr<Command> make_exam(CLI::App& app) {
    return std::make_unique<Exam>(app);
}

} // namespace auscult::cli
