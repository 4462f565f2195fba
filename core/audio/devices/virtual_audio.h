#pragma once

#include "core/audio/devices/audio_system.h"
#include "core/dsp/signal.h"

#include <atomic>
#include <mutex>

namespace auscult {

/// The real devices, and stand-ins for a computer that has none: the default input hears a sound of
/// our choosing over and over, and an output that does not open keeps time in silence.
class VirtualAudio : public AudioSystem {
public:
    /// `real` must outlive it, and it must outlive its streams.
    VirtualAudio(AudioSystem& real, std::string input_name)
        : real_(real), input_name_(std::move(input_name)) {}

    /// An open input carries on at the same place in the new sound.
    void set_sound(const Signal& sound);
    /// Whether the last output to be opened is a stand-in.
    [[nodiscard]] bool is_mute() const { return is_mute_; }

    [[nodiscard]] std::vector<Device> devices() override;
    [[nodiscard]] std::unique_ptr<InputStream> open_input(const std::string& name) override;
    [[nodiscard]] std::unique_ptr<OutputStream> open_output(const std::string& name) override;

private:
    AudioSystem& real_;
    std::string input_name_;
    std::atomic<bool> is_mute_ = false;
    std::mutex mutex_;
    std::vector<float> sound_;
};

} // namespace auscult
