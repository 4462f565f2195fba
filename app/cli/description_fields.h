#pragma once

#include "app/cli/command.h"
#include "core/analysis/analysis.h"

// The fields that `analyze`, `classify` and `exam` share. What was not measured is null.
namespace auscult::cli {

[[nodiscard]] Json murmur_fields(const std::optional<MurmurDescription>& murmur);
[[nodiscard]] Json wheeze_fields(const WheezeDescription& wheeze);
[[nodiscard]] Json crackle_fields(const CrackleDescription& crackle);

/// The rates, the rhythm, and what the murmur, the wheezes and the crackles are like.
[[nodiscard]] Json description_fields(const Analysis& analysis);

template <typename Value>
[[nodiscard]] Json value_or_null(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

} // namespace auscult::cli
