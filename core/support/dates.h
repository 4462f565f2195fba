#pragma once

#include <optional>
#include <string>

namespace auscult {

enum class DayOrder { day_first, month_first };

/// What a date that someone wrote can mean, as YYYY-MM-DD. A reading that is not in the calendar is
/// empty, and a spelling that leaves no doubt has the same for both.
struct DateReadings {
    std::string day_first{};
    std::string month_first{};

    [[nodiscard]] bool is_date() const { return !day_first.empty() || !month_first.empty(); }
    [[nodiscard]] bool is_ambiguous() const {
        return !day_first.empty() && !month_first.empty() && day_first != month_first;
    }
    /// The order that alone makes it a date, as for 25/12/2026.
    [[nodiscard]] std::optional<DayOrder> only_order() const;
    /// The other reading stands in if that one is not in the calendar.
    [[nodiscard]] const std::string& in(DayOrder order) const;
};

/// Knows numbers in any usual order, the months' English, Spanish and Portuguese names, Chinese
/// dates, and a spreadsheet's count of days. A time of day after the date is passed over.
[[nodiscard]] DateReadings read_date(const std::string& text);

} // namespace auscult
