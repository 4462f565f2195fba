#include "core/audio/devices/virtual_audio.h"

#include "core/dsp/resample.h"
#include "core/support/error.h"

#include <thread>

namespace auscult {

namespace {

constexpr int virtual_rate_hz = 8000;

/// A mono device that is driven by the clock. `prepare` has each block before the callback does.
template <typename Sample>
class ClockedStream : public Stream<Sample> {
public:
    ClockedStream(std::string name, std::function<void(std::span<float>)> prepare)
        : name_(std::move(name)), prepare_(std::move(prepare)) {}

    [[nodiscard]] StreamFormat format() const override { return {name_, virtual_rate_hz, 1}; }

    void start(typename Stream<Sample>::Callback callback) override {
        thread_ = std::jthread([this, callback = std::move(callback)](const std::stop_token& stop) {
            constexpr int blocks_per_s = 100;
            std::vector<float> block(virtual_rate_hz / blocks_per_s);
            for (auto due = std::chrono::steady_clock::now(); !stop.stop_requested();) {
                prepare_(block);
                callback(block, false);
                std::this_thread::sleep_until(due +=
                                              std::chrono::milliseconds(1000 / blocks_per_s));
            }
        });
    }

private:
    std::string name_;
    std::function<void(std::span<float>)> prepare_;
    std::jthread thread_;
};

} // namespace

void VirtualAudio::set_sound(const Signal& sound) {
    Signal fresh = resample(sound, virtual_rate_hz);
    const std::scoped_lock lock(mutex_);
    sound_.swap(fresh.samples);
}

std::vector<Device> VirtualAudio::devices() {
    std::vector<Device> found;
    try {
        found = real_.devices();
    } catch (const Error&) {
        found.clear(); // the stand-ins are for just this
    }
    for (Device& device : found)
        device.is_default_input = false;
    found.insert(found.begin(), {input_name_, 1, 0, virtual_rate_hz, true, false});
    return found;
}

std::unique_ptr<InputStream> VirtualAudio::open_input(const std::string& name) {
    if (!name.empty() && name != input_name_)
        return real_.open_input(name);
    return std::make_unique<ClockedStream<const float>>(
        input_name_, [this, at = std::size_t{0}](std::span<float> block) mutable {
            const std::scoped_lock lock(mutex_);
            for (float& sample : block)
                sample = sound_.empty() ? 0 : sound_[at++ % sound_.size()];
        });
}

std::unique_ptr<OutputStream> VirtualAudio::open_output(const std::string& name) {
    for (const std::string& wanted : {name, std::string()}) {
        try {
            is_mute_ = false;
            return real_.open_output(wanted);
        } catch (const Error&) {
            is_mute_ = true;
        }
    }
    return std::make_unique<ClockedStream<float>>(std::string(), [](std::span<float>) {});
}

} // namespace auscult
