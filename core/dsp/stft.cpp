#include "core/dsp/stft.h"

#include "core/dsp/signal.h"

#include <numbers>

namespace auscult {

std::vector<float> hann_window(std::int64_t size) {
    std::vector<float> window(size);
    const double step = 2 * std::numbers::pi / static_cast<double>(size);
    for (std::int64_t i = 0; i < size; ++i)
        window[i] = static_cast<float>(0.5 - 0.5 * std::cos(step * static_cast<double>(i)));
    return window;
}

Stft::Stft(std::int64_t window_size, std::int64_t fft_size)
    : window_(hann_window(window_size)), windowed_(window_size), fft_size_(fft_size),
      fft_(fft_size) {
    // The window sums to half its size, and a real sine puts half its amplitude in each of two
    // bins.
    scale(window_, 4.0 / static_cast<double>(window_size));
}

std::span<const Complex> Stft::frame_at(std::span<const float> samples, std::int64_t centre) {
    const std::int64_t first = centre - std::ssize(window_) / 2;
    for (std::int64_t i = 0; i < std::ssize(window_); ++i) {
        const std::int64_t at = first + i;
        windowed_[i] = at >= 0 && at < std::ssize(samples) ? samples[at] * window_[i] : 0.0F;
    }
    return fft_.forward(windowed_);
}

Stft::Frames Stft::forward(std::span<const float> samples, std::int64_t hop) {
    Frames frames;
    for (std::int64_t centre = 0; centre < std::ssize(samples) + hop; centre += hop) {
        const auto bins = frame_at(samples, centre);
        frames.emplace_back(bins.begin(), bins.end());
    }
    return frames;
}

std::vector<float> Stft::inverse(const Frames& frames, std::int64_t hop, std::int64_t length) {
    return overlap_add([&](std::int64_t index) { return std::span(frames[index]); },
                       std::ssize(frames), hop, length);
}

std::vector<float> Stft::equalise(std::span<const float> samples, std::int64_t hop,
                                  std::span<const float> gains) {
    std::vector<Complex> frame;
    const auto equalised = [&](std::int64_t index) {
        const auto bins = frame_at(samples, index * hop);
        frame.assign(bins.begin(), bins.end());
        for (std::size_t bin = 0; bin < std::min(gains.size(), frame.size()); ++bin)
            frame[bin] *= gains[bin];
        return std::span(frame);
    };
    const std::int64_t length = std::ssize(samples);
    return overlap_add(equalised, (length + hop - 1) / hop + 1, hop, length);
}

std::vector<float> Stft::overlap_add(const FrameSource& frame, std::int64_t count, std::int64_t hop,
                                     std::int64_t length) {
    std::vector<float> samples(length);
    std::vector<float> weights(length);
    for (std::int64_t index = 0; index < count; ++index) {
        const std::int64_t first = index * hop - std::ssize(window_) / 2;
        const auto windowed = fft_.inverse(frame(index));
        const auto end = std::min<std::int64_t>(std::ssize(window_), length - first);
        for (auto i = std::max<std::int64_t>(0, -first); i < end; ++i) {
            samples[first + i] += windowed[i] * window_[i];
            weights[first + i] += window_[i] * window_[i];
        }
    }
    for (std::int64_t i = 0; i < length; ++i)
        samples[i] = weights[i] > 0 ? samples[i] / weights[i] / static_cast<float>(fft_size_) : 0;
    return samples;
}

} // namespace auscult
