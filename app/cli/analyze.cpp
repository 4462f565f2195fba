#include "app/cli/description_fields.h"
#include "app/cli/organ_choice.h"
#include "app/cli/reports.h"
#include "core/report/descriptions.h"

#include <fmt/format.h>

namespace auscult::cli {
namespace {

class Analyze : public Command {
public:
    explicit Analyze(CLI::App& app) : reporter_(app), organ_choice_(app) {}

    ExitStatus run() override {
        return reporter_.for_each(organ_choice_.given(), std::bind_front(&Analyze::print, this));
    }

private:
    void print(const Reporter::Entry& entry) const {
        const Appraisal& appraisal = entry.analysis.appraisal;
        const auto denoised_snr_db = entry.check ? entry.check->snr_db : std::nullopt;
        if (!organ_choice_.given())
            OrganChoice::tell(entry.recording, entry.analysis.guess);
        if (reporter_.wants_json())
            return print_json(to_json(entry, appraisal, denoised_snr_db));

        Reporter::print_verdict(entry);
        std::vector<std::string> parts{lower_case(quality_name(appraisal.quality.score))};
        for (const QualityFault fault : appraisal.quality.reasons)
            parts.push_back(name_of(fault));
        fmt::print("  quality {:.1f} of 5: {}\n", appraisal.quality.score, fmt::join(parts, ", "));
        if (appraisal.heart_rate_bpm)
            fmt::print("  heart rate {:.0f} a minute\n", *appraisal.heart_rate_bpm);
        if (const auto rate_bpm = breathing_rate_bpm(appraisal.breaths))
            fmt::print("  breathing rate {:.0f} a minute\n", *rate_bpm);
        if (const auto& intervals = entry.analysis.heart.intervals;
            intervals && intervals->is_irregular == true)
            fmt::print("  the rhythm is irregular\n");
        for (const std::string& line : measure_lines(entry.analysis))
            fmt::print("  {}\n", line);
        if (appraisal.snr_db)
            fmt::print("  estimated SNR {:.1f} dB{}; a murmur lowers it\n", *appraisal.snr_db,
                       denoised_snr_db ? fmt::format(", {:.1f} dB denoised", *denoised_snr_db)
                                       : "");
        Reporter::print_marks(entry);
    }

    Json to_json(const Reporter::Entry& entry, const Appraisal& appraisal,
                 std::optional<double> denoised_snr_db) const {
        Json object = Reporter::to_json(entry);
        object["organ"] = id_of(entry.analysis.organ);
        object["organ_guessed"] = !organ_choice_.given();
        object["organ_in_doubt"] = !organ_choice_.given() && entry.analysis.guess.is_in_doubt;
        if (entry.analysis.organ == Organ::lung)
            object["murmur"] = nullptr;
        object["quality"] = rounded(appraisal.quality.score, 4);
        object["quality_reasons"] = Json::array();
        for (const QualityFault fault : appraisal.quality.reasons)
            object["quality_reasons"].push_back(id_of(fault));
        object.update(description_fields(entry.analysis));
        object["snr_db"] = number_or_null(appraisal.snr_db, 2);
        object["denoised_snr_db"] = number_or_null(denoised_snr_db, 2);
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

    Reporter reporter_;
    OrganChoice organ_choice_;
};

} // namespace

std::unique_ptr<Command> make_analyze(CLI::App& app) {
    return std::make_unique<Analyze>(app);
}

} // namespace auscult::cli
