#pragma once

#include <array>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace auscult {

/// Where networks run. `automatic` is the GPU while there is one that works, and else the CPU.
enum class ComputeDevice { automatic, cpu, cuda };

inline constexpr std::array compute_devices{ComputeDevice::automatic, ComputeDevice::cpu,
                                            ComputeDevice::cuda};

[[nodiscard]] constexpr std::string_view id_of(ComputeDevice device) {
    return std::array{"auto", "cpu", "cuda"}[static_cast<int>(device)];
}

[[nodiscard]] constexpr std::optional<ComputeDevice> compute_device_called(std::string_view id) {
    for (const ComputeDevice device : compute_devices)
        if (id_of(device) == id)
            return device;
    return std::nullopt;
}

class GpuMemoryError : public std::runtime_error {
public:
    GpuMemoryError() : std::runtime_error("the GPU ran out of memory; use the CPU instead") {}
};

} // namespace auscult
