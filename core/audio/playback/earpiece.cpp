#include "core/audio/playback/earpiece.h"

#include "core/dsp/levels.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <utility>

namespace auscult {
namespace {

/// Slow enough that the gain barely moves within a cycle of the deepest heart sound.
constexpr double limiter_release_db_per_s = 15;
constexpr double aid_fade_s = 0.01;

} // namespace

Earpiece::Earpiece(std::unique_ptr<OutputStream> stream, Feed& feed, const ListeningAids& aids)
    : format_(stream->format()), limiter_release_(static_cast<float>(
                                     db_to_amplitude(limiter_release_db_per_s / format_.rate_hz))),
      feed_(feed), aids_(aids), stream_(std::move(stream)) {
    chains_.send(aids, format_.rate_hz, 0.0);
    chain_ = chains_.take_newest();
    stream_->start([this](std::span<float> interleaved, bool) { fill(interleaved); });
}

void Earpiece::set_aids(const ListeningAids& aids) {
    if (std::exchange(aids_, aids) != aids)
        chains_.send(aids, format_.rate_hz, aid_fade_s);
}

void Earpiece::check_device() {
    if (stream_->has_clock() && watch_.has_stalled(has_called_.exchange(false)))
        throw Error(
            filled(Text::tr("the output \"{}\" stopped taking sound; check that it is plugged in"),
                   format_.device));
}

void Earpiece::fill(std::span<float> interleaved) {
    has_called_ = true;
    std::array<float, AidChain::most_samples> block{};
    for (auto frame = interleaved.begin(); frame != interleaved.end();) {
        const auto mono = std::span(block).first(
            std::min<std::size_t>(block.size(), (interleaved.end() - frame) / format_.channels));
        render(mono);
        for (const float sample : mono)
            frame = std::fill_n(frame, format_.channels, limit(sample));
    }
}

void Earpiece::render(std::span<float> samples) {
    if (AidChain* const newest = chains_.take_newest())
        next_chain_ = newest;
    chain_->render(feed_, samples);
    if (next_chain_ == nullptr)
        return;
    const auto step = static_cast<float>(1 / (aid_fade_s * format_.rate_hz));
    for (float& sample : samples) {
        chain_gain_ = std::max(chain_gain_ - step, 0.0F);
        sample *= chain_gain_;
    }
    if (chain_gain_ == 0) {
        chain_ = std::exchange(next_chain_, nullptr);
        chain_gain_ = 1;
        chains_.release_older_than(chain_);
    }
}

float Earpiece::limit(float sample) {
    limiter_gain_ = std::min(1.0F, limiter_gain_ * limiter_release_);
    if (std::abs(sample) * limiter_gain_ > ceiling)
        limiter_gain_ = ceiling / std::abs(sample);
    return std::clamp(sample * limiter_gain_, -ceiling, ceiling);
}

} // namespace auscult
