#pragma once

#include <optional>
#include <string_view>

namespace auscult {

enum class Organ { heart, lung };

[[nodiscard]] constexpr std::string_view id_of(Organ organ) {
    return organ == Organ::heart ? "heart" : "lung";
}

[[nodiscard]] constexpr std::optional<Organ> organ_called(std::string_view id) {
    for (const Organ organ : {Organ::heart, Organ::lung})
        if (id_of(organ) == id)
            return organ;
    return std::nullopt;
}

} // namespace auscult
