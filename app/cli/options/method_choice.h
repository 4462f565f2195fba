#pragma once

#include "app/cli/command.h"
#include "core/denoise/methods.h"

namespace auscult::cli {

/// The method with this id: Auscult's, or a program in the settings folder. A name that ends in
/// .json is the path of a program's description. Throws an Error.
[[nodiscard]] Method method_named(const std::string& name);

/// Accepts what method_named() may know. A faulty description is left for that to report.
[[nodiscard]] CLI::Validator is_method();

} // namespace auscult::cli
