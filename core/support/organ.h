#pragma once

#include <string_view>

namespace auscult {

enum class Organ { heart, lung };

[[nodiscard]] constexpr std::string_view id_of(Organ organ) {
    return organ == Organ::heart ? "heart" : "lung";
}

} // namespace auscult
