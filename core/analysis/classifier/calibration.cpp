#include "core/analysis/classifier/calibration.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <nlohmann/json.hpp>

namespace auscult {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Logistic, slopes, bias)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TrackRecord, sensitivity, specificity, cases, patients)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(UnseenRecord, name, of_recordings, with_finding, refused_share)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Calibration, breath, mark, recording, breath_threshold,
                                   mark_threshold, possible_probability, sure_probability,
                                   of_recordings, of_marks, unseen)

namespace {

constexpr int calibration_version = 2;

/// Where the answers of a freshly trained network tend to divide normal from abnormal.
Calibration rough_calibration(FindingKind kind) {
    const double dividing = std::array{0.35, 0.25, 0.5}[static_cast<int>(kind)];
    const double threshold = std::log(dividing / (1 - dividing));
    Calibration calibration;
    calibration.breath_threshold = calibration.mark_threshold = threshold;
    calibration.mark.bias = calibration.recording.bias = -threshold;
    return calibration;
}

} // namespace

std::string calibrations_to_json(Organ organ, std::span<const Calibration> calibrations) {
    nlohmann::json object{{"version", calibration_version}};
    const auto kinds = finding_kinds_of(organ);
    for (std::size_t i = 0; i < kinds.size(); ++i)
        object[std::string(id_of(kinds[i]))] = calibrations[i];
    return object.dump();
}

std::vector<Calibration> parse_calibrations(Organ organ, const std::string& json) {
    std::vector<Calibration> calibrations;
    if (json.empty()) {
        std::ranges::transform(finding_kinds_of(organ), std::back_inserter(calibrations),
                               rough_calibration);
        return calibrations;
    }
    try {
        const auto object = nlohmann::json::parse(json);
        const bool is_first_version = object.at("version") == 1;
        if (!is_first_version && object.at("version") != calibration_version)
            throw Error(Text::tr("the calibration needs a newer Auscult"));
        for (const FindingKind kind : finding_kinds_of(organ)) {
            nlohmann::json fields = object.at(std::string(id_of(kind)));
            if (is_first_version)
                fields.update({{"sure_probability", 0}, {"unseen", nlohmann::json::array()}});
            calibrations.push_back(fields.get<Calibration>());
        }
    } catch (const nlohmann::json::exception&) {
        throw Error(Text::tr("the calibration is damaged"));
    }
    return calibrations;
}

} // namespace auscult
