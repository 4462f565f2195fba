#include "core/report/pdf/page.h"

#include "core/report/drawing/colours.h"
#include "core/report/wording/descriptions.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <QBuffer>
#include <QDate>
#include <QTextLayout>

namespace auscult {
namespace {

/// Text is laid out this much larger than it is drawn, since font sizes are whole pixels.
constexpr double text_zoom = 10;
constexpr double line_spacing = 1.15;

QFont font_of(Page::Type type) {
    QFont font;
    // With ligatures, "ff" in a note or a version could not be searched for or copied.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setPixelSize(std::array{170, 125, 95, 85, 70}[static_cast<int>(type)]);
    font.setBold(type <= Page::Type::heading);
    return font;
}

/// Qt dates every PDF. Spaces take the date's place, because a PDF finds its parts by their
/// offsets.
void blank_out_dates(QByteArray& pdf) {
    for (const char* const key : {"/CreationDate (D:", "/ModDate (D:"})
        if (const qsizetype start = pdf.indexOf(key); start >= 0)
            std::fill(pdf.begin() + start, pdf.begin() + pdf.indexOf(')', start) + 1, ' ');
}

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
    write_foot();
}

void Page::write_foot() {
    rule(764);
    write(row(770, 24), no_diagnosis_text());
}

QStringList Page::lines_of(const std::string& text, Type type, double line_width) const {
    const QString whole = QString::fromStdString(text).replace(u'\n', QChar::LineSeparator);
    QTextLayout layout(whole, font_of(type), &writer_);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(line_width * text_zoom);
        lines << whole.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

std::vector<std::string> Page::wrapped(const std::string& text, double line_width) const {
    std::vector<std::string> lines;
    for (const QString& line : lines_of(text, Type::body, line_width))
        lines.push_back(line.toStdString());
    return lines;
}

double Page::line_height() const {
    return QFontMetricsF(font_of(Type::body), &writer_).height() * line_spacing / text_zoom;
}

double Page::write(const QRectF& box, const std::string& text, Type type, Qt::Alignment alignment) {
    const Colours colours = Colours::of_look();
    const QFontMetricsF metrics(font_of(type), &writer_);
    const double step = metrics.height() * line_spacing;
    QRectF place(box.topLeft() * text_zoom, QSizeF(box.width() * text_zoom, step));
    painter_.save();
    painter_.resetTransform();
    painter_.setFont(font_of(type));
    painter_.setPen(std::array{colours.text, colours.text, colours.accent, colours.text,
                               colours.muted}[static_cast<int>(type)]);
    for (QStringList lines = lines_of(text, type, box.width()); !lines.empty();) {
        QString shown = lines.takeFirst();
        if (!lines.empty() && place.bottom() + step > box.bottom() * text_zoom) {
            shown = metrics.elidedText(shown + " …", Qt::ElideRight, place.width());
            lines.clear();
        }
        painter_.drawText(place, static_cast<int>(alignment) | Qt::TextDontClip, shown);
        place.translate(0, step);
    }
    painter_.restore();
    return place.top() / text_zoom - box.top();
}

void Page::write_title(const std::string& title, bool is_dated) {
    write(row(36, 24), title, Type::title);
    if (is_dated)
        write(row(46, 10), QDate::currentDate().toString(Qt::ISODate).toStdString(), Type::small,
              Qt::AlignRight);
    rule(64);
}

void Page::rule(double y) {
    painter_.fillRect(QRectF(left, y, width, 0.5), Colours::of_look().line);
}

void Page::paint(const QRectF& box, const std::function<void(QPainter&, const QRectF&)>& draw) {
    painter_.save();
    painter_.resetTransform();
    painter_.setFont(font_of(Type::small));
    draw(painter_, {box.topLeft() * text_zoom, box.size() * text_zoom});
    painter_.restore();
}

void Page::turn() {
    writer_.newPage();
    write_foot();
}

double Page::room_at(double top, double height) {
    if (top + height <= foot)
        return top;
    turn();
    return 44;
}

void write_pdf(const std::filesystem::path& file, bool is_dated,
               const std::function<void(Page&)>& write) {
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    {
        Page page(pdf);
        write(page);
    }
    if (!is_dated)
        blank_out_dates(pdf.buffer());
    write_text(file, pdf.data().toStdString());
}

} // namespace auscult
