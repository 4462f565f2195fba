#include "ui/theme/words.h"

#include <QFile>
#include <QRegularExpression>
#include <QTranslator>

namespace auscult::ui {

QString Words::name(Organ organ) {
    return organ == Organ::heart ? tr("Heart") : tr("Lung");
}

QString Words::name(Track track) {
    if (track == Track::original)
        return tr("A  Original");
    return track == Track::denoised ? tr("B  Denoised") : tr("C  Removed");
}

QString Words::name(PictureKind kind) {
    return std::array{tr("Waveform"), tr("Spectrogram"), tr("Scalogram"), tr("Synchrosqueezed"),
                      tr("S-transform")}[static_cast<int>(kind)];
}

QString Words::name(MethodGroup group) {
    return std::array{tr("Auscult's own networks"), tr("Networks on the waveform"),
                      tr("Networks that mask an image"),
                      tr("Classical, with no training")}[static_cast<int>(group)];
}

QString Words::name(FindingKind kind) {
    return std::array{tr("Crackles"), tr("Wheeze"), tr("Murmur")}[static_cast<int>(kind)];
}

QString Words::clock(double time_s, int decimals) {
    // Rounded first, or 59.97 would read 0:60.0.
    const double unit = std::pow(10.0, -decimals);
    const double rounded_s = std::round(std::max(time_s, 0.0) / unit) * unit + unit / 100;
    return QString("%1:%2")
        .arg(static_cast<qint64>(rounded_s / 60))
        .arg(std::fmod(rounded_s, 60), decimals > 0 ? decimals + 3 : 2, 'f', decimals, '0');
}

QString Words::sentence(const std::string& clause) {
    const QString text = QString::fromStdString(clause);
    // One that opens with a file's name keeps its case.
    const qsizetype colon = text.indexOf(": ");
    const bool opens_with_file =
        colon >= 0 && text.first(colon).contains(QRegularExpression("[./]"));
    return (opens_with_file ? text : text.left(1).toUpper() + text.mid(1)) +
           (text.endsWith('.') ? "" : ".");
}

QString to_text(const std::filesystem::path& path) {
    return QFile::decodeName(path.string().c_str());
}

std::filesystem::path to_path(const QString& text) {
    return QFile::encodeName(text).toStdString();
}

std::vector<std::filesystem::path> to_paths(const QStringList& texts) {
    std::vector<std::filesystem::path> paths;
    std::ranges::transform(texts, std::back_inserter(paths), to_path);
    return paths;
}

void install_translation(QCoreApplication& application) {
    auto* const translator = new QTranslator(&application);
    if (translator->load(QLocale(), "auscult", "_", ":/i18n") ||
        translator->load(":/i18n/auscult_en"))
        QCoreApplication::installTranslator(translator);
}

} // namespace auscult::ui
