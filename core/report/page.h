#pragma once

#include <QPainter>
#include <QPdfWriter>

#include <string>

namespace auscult {

/// One A4 page, measured in points. Text is drawn as it is, never read as markup.
class Page {
public:
    static constexpr double left = 44;
    static constexpr double width = 507;

    enum class Type { title, heading, body, small };

    explicit Page(QIODevice& device);

    [[nodiscard]] QPainter& painter() { return painter_; }

    /// Wraps the text, and ends it with an ellipsis if it does not fit. Returns the height used.
    double write(const QRectF& box, const std::string& text, Type type = Type::body,
                 Qt::Alignment alignment = Qt::AlignLeft);
    void rule(double y);

private:
    QPdfWriter writer_;
    QPainter painter_;
};

} // namespace auscult
