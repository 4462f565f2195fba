#include "core/denoise/live_denoiser.h"

#include "core/denoise/deep_filter_features.h"
#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

class LiveStream : public DenoiserStream {
public:
    LiveStream(std::shared_ptr<const Network> network, int rate_hz, Organ organ)
        : network_(std::move(network)), cutter_(rate_hz), hop_(cutter_.transform().hop_samples()),
          cues_(organ, cutter_.transform().hop_s()), overlap_(2 * hop_) {}

    std::int64_t delay_samples() const override { return 2 * hop_; }

    std::vector<float> push(std::span<const float> samples) override {
        const std::vector<FrameSpectrum> spectra = cutter_.push(samples);
        if (spectra.empty())
            return {};
        Array input = blank_features(1, std::ssize(spectra));
        for (std::int64_t t = 0; t < std::ssize(spectra); ++t)
            cues_.write_next(spectra[t], input.values, t);
        const Array answer = network_->resume(input, memory_);

        std::vector<float> clean;
        for (std::int64_t t = 0; t < std::ssize(spectra); ++t) {
            cutter_.transform().add_sound(answered_spectrum(answer.values, t), overlap_);
            if (std::exchange(has_begun_, true)) // the first half frame lies before the start
                clean.insert(clean.end(), overlap_.begin(), overlap_.begin() + hop_);
            std::fill(std::shift_left(overlap_.begin(), overlap_.end(), hop_), overlap_.end(), 0);
        }
        return clean;
    }

private:
    std::shared_ptr<const Network> network_;
    FrameCutter cutter_;
    std::int64_t hop_;
    CausalFeatures cues_;
    Array memory_;
    std::vector<float> overlap_;
    bool has_begun_ = false;
};

} // namespace

std::vector<FrameSpectrum> FrameCutter::push(std::span<const float> samples) {
    std::vector<FrameSpectrum> spectra;
    while (!samples.empty()) {
        const auto count = std::min(std::ssize(samples), std::ssize(frame_) - filled_);
        std::copy_n(samples.begin(), count, frame_.begin() + filled_);
        samples = samples.subspan(count);
        filled_ += count;
        if (filled_ == std::ssize(frame_))
            spectra.push_back(finish_frame());
    }
    return spectra;
}

FrameSpectrum FrameCutter::finish_frame() {
    // The offset is the mean of half a minute. A DC blocker would turn the phase of a heart's lows.
    constexpr int most_hops = 1500;
    const std::int64_t hop = transform_.hop_samples();
    const bool is_first = hops_averaged_ == 0;
    hops_averaged_ = std::min(hops_averaged_ + 1, most_hops);
    offset_ += (mean(std::span(frame_).subspan(hop)) - offset_) / hops_averaged_;

    std::vector<float> centred(frame_.size());
    for (std::int64_t i = is_first ? hop : 0; i < 2 * hop; ++i)
        centred[i] = static_cast<float>(frame_[i] - offset_);
    std::shift_left(frame_.begin(), frame_.end(), hop);
    filled_ = hop;
    return transform_.analyse(centred);
}

std::unique_ptr<DenoiserStream> LiveDenoiser::stream(int rate_hz, Organ organ) const {
    return std::make_unique<LiveStream>(network_, rate_hz, organ);
}

Signal LiveDenoiser::denoise(const Signal& noisy, Organ organ, Progress& progress) const {
    LiveStream live(network_, noisy.rate_hz, organ);
    Signal clean{{}, noisy.rate_hz};
    clean.samples.reserve(noisy.size() + live.delay_samples());
    const auto take = [&](std::span<const float> block) {
        std::ranges::copy(live.push(block), std::back_inserter(clean.samples));
    };
    const std::int64_t block_samples = noisy.index_at(4);
    for (std::int64_t first = 0; first < noisy.size(); first += block_samples) {
        progress.report(static_cast<double>(first) / static_cast<double>(noisy.size()));
        take(
            std::span(noisy.samples).subspan(first, std::min(block_samples, noisy.size() - first)));
    }
    take(std::vector(live.delay_samples(), static_cast<float>(mean(noisy.samples))));
    clean.samples.resize(noisy.size());
    return clean;
}

} // namespace auscult
