#include "core/denoise/deep_filter_features.h"

#include <algorithm>
#include <utility>

namespace auscult {
namespace {

constexpr std::int64_t bin_count = deep_filter_layout::bins;
/// Of the level's power. It hides what differs between an empty band and a nearly empty one.
constexpr float power_floor = 1e-6F;
/// Brings natural logarithms of power to a spread of about 1.
constexpr float log_gain = 0.3F;

/// std::complex's product checks for infinities, which costs more than the rest of a cue.
Complex times_conjugate(Complex a, Complex b) {
    return {a.real() * b.real() + a.imag() * b.imag(), a.imag() * b.real() - a.real() * b.imag()};
}

/// Of length 1, or less where the bins are too faint to have a phase.
Complex phase_between(Complex a, Complex b) {
    const Complex product = times_conjugate(a, b);
    return product / (std::sqrt(power_of(product)) + 10 * power_floor);
}

} // namespace

Array blank_features(std::int64_t examples, std::int64_t frames) {
    return Array::zeros({examples, deep_filter_layout::channels, frames, bin_count});
}

FrameSpectrum answered_spectrum(std::span<const float> example, std::int64_t frame) {
    FrameSpectrum spectrum;
    for (std::int64_t bin = 0; bin < bin_count; ++bin)
        spectrum[bin] = {example[frame * bin_count + bin],
                         example[example.size() / 2 + frame * bin_count + bin]};
    return spectrum;
}

void FeatureWriter::observe(const FrameSpectrum& spectrum) {
    if (is_silent(spectrum))
        return;
    double power = 0;
    for (const Complex value : spectrum)
        power += power_of(value);
    observed_ = std::min(observed_ + 1, remembered_frames_);
    const double share = 1 / static_cast<double>(observed_);
    level_ += share * (std::sqrt(power) - level_);
    const auto floor = static_cast<float>(power_floor * level_ * level_);
    for (std::int64_t bin = 0; bin < bin_count; ++bin)
        usual_log_powers_[bin] +=
            share * (std::log(power_of(spectrum[bin]) + floor) - usual_log_powers_[bin]);
}

void FeatureWriter::write(const Frames& frames, std::span<float> example,
                          std::int64_t frame) const {
    const std::int64_t plane = std::ssize(example) / deep_filter_layout::channels;
    const double level = std::max(level_, 1e-15);
    const auto gain = static_cast<float>(1 / level);
    const double level_log_power = 2 * std::log(level);
    const auto log_power_of = [gain](Complex value) {
        return log_gain * std::log(power_of(value * gain) + power_floor);
    };
    const auto log_of = [gain](float power) {
        return log_gain * std::log(power * gain * gain + power_floor);
    };
    std::array<float, bin_count> own_logs{};
    std::ranges::transform(frames.own, own_logs.begin(), log_power_of);

    for (std::int64_t bin = 0; bin < bin_count; ++bin) {
        using namespace deep_filter_layout;
        // A steady tone on this bin then has one phase in all the frames.
        const float flip = bin % 2 == 0 ? 1 : -1;
        const std::array<Complex, tap_count> taps{
            frames.own[bin],
            bin > 0 ? frames.own[bin - 1] : std::conj(frames.own[1]),
            bin + 1 < bin_count ? frames.own[bin + 1] : Complex(),
            frames.before[bin] * flip,
            frames.beyond[bin] * (frames.beyond_is_next ? flip : 1),
            frames.hum[bin]};
        const float own_log = own_logs[bin];
        const Complex frequency = phase_between(taps[own] * gain, taps[before] * gain);
        const Complex delay = phase_between(taps[own] * gain, taps[below] * gain);
        const std::array<float, cue_count> cues{
            own_log + 2,
            own_log - log_gain * static_cast<float>(usual_log_powers_[bin] - level_log_power) *
                          (observed_ > 0 ? 1.0F : 0.0F),
            3 * std::sqrt(std::sqrt(power_of(taps[own] * gain))),
            frequency.real(),
            frequency.imag(),
            delay.real(),
            delay.imag(),
            taps[hum] == Complex() ? 0 : log_power_of(taps[own] - taps[hum]) - own_log,
            organ_ == Organ::lung ? 1.0F : -1.0F,
            own_logs[std::abs(bin - 1)] - own_log,
            own_logs[std::min(bin + 1, bin_count - 1)] - own_log,
            log_power_of(taps[before]) - own_log,
            log_power_of(taps[beyond]) - own_log};
        const float floor_log = log_of(frames.floor[bin]);
        const std::array<float, context_count> context{
            own_log - floor_log,
            frames.repeat.count > 0 ? log_of(frames.repeat.powers[bin]) - floor_log : 0,
            3 * frames.repeat.likeness - 1.5F, std::sqrt(frames.repeat.count) - 1.5F};

        const auto cell = example.subspan(frame * bin_count + bin);
        for (std::int64_t cue = 0; cue < cue_count; ++cue)
            cell[cue * plane] = cues[cue];
        for (std::int64_t tap = 0; tap < tap_count; ++tap) {
            cell[(cue_count + tap) * plane] = taps[tap].real();
            cell[(cue_count + tap + tap_count) * plane] = taps[tap].imag();
        }
        for (std::int64_t i = 0; i < context_count; ++i)
            cell[(first_context + i) * plane] = context[i];
    }
}

void CausalFeatures::write_next(const FrameSpectrum& spectrum, std::span<float> example,
                                std::int64_t frame) {
    writer_.observe(spectrum);
    floor_.observe(spectrum);
    floor_.update_if_due();
    writer_.write({spectrum, before_, beyond_, false, hum_.next(spectrum), floor_.powers(),
                   repeats_.next(spectrum)},
                  example, frame);
    beyond_ = std::exchange(before_, spectrum);
}

void write_offline_features(std::span<const FrameSpectrum> spectra, Organ organ,
                            std::span<float> example) {
    const std::int64_t count = std::ssize(spectra);
    FeatureWriter writer(organ, count);
    NoiseFloor floor(organ, static_cast<double>(count) * FrameTransform::nominal_hop_s);
    HumTracker forwards(FrameTransform::nominal_hop_s);
    std::vector<FrameSpectrum> hums;
    for (const FrameSpectrum& spectrum : spectra) {
        writer.observe(spectrum);
        floor.observe(spectrum);
        hums.push_back(forwards.next(spectrum));
    }
    floor.update();
    const std::vector<Repeat> repeats = find_repeats(spectra);
    HumTracker backwards(-FrameTransform::nominal_hop_s);
    const FrameSpectrum silence{};
    for (std::int64_t t = count - 1; t >= 0; --t) {
        // Each direction counts by how long it has listened, up to its memory.
        const auto heard_after = static_cast<float>(std::min<std::int64_t>(count - 1 - t, 25));
        const auto heard_before = static_cast<float>(std::min<std::int64_t>(t, 25));
        const float share = heard_after / std::max(heard_after + heard_before, 1.0F);
        FrameSpectrum hum = backwards.next(spectra[t]);
        for (std::int64_t bin = 0; bin < bin_count; ++bin)
            hum[bin] = share * hum[bin] + (1 - share) * hums[t][bin];
        writer.write({spectra[t], t > 0 ? spectra[t - 1] : silence,
                      t + 1 < count ? spectra[t + 1] : silence, true, hum, floor.powers(),
                      repeats[t]},
                     example, t);
    }
}

} // namespace auscult
