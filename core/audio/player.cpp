#include "core/audio/player.h"

#include "core/support/error.h"

namespace auscult {

void Player::set_output(std::string name) {
    pause();
    stream_.reset();
    mixer_.reset();
    output_ = std::move(name);
}

void Player::set_sound(Mix sound) {
    order_.sound = std::move(sound);
    send();
}

void Player::set_range(TimeSpan range, bool loops) {
    order_.range = range;
    order_.loops = loops;
    send();
}

void Player::play(double from_s) {
    if (!stream_) {
        auto stream = audio_.open_output(output_);
        mixer_ = std::make_unique<Mixer>(stream->format());
        stream->start([&mixer = *mixer_](std::span<float> block, bool) { mixer.fill(block); });
        stream_ = std::move(stream);
    }
    blocks_seen_ = mixer_->blocks_filled();
    blocks_seen_at_ = std::chrono::steady_clock::now();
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
    const auto now = std::chrono::steady_clock::now();
    if (const std::uint64_t blocks = mixer_->blocks_filled(); blocks != blocks_seen_) {
        blocks_seen_ = blocks;
        blocks_seen_at_ = now;
    } else if (now - blocks_seen_at_ > std::chrono::seconds(3)) {
        const std::string device = stream_->format().device;
        set_output(output_);
        throw Error("the output \"" + device +
                    "\" stopped taking sound; check that it is plugged in");
    }
}

void Player::send() {
    if (!stream_)
        return;
    Mixer::Order order = order_;
    if (!is_started_)
        order.sound = {};
    mixer_->send(std::move(order));
}

} // namespace auscult
