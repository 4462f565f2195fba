#include "core/audio/devices/audio_system.h"

#include "core/support/error.h"
#include "core/support/table.h"
#include "core/support/text.h"

#include <fmt/ranges.h>

namespace auscult {

std::string without_card_number(std::string name) {
    constexpr std::string_view mark = "(hw:";
    if (const auto at = name.rfind(mark); at != std::string::npos)
        name.erase(at + mark.size(), name.find(',', at) - at - mark.size());
    return name;
}

std::optional<std::size_t> find_same_device(std::span<const Device> devices,
                                            const std::string& name, Direction direction) {
    std::vector<std::size_t> alike;
    for (std::size_t i = 0; i < devices.size(); ++i) {
        if (devices[i].channels(direction) == 0)
            continue;
        if (devices[i].name == name)
            return i;
        if (without_card_number(devices[i].name) == without_card_number(name))
            alike.push_back(i);
    }
    return alike.size() == 1 ? std::optional(alike.front()) : std::nullopt;
}

std::size_t find_device(std::span<const Device> devices, const std::string& name,
                        Direction direction) {
    if (const auto same = find_same_device(devices, name, direction))
        return *same;
    const bool input = direction == Direction::input;
    std::vector<std::string> candidates;
    std::vector<std::size_t> matches;
    for (std::size_t i = 0; i < devices.size(); ++i) {
        const Device& device = devices[i];
        if (device.channels(direction) == 0)
            continue;
        const bool is_default = input ? device.is_default_input : device.is_default_output;
        if (name.empty() && is_default)
            return i;
        candidates.push_back('"' + device.name + '"');
        if (lower_case(device.name).find(lower_case(name)) != std::string::npos)
            matches.push_back(i);
    }
    if (candidates.empty())
        throw Error(
            input ? Text::tr("there is no audio input device; connect a stethoscope and try again")
                  : Text::tr("there is no audio output device; connect headphones and try again"));
    if (matches.size() == 1 || name.empty())
        return matches.front();
    const std::string none = input ? Text::tr("no audio input is called \"{}\"; choose from {}")
                                   : Text::tr("no audio output is called \"{}\"; choose from {}");
    const std::string several =
        input ? Text::tr("more than one audio input is called \"{}\"; choose from {}")
              : Text::tr("more than one audio output is called \"{}\"; choose from {}");
    throw Error(filled(matches.empty() ? none : several, name,
                       fmt::to_string(fmt::join(candidates, ", "))));
}

} // namespace auscult
