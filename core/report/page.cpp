#include "core/report/page.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QTextLayout>

namespace auscult {
namespace {

/// Text is laid out this much larger than it is drawn, since font sizes are whole pixels.
constexpr double text_zoom = 10;

} // namespace

Page::Page(QIODevice& device) : writer_(&device) {
    writer_.setPageSize(QPageSize(QPageSize::A4));
    writer_.setPageMargins({});
    writer_.setResolution(720);
    writer_.setCreator("Auscult");
    writer_.setTitle(QString::fromStdString(Text::tr("Auscultation report")));
    if (!painter_.begin(&writer_))
        throw Error(Text::tr("the page cannot be drawn"));
    painter_.scale(text_zoom, text_zoom);
    painter_.setRenderHint(QPainter::LosslessImageRendering);
}

double Page::write(const QRectF& box, const std::string& text, Type type, Qt::Alignment alignment) {
    const auto index = static_cast<int>(type);
    QFont font;
    // With ligatures, "ff" in a note or a version could not be searched for or copied.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setPixelSize(std::array{170, 95, 85, 70}[index]);
    font.setBold(type <= Type::heading);
    constexpr int most_letters = 5000; // more than a page can show
    QString rest = QString::fromStdString(text).left(most_letters);
    rest.replace(u'\n', QChar::LineSeparator);
    QTextLayout layout(rest, font, &writer_);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);

    const QFontMetricsF metrics(font, &writer_);
    const double step = metrics.height() * 1.15;
    QRectF place(box.topLeft() * text_zoom, QSizeF(box.width() * text_zoom, step));
    painter_.save();
    painter_.resetTransform();
    painter_.setFont(font);
    painter_.setPen(QColor(std::array<QRgb, 4>{0x1d2730, 0x0b7a8a, 0x1d2730, 0x5d6b78}[index]));
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(place.width());
        QString shown = rest.mid(line.textStart(), line.textLength()).trimmed();
        const bool is_cut = line.textStart() + line.textLength() < rest.size() &&
                            place.bottom() + step > box.bottom() * text_zoom;
        if (is_cut)
            shown = metrics.elidedText(shown + " …", Qt::ElideRight, place.width());
        painter_.drawText(place, static_cast<int>(alignment) | Qt::TextDontClip, shown);
        place.translate(0, step);
        if (is_cut)
            break;
    }
    layout.endLayout();
    painter_.restore();
    return place.top() / text_zoom - box.top();
}

void Page::rule(double y) {
    painter_.fillRect(QRectF(left, y, width, 0.5), QColor(0xd8dee4));
}

} // namespace auscult
