#include "core/denoise/denoiser.h"

#include <algorithm>

namespace auscult {
namespace {

class SlidingStream : public DenoiserStream {
public:
    SlidingStream(const Denoiser& denoiser, int rate_hz, Organ organ)
        : denoiser_(denoiser), organ_(organ), window_{{}, rate_hz}, step_(window_.index_at(0.3)),
          look_ahead_(window_.index_at(0.2)), due_(step_ + look_ahead_) {}

    std::int64_t delay_samples() const override { return step_ + look_ahead_; }

    std::vector<float> push(std::span<const float> samples) override {
        std::vector<float> clean;
        while (!samples.empty()) {
            const auto count = std::min(std::ssize(samples), due_);
            window_.samples.insert(window_.samples.end(), samples.begin(), samples.begin() + count);
            samples = samples.subspan(count);
            due_ -= count;
            if (due_ == 0)
                std::ranges::copy(take_step(), std::back_inserter(clean));
        }
        return clean;
    }

private:
    std::vector<float> take_step() {
        constexpr double window_s = 3;
        due_ = step_;
        if (const std::int64_t excess = window_.size() - window_.index_at(window_s); excess > 0)
            window_.samples.erase(window_.samples.begin(), window_.samples.begin() + excess);
        Progress progress;
        const Signal clean = denoiser_.denoise(window_, organ_, progress);
        const std::int64_t end = clean.size() - look_ahead_;
        std::vector<float> fresh = padded_slice(clean.samples, end - step_, step_);
        // Two passes differ a little, and butted together they would click.
        for (std::size_t i = 0; i < tail_.size(); ++i)
            fresh[i] = std::lerp(tail_[i], fresh[i],
                                 static_cast<float>(i) / static_cast<float>(tail_.size()));
        tail_ = padded_slice(clean.samples, end, look_ahead_ / 4);
        return fresh;
    }

    const Denoiser& denoiser_;
    Organ organ_;
    Signal window_;
    std::int64_t step_;
    std::int64_t look_ahead_;
    std::int64_t due_; ///< The samples still to come before the next step.
    std::vector<float> tail_;
};

} // namespace

std::unique_ptr<DenoiserStream> Denoiser::stream(int rate_hz, Organ organ) const {
    return std::make_unique<SlidingStream>(*this, rate_hz, organ);
}

} // namespace auscult
