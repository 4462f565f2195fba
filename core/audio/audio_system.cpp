#include "core/audio/audio_system.h"

#include "core/support/error.h"
#include "core/support/table.h"

#include <fmt/format.h>

namespace auscult {

std::size_t find_device(std::span<const Device> devices, const std::string& name,
                        Direction direction) {
    const bool input = direction == Direction::input;
    const std::string_view role = input ? "input" : "output";
    std::vector<std::string> candidates;
    std::vector<std::size_t> matches;
    for (std::size_t i = 0; i < devices.size(); ++i) {
        const Device& device = devices[i];
        if ((input ? device.input_channels : device.output_channels) == 0)
            continue;
        const bool is_default = input ? device.is_default_input : device.is_default_output;
        if (name.empty() ? is_default : device.name == name)
            return i;
        candidates.push_back('"' + device.name + '"');
        if (lower_case(device.name).find(lower_case(name)) != std::string::npos)
            matches.push_back(i);
    }
    if (candidates.empty())
        throw Error(fmt::format("there is no audio {} device; connect {} and try again", role,
                                input ? "a stethoscope" : "headphones"));
    if (matches.size() == 1 || name.empty())
        return matches.front();
    throw Error(fmt::format("{} audio {} is called \"{}\"; choose from {}",
                            matches.empty() ? "no" : "more than one", role, name,
                            fmt::join(candidates, ", ")));
}

} // namespace auscult
