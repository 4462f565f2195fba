#include "app/cli/library_options.h"

#include "core/library/backups.h"
#include "core/library/library_errors.h"

namespace auscult::cli {

void add_library_option(CLI::App& app, std::filesystem::path& folder) {
    folder = Library::default_folder();
    app.add_option_function<std::string>(
           "--library", [&folder](const std::string& name) { folder = name; },
           "The library's folder; by default the window's")
        ->type_name("DIR");
}

void add_omit_option(CLI::App& app, Omissions& omissions) {
    app.add_option_function<std::vector<std::string>>(
           "--omit",
           [&omissions](const std::vector<std::string>& names) {
               const auto has = [&](const char* name) {
                   return std::ranges::count(names, name) > 0;
               };
               omissions = {has("patient"), has("dates"), has("notes"), has("files")};
           },
           "What to leave out, separated by commas")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember({"patient", "dates", "notes", "files"}));
}

void try_daily_backup(const Library& library) {
    try {
        back_up_daily(library);
    } catch (const DamagedLibrary&) {
        throw;
    } catch (const std::exception& error) {
        print_message(fmt::format("no daily backup was made: {}", error.what()));
    }
}

} // namespace auscult::cli
