#pragma once

#include "app/cli/command.h"
#include "core/library/exchange.h"

namespace auscult::cli {

/// Declares --library, and sets `folder` to its default.
void add_library_option(CLI::App& app, std::filesystem::path& folder);

void add_omit_option(CLI::App& app, Omissions& omissions);

/// Before a command writes. A backup that fails is told of, and only a damaged library throws.
void try_daily_backup(const Library& library);

} // namespace auscult::cli
