#include "app/cli/options/organ_choice.h"
#include "app/cli/options/reports.h"
#include "core/domain/analysis_json.h"
#include "core/report/wording/descriptions.h"

#include <fmt/ranges.h>

namespace auscult::cli {
namespace {

std::string analysis_text(const Reporter::Entry& entry) {
    const Analysis& analysis = entry.analysis;
    std::vector<std::string> parts{lower_case(quality_name(analysis.quality.score))};
    for (const QualityFault fault : analysis.quality.reasons)
        parts.push_back(name_of(fault));
    std::vector lines{
        fmt::format("quality {:.1f} of 5: {}", analysis.quality.score, fmt::join(parts, ", "))};
    if (const auto rate_bpm = analysis.measure(Measure::heart_rate))
        lines.push_back(fmt::format("heart rate {:.0f} a minute", *rate_bpm));
    if (const auto rate_bpm = analysis.measure(Measure::breathing_rate))
        lines.push_back(fmt::format("breathing rate {:.0f} a minute", *rate_bpm));
    if (analysis.heart.rhythm > HeartRhythm::regular)
        lines.push_back("the rhythm is " + name_of(*analysis.heart.rhythm));
    std::ranges::copy(measure_lines(analysis), std::back_inserter(lines));
    const std::string denoised = entry.check && entry.check->snr_db
                                     ? fmt::format(", {:.1f} dB denoised", *entry.check->snr_db)
                                     : "";
    if (const auto snr_db = analysis.measure(Measure::snr))
        lines.push_back(
            fmt::format("estimated SNR {:.1f} dB{}; a murmur lowers it", *snr_db, denoised));
    return fmt::format("{}  {}\n{}", Reporter::verdict_lines(entry), fmt::join(lines, "\n  "),
                       Reporter::mark_lines(entry));
}

Json analysis_object(const Reporter::Entry& entry) {
    Json object = Reporter::to_json(entry);
    object.update(analysis_fields(entry.analysis));
    object["organ_guessed"] = entry.is_organ_guessed;
    object["organ_in_doubt"] = entry.is_organ_in_doubt();
    object["denoised_snr_db"] = number_or_null(entry.check ? entry.check->snr_db : std::nullopt, 2);
    object["sounds"] = Json::array();
    object.update(segmentation_fields(entry.analysis));
    for (std::size_t i = 0; i < entry.analysis.phases.size(); ++i)
        if (entry.analysis.phases[i].is_sound())
            object["sounds"].push_back(object["phases"][i]);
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
