#include "core/audio/playback/listening_aids.h"

#include "core/dsp/butterworth.h"

#include <rubberband/RubberBandStretcher.h>

#include <algorithm>

namespace auscult {

AidChain::AidChain(const ListeningAids& aids, int rate_hz, double fade_s)
    : gain_(fade_s > 0 ? 0 : 1), gain_step_(fade_s > 0 ? 1 / (fade_s * rate_hz) : 0) {
    const auto add_band = [&](Band band, int order) {
        std::ranges::copy(Butterworth(band, order, rate_hz).sections(),
                          std::back_inserter(filters_));
    };
    if (aids.band)
        add_band(*aids.band, 4);
    for (int multiple = 1; aids.notch_hz > 0 && multiple <= 3; ++multiple)
        filters_.push_back(Biquad::notch(multiple * aids.notch_hz, 3, rate_hz));
    if (aids.is_for_speakers) {
        add_band({20, 0}, 2); // an offset would become a steady tone
        shifter_.emplace(ListeningAids::speaker_shift_hz, rate_hz);
    }
    if (aids.is_half_speed) {
        using Stretcher = RubberBand::RubberBandStretcher;
        // The older engine takes a steady tone for a run of transients, and chops it up.
        constexpr int options = Stretcher::OptionProcessRealTime | Stretcher::OptionEngineFiner |
                                Stretcher::OptionWindowShort;
        stretcher_ = std::make_unique<Stretcher>(rate_hz, 1, options, 2.0);
        stretcher_->setMaxProcessSize(most_samples);
        // Where it is built on FFTW, it plans its transforms on first use, which allocates.
        const std::array<float, most_samples> silence{};
        for (const float* const in = silence.data(); stretcher_->available() == 0;)
            stretcher_->process(&in, silence.size(), false);
        stretcher_->reset();
    }
}

AidChain::~AidChain() = default;

void AidChain::render(Feed& feed, std::span<float> samples) {
    stretcher_ ? render_slowly(feed, samples) : render_filtered(feed, samples);
}

void AidChain::render_slowly(Feed& feed, std::span<float> samples) {
    std::array<float, most_samples> input{};
    const float* const in = input.data();
    while (stretcher_->available() < std::ssize(samples)) {
        const auto count =
            std::clamp<std::size_t>(stretcher_->getSamplesRequired(), 1, input.size());
        render_filtered(feed, std::span(input).first(count));
        stretcher_->process(&in, count, false);
    }
    float* const out = samples.data();
    stretcher_->retrieve(&out, samples.size());
}

void AidChain::render_filtered(Feed& feed, std::span<float> samples) {
    feed.render(samples);
    for (float& sample : samples) {
        gain_ = std::min(gain_ + gain_step_, 1.0);
        double value = gain_ * sample;
        for (Biquad& filter : filters_)
            value = filter.next(value);
        sample = static_cast<float>(shifter_ ? shifter_->next(value) : value);
    }
}

} // namespace auscult
