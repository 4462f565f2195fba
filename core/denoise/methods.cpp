#include "core/denoise/methods.h"

#include "core/denoise/bandpass.h"
#include "core/denoise/lunet.h"
#include "core/support/error.h"

#include <algorithm>

namespace auscult {

bool Method::suits(Organ organ) const {
    return std::ranges::count(organs, organ) > 0;
}

std::span<const Method> methods() {
    static const std::vector<Method> table{
        {.id = "lunet",
         .name = "LU-Net",
         .summary = "A trained network that takes breathing and ward noise out of heart sounds. "
                    "It often removes much of a soft murmur too.",
         .organs = {Organ::heart},
         .rate_hz = LuNetDenoiser::rate_hz,
         .is_trained = true,
         .kept_band =
             [](Organ) {
                 return Band{0, LuNetDenoiser::rate_hz / 2.0};
             },
         .make = [](const ModelStore& models) -> std::unique_ptr<Denoiser> {
             return std::make_unique<LuNetDenoiser>(models.network("lunet"));
         }},
        {.id = "bandpass",
         .name = "Band-pass",
         .summary = "A plain filter that removes rumble and hiss. Noise inside its band stays.",
         .organs = {Organ::heart, Organ::lung},
         .rate_hz = std::nullopt,
         .is_trained = false,
         .kept_band = Bandpass::kept_band,
         .make = [](const ModelStore&) -> std::unique_ptr<Denoiser> {
             return std::make_unique<Bandpass>();
         }},
    };
    return table;
}

const Method& method_called(std::string_view id) {
    const auto table = methods();
    const auto found = std::ranges::find(table, id, &Method::id);
    if (found == table.end())
        throw Error("there is no method called " + std::string(id));
    return *found;
}

const Method& default_method(Organ organ) {
    const auto table = methods();
    return *std::ranges::find_if(table, [&](const Method& method) { return method.suits(organ); });
}

} // namespace auscult
