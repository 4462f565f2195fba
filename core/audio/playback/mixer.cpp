#include "core/audio/playback/mixer.h"

#include <algorithm>
#include <numbers>

namespace auscult {

Mixer::Mixer(int rate_hz) : rate_hz_(rate_hz), fade_frames_(static_cast<int>(fade_s * rate_hz)) {}

Mixer::Position Mixer::position() const {
    const std::uint64_t cue = cue_;
    return {cue, time_s_, finished_cue_ == cue};
}

void Mixer::take_newest_order() {
    const Order* const order = orders_.take_newest();
    if (order == nullptr)
        return;
    if (rising_.order != nullptr && rising_.order->cue == order->cue)
        fade_to({order, rising_.time_s, rising_.is_sounding && order->sound.first});
    else
        fade_to({order, order->start_s, order->sound.first != nullptr});
}

void Mixer::fade_to(Voice voice) {
    falling_ = rising_;
    rising_ = voice;
    fade_frames_left_ = fade_frames_;
}

float Mixer::advance(Voice& voice) const {
    if (!voice.is_sounding)
        return 0;
    const Mix& sound = voice.order->sound;
    const double position = voice.time_s * sound.first->rate_hz;
    const double step = static_cast<double>(sound.first->rate_hz) / rate_hz_;
    double sample = 0;
    if (sound.first_gain != 0)
        sample += sound.first_gain * reader_.at(sound.first->samples, position, step);
    if (sound.second && sound.second_gain != 0) {
        const double within = position - static_cast<double>(sound.second_start.value_or(0));
        const bool stands_in = sound.second_start &&
                               (within < 0 || within >= static_cast<double>(sound.second->size()));
        sample += sound.second_gain * (stands_in ? reader_.at(sound.first->samples, position, step)
                                                 : reader_.at(sound.second->samples, within, step));
    }
    // A recording seldom ends on zero.
    const double taper = std::clamp((sound.first->seconds() - voice.time_s) / fade_s, 0.0, 1.0);
    voice.time_s += 1.0 / rate_hz_;
    return static_cast<float>(sample * taper);
}

void Mixer::render(std::span<float> samples) {
    for (float& sample : samples) {
        if (fade_frames_left_ == 0)
            take_newest_order();
        if (fade_frames_left_ == 0 && rising_.is_sounding &&
            rising_.time_s >= rising_.order->range.end_s) {
            const Order& order = *rising_.order;
            fade_to({&order, order.loops ? order.range.start_s : order.range.end_s, order.loops});
        }
        sample = advance(rising_);
        if (fade_frames_left_ > 0) {
            // The gains sum to 1, since the two voices are mostly the same sound.
            const double phase = std::numbers::pi * fade_frames_left_-- / fade_frames_;
            sample +=
                static_cast<float>(0.5 - 0.5 * std::cos(phase)) * (advance(falling_) - sample);
        }
    }

    if (rising_.order == nullptr)
        return;
    time_s_ = rising_.time_s;
    cue_ = rising_.order->cue;
    if (fade_frames_left_ == 0) {
        orders_.release_older_than(rising_.order);
        if (!rising_.is_sounding)
            finished_cue_ = rising_.order->cue;
    }
}

} // namespace auscult
