#include "core/report/pdf/page_sections.h"

#include "core/support/text.h"

namespace auscult {
namespace {

constexpr double heading_height = 14;
constexpr double section_gap = 5;

} // namespace

void write_column(Page& page, const QRectF& box, const std::vector<Section>& sections,
                  std::vector<Section>& rest) {
    const double bottom = box.bottom() - page.line_height();
    double top = box.top();
    bool is_full = false;
    for (const auto& [heading, paragraphs] : sections) {
        auto next = paragraphs.begin();
        for (; !is_full && next != paragraphs.end(); ++next) {
            const double above = next == paragraphs.begin() ? heading_height : 0;
            const double height =
                page.line_height() * static_cast<double>(page.wrapped(*next, box.width()).size());
            is_full = top + above + height > bottom;
            if (is_full)
                break;
            if (above > 0)
                page.write({box.left(), top, box.width(), above}, heading, Page::Type::heading);
            page.write({box.left(), top + above, box.width(), height + 1}, *next);
            top += above + height + (next + 1 == paragraphs.end() ? section_gap : 0);
        }
        if (next != paragraphs.end())
            rest.push_back({heading, {next, paragraphs.end()}});
    }
    if (is_full)
        page.write({box.left(), std::min(top, bottom), box.width(), page.line_height()},
                   Text::tr("More on the next page."), Page::Type::small);
}

void write_on_further_pages(Page& page, std::span<const Section> sections) {
    double top = Page::foot;
    for (const auto& [heading, paragraphs] : sections) {
        top = page.room_at(top, heading_height + page.line_height());
        page.write(Page::row(top, heading_height), heading, Page::Type::heading);
        top += heading_height;
        for (const std::string& paragraph : paragraphs) {
            for (const std::string& line : page.wrapped(paragraph, Page::width)) {
                top = page.room_at(top, page.line_height());
                top += page.write(Page::row(top, page.line_height()), line);
            }
        }
        top += section_gap;
    }
}

} // namespace auscult
