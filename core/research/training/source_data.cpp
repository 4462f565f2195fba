#include "core/analysis/low_end.h"
#include "core/analysis/sound_image.h"
#include "core/analysis/sound_source.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/resample.h"
#include "core/research/training/augmentation.h"
#include "core/research/training/recipes.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

using SourcePools = std::array<ClipPool, SourceOdds::count>;

SourcePools pools_of(const Index& index, std::string_view split) {
    SourcePools pools;
    const auto add = [&](SoundSource source, double share, const std::vector<IndexEntry>& entries) {
        pools[static_cast<std::size_t>(source)].add(share, entries, SoundImager::rate_hz);
    };
    add(SoundSource::lung, 0.45, index.required("icbhi", split));
    add(SoundSource::lung, 0.40, index.usable("sprsound", split));
    add(SoundSource::lung, 0.15, index.usable("kauh", split));
    add(SoundSource::heart, 0.45, index.required("circor", split));
    add(SoundSource::heart, 0.35, index.usable("physionet", split));
    add(SoundSource::heart, 0.20, index.usable("oahs", split));
    add(SoundSource::speech, 1, index.required("speech", split));
    add(SoundSource::noise, 0.55, index.required("hospital", split));
    add(SoundSource::noise, 0.45, index.usable("ambient", split));
    add(SoundSource::poor, 1, index.poor("sprsound", split));
    return pools;
}

/// What an input gives with no chest under it: hiss or rumble, and perhaps the mains.
std::vector<float> idle_input(Random& random) {
    auto sound = coloured_noise(SoundImager::window_samples, random.uniform(0, 2), random);
    const double turns_per_sample = random.pick(std::array{50.0, 60.0}) / SoundImager::rate_hz;
    for (auto harmonic = random.chance(0.4) ? random.below(12) : 0; harmonic > 0; --harmonic) {
        const double height = random.log_uniform(0.05, 20);
        const double step = 2 * std::numbers::pi * turns_per_sample * static_cast<double>(harmonic);
        for (std::size_t i = 0; i < sound.size(); ++i)
            sound[i] += static_cast<float>(height * std::sin(step * static_cast<double>(i)));
    }
    return sound;
}

class SourceData : public TrainingData {
public:
    explicit SourceData(const Index& index)
        : pools_(pools_of(index, "train")), validation_(pools_of(index, "val")),
          around_lungs_(index, Organ::lung) {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input = SoundImager::blank_images(size);
        Array labels = Array::zeros({size, SourceOdds::count});
        SoundImager imager(Organ::lung);
        for (std::int64_t i = 0; i < size; ++i) {
            const SoundSource source = pick_source(random);
            imager.draw(draw_sound(source, random), input.item(i));
            disturb_image(input.item(i), random);
            labels.item(i)[static_cast<std::size_t>(source)] = 1;
        }
        return {{"input", std::move(input)}, {"labels", std::move(labels)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        constexpr int draws = 60;
        Random random(1);
        Progress progress;
        int right = 0;
        int total = 0;
        for (std::size_t source = 0; source < validation_.size(); ++source) {
            for (int draw = 0; draw < draws && !validation_[source].empty(); ++draw, ++total) {
                const auto odds =
                    judge_source(*network, validation_[source].pick(random).signal, progress)
                        .probabilities;
                right += odds[source] == std::ranges::max(odds) ? 1 : 0;
            }
        }
        return 100.0 * right / total;
    }

private:
    SoundSource pick_source(Random& random) const {
        using enum SoundSource;
        constexpr std::array turns{lung,  lung,  lung,   lung,  lung,  heart,
                                   heart, heart, speech, noise, noise, poor};
        const SoundSource source = random.pick(turns);
        return pools_[static_cast<std::size_t>(source)].empty() ? lung : source;
    }

    std::vector<float> draw_sound(SoundSource source, Random& random) const {
        std::vector<float> sound =
            cut_window(pools_[static_cast<std::size_t>(source)].pick(random), random).sound;
        if (source == SoundSource::noise && random.chance(0.12))
            sound = idle_input(random);
        if (source == SoundSource::lung && random.chance(0.6))
            around_lungs_.add_to(sound, random);
        // A chestpiece that lies on the table hears the room dulled.
        if ((source == SoundSource::speech || source == SoundSource::noise) && random.chance(0.4))
            Butterworth({0, random.log_uniform(200, 1200)}, 3, SoundImager::rate_hz).apply(sound);
        change_stethoscope(sound, Organ::lung, random);
        // PhysioNet's hearts were saved at 2 kHz, and that must not be how a heart is known.
        if (random.chance(0.33))
            sound = resample(resample({sound, SoundImager::rate_hz}, 2000), SoundImager::rate_hz)
                        .samples;
        return with_standard_low_end(sound);
    }

    SourcePools pools_;
    SourcePools validation_;
    Surroundings around_lungs_;
};

} // namespace

std::unique_ptr<TrainingData> load_source_data(const Index& index) {
    return std::make_unique<SourceData>(index);
}

} // namespace auscult
