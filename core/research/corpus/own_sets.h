#pragma once

#include "core/research/corpus/index.h"

// The recipes know the public data sets by name. Any other is the user's own.
namespace auscult {

/// The user's own recordings of one kind: "heart", "lung" or "noise". Where the index gives no
/// kind, the set's labels tell.
[[nodiscard]] Index own_recordings(const Index& index, std::string_view kind);

/// The index with each of the user's sets filed under the public one whose part it takes in
/// training `model`. Recordings that lack the labels which the model learns from stay as they are.
[[nodiscard]] Index with_own_sets_adopted(const Index& index, std::string_view model);

[[nodiscard]] bool is_public_set(std::string_view dataset);

} // namespace auscult
