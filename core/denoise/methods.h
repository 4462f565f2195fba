#pragma once

#include "core/denoise/denoiser.h"
#include "core/neural/model_store.h"

#include <optional>

namespace auscult {

/// The kinds of method, which the window lists apart.
enum class MethodGroup { own_network, waveform_network, mask_network, classical, users };

/// A row of the table that the window, the command line, the benchmark and the tests all read.
struct Method {
    std::string id;
    std::string name;
    std::string summary;   ///< What it is for, in a line.
    std::string caution{}; ///< What a listener should beware of, if anything.
    MethodGroup group = MethodGroup::classical;
    std::vector<Organ> organs{Organ::heart, Organ::lung}; ///< Those it suits. It runs on any.
    std::optional<int> rate_hz{}; ///< The rate it works at; none if that is the input's.
    bool is_trained = false;
    /// Everything outside this band is removed, and the listener must be told so.
    std::function<Band(Organ)> kept_band{};
    /// Throws an Error if the method's model cannot be loaded.
    std::function<std::unique_ptr<Denoiser>(const ModelStore&)> make{};
    /// For a file that stands in for B: the fingerprint of the one recording that it is for.
    std::string only_for{};

    [[nodiscard]] bool suits(Organ organ) const;
};

/// By group. The first that suits an organ is its default.
[[nodiscard]] std::span<const Method> methods();

/// Throws an Error for an id that is not in the table.
[[nodiscard]] const Method& method_called(std::string_view id);

[[nodiscard]] const Method& default_method(Organ organ);

/// The one that is made for listening as the sound arrives.
[[nodiscard]] inline const Method& live_method() {
    return method_called("live");
}

} // namespace auscult
