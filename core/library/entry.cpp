#include "core/library/entry.h"

#include "core/analysis/appraisal.h"
#include "core/analysis/classifier.h"
#include "core/analysis/sound_source.h"
#include "core/library/site.h"
#include "core/support/text.h"

#include <QUuid>

namespace auscult {

Assessment assess(const ModelStore& models, const Signal& signal, std::optional<Organ> organ,
                  Progress& progress) {
    Assessment assessment{organ ? *organ : guess_source(models, signal, progress).organ()};
    assessment.quality = appraise(models, signal, assessment.organ, progress).quality.score;
    assessment.findings =
        Classifier(models, assessment.organ).classify(signal, progress).suspected_kinds();
    return assessment;
}

StoredLabel new_stored_label(Label label) {
    return {QUuid::createUuid().toString(QUuid::Id128).toStdString(), std::move(label)};
}

std::optional<Organ> Details::organ() const {
    if (const auto stated = organ_called((*this)[Detail::organ]))
        return stated;
    const Site* const site = site_called((*this)[Detail::site]);
    return site != nullptr ? std::optional(site->organ) : std::nullopt;
}

std::optional<Organ> Entry::organ() const {
    if (const auto chosen = details.organ())
        return chosen;
    return assessment ? std::optional(assessment->organ) : std::nullopt;
}

const Grade* Entry::grade_by(const std::string& rater) const {
    const auto found = std::ranges::find(grades, rater, &Grade::rater);
    return found != grades.end() ? &*found : nullptr;
}

std::optional<double> Entry::quality() const {
    if (grades.empty())
        return assessment ? std::optional(assessment->quality) : std::nullopt;
    double sum = 0;
    for (const Grade& grade : grades)
        sum += grade.grade;
    return sum / static_cast<double>(grades.size());
}

int Entry::disagreement() const {
    if (grades.empty())
        return 0;
    const auto [lowest, highest] = std::ranges::minmax_element(grades, {}, &Grade::grade);
    return highest->grade - lowest->grade;
}

void Entry::index() {
    // The rest of the path is shared by too many to tell any apart.
    std::string text = file.parent_path().filename().string() + '/' + file.filename().string();
    for (const std::string& detail : details.texts)
        text.append("\n").append(detail);
    if (const Site* const site = site_called(details[Detail::site]))
        text.append("\n").append(site->name());
    search_text = folded(text);
}

std::string default_rater() {
    return qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", "rater")).toStdString();
}

} // namespace auscult
