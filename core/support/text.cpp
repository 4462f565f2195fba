#include "core/support/text.h"

#include <QCoreApplication>
#include <QDateTime>

#include <algorithm>

std::string Text::tr(const char* english) {
    return QCoreApplication::translate("Text", english).toStdString();
}

namespace auscult {

std::string lower_case(std::string text) {
    for (char& letter : text)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return text;
}

std::string trimmed(std::string_view text) {
    const auto first = text.find_first_not_of(" \t\n");
    if (first == std::string::npos)
        return {};
    return std::string(text.substr(first, text.find_last_not_of(" \t\n") - first + 1));
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        if (end > start)
            parts.emplace_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

std::string folded(const std::string& text) {
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; }))
        return lower_case(text);
    return QString::fromStdString(text)
        .normalized(QString::NormalizationForm_KD)
        .removeIf([](QChar letter) { return letter.category() == QChar::Mark_NonSpacing; })
        .toCaseFolded()
        .toStdString();
}

std::string as_utf8(const std::string& bytes) {
    return QString::fromStdString(bytes).toStdString();
}

std::string timestamp() {
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
}

} // namespace auscult
