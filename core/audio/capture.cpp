#include "core/audio/capture.h"

#include "core/dsp/levels.h"
#include "core/support/error.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace auscult {
namespace {

using namespace std::chrono_literals;

/// Ten seconds in blocks of 10 ms: how long the disk may stall before sound is lost.
constexpr std::size_t ring_blocks = 1000;
constexpr auto drain_interval = 10ms;
constexpr auto longest_silence = 1500ms;
/// A sound server can take this long to deliver its first block.
constexpr auto longest_start = 5s;
constexpr int most_unpolled_s = 10;

} // namespace

Capture::Capture(std::unique_ptr<InputStream> stream)
    : format_(stream->format()),
      ring_(ring_blocks * (1 + format_.rate_hz * format_.channels / 100 / 1024)),
      channel_levels_(format_.channels), stream_(std::move(stream)) {
    stream_->start([this](std::span<const float> samples, bool lost) { accept(samples, lost); });
    recorder_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

Capture::~Capture() {
    stop_recording();
}

void Capture::accept(std::span<const float> interleaved, bool lost) {
    Block block{};
    const std::size_t whole_frames = block.samples.size() - block.samples.size() % format_.channels;
    for (; !interleaved.empty(); interleaved = interleaved.subspan(block.count)) {
        block.count = std::min(whole_frames, interleaved.size());
        std::copy_n(interleaved.begin(), block.count, block.samples.begin());
        lost = !ring_.try_enqueue(block) || lost;
    }
    if (lost)
        ++dropouts_;
}

void Capture::run(const std::stop_token& stop) {
    auto deadline = std::chrono::steady_clock::now() + longest_start;
    while (!stop.stop_requested()) {
        std::this_thread::sleep_for(drain_interval);
        const std::scoped_lock lock(drain_mutex_);
        if (drain()) {
            deadline = std::chrono::steady_clock::now() + longest_silence;
        } else if (std::chrono::steady_clock::now() > deadline) {
            const std::scoped_lock news_lock(news_mutex_);
            file_.reset();
            news_.is_recording = false;

            news_.failure = "the input \"" + format_.device +
                            "\" stopped sending sound; check that it is plugged in";
            return;
        }
    }
}

bool Capture::drain() {
    std::vector<float> arrived;
    for (const Block* block = nullptr; (block = ring_.peek()) != nullptr; ring_.pop())
        arrived.insert(arrived.end(), block->samples.begin(),
                       block->samples.begin() + block->count);
    if (arrived.empty())
        return false;
    meter(arrived);
    if (file_)
        write(arrived);
    return true;
}

void Capture::write(std::span<const float> interleaved) {
    const auto frames = std::min<std::int64_t>(std::ssize(interleaved) / format_.channels,
                                               frames_wanted_ - frames_written_);
    try {
        file_->append(interleaved.first(frames * format_.channels));
    } catch (const Error& error) {
        return close_file(error.what());
    }
    frames_written_ += frames;
    {
        const std::scoped_lock lock(news_mutex_);
        news_.recorded_s = static_cast<double>(frames_written_) / format_.rate_hz;
    }
    if (frames_written_ == frames_wanted_)
        close_file(std::nullopt);
}

void Capture::meter(std::span<const float> interleaved) {
    const std::size_t channel_count = channel_levels_.size();
    std::vector<std::vector<float>> channels(channel_count);
    for (std::size_t i = 0; i < interleaved.size(); ++i)
        channels[i % channel_count].push_back(interleaved[i]);
    for (std::size_t channel = 0; channel < channel_count; ++channel) {
        const auto range = std::ranges::minmax(channels[channel]);
        channel_levels_[channel] = 0.99 * channel_levels_[channel] + (range.max - range.min);
        // Clearly louder, or the display would flit between two that are alike.
        if (channel_levels_[channel] > 2 * channel_levels_[shown_channel_])
            shown_channel_ = channel;
    }

    const std::vector<float>& shown = channels[shown_channel_];
    const std::scoped_lock lock(news_mutex_);
    news_.peak = std::max(news_.peak, peak(interleaved));
    news_.clipped_samples += std::ranges::count_if(
        shown, [](float sample) { return std::abs(sample) >= clipping_level; });
    if (std::ssize(news_.fresh) > most_unpolled_s * format_.rate_hz)
        news_.fresh.clear();
    news_.fresh.insert(news_.fresh.end(), shown.begin(), shown.end());
}

void Capture::close_file(std::optional<std::string> failure) {
    file_.reset();
    const std::scoped_lock lock(news_mutex_);
    news_.is_recording = false;
    if (failure)
        news_.failure = std::move(failure);
}

void Capture::start_recording(const std::filesystem::path& file, std::optional<double> seconds) {
    const std::scoped_lock lock(drain_mutex_);
    file_.emplace(file, format_.rate_hz, format_.channels);
    frames_written_ = 0;
    frames_wanted_ = seconds ? std::llround(*seconds * format_.rate_hz)
                             : std::numeric_limits<std::int64_t>::max();
    dropouts_ = 0;
    const std::scoped_lock news_lock(news_mutex_);
    news_.is_recording = true;
    news_.recorded_s = 0;
    news_.clipped_samples = 0;
}

void Capture::stop_recording() {
    const std::scoped_lock lock(drain_mutex_);
    drain();
    close_file(std::nullopt);
}

CaptureNews Capture::poll() {
    const std::scoped_lock lock(news_mutex_);
    news_.dropouts = dropouts_;
    CaptureNews news = news_;
    news_.fresh.clear();
    news_.peak = 0;
    news_.failure.reset();
    return news;
}

} // namespace auscult
