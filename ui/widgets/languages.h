#pragma once

#include <QString>

#include <array>

class QObject;

namespace auscult::ui {

struct Language {
    const char* code = "";
    const char* own_name = "";
};

inline constexpr std::array languages{Language{"en", "English"}, Language{"es", "Español"},
                                      Language{"pt_BR", "Português"},
                                      Language{"zh_CN", "简体中文"}};

/// By its first letters, so that "pt" and "pt-PT" both give Portuguese. Null if there is none.
[[nodiscard]] const Language* language_for(const QString& code);

/// The first of the system's that there is, or English.
[[nodiscard]] const Language& system_language();

/// Words made from now on are in this language, for as long as `owner` lives.
void install_language(const Language& language, QObject& owner);

} // namespace auscult::ui
