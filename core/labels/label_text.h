#pragma once

#include "core/analysis/beats.h"
#include "core/analysis/breaths.h"
#include "core/labels/label.h"
#include "core/support/error.h"

namespace auscult {

// What the label formats share.

/// An Error that reads "line N: cause".
[[nodiscard]] Error line_error(int line, const std::string& cause);

/// Throws a line_error() if it starts before 0 or ends before it starts.
[[nodiscard]] TimeSpan checked_span(int line, double start_s, double end_s);

/// To the nanosecond, with at least this many decimals, and never with an exponent.
[[nodiscard]] std::string decimal_text(double value, int least_decimals = 0);

/// Without the error that arithmetic on decimals leaves.
[[nodiscard]] double to_nanosecond(double time_s);

[[nodiscard]] std::vector<Label> in_order_of_time(std::vector<Label> labels);

/// By ICBHI's or SPRSound's words, in any case. Rhonchi and stridor count as wheeze.
[[nodiscard]] std::optional<BreathLabel> breath_label_called(const std::string& text);

/// Whether it is "murmur", or a systolic, diastolic or continuous one, in any case.
[[nodiscard]] bool names_murmur(const std::string& text);

/// By "S1", "systole", "S2" or "diastole", in any case.
[[nodiscard]] std::optional<HeartState> heart_state_called(const std::string& text);

} // namespace auscult
