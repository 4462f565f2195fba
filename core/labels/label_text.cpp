#include "core/labels/label_text.h"

#include "core/support/text.h"

#include <algorithm>

namespace auscult {

Error line_error(int line, const std::string& cause) {
    return Error{filled(Text::tr("line {}: {}"), line, cause)};
}

TimeSpan checked_span(double start_s, double end_s) {
    // Hours of samples must pass, since their unit is asked for only later.
    constexpr double latest_s = 2e9;
    if (start_s < 0 || end_s < start_s || !(end_s <= latest_s))
        throw Error(filled(Text::tr("a label cannot run from {} s to {} s"), start_s, end_s));
    return {to_nanosecond(start_s), to_nanosecond(end_s)};
}

TimeSpan checked_span(int line, double start_s, double end_s) {
    try {
        return checked_span(start_s, end_s);
    } catch (const Error& error) {
        throw line_error(line, error.what());
    }
}

std::string decimal_text(double value, int least_decimals) {
    std::string text = fmt::format("{:.9f}", value + 0.0);
    text.resize(std::max(text.find_last_not_of('0'), text.find('.') + least_decimals) + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text;
}

double to_nanosecond(double time_s) {
    // Beyond this the rounding itself would be coarser than a nanosecond.
    return time_s < 1e6 ? std::round(time_s * 1e9) / 1e9 : time_s;
}

std::vector<Label> in_order_of_time(std::vector<Label> labels) {
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.span.start_s; });
    return labels;
}

std::array<std::int64_t, 2> millisecond_span(TimeSpan span) {
    const std::int64_t start_ms = std::llround(span.start_s * 1000);
    return {start_ms, std::max<std::int64_t>(start_ms + 1, std::llround(span.end_s * 1000))};
}

TimeSpan point_if_one_millisecond(TimeSpan span) {
    return span.seconds() < 0.0015 ? TimeSpan{span.start_s, span.start_s} : span;
}

} // namespace auscult
