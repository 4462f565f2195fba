#include "core/research/training/augmentation.h"

#include "core/analysis/sound_image.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/fir.h"
#include "core/dsp/levels.h"
#include "core/synthetic/mixing.h"

#include <algorithm>

namespace auscult {
namespace {

void add_muffled(std::span<float> sound, const Clip& noise, double cutoff_hz, double snr_db,
                 Random& random) {
    auto part = excerpt(noise.signal.samples, std::ssize(sound), random);
    Butterworth({0, cutoff_hz}, 2, SoundImager::rate_hz).apply(part);
    add_noise(sound, part, snr_db);
}

} // namespace

LessonWindow cut_window(const Clip& clip, Random& random) {
    const double speed = random.log_uniform(0.85, 1.18);
    const double needed_s = speed * SoundImager::window_s;
    const double start_s = random.uniform(0, std::max(0.0, clip.signal.seconds() - needed_s));
    const auto part = mirrored_slice(clip.signal.samples, clip.signal.index_at(start_s),
                                     clip.signal.index_at(needed_s));
    return {at_speed(part, speed, SoundImager::window_samples), start_s, speed};
}

Surroundings::Surroundings(const Index& index, Organ organ) : organ_(organ) {
    const auto add = [&](ClipPool& pool, double share, std::string_view dataset) {
        pool.add(share, index.usable(dataset, "train"), SoundImager::rate_hz);
    };
    add(room_, 0.5, "hospital");
    add(room_, 0.3, "speech");
    add(room_, 0.2, "ambient");
    for (const auto* dataset :
         organ == Organ::lung ? std::array{"oahs", "physionet"} : std::array{"icbhi", "sprsound"})
        add(other_organ_, 1, dataset);
}

void Surroundings::add_to(std::span<float> sound, Random& random) const {
    const bool is_lung = organ_ == Organ::lung;
    if (!other_organ_.empty() && random.chance(0.3)) {
        const Clip& other = other_organ_.pick(random);
        const double cutoff_hz = is_lung ? random.log_uniform(70, 400) : 0;
        // In a stethoscope's raw output the heart is often louder than the breath.
        add_muffled(sound, other, cutoff_hz,
                    is_lung ? random.uniform(-8, 15) : random.uniform(3, 25), random);
    }
    if (!room_.empty() && random.chance(is_lung ? 0.2 : 0.35)) {
        const Clip& noise = room_.pick(random);
        const double cutoff_hz = random.log_uniform(200, 1500);
        add_muffled(sound, noise, cutoff_hz, random.uniform(5, 25), random);
    }
}

void change_stethoscope(std::span<float> sound, Organ organ, Random& random) {
    const bool is_lung = organ == Organ::lung;
    if (random.chance(0.05)) {
        const auto limit = static_cast<float>(peak(sound) * random.uniform(0.4, 1));
        for (float& sample : sound)
            sample = std::clamp(sample, -limit, limit);
    }
    if (random.chance(0.3)) {
        const Band band{is_lung ? random.uniform(50, 200) : random.uniform(15, 100),
                        random.log_uniform(is_lung ? 400 : 200, 1800)};
        Butterworth(band, static_cast<int>(2 + random.below(4)), SoundImager::rate_hz).apply(sound);
    }
    if (random.chance(0.4)) {
        const auto noise = coloured_noise(std::ssize(sound), random.uniform(0, 2), random);
        add_noise(sound, noise, random.uniform(is_lung ? 15 : 20, 50));
    }
    if (random.chance(0.15))
        Butterworth({0, random.uniform(is_lung ? 900 : 450, 1200)}, 16, SoundImager::rate_hz)
            .apply(sound);
}

void disturb_image(std::span<float> image, Random& random) {
    scale(image, random.log_uniform(0.8, 1.25));
    const auto band = random.below(SoundImager::bands);
    const auto band_count = random.below(8);
    const auto frame = random.below(SoundImager::frames);
    const auto frame_count = std::min(random.below(16), SoundImager::frames - frame);
    for (std::int64_t row = 0; row < SoundImager::channels * SoundImager::bands; ++row) {
        const auto values = image.subspan(row * SoundImager::frames, SoundImager::frames);
        const auto offset = row % SoundImager::bands - band;
        if (offset >= 0 && offset < band_count)
            std::ranges::fill(values, 0.0F);
        std::fill_n(values.begin() + frame, frame_count, 0.0F);
    }
}

} // namespace auscult
