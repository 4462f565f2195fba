#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace auscult {

enum class Direction { input, output };

struct Device {
    std::string name;
    int input_channels = 0;
    int output_channels = 0;
    int rate_hz = 0;
    bool is_default_input = false;
    bool is_default_output = false;

    [[nodiscard]] int channels(Direction direction) const {
        return direction == Direction::input ? input_channels : output_channels;
    }
};

struct StreamFormat {
    std::string device;
    int rate_hz = 0;
    int channels = 0;
};

/// An open device. Its callback is not called again once it is destroyed.
template <typename Sample>
class Stream {
public:
    /// Runs on the device's thread: it may not allocate, lock, log or touch a file.
    /// `lost` says that the device dropped sound before this block.
    using Callback = std::function<void(std::span<Sample> interleaved, bool lost)>;

    virtual ~Stream() = default;

    [[nodiscard]] virtual StreamFormat format() const = 0;
    virtual void start(Callback callback) = 0;
    /// A device with a clock calls back steadily, so a pause means that it is gone.
    [[nodiscard]] virtual bool has_clock() const { return true; }
};

using InputStream = Stream<const float>;
using OutputStream = Stream<float>;

/// The computer's sound devices. Safe to call from several threads at once.
class AudioSystem {
public:
    virtual ~AudioSystem() = default;

    /// Slow. Devices plugged in since the last call appear only if no stream is open.
    [[nodiscard]] virtual std::vector<Device> devices() = 0;

    /// `name` is a device's name, a part that fits only one, or empty for the default.
    /// The device's own rate and channels are taken. Throws an Error that says what to do.
    /// It goes by the latest list, so call devices() first if any may have been plugged in since.
    [[nodiscard]] virtual std::unique_ptr<InputStream> open_input(const std::string& name) = 0;
    [[nodiscard]] virtual std::unique_ptr<OutputStream> open_output(const std::string& name) = 0;
};

/// The real devices. PortAudio is started on first use.
[[nodiscard]] std::unique_ptr<AudioSystem> make_portaudio_system();

/// The device that was once listed under this name, if it is there now. ALSA's names hold a card
/// number, which may have changed. Of two devices of one make, only the same number will do.
[[nodiscard]] std::optional<std::size_t>
find_same_device(std::span<const Device> devices, const std::string& name, Direction direction);

/// Which of `devices` the name means, by the rule of AudioSystem::open_input().
[[nodiscard]] std::size_t find_device(std::span<const Device> devices, const std::string& name,
                                      Direction direction);

/// "USB Audio: - (hw:2,0)" gives "USB Audio: - (hw:,0)". That number changes with the order in
/// which devices are plugged in.
[[nodiscard]] std::string without_card_number(std::string name);

} // namespace auscult
