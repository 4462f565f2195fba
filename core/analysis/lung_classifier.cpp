#include "core/analysis/lung_classifier.h"

#include "core/analysis/assessability.h"
#include "core/analysis/lung_image.h"
#include "core/dsp/framing.h"
#include "core/dsp/resample.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr std::int64_t hop_steps = LungImager::steps / 4;
constexpr std::int64_t batch_windows = 8;

/// The network's answers that divide normal from abnormal best on the validation breaths.
constexpr float crackle_threshold = 0.35F;
constexpr float wheeze_threshold = 0.25F;

/// Shifts the logits so that `threshold` becomes a score of one half.
Evidence evidence_from(FindingKind kind, std::vector<float> logits, float threshold) {
    for (float& logit : logits)
        logit -= std::log(threshold / (1 - threshold));
    return {kind, LungImager::step_s, std::move(logits)};
}

/// Past its end the sound runs backwards and forwards, which leaves no step to take for a crackle.
std::vector<float> mirrored_window(const Signal& sound, std::int64_t start) {
    std::vector<float> window(LungImager::window_samples);
    for (std::int64_t i = 0; i < std::ssize(window); ++i) {
        const std::int64_t at = (start + i) % (2 * sound.size());
        window[i] = sound.samples[std::min(at, 2 * sound.size() - 1 - at)];
    }
    return window;
}

} // namespace

BreathLabel LungReport::label_in(TimeSpan breath) const {
    return label_of(crackle.score_in(breath) >= marking_score,
                    wheeze.score_in(breath) >= marking_score);
}

LungReport LungClassifier::classify(const Signal& signal, Progress& progress) const {
    const Signal sound = resample_centred(signal, LungImager::rate_hz);
    const std::int64_t steps =
        (sound.size() + LungImager::step_samples - 1) / LungImager::step_samples;
    const auto starts = frame_starts(steps, LungImager::steps, hop_steps);
    CrossFade crackle(steps, LungImager::steps);
    CrossFade wheeze(steps, LungImager::steps);
    LungImager imager;

    for (std::int64_t first = 0; steps > 0 && first < std::ssize(starts); first += batch_windows) {
        progress.report(static_cast<double>(first) / static_cast<double>(starts.size()));
        const auto count = std::min<std::int64_t>(batch_windows, std::ssize(starts) - first);
        Array images =
            Array::zeros({count, LungImager::channels, LungImager::bands, LungImager::frames});
        for (std::int64_t i = 0; i < count; ++i)
            imager.draw(mirrored_window(sound, starts[first + i] * LungImager::step_samples),
                        images.item(i));
        const Array logits = network_->run(images);
        for (std::int64_t i = 0; i < count; ++i) {
            crackle.add(logits.item(i).first(LungImager::steps), starts[first + i]);
            wheeze.add(logits.item(i).last(LungImager::steps), starts[first + i]);
        }
    }

    LungReport report{reason_not_assessable(signal),
                      evidence_from(FindingKind::crackle, crackle.result(), crackle_threshold),
                      evidence_from(FindingKind::wheeze, wheeze.result(), wheeze_threshold),
                      {}};
    if (!report.refusal) {
        for (const FindingKind kind : finding_kinds)
            std::ranges::copy(find_in(report.evidence_of(kind), signal.seconds()),
                              std::back_inserter(report.findings));
        std::ranges::stable_sort(report.findings, {},
                                 [](const Finding& finding) { return finding.span.start_s; });
    }
    return report;
}

} // namespace auscult
