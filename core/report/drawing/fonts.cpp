#include "core/report/drawing/fonts.h"

#include <QDir>
#include <QFontDatabase>
#include <QGuiApplication>

namespace auscult {

void add_bundled_fonts() {
    const QDir folder(QCoreApplication::applicationDirPath() + "/../share/auscult/fonts");
    for (const QFileInfo& font : folder.entryInfoList(QDir::Files))
        QFontDatabase::addApplicationFont(font.filePath());
}

} // namespace auscult
