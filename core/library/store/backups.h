#pragma once

#include "core/library/store/library.h"

namespace auscult {

/// Copies the library to backups/YYYY-MM-DD/ in its folder, unless that was done today or there is
/// no library yet. The latest five are kept. A damaged library throws, and displaces none.
void back_up_daily(const Library& library);

/// The folders of the daily backups, the latest first.
[[nodiscard]] std::vector<std::filesystem::path> daily_backups(const Library& library);

/// The copies in the library's own folder: the daily backups, and what restores have left.
[[nodiscard]] std::vector<Library> copies_of(const Library& library);

/// Puts the library in `backup_folder` in this one's place, once it has been checked. What was
/// there is not deleted: it is kept as the file that is returned, which is empty if there was
/// none.
std::filesystem::path restore_backup(const Library& library,
                                     const std::filesystem::path& backup_folder);

} // namespace auscult
