#include "core/live/live_feed.h"

#include <algorithm>
#include <numbers>

namespace auscult {
namespace {

constexpr double live_fade_s = 0.004;
constexpr double watch_s = 0.5;
/// An error in the lag is worked off over this long, at under a tenth of a semitone.
constexpr double steering_s = 2;
constexpr double most_speed_change = 0.005;
/// A larger error would take too long to work off.
constexpr double jump_error_s = 0.06;
/// After it was late, the denoiser must keep up for this long, or the sound would flutter.
constexpr double distrust_s = 1;
constexpr double inaudible_gain = 1e-7;

} // namespace

double LiveFeed::Ramp::approach(double target, double step) {
    value += std::clamp(target - value, -step, step);
    return value * value * (3 - 2 * value);
}

LiveFeed::LiveFeed(const DenoisingThread& sound, int rate_hz)
    : sound_(sound), rate_hz_(rate_hz),
      nominal_step_(static_cast<double>(sound.raw().rate_hz()) / rate_hz),
      reach_(std::ceil(SincReader::reach(nominal_step_)) + 1),
      margin_(reach_ + live_fade_s * sound.raw().rate_hz() + 1), step_(nominal_step_),
      window_(static_cast<std::size_t>(2 * reach_ + 1)) {}

void LiveFeed::set_gains(double raw, double clean, double volume) {
    raw_target_ = raw * volume;
    clean_target_ = clean * volume;
    volume_target_ = volume;
}

double LiveFeed::lag_samples() const {
    return static_cast<double>(sound_.delay_samples()) + allowance_s * sound_.raw().rate_hz() +
           reach_;
}

void LiveFeed::render(std::span<float> samples) {
    const double fade_step = 1 / (live_fade_s * rate_hz_);
    const auto raw_end = static_cast<double>(sound_.raw().end());
    for (float& sample : samples) {
        if (state_ == State::jumping && presence_.value == 0) {
            steered_lag_ = lag_samples();
            place_ = raw_end - steered_lag_;
            step_ = nominal_step_;
            frames_watched_ = 0;
            state_ = State::waiting;
        }
        const double presence = presence_.approach(may_sound(raw_end - place_) ? 1 : 0, fade_step);
        sample = 0;
        if (presence_.value == 0)
            continue;
        const double share = clean_share_.approach(is_clean_ready() ? 1 : 0, fade_step);
        raw_gain_ += (raw_target_ - raw_gain_) * fade_step;
        clean_gain_ += (clean_target_ - clean_gain_) * fade_step;
        volume_ += (volume_target_ - volume_) * fade_step;
        const double value = read(sound_.raw(), std::lerp(volume_, raw_gain_, share)) +
                             read(sound_.clean(), share * clean_gain_);
        sample = static_cast<float>(presence * value);
        place_ += step_;
    }
    has_clean_sound_ = was_clean_ready_;
    steer(raw_end - place_, std::ssize(samples));
}

bool LiveFeed::may_sound(double lead) {
    if (state_ == State::playing && lead < margin_) {
        ++starved_count_;
        state_ = State::waiting;
    }
    // Only new sound ends the wait, so an input that has stopped stays silent.
    if (state_ == State::waiting && presence_.value == 0 && lead > steered_lag_ + 1)
        state_ = State::playing;
    return state_ == State::playing;
}

bool LiveFeed::is_clean_ready() {
    const bool has_begun = static_cast<double>(sound_.clean_start()) <= place_;
    const bool is_there = has_begun && static_cast<double>(sound_.clean().end()) > place_ + margin_;
    // If the raw sound is short as well, the fault is the input's.
    const bool is_due =
        static_cast<double>(sound_.raw().end() - sound_.delay_samples()) > place_ + margin_;
    if (has_begun && !is_there && is_due) {
        late_count_ += distrust_frames_ == 0 ? 1 : 0;
        distrust_frames_ = std::llround(distrust_s * rate_hz_);
    } else if (distrust_frames_ > 0 && is_there) {
        --distrust_frames_;
    }
    was_clean_ready_ = is_there && distrust_frames_ == 0;
    return was_clean_ready_;
}

void LiveFeed::steer(double lead, std::int64_t frames) {
    const double input_rate_hz = sound_.raw().rate_hz();
    if (lag_samples() != steered_lag_ || lead > steered_lag_ + most_slow_lag_s * input_rate_hz)
        state_ = State::jumping;
    if (state_ != State::playing || is_slow_) {
        frames_watched_ = 0;
        return;
    }
    // Sound comes and goes in blocks, so the lead is judged where it is least.
    least_lead_ = frames_watched_ == 0 ? lead : std::min(least_lead_, lead);
    frames_watched_ += frames;
    if (static_cast<double>(frames_watched_) < watch_s * rate_hz_)
        return;
    frames_watched_ = 0;
    const double error_s = (least_lead_ - steered_lag_) / input_rate_hz;
    step_ = nominal_step_ *
            (1 + std::clamp(error_s / steering_s, -most_speed_change, most_speed_change));
    if (error_s > jump_error_s)
        state_ = State::jumping;
}

double LiveFeed::read(const SoundRing& ring, double gain) {
    if (std::abs(gain) < inaudible_gain)
        return 0;
    const double first = std::floor(place_) - reach_;
    ring.copy(std::llround(first), window_);
    return gain * reader_.at(window_, place_ - first, nominal_step_);
}

} // namespace auscult
