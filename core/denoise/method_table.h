#pragma once

#include "core/denoise/methods.h"

#include <deque>

namespace auscult {

/// Auscult's methods, and then the user's: their programs, and the files that they load as track B.
/// A method keeps its address for as long as the table lasts.
class MethodTable {
public:
    /// Takes the programs from `denoisers/` in the settings folder, and from nowhere else.
    explicit MethodTable(const std::filesystem::path& settings_folder);

    /// In the user's configuration folder.
    [[nodiscard]] static std::filesystem::path default_settings_folder();

    /// One for each description that could not be read.
    [[nodiscard]] const std::vector<std::string>& errors() const { return errors_; }

    const Method& add(Method method) { return users_.emplace_back(std::move(method)); }

    [[nodiscard]] std::vector<const Method*> all() const;
    /// Those that any recording can have, and the files loaded for this one.
    [[nodiscard]] std::vector<const Method*> offered(const std::string& fingerprint = {}) const;

    /// The last of offered() with this id; null if there is none. An id is never taken for a path.
    [[nodiscard]] const Method* find(std::string_view id,
                                     const std::string& fingerprint = {}) const;

private:
    std::deque<Method> users_;
    std::vector<std::string> errors_;
};

} // namespace auscult
