#pragma once

#include "core/labels/label_text.h"
#include "core/support/table.h"

#include <QXmlStreamReader>

namespace auscult {

/// Goes through the elements of a document, in the order in which they open.
class XmlReader {
public:
    explicit XmlReader(const std::string& text) : xml_(QString::fromStdString(trimmed(text))) {}

    /// False at the end. Throws a line_error() if the XML is damaged.
    bool next() {
        while (!xml_.atEnd())
            if (xml_.readNext() == QXmlStreamReader::StartElement)
                return true;
        if (xml_.hasError())
            throw line_error(line(), Text::tr("the XML is damaged or cut off"));
        return false;
    }

    [[nodiscard]] bool is(const char* name) const { return xml_.name() == QLatin1String(name); }
    [[nodiscard]] int line() const { return static_cast<int>(xml_.lineNumber()); }

    [[nodiscard]] std::string attribute(const char* name) const {
        return xml_.attributes().value(QLatin1String(name)).toString().toStdString();
    }

    /// None if the attribute is absent.
    [[nodiscard]] std::optional<double> number(const char* name) const {
        const std::string text = attribute(name);
        const auto value = parse_number(text);
        if (!value && !text.empty())
            throw line_error(line(), filled(Text::tr("\"{}\" is not a number"), text));
        return value;
    }

    /// Reads on to the element's end.
    std::string take_text() {
        return trimmed(xml_.readElementText(QXmlStreamReader::IncludeChildElements).toStdString());
    }

private:
    QXmlStreamReader xml_;
};

} // namespace auscult
