#include "app/cli/options/organ_choice.h"
#include "app/cli/options/reports.h"
#include "core/analysis/analysis_json.h"
#include "core/report/wording/descriptions.h"

#include <fmt/format.h>

namespace auscult::cli {
namespace {

std::string analysis_text(const Reporter::Entry& entry) {
    const Appraisal& appraisal = entry.analysis.appraisal;
    std::vector<std::string> parts{lower_case(quality_name(appraisal.quality.score))};
    for (const QualityFault fault : appraisal.quality.reasons)
        parts.push_back(name_of(fault));
    std::vector lines{
        fmt::format("quality {:.1f} of 5: {}", appraisal.quality.score, fmt::join(parts, ", "))};
    if (appraisal.heart_rate_bpm)
        lines.push_back(fmt::format("heart rate {:.0f} a minute", *appraisal.heart_rate_bpm));
    if (const auto rate_bpm = breathing_rate_bpm(appraisal.breaths))
        lines.push_back(fmt::format("breathing rate {:.0f} a minute", *rate_bpm));
    if (const auto& intervals = entry.analysis.heart.intervals;
        intervals && intervals->rhythm > HeartRhythm::regular)
        lines.push_back("the rhythm is " + name_of(*intervals->rhythm));
    std::ranges::copy(measure_lines(entry.analysis), std::back_inserter(lines));
    const auto denoised_snr_db = entry.check ? entry.check->snr_db : std::nullopt;
    if (appraisal.snr_db)
        lines.push_back(fmt::format(
            "estimated SNR {:.1f} dB{}; a murmur lowers it", *appraisal.snr_db,
            denoised_snr_db ? fmt::format(", {:.1f} dB denoised", *denoised_snr_db) : ""));
    return fmt::format("{}  {}\n{}", Reporter::verdict_lines(entry), fmt::join(lines, "\n  "),
                       Reporter::mark_lines(entry));
}

Json analysis_object(const Reporter::Entry& entry) {
    const Appraisal& appraisal = entry.analysis.appraisal;
    Json object = Reporter::to_json(entry);
    object.update(analysis_fields(entry.analysis));
    object["organ_guessed"] = entry.is_organ_guessed;
    object["organ_in_doubt"] = entry.is_organ_in_doubt();
    object["denoised_snr_db"] = number_or_null(entry.check ? entry.check->snr_db : std::nullopt, 2);
    object["sounds"] = object["phases"] = Json::array();
    for (const HeartPhase& phase : appraisal.phases) {
        object["phases"].push_back({{"start", rounded(phase.span.start_s, 6)},
                                    {"end", rounded(phase.span.end_s, 6)},
                                    {"label", id_of(phase.state)}});
        if (phase.is_sound())
            object["sounds"].push_back(object["phases"].back());
    }
    object["breaths"] = Json::array();
    for (const Breath& breath : appraisal.breaths)
        object["breaths"].push_back({{"start", rounded(breath.span.start_s, 6)},
                                     {"end", rounded(breath.span.end_s, 6)},
                                     {"expiration_start", rounded(breath.turn_s, 6)},
                                     {"whole", breath.is_whole}});
    return object;
}

class Analyze : public Command {
public:
    explicit Analyze(CLI::App& app) : reporter_(app), organ_choice_(app) {}

    ExitStatus run() override {
        return reporter_.run(organ_choice_.given(), {analysis_object, analysis_text});
    }

private:
    Reporter reporter_;
    OrganChoice organ_choice_;
};

} // namespace

std::unique_ptr<Command> make_analyze(CLI::App& app) {
    return std::make_unique<Analyze>(app);
}

} // namespace auscult::cli
