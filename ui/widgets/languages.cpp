#include "ui/widgets/languages.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QTranslator>

namespace auscult::ui {

const Language* language_for(const QString& code) {
    const QString wanted = code.section(QRegularExpression("[-_.]"), 0, 0).toLower();
    for (const Language& language : languages)
        if (QString(language.code).section('_', 0, 0) == wanted)
            return &language;
    return nullptr;
}

const Language& system_language() {
    for (const QString& code : QLocale::system().uiLanguages())
        if (const Language* const language = language_for(code))
            return *language;
    return languages.front();
}

void install_language(const Language& language, QObject& owner) {
    // English needs a translation too, for its plurals.
    for (const QString& stem : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_",
                                QString(":/i18n/auscult_")})
        if (auto* const translator = new QTranslator(&owner);
            translator->load(stem + language.code))
            QCoreApplication::installTranslator(translator);
}

} // namespace auscult::ui
