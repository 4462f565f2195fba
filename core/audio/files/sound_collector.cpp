#include "core/audio/files/sound_collector.h"

#include "core/audio/files/decoder.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {

SoundCollector::SoundCollector(int rate_hz, int rate_limit_hz, std::int64_t expected_count)
    : signal_{{}, rate_hz}, levels_(rate_hz), flaws_(rate_hz) {
    if (rate_hz > rate_limit_hz)
        resampler_.emplace(rate_hz, rate_limit_hz, expected_count);
    else
        signal_.samples.reserve(expected_count);
}

void SoundCollector::push(std::span<const float> samples) {
    const auto is_wild = [](float sample) { return is_wild_sample(sample); };
    std::vector<float> tamed;
    if (const auto count = std::ranges::count_if(samples, is_wild); count > 0) {
        wild_count_ += count;
        tamed.resize(samples.size());
        std::ranges::replace_copy_if(samples, tamed.begin(), is_wild, 0.0F);
        samples = tamed;
    }
    flaws_.push(samples);
    if (resampler_) {
        levels_.push(samples);
        batch_.insert(batch_.end(), samples.begin(), samples.end());
        if (constexpr std::size_t batch_size = 1 << 18; batch_.size() >= batch_size)
            resample_batch();
    } else {
        signal_.samples.insert(signal_.samples.end(), samples.begin(), samples.end());
    }
}

void SoundCollector::resample_batch() {
    if (resampling_.valid())
        resampling_.get();
    batch_.swap(batch_in_work_);
    batch_.clear();
    resampling_ = std::async([this] { resampler_->push(batch_in_work_); });
}

void SoundCollector::finish(Recording& recording) {
    if (resampler_) {
        resample_batch();
        resampling_.get();
        recording.full_rate = {signal_.rate_hz, levels_.levels()};
    }
    recording.signal = resampler_ ? resampler_->finish() : std::move(signal_);
    recording.flaws.clipped = flaws_.flaws().clipped;
    if (wild_count_ > 0)
        recording.notices.push_back(filled(
            Text::tr("samples that are not finite were taken as silence ({})"), wild_count_));
}

} // namespace auscult
