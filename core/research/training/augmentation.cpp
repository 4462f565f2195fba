#include "core/research/training/augmentation.h"

#include "core/analysis/features/sound_image.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/fir.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/stethoscope.h"

#include <algorithm>

namespace auscult {
namespace {

void add_muffled(std::span<float> sound, const ClipPool& pool, double cutoff_hz, int order,
                 double snr_db, Random& random) {
    if (pool.empty())
        return;
    auto part = excerpt(pool.pick(random).signal.samples, std::ssize(sound), random);
    Butterworth({0, cutoff_hz}, order, SoundImager::rate_hz).apply(part);
    add_noise(sound, part, snr_db);
}

/// Many sets were saved at 2 kHz, and that must not be how their labels are known.
void save_at_low_rate(std::span<float> sound, int rate_hz) {
    const Signal copy =
        resample(resample({{sound.begin(), sound.end()}, SoundImager::rate_hz}, rate_hz),
                 SoundImager::rate_hz);
    std::copy_n(copy.samples.begin(), sound.size(), sound.begin());
}

} // namespace

TrainingWindow cut_window(const Clip& clip, std::int64_t count, Random& random) {
    const double speed = random.log_uniform(0.82, 1.2);
    const double needed_s = speed * static_cast<double>(count) / clip.signal.rate_hz;
    const double start_s = random.uniform(0, std::max(0.0, clip.signal.seconds() - needed_s));
    const auto part = mirrored_slice(clip.signal.samples, clip.signal.index_at(start_s),
                                     clip.signal.index_at(needed_s));
    return {at_speed(part, speed, count), start_s, speed};
}

Surroundings::Surroundings(const Index& index, Organ organ) : organ_(organ) {
    const auto add = [&](ClipPool& pool, double share, std::string_view dataset) {
        pool.add(share, index.usable(dataset, "train"), SoundImager::rate_hz);
    };
    add(room_, 0.45, "hospital");
    add(room_, 0.3, "speech");
    add(room_, 0.17, "ambient");
    add(room_, 0.08, "cries");
    for (const auto* dataset :
         organ == Organ::lung ? std::array{"oahs", "physionet"} : std::array{"icbhi", "sprsound"})
        add(other_organ_, 1, dataset);
    if (organ == Organ::lung) {
        add(raw_lungs_, 2, "copd");
        add(raw_lungs_, 1, "icbhi-raw");
    }
}

void Surroundings::add_room(std::span<float> sound, double snr_db, Random& random) const {
    add_muffled(sound, room_, random.log_uniform(200, 1500), 2, snr_db, random);
}

void Surroundings::add_other_organ(std::span<float> sound, double cutoff_hz, double snr_db,
                                   Random& random) const {
    add_muffled(sound, other_organ_, cutoff_hz, 3, snr_db, random);
}

void Surroundings::add_raw_lows(std::span<float> sound, Random& random) const {
    const double cutoff_hz = random.log_uniform(70, 170);
    add_muffled(sound, raw_lungs_, cutoff_hz, 3, random.uniform(-28, 0), random);
}

void Surroundings::add_to(std::span<float> sound, Random& random) const {
    const bool is_lung = organ_ == Organ::lung;
    if (random.chance(is_lung ? 0.15 : 0.3))
        add_room(sound, random.uniform(5, 25), random);
    if (random.chance(0.25)) {
        const double cutoff_hz = is_lung ? random.log_uniform(80, 600) : 0;
        // In a stethoscope's raw output the heart is often louder than the breath.
        add_other_organ(sound, cutoff_hz, is_lung ? random.uniform(-12, 15) : random.uniform(0, 25),
                        random);
    } else if (is_lung && random.chance(0.3)) {
        add_raw_lows(sound, random);
    }
}

void change_stethoscope(std::span<float> sound, Organ organ, Random& random) {
    constexpr int rate_hz = SoundImager::rate_hz;
    if (random.chance(0.04)) {
        const auto limit = static_cast<float>(peak(sound) * random.uniform(0.4, 1));
        for (float& sample : sound)
            sample = std::clamp(sample, -limit, limit);
    }
    const bool is_low_rate = random.chance(0.2);
    if (is_low_rate && random.chance(0.5))
        save_at_low_rate(sound, 2000);
    if (random.chance(0.65))
        Stethoscope::draw(organ, random).record(sound, rate_hz, random);
    if (random.chance(0.04)) {
        const auto hum = mains_hum(std::ssize(sound), rate_hz, random);
        add_noise(sound, hum, random.uniform(10, 40));
    }
    if (random.chance(0.1)) {
        const double exponent = random.uniform(-0.6, 0.8);
        ride_gain(sound, exponent, random.log_uniform(0.02, 0.5), rate_hz);
    }
    if (is_low_rate)
        save_at_low_rate(sound, organ == Organ::heart && random.chance(0.3) ? 1000 : 2000);
}

void disturb_image(std::span<float> image, std::int64_t bands, std::int64_t frames,
                   Random& random) {
    scale(image, random.log_uniform(0.8, 1.25));
    const auto band = random.below(bands);
    const auto band_count = random.below(bands / 8);
    const auto frame = random.below(frames);
    const auto frame_count = std::min(random.below(16), frames - frame);
    for (std::int64_t row = 0; row < std::ssize(image) / frames; ++row) {
        const auto values = image.subspan(row * frames, frames);
        const auto offset = row % bands - band;
        if (offset >= 0 && offset < band_count)
            std::ranges::fill(values, 0.0F);
        std::fill_n(values.begin() + frame, frame_count, 0.0F);
    }
}

} // namespace auscult
