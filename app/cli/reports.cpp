#include "app/cli/reports.h"

#include "app/cli/description_fields.h"
#include "core/denoise/methods.h"
#include "core/report/wording.h"

#include <fmt/format.h>

namespace auscult::cli {
namespace {

Json finding_to_json(const Finding& finding) {
    return {{"start", rounded(finding.span.start_s, 6)},
            {"end", rounded(finding.span.end_s, 6)},
            {"label", id_of(finding.kind)},
            {"score", rounded(finding.score, 4)},
            {"probability", rounded(finding.probability, 4)}};
}

} // namespace

Reporter::Reporter(CLI::App& app) {
    app.add_option("--compare", compared_method_, "Also say what this denoiser removes or adds")
        ->check(id_in(methods()));
    add_channel_option(app, channel_);
    add_json_flag(app, json_);
    add_model_options(app, models_);
    app.add_option("inputs", arguments_, "Sound files or folders")->required();
}

ExitStatus Reporter::for_each(std::optional<Organ> organ,
                              const std::function<void(const Entry&)>& print) const {
    const CommandModels models(models_);
    const auto denoiser =
        compared_method_.empty() ? nullptr : method_called(compared_method_).make(models);
    return Inputs(arguments_).for_each(channel_, [&](const Recording& recording) {
        Progress progress;
        Entry entry{recording, analyse(models, recording.signal, organ, progress)};
        if (denoiser)
            entry.check = check_denoiser(
                models, entry.analysis,
                denoiser->denoise(recording.signal, entry.analysis.organ, progress), progress);
        print(entry);
    });
}

Json Reporter::to_json(const Entry& entry) {
    const Classification& classification = entry.analysis.classification;
    Json object{{"file", entry.recording.file.string()}, {"assessable", !classification.refusal}};
    if (classification.refusal)
        object["reason"] = *classification.refusal;
    for (const Evidence& evidence : classification.evidence)
        object[std::string(id_of(evidence.kind()))] = rounded(evidence.probability(), 4);
    object["uncertain"] = object["left_out"] = Json::array();
    for (const FindingKind kind : classification.uncertain_kinds())
        object["uncertain"].push_back(id_of(kind));
    for (const UnusableStretch& stretch : classification.left_out)
        object["left_out"].push_back({{"start", rounded(stretch.span.start_s, 6)},
                                      {"end", rounded(stretch.span.end_s, 6)},
                                      {"sounds_like", id_of(stretch.source)}});
    object["organ_change"] = nullptr;
    if (const auto& change = entry.analysis.guess.change)
        object["organ_change"] = {{"time", rounded(change->time_s, 6)}, {"to", id_of(change->to)}};
    object["calibrated"] = classification.is_calibrated();
    object["weights"] = entry.analysis.weights_hash;
    object["findings"] = Json::array();
    auto wheeze = entry.analysis.lungs.wheezes.begin();
    auto crackle = entry.analysis.lungs.crackles.begin();
    for (const Finding& finding : classification.findings) {
        Json& mark = object["findings"].emplace_back(finding_to_json(finding));
        if (finding.kind != FindingKind::murmur)
            mark.update(finding.kind == FindingKind::wheeze ? wheeze_fields(*wheeze++)
                                                            : crackle_fields(*crackle++));
    }
    if (entry.check) {
        object["removed"] = object["added"] = Json::array();
        for (const FindingChange& change : entry.check->changes)
            object[change.is_added ? "added" : "removed"].push_back(
                finding_to_json(change.finding));
    }
    return object;
}

void Reporter::print_verdict(const Entry& entry) {
    const std::string file = entry.recording.file.string();
    if (entry.analysis.classification.refusal)
        return fmt::print("{}: cannot assess: {}\n", file, *entry.analysis.classification.refusal);
    std::vector<std::string> parts;
    const Classification& classification = entry.analysis.classification;
    for (const Evidence& evidence : classification.evidence)
        parts.push_back(evidence.is_uncertain()
                            ? fmt::format("{} uncertain", id_of(evidence.kind()))
                            : fmt::format("{} {} {:.2f}", id_of(evidence.kind()),
                                          classification.is_calibrated() ? "probability" : "score",
                                          evidence.probability()));
    fmt::print("{}: {}\n", file, fmt::join(parts, ", "));
    if (entry.analysis.guess.change)
        fmt::print("  {}\n", organ_change_text(entry.analysis.guess));
    for (const UnusableStretch& stretch : classification.left_out)
        print_row(stretch.span, "left out: " + name_of(stretch.source));
}

void Reporter::print_marks(const Entry& entry) {
    const auto print = [](const Finding& finding, std::string_view remark) {
        print_row(finding.span,
                  fmt::format("{:7}  {:.2f}{}", id_of(finding.kind), finding.probability, remark));
    };
    for (const Finding& finding : entry.analysis.classification.findings)
        print(finding, "");
    for (const FindingChange& change : entry.check.value_or(DenoiserCheck()).changes)
        print(change.finding,
              change.is_added ? "  only after denoising" : "  gone after denoising");
}

void Reporter::print_row(TimeSpan span, std::string_view text) {
    fmt::print("  {:7.2f} to {:7.2f} s  {}\n", span.start_s, span.end_s, text);
}

} // namespace auscult::cli
