#include "app/cli/options/method_choice.h"

#include "core/denoise/method_table.h"
#include "core/denoise/program_denoiser.h"

namespace auscult::cli {
namespace {

/// Empty if the name is no program's.
std::filesystem::path description_named(const std::string& name) {
    if (lower_case(name).ends_with(".json"))
        return name;
    const auto file = MethodTable::default_settings_folder() / "denoisers" / (name + ".json");
    std::error_code error;
    const bool is_program = std::ranges::count(methods(), name, &Method::id) == 0 &&
                            name.find('/') == std::string::npos && exists(file, error);
    return is_program ? file : std::filesystem::path();
}

} // namespace

Method method_named(const std::string& name) {
    const std::filesystem::path file = description_named(name);
    return file.empty() ? method_called(name) : read_program_method(file);
}

CLI::Validator is_method() {
    const CLI::Validator own = id_in(methods());
    return {[own](std::string& name) { return description_named(name).empty() ? own(name) : ""; },
            own.get_description() + " or a program of yours"};
}

} // namespace auscult::cli
