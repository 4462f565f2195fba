#include "core/live/denoising_thread.h"

#include <utility>

namespace auscult {

DenoisingThread::DenoisingThread(std::shared_ptr<const SoundRing> raw)
    : raw_(std::move(raw)), clean_(raw_->rate_hz()),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void DenoisingThread::set_denoiser(MakeDenoiser make, Organ organ) {
    const std::scoped_lock lock(mutex_);
    job_ = {std::move(make), organ};
}

std::optional<std::string> DenoisingThread::take_failure() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(failure_, std::nullopt);
}

void DenoisingThread::run(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        // It polls, because to wake it the audio callback would have to call the kernel.
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
        try {
            take_job();
            if (stream_)
                denoise_what_has_arrived();
        } catch (const std::exception& error) {
            clean_start_ = never;
            stream_.reset();
            const std::scoped_lock lock(mutex_);
            failure_ = error.what();
        }
    }
}

void DenoisingThread::take_job() {
    std::unique_lock lock(mutex_);
    auto job = std::exchange(job_, std::nullopt);
    lock.unlock();
    if (!job)
        return;
    clean_start_ = never;
    taken_ = never;
    stream_.reset();
    denoiser_.reset();
    current_ = std::move(*job);
    denoiser_ = current_.make();
    // A network's first run is many times slower than the rest, so it is spent on silence.
    const auto rehearsal = denoiser_->stream(raw_->rate_hz(), current_.organ);
    std::ignore = rehearsal->push(std::vector<float>(2 * rehearsal->delay_samples()));
    start_stream();
}

void DenoisingThread::start_stream() {
    stream_ = denoiser_->stream(raw_->rate_hz(), current_.organ);
    const std::int64_t now = raw_->end();
    delay_samples_ = stream_->delay_samples();
    clean_start_ = now;
    clean_.skip_to(now);
    taken_ = now;
}

void DenoisingThread::denoise_what_has_arrived() {
    const std::int64_t count = raw_->end() - taken_;
    if (count > raw_->rate_hz()) {
        ++skips_;
        return start_stream();
    }
    std::vector<float> fresh(count);
    raw_->copy(taken_, fresh);
    clean_.append(stream_->push(fresh));
    taken_ += count;
}

} // namespace auscult
