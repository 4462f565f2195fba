#include "core/audio/playback/player.h"

#include "core/support/error.h"

namespace auscult {

void Player::set_output(std::string name) {
    pause();
    earpiece_.reset();
    mixer_.reset();
    output_ = std::move(name);
}

void Player::set_sound(Mix sound) {
    order_.sound = std::move(sound);
    send();
}

void Player::set_aids(const ListeningAids& aids) {
    aids_ = aids;
    if (earpiece_)
        earpiece_->set_aids(aids);
}

void Player::set_range(TimeSpan range, bool loops) {
    order_.range = range;
    order_.loops = loops;
    send();
}

void Player::play(double from_s) {
    if (!earpiece_) {
        auto stream = audio_.open_output(output_);
        mixer_ = std::make_unique<Mixer>(stream->format().rate_hz);
        earpiece_ = std::make_unique<Earpiece>(std::move(stream), *mixer_, aids_);
    }
    is_started_ = true;
    order_.start_s = from_s;
    ++order_.cue;
    send();
}

void Player::pause() {
    order_.start_s = position_s();
    is_started_ = false;
    ++order_.cue;
    send();
}

bool Player::is_playing() const {
    if (!is_started_)
        return false;
    const Mixer::Position position = mixer_->position();
    return position.cue != order_.cue || !position.is_finished;
}

double Player::position_s() const {
    if (!is_started_)
        return order_.start_s;
    const Mixer::Position position = mixer_->position();
    return position.cue == order_.cue ? position.time_s : order_.start_s;
}

void Player::check_device() {
    if (!is_playing())
        return;
    try {
        earpiece_->check_device();
    } catch (const Error&) {
        set_output(output_);
        throw;
    }
}

void Player::send() {
    if (!earpiece_)
        return;
    Mixer::Order order = order_;
    if (!is_started_)
        order.sound = {};
    mixer_->send(std::move(order));
}

} // namespace auscult
