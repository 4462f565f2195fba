#include "ui/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>

namespace auscult::ui {
namespace {

Theme make_theme(bool dark) {
    const auto pick = [dark](QRgb in_light, QRgb in_dark) {
        return QColor(dark ? in_dark : in_light);
    };
    return {.window = pick(0xf3f5f7, 0x1c2127),
            .surface = pick(0xffffff, 0x13171c),
            .line = pick(0xd8dee4, 0x333c46),
            .text = pick(0x1d2730, 0xe4e9ee),
            .muted = pick(0x5d6b78, 0x97a3af),
            .accent = pick(0x0b7a8a, 0x4cc3d4),
            .tint = pick(0xd9edf0, 0x1f3c44),
            .caution = pick(0xfdf0d2, 0x47391a),
            .alarm = pick(0xc7304a, 0xff7d91),
            .original = pick(0x45566a, 0xa9b8c9),
            .crackle = pick(0xc96f00, 0xf2a93b),
            .wheeze = pick(0x6c52c9, 0xb09cff),
            .murmur = pick(0xb0377f, 0xf08cc4)};
}

QPalette palette_of(const Theme& theme) {
    QPalette palette(theme.text, theme.window, theme.surface, theme.muted, theme.line, theme.text,
                     theme.surface, theme.surface, theme.window);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.surface);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, translucent(theme.muted, 0.7F));
    return palette;
}

QString style_sheet_of(const Theme& theme) {
    QFile file(":/style.qss");
    QString sheet = file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    return sheet.replace("@window", theme.window.name())
        .replace("@surface", theme.surface.name())
        .replace("@line", theme.line.name())
        .replace("@text", theme.text.name())
        .replace("@muted", theme.muted.name())
        .replace("@accent", theme.accent.name())
        .replace("@tint", theme.tint.name())
        .replace("@alarm", theme.alarm.name())
        .replace("@caution", theme.caution.name());
}

} // namespace

Theme Theme::current() {
    return make_theme(is_dark(QApplication::palette()));
}

bool is_dark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

void apply_theme(bool dark) {
    const Theme theme = make_theme(dark);
    qApp->setStyleSheet({}); // widgets under a style sheet do not take up a new palette
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette_of(theme));
    qApp->setStyleSheet(style_sheet_of(theme));
}

QColor translucent(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

} // namespace auscult::ui
