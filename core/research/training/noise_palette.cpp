#include "core/research/training/noise_palette.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/fft.h"
#include "core/dsp/levels.h"
#include "core/synthetic/mixing.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr auto coloured_dataset = "synthetic";

} // namespace

std::vector<float> varied_excerpt(const Signal& source, std::int64_t count, double speed,
                                  Random& random) {
    const auto needed = std::llround(speed * static_cast<double>(count)) + 1;
    auto sound = at_speed(excerpt(source.samples, needed, random), speed, count);
    if (random.chance(0.5)) { // a shelf of up to 8 dB, either way
        auto lows = sound;
        Butterworth({0, random.log_uniform(40, 250)}, 1, source.rate_hz).apply(lows);
        add_scaled(sound, lows, db_to_amplitude(random.uniform(-8, 8)) - 1);
    }
    if (random.chance(0.5))
        scale(sound, -1);
    return sound;
}

void NoisePalette::add_coloured(double share, const std::vector<double>& slopes) {
    // Synthesised once, since that costs more than the rest of an example.
    Random random(1);
    std::vector<Clip> clips;
    for (const double slope : slopes) {
        Signal noise{{}, rate_hz_};
        // In pieces, or the lowest frequencies would hold most of the power.
        for (int piece = 0; piece < 32; ++piece)
            std::ranges::copy(coloured_noise(power_of_two_at_least(3 * rate_hz_), slope, random),
                              std::back_inserter(noise.samples));
        clips.push_back(
            {{{}, coloured_dataset, "train", std::to_string(clips.size()), {}}, noise, {}});
    }
    add(share, ClipBank(std::move(clips)));
}

std::vector<float> NoisePalette::draw(std::int64_t count, Random& random) const {
    auto noise = draw_one(count, random);
    if (random.chance(0.2))
        add_noise(noise, draw_one(count, random), random.uniform(0, 12));
    return noise;
}

std::vector<float> NoisePalette::draw_one(std::int64_t count, Random& random) const {
    const Clip& clip = pool_.pick(random);
    if (clip.entry.dataset == coloured_dataset)
        return padded_slice(clip.signal.samples, random.below(clip.signal.size() - count), count);
    auto noise = varied_excerpt(clip.signal, count, random.log_uniform(0.8, 1.25), random);
    if (clip.entry.dataset != "oahs" && random.chance(0.3))
        std::ranges::reverse(noise);
    return noise;
}

} // namespace auscult
