#include "core/labels/formats/table_writers.h"

#include "core/labels/label_meaning.h"
#include "core/labels/label_text.h"
#include "core/support/table.h"

#include <algorithm>

namespace auscult {
namespace {

/// For the tables that have no quoting.
std::string in_one_cell(std::string text) {
    std::ranges::replace(text, '\n', ' ');
    std::ranges::replace(text, '\t', ' ');
    return text;
}

} // namespace

std::string to_label_csv(const LabelSet& set) {
    const bool outlasts_labels = set.duration_s > LabelSet{set.labels}.end_s();
    Cells rows{{"start", "end", "label", "tier", "low_hz", "high_hz", "value", "author", "made_at",
                "recording_seconds", "record_annotation"}};
    for (const Label& label : set.labels)
        rows.push_back({decimal_text(label.span.start_s), decimal_text(label.span.end_s),
                        label.text, label.tier, label.band ? decimal_text(label.band->low_hz) : "",
                        label.band ? decimal_text(label.band->high_hz) : "",
                        label.value ? decimal_text(*label.value) : "", label.author, label.made_at,
                        outlasts_labels ? decimal_text(set.duration_s) : "", set.record_type});
    for (auto column = std::ssize(rows[0]) - 1; column > 2; --column)
        if (std::all_of(rows.begin() + 1, rows.end(),
                        [&](const auto& row) { return row[column].empty(); }))
            for (auto& row : rows)
                row.erase(row.begin() + column);
    return to_csv(rows);
}

std::string to_audacity(const LabelSet& set) {
    std::string text;
    for (const Label& label : set.labels) {
        text += fmt::format("{}\t{}\t{}\n", decimal_text(label.span.start_s, 6),
                            decimal_text(label.span.end_s, 6), in_one_cell(label.text));
        if (label.band)
            text += fmt::format("\\\t{}\t{}\n", decimal_text(label.band->low_hz, 6),
                                decimal_text(label.band->high_hz, 6));
    }
    return text;
}

std::string to_sonic_visualiser(const LabelSet& set) {
    Cells rows{{"TIME", "VALUE", "DURATION", "LABEL"}};
    for (const Label& label : set.labels)
        rows.push_back({decimal_text(label.span.start_s, 9),
                        label.value ? decimal_text(*label.value) : "",
                        decimal_text(label.span.seconds(), 9), label.text});
    return to_csv(rows);
}

std::string to_raven(const LabelSet& set) {
    std::string text = "Selection\tView\tChannel\tBegin Time (s)\tEnd Time (s)\tLow Freq (Hz)\t"
                       "High Freq (Hz)\tAnnotation\n";
    int number = 0;
    for (const Label& label : set.labels) {
        const Band band = label.band.value_or(Band{-1, -1});
        text += fmt::format("{}\tSpectrogram 1\t1\t{}\t{}\t{}\t{}\t{}\n", ++number,
                            decimal_text(label.span.start_s, 1), decimal_text(label.span.end_s, 1),
                            decimal_text(std::max(band.low_hz, 0.0), 1),
                            decimal_text(band.high_hz < 0 ? raven_top_hz : band.high_hz, 1),
                            in_one_cell(label.text));
    }
    return text;
}

std::string to_icbhi(const LabelSet& set) {
    std::string text;
    for (const Label& label : set.labels) {
        const auto bits = static_cast<unsigned>(breath_label_called(label.text).value());
        text += fmt::format("{}\t{}\t{}\t{}\n", decimal_text(label.span.start_s),
                            decimal_text(label.span.end_s), bits & 1U, bits >> 1U);
    }
    return text;
}

std::string to_circor(const LabelSet& set) {
    std::string text;
    double reached_s = 0;
    const auto add = [&](TimeSpan span, HeartState state) {
        text += fmt::format("{}\t{}\t{}\n", decimal_text(span.start_s), decimal_text(span.end_s),
                            static_cast<int>(state));
        reached_s = std::max(reached_s, span.end_s);
    };
    const auto fill_to = [&](double time_s) {
        if (time_s > reached_s)
            add({reached_s, time_s}, HeartState::unlabelled);
    };
    for (const Label& label : in_order_of_time(set.labels)) {
        fill_to(label.span.start_s);
        add(label.span, heart_state_called(label.text).value());
    }
    fill_to(set.duration_s);
    return text;
}

} // namespace auscult
