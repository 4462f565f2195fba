#include "core/labels/formats/subtitles.h"

#include "core/labels/label_text.h"
#include "core/labels/table_import/label_rows.h"

#include <QRegularExpression>

#include <algorithm>
#include <sstream>

namespace auscult {
namespace {

constexpr std::string_view arrow = "-->";

/// A cue's text may hold an arrow too, but has no clock's time before it.
bool is_timing(const std::string& line) {
    const std::string before = trimmed(line.substr(0, line.find(arrow)));
    return line.find(arrow) < line.size() && before.find(':') < before.size() && parse_time(before);
}

TimeSpan parse_timing(const std::string& line, int line_number) {
    const auto seconds = [line_number](const std::string& part) {
        const std::string rest = trimmed(part);
        const std::string word = rest.substr(0, rest.find_first_of(" \t")); // settings may follow
        if (const auto time_s = parse_time(word))
            return *time_s;
        throw line_error(line_number, filled(Text::tr("\"{}\" is not a time"), word));
    };
    const std::size_t at = line.find(arrow);
    return point_if_one_millisecond(checked_span(line_number, seconds(line.substr(0, at)),
                                                 seconds(line.substr(at + arrow.size()))));
}

std::string without_markup(const std::string& line, bool is_webvtt) {
    // SRT has no escapes, so only its four tags are markup.
    static const QRegularExpression srt_tag("</?(?:[biu]|font[^<>]*)>",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression webvtt_tag("<[^<>]*>");
    QString text = QString::fromStdString(line).remove(is_webvtt ? webvtt_tag : srt_tag);
    if (is_webvtt)
        text.replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&nbsp;", " ")
            .remove("&lrm;")
            .remove("&rlm;")
            .replace("&amp;", "&");
    return trimmed(text.toStdString());
}

std::string clock_text(std::int64_t time_ms) {
    return fmt::format("{:02}:{:02}:{:02}.{:03}", time_ms / 3'600'000, time_ms / 60'000 % 60,
                       time_ms / 1000 % 60, time_ms % 1000);
}

} // namespace

bool is_subtitles(const std::string& text) {
    const std::vector<std::string> lines = split(std::string_view(text).substr(0, 1000), '\n');
    return trimmed(text.substr(0, 200)).starts_with("WEBVTT") ||
           std::ranges::any_of(lines, is_timing);
}

LabelSet parse_subtitles(const std::string& text) {
    const bool is_webvtt = trimmed(text.substr(0, 200)).starts_with("WEBVTT");
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);)
        lines.push_back(trimmed(line));
    LabelSet set;
    bool is_in_cue = false;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::string& line = lines[i];
        const int number = static_cast<int>(i) + 1;
        const bool is_counter =
            parse_number(line) && i + 1 < lines.size() && is_timing(lines[i + 1]);
        if (is_timing(line)) {
            set.labels.push_back({parse_timing(line, number), ""});
            is_in_cue = true;
        } else if (line.empty() || is_counter) {
            is_in_cue = false;
        } else if (is_in_cue) {
            std::string& words = set.labels.back().text;
            words.append(words.empty() ? "" : " ").append(without_markup(line, is_webvtt));
        } else if (line.find("->") < line.size() && line.find(':') < line.size() &&
                   !line.starts_with("NOTE")) {
            throw line_error(number, filled(Text::tr("\"{}\" is not a time"), line));
        }
    }
    return set;
}

std::string to_webvtt(const LabelSet& set) {
    std::string text = "WEBVTT\n";
    for (const Label& label : in_order_of_time(set.labels)) {
        const auto [start_ms, end_ms] = millisecond_span(label.span);
        const QString words = QString::fromStdString(label.text)
                                  .simplified()
                                  .replace('&', "&amp;")
                                  .replace('<', "&lt;")
                                  .replace('>', "&gt;");
        text += fmt::format("\n{} --> {}\n{}\n", clock_text(start_ms), clock_text(end_ms),
                            words.toStdString());
    }
    return text;
}

} // namespace auscult
