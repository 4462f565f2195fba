#pragma once

#include <QPainter>
#include <QPdfWriter>

#include <filesystem>
#include <functional>
#include <string>

namespace auscult {

/// The A4 page of a PDF that is being written, measured in points. Text is drawn as it is, never
/// read as markup. Each page says at its foot that it is no diagnosis.
class Page {
public:
    static constexpr double left = 44;
    static constexpr double width = 507;
    static constexpr double foot = 758; ///< Where the room for content ends.

    enum class Type { title, headline, heading, body, small };

    explicit Page(QIODevice& device);

    [[nodiscard]] static QRectF row(double top, double height) {
        return {left, top, width, height};
    }

    [[nodiscard]] QPainter& painter() { return painter_; }

    /// Wraps the text, and ends it with an ellipsis if it does not fit. Returns the height used.
    double write(const QRectF& box, const std::string& text, Type type = Type::body,
                 Qt::Alignment alignment = Qt::AlignLeft);
    /// The lines that write() would make of body text, each line_height() high.
    [[nodiscard]] std::vector<std::string> wrapped(const std::string& text,
                                                   double line_width) const;
    [[nodiscard]] double line_height() const;
    void write_title(const std::string& title, bool is_dated);
    void rule(double y);
    /// For a picture that has text in it. `draw` gets small type, and the box in the painter's
    /// units.
    void paint(const QRectF& box, const std::function<void(QPainter&, const QRectF&)>& draw);

    /// Starts the next page.
    void turn();
    /// `top` if that much room is left under it, and otherwise the top of the next page.
    [[nodiscard]] double room_at(double top, double height);

private:
    [[nodiscard]] QStringList lines_of(const std::string& text, Type type, double line_width) const;
    void write_foot();

    QPdfWriter writer_;
    QPainter painter_;
};

/// It replaces no recording and no library. Throws an Error.
void write_pdf(const std::filesystem::path& file, bool is_dated,
               const std::function<void(Page&)>& write);

} // namespace auscult
