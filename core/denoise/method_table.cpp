#include "core/denoise/method_table.h"

#include "core/denoise/program_denoiser.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QFile>
#include <QStandardPaths>

#include <set>

namespace auscult {

MethodTable::MethodTable(const std::filesystem::path& settings_folder) {
    std::set<std::filesystem::path> files;
    std::error_code missing;
    for (const auto& entry :
         std::filesystem::directory_iterator(settings_folder / "denoisers", missing))
        if (lower_case(entry.path().extension().string()) == ".json")
            files.insert(entry.path());
    for (const std::filesystem::path& file : files) {
        try {
            Method method = read_program_method(file);
            // The listening test has an "original" among its methods.
            if (find(method.id) != nullptr || method.id == "original")
                throw FileError(file, Text::tr("another method has this name. Rename the file"));
            add(std::move(method));
        } catch (const Error& error) {
            errors_.emplace_back(error.what());
        }
    }
}

std::filesystem::path MethodTable::default_settings_folder() {
    return QFile(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) +
                 "/auscult")
        .filesystemFileName();
}

std::vector<const Method*> MethodTable::all() const {
    std::vector<const Method*> rows;
    for (const Method& method : methods())
        rows.push_back(&method);
    for (const Method& method : users_)
        rows.push_back(&method);
    return rows;
}

std::vector<const Method*> MethodTable::offered(const std::string& fingerprint) const {
    std::vector<const Method*> rows = all();
    std::erase_if(rows, [&](const Method* method) {
        return !method->only_for.empty() && method->only_for != fingerprint;
    });
    return rows;
}

const Method* MethodTable::find(std::string_view id, const std::string& fingerprint) const {
    const std::vector<const Method*> rows = offered(fingerprint);
    const auto found = std::ranges::find(rows.rbegin(), rows.rend(), id, &Method::id);
    return found != rows.rend() ? *found : nullptr;
}

} // namespace auscult
