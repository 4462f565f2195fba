#pragma once

#include "core/report/pdf/page.h"

#include <span>

namespace auscult {

/// Paragraphs under a heading. One with none is left out.
struct Section {
    std::string heading;
    std::vector<std::string> paragraphs;
};

/// Writes what fits in the box, says so if there is more, and adds that to `rest`.
void write_column(Page& page, const QRectF& box, const std::vector<Section>& sections,
                  std::vector<Section>& rest);

/// As many as it takes.
void write_on_further_pages(Page& page, std::span<const Section> sections);

} // namespace auscult
