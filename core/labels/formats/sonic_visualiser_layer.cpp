#include "core/labels/formats/sonic_visualiser_layer.h"

#include "core/labels/formats/xml_reader.h"

namespace auscult {

LabelSet parse_svl(const std::string& text) {
    LabelSet set;
    double rate_hz = 0;
    for (XmlReader xml(text); xml.next();) {
        if (xml.is("model"))
            rate_hz = xml.number("sampleRate").value_or(0);
        if (!xml.is("point"))
            continue;
        const auto frame = xml.number("frame");
        if (!frame || rate_hz < 1)
            throw line_error(xml.line(), Text::tr("a time is missing"));
        const double end_frame = *frame + xml.number("duration").value_or(0);
        Label label{checked_span(xml.line(), *frame / rate_hz, end_frame / rate_hz),
                    xml.attribute("label")};
        const auto value = xml.number("value");
        if (const auto extent = xml.number("extent"); extent && value)
            label.band = Band{*value, *value + std::abs(*extent)};
        else
            label.value = value;
        set.labels.push_back(std::move(label));
    }
    return set;
}

} // namespace auscult
