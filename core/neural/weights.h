#pragma once

#include "core/neural/array.h"

#include <filesystem>

namespace auscult {

/// The content of a safetensors file of floats: a model, or a training checkpoint.
struct Weights {
    NamedArrays arrays;
    std::map<std::string, std::string> metadata;
};

/// Throws a FileError that names the damage. Nothing in the file is ever run.
[[nodiscard]] Weights read_weights(const std::filesystem::path& file);

/// `compact` keeps large arrays in 16 bits and the largest in 8, which is enough to answer with.
enum class Precision { full, compact };

/// Adds the format's version and a checksum to the metadata.
void write_weights(const std::filesystem::path& file, const Weights& weights,
                   Precision precision = Precision::full);

} // namespace auscult
