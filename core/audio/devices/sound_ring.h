#pragma once

#include <atomic>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace auscult {

/// The last seconds of a live sound, by their place in the whole. One thread appends, and any may
/// read; neither locks nor allocates.
class SoundRing {
public:
    static constexpr int kept_s = 8;

    explicit SoundRing(int rate_hz)
        : rate_hz_(rate_hz), slots_(std::bit_ceil(std::size_t{kept_s} * rate_hz)) {}

    [[nodiscard]] int rate_hz() const { return rate_hz_; }

    /// The place of the next sample to come.
    [[nodiscard]] std::int64_t end() const { return end_; }

    /// Takes every `stride`th sample.
    void append(std::span<const float> samples, std::size_t stride = 1) {
        std::int64_t place = end_;
        for (std::size_t i = 0; i < samples.size(); i += stride)
            slots_[slot_of(place++)].store(samples[i], std::memory_order_relaxed);
        end_ = place;
    }

    void skip_to(std::int64_t place) { end_ = place; }

    /// The caller keeps within the last `kept_s`. Silence comes before the start.
    void copy(std::int64_t first, std::span<float> samples) const {
        for (float& sample : samples)
            sample = slots_[slot_of(first++)].load(std::memory_order_relaxed);
    }

private:
    [[nodiscard]] std::size_t slot_of(std::int64_t place) const {
        return static_cast<std::size_t>(place) & (slots_.size() - 1);
    }

    int rate_hz_;
    std::vector<std::atomic<float>> slots_;
    std::atomic<std::int64_t> end_ = 0;
};

} // namespace auscult
