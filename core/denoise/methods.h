#pragma once

#include "core/denoise/denoiser.h"
#include "core/neural/model_store.h"

#include <optional>

namespace auscult {

/// A row of the table that the window, the command line, the benchmark and the tests all read.
struct Method {
    std::string id;
    std::string name;
    std::string summary;
    std::vector<Organ> organs;  ///< Those it suits. It runs on any.
    std::optional<int> rate_hz; ///< The rate it works at; none if that is the input's.
    bool is_trained = false;
    /// Everything outside this band is removed, and the listener must be told so.
    Band (*kept_band)(Organ) = nullptr;
    /// Throws an Error if the method's model cannot be loaded.
    std::unique_ptr<Denoiser> (*make)(const ModelStore&) = nullptr;

    [[nodiscard]] bool suits(Organ organ) const;
};

/// Best first.
[[nodiscard]] std::span<const Method> methods();

/// Throws an Error for an id that is not in the table.
[[nodiscard]] const Method& method_called(std::string_view id);

[[nodiscard]] const Method& default_method(Organ organ);

} // namespace auscult
