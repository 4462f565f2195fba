#include "core/live/monitor.h"

#include <utility>

namespace auscult {

Monitor::Monitor(std::shared_ptr<const SoundRing> input, std::unique_ptr<OutputStream> output,
                 const Choice& choice)
    : denoising_(std::move(input)), feed_(denoising_, output->format().rate_hz),
      earpiece_(std::in_place, std::move(output), feed_for(choice), choice.aids) {}

Feed& Monitor::feed_for(const Choice& choice) {
    const auto [raw_gain, clean_gain] = gains_of(choice.track, choice.strength);
    feed_.set_gains(raw_gain, clean_gain, choice.volume);
    feed_.set_slow(choice.aids.is_half_speed);
    return feed_;
}

void Monitor::choose(const Choice& choice) {
    feed_for(choice);
    earpiece_->set_aids(choice.aids);
}

Monitor::Status Monitor::poll() {
    earpiece_->check_device();
    const int lapses = feed_.late_count() + denoising_.skips();
    return {feed_.delay_s(), feed_.has_clean_sound(), std::exchange(lapses_seen_, lapses) != lapses,
            denoising_.take_failure()};
}

} // namespace auscult
