#include "core/analysis/features/source_image.h"
#include "core/analysis/source/assessability.h"
#include "core/analysis/source/organ_guess.h"
#include "core/dsp/fir.h"
#include "core/dsp/levels.h"
#include "core/research/training/recipes.h"
#include "core/research/training/source/source_examples.h"

namespace auscult {
namespace {

/// From `first` up to `end`, in steps, the example becomes `other`. `own_gain` of it goes on there.
void replace_steps(SourceExample& example, const SourceExample& other, std::int64_t first,
                   std::int64_t end, double level_db, double own_gain) {
    constexpr std::int64_t step = SoundImager::step_samples;
    const auto part = std::span(other.sound).subspan(first * step, (end - first) * step);
    const double gain = db_to_amplitude(level_db) * rms(example.sound) / (rms(part) + 1e-10);
    const auto place = std::span(example.sound).subspan(first * step, part.size());
    scale(place, own_gain);
    add_scaled(place, part, gain);
    std::copy(other.steps.begin() + first, other.steps.begin() + end,
              example.steps.begin() + first);
    if (other.device_for == Organ::lung)
        example.device_for = Organ::lung;
}

/// As a recording that is shorter than a window is given to the network.
void mirror_start(SourceExample& example, std::int64_t kept_steps) {
    example.sound =
        mirrored_slice(std::span(example.sound).first(kept_steps * SoundImager::step_samples), 0,
                       SourceImager::window_samples);
    std::fill(example.steps.begin() + kept_steps, example.steps.end(), SourceProbabilities());
}

class SourceData : public TrainingData {
public:
    explicit SourceData(const Index& index) : examples_(index) {
        const auto add = [&](std::optional<Organ> organ,
                             std::initializer_list<const char*> datasets) {
            for (const char* const dataset : datasets)
                if (const auto entries = index.usable(dataset, "val"); !entries.empty())
                    validation_.emplace_back(organ, ClipBank(entries, SoundImager::rate_hz));
        };
        add(Organ::heart, {"circor", "physionet", "oahs"});
        add(Organ::lung, {"icbhi", "icbhi-raw", "copd", "sprsound"});
        add(std::nullopt, {"speech", "hospital", "ambient"});
    }

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input = SourceImager::blank_images(size);
        Array labels = Array::zeros({size, SourceProbabilities::count, SourceImager::steps});
        SourceImager imager;
        for (std::int64_t i = 0; i < size; ++i) {
            const SourceExample example = draw_recording(random);
            imager.draw(example.sound, input.item(i));
            disturb_image(input.item(i), SourceImager::bands, SourceImager::frames, random);
            for (std::size_t source = 0; source < SourceProbabilities::count; ++source)
                for (std::size_t step = 0; step < example.steps.size(); ++step)
                    labels.item(i)[source * example.steps.size() + step] =
                        example.steps[step].probabilities[source];
        }
        return {{"input", std::move(input)}, {"labels", std::move(labels)}};
    }

    /// A chest is right if its organ is guessed and assessed, and anything else if it is refused.
    double validate(std::shared_ptr<const Network> network) const override {
        constexpr int draws = 40;
        const SourceClassifier classifier(std::move(network), "source-rhythm");
        Random random(1);
        Progress progress;
        double right = 0;
        for (const auto& [organ, bank] : validation_) {
            for (int draw = 0; draw < draws; ++draw) {
                Signal sound = bank.pick_by_group(random).signal;
                change_stethoscope(sound.samples, organ.value_or(Organ::lung), random);
                const SourceTimeline sources = classifier.classify(sound, progress);
                const Organ guess = guess_organ(sources).organ;
                const bool is_heard = judge_assessability(sound, guess, sources).holds_organ;
                right += (is_heard ? std::optional(guess) : std::nullopt) == organ ? 1 : 0;
            }
        }
        return 100 * right / draws / static_cast<double>(validation_.size());
    }

private:
    SourceExample draw_recording(Random& random) const {
        constexpr std::int64_t steps = SourceImager::steps;
        SourceExample example = examples_.draw(random);
        const double event = random.uniform();
        if (event < 0.2) { // The stethoscope is put down, lifted or moved.
            const std::int64_t join = 12 + random.below(steps - 24);
            const bool is_before = random.chance(0.5);
            const SourceExample other = examples_.draw(random);
            const double spread_db = other.steps[0].of_chest() > 0.5 ? 12 : 40;
            replace_steps(example, other, is_before ? 0 : join, is_before ? join : steps,
                          random.uniform(-spread_db, 12), 0);
        } else if (event < 0.27) { // A noise drowns it for a while.
            const std::int64_t length = 14 + random.below(30);
            const std::int64_t first = random.below(steps - length);
            const SourceExample noise = examples_.draw_other_than_chest(random);
            replace_steps(example, noise, first, first + length, random.uniform(12, 28), 0.3);
        } else if (event < 0.37) {
            mirror_start(example, 30 + random.below(50));
        }
        change_stethoscope(example.sound, example.device_for, random);
        return example;
    }

    SourceExamples examples_;
    std::vector<std::pair<std::optional<Organ>, ClipBank>> validation_;
};

} // namespace

std::unique_ptr<TrainingData> load_source_data(const Index& index) {
    return std::make_unique<SourceData>(index);
}

} // namespace auscult
