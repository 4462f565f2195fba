#include "app/cli/command.h"
#include "core/audio/devices/audio_system.h"

#include <fmt/core.h>

namespace auscult::cli {
namespace {

class Devices : public Command {
public:
    explicit Devices(CLI::App& app) { add_json_flag(app, json_); }

    ExitStatus run() override {
        const auto devices = make_portaudio_system()->devices();
        if (devices.empty())
            print_message("there is no audio device; connect a stethoscope and try again");
        for (const Device& device : devices) {
            if (json_)
                print_json({{"name", device.name},
                            {"input_channels", device.input_channels},
                            {"output_channels", device.output_channels},
                            {"rate_hz", device.rate_hz},
                            {"default_input", device.is_default_input},
                            {"default_output", device.is_default_output}});
            else
                fmt::print("{}: {} in{}, {} out{}, {} Hz\n", device.name, device.input_channels,
                           device.is_default_input ? " (default)" : "", device.output_channels,
                           device.is_default_output ? " (default)" : "", device.rate_hz);
        }
        return done;
    }

private:
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> make_devices(CLI::App& app) {
    return std::make_unique<Devices>(app);
}

} // namespace auscult::cli
