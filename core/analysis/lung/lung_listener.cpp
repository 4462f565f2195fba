#include "core/analysis/lung/lung_listener.h"

#include "core/analysis/lung/breath_segmentation.h"
#include "core/analysis/lung/lung_frames.h"
#include "core/analysis/source/periodicity.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/support/error.h"

namespace auscult {
namespace {

/// It falls while air goes in and rises afterwards, so it is lowest where inspiration ends.
std::vector<float> turn_costs_of(std::span<const float> inspiration_logits) {
    std::vector<float> costs;
    float sum = 0;
    for (const float logit : inspiration_logits)
        costs.push_back(sum += static_cast<float>(0.5 - probability_of(logit)));
    return costs;
}

/// A rub's creaks pass for crackles too. Where a rub is the likelier, they count for it alone.
void let_rub_compete(LogitTracks& kinds) {
    std::vector<float>& crackle = kinds[output_index(FindingKind::crackle)];
    std::ranges::transform(
        crackle, kinds[output_index(FindingKind::rub)], crackle.begin(),
        [](float own, float rub) { return rub > own ? std::min(own, -rub) : own; });
}

/// The mean probability, over the whole breaths, that a step lies where they place it or in a part
/// beside that. A network that is torn between two rates spreads its answers, and so gets little.
double certainty_of(std::span<const Breath> breaths, LogitTracks parts) {
    softmax_across(parts);
    std::vector<float> supports;
    for (const Breath& breath : breaths) {
        const auto [first, end] =
            frames_in(breath.span, LungImager::step_s, std::ssize(parts.front()));
        for (std::int64_t step = first; breath.is_whole && step < end; ++step) {
            const std::int64_t part = breath_parts + breath_parts * (step - first) / (end - first);
            supports.push_back(parts[(part - 1) % breath_parts][step] +
                               parts[part % breath_parts][step] +
                               parts[(part + 1) % breath_parts][step]);
        }
    }
    return mean(supports);
}

} // namespace

LungListener::LungListener(std::shared_ptr<const Network> network)
    : network_(std::move(network)), calibrations_(parse_calibrations(lung_kinds, {})) {}

LungListener::LungListener(const ModelStore& models)
    : network_(models.network(lung_model_id)),
      calibrations_(calibrations_in(models, lung_model_id, lung_kinds)) {
    if (models.has_own(classifier_id(Organ::lung)))
        own_add_.emplace(models, Organ::lung);
    if (models.has_own(cycles_model_id))
        own_cycles_ = models.network(cycles_model_id);
    if (models.has_own(rhythm_model_id(Organ::lung)))
        own_quality_ = models.network(rhythm_model_id(Organ::lung));
}

std::vector<std::string> LungListener::model_ids(const ModelStore& models) {
    std::vector<std::string> ids{lung_model_id};
    for (const std::string& id :
         {classifier_id(Organ::lung), rhythm_model_id(Organ::lung), std::string(cycles_model_id)})
        if (models.has_own(id))
            ids.push_back(id);
    return ids;
}

HeardLungs LungListener::hear(const Signal& signal, const Assessability& assessability,
                              Progress& progress) const {
    constexpr double least_certainty = 0.4;
    LungFrames frames = label_lung_frames(*network_, signal, progress);
    let_rub_compete(frames.kinds);
    Progress quiet = progress.without_reports();
    HeardLungs heard{own_add_
                         ? own_add_->classify(signal, assessability, quiet)
                         : Classification{assessability.refusal, {}, {}, assessability.left_out}};
    std::vector<Evidence>& evidence = heard.classification.evidence;
    for (std::size_t i = evidence.size(); i < lung_kinds.size(); ++i)
        evidence.emplace_back(lung_kinds[i], LungImager::step_s, frames.kinds[i], calibrations_[i],
                              assessability.left_out, Pooling::peak);
    heard.classification.mark(signal.seconds());

    if (own_cycles_) {
        heard.breaths = find_breaths(*own_cycles_, signal, quiet);
    } else {
        heard.breaths =
            decode_breaths(frames.parts, turn_costs_of(frames.inspiration), signal.seconds());
        heard.is_rate_sure = certainty_of(heard.breaths, frames.parts) >= least_certainty;
    }
    std::erase_if(heard.breaths, [&](const Breath& breath) {
        return is_left_out(assessability.left_out, breath.span.start_s + breath.span.seconds() / 2);
    });
    heard.quality_log_odds =
        own_quality_ ? follow_rhythm(*own_quality_, signal, Organ::lung, quiet).quality_log_odds
                     : mean(frames.quality);
    return heard;
}

} // namespace auscult
