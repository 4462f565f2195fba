#include "core/support/dates.h"

#include "core/support/text.h"

#include <QDate>
#include <QRegularExpression>

#include <array>

namespace auscult {
namespace {

/// 0 for a word that is no month.
int month_called(const QString& word) {
    constexpr std::array<std::string_view, 12> names{"january enero janeiro",
                                                     "february febrero fevereiro",
                                                     "march marzo marco",
                                                     "april abril",
                                                     "may mayo maio",
                                                     "june junio junho",
                                                     "july julio julho",
                                                     "august agosto",
                                                     "september septiembre setembro",
                                                     "october octubre outubro",
                                                     "november noviembre novembro",
                                                     "december diciembre dezembro"};
    for (int month = 0; month < std::ssize(names) && word.size() >= 3; ++month)
        for (const std::string& name : split(names[month], ' '))
            if (name.starts_with(word.toStdString()))
                return month + 1;
    return 0;
}

std::string iso_date(const QString& year_digits, int month, int day) {
    int year = year_digits.toInt();
    if (year_digits.size() == 2) // no recording is from the future
        year += 2000 + year <= QDate::currentDate().year() + 1 ? 2000 : 1900;
    const QDate date(year, month, day);
    return year >= 1900 && year < 2200 ? date.toString(Qt::ISODate).toStdString() : "";
}

DateReadings sure_date(const std::string& date) {
    return {date, date};
}

DateReadings date_in_one_number(const QString& digits) {
    if (digits.size() == 8)
        return sure_date(
            iso_date(digits.first(4), digits.mid(4, 2).toInt(), digits.last(2).toInt()));
    if (digits.size() != 5)
        return {};
    const QDate spreadsheet_epoch(1899, 12, 30);
    return sure_date(spreadsheet_epoch.addDays(digits.toInt()).toString(Qt::ISODate).toStdString());
}

} // namespace

std::optional<DayOrder> DateReadings::only_order() const {
    if (day_first.empty() == month_first.empty())
        return std::nullopt;
    return month_first.empty() ? DayOrder::day_first : DayOrder::month_first;
}

const std::string& DateReadings::in(DayOrder order) const {
    return only_order().value_or(order) == DayOrder::day_first ? day_first : month_first;
}

DateReadings read_date(const std::string& text) {
    static const QRegularExpression time_of_day(R"([ t]\d{1,2}:\d\d.*|(?<=^\d{5})[.,]\d+$)");
    static const QRegularExpression number_or_word(R"(\d+|[a-z]+)");
    const QString date = QString::fromStdString(folded(text)).remove(time_of_day);
    QStringList numbers;
    int month = 0;
    for (const QRegularExpressionMatch& match : number_or_word.globalMatch(date)) {
        if (const QString part = match.captured(); part.front().isDigit())
            numbers << part;
        else if (const int named = month_called(part); named > 0)
            month = named; // the last, since Spanish "mar" may be a Tuesday before it
    }
    if (month > 0 && numbers.size() == 2) {
        const int year_at = numbers[0].size() == 4 ? 0 : 1;
        return sure_date(iso_date(numbers[year_at], month, numbers[1 - year_at].toInt()));
    }
    if (numbers.size() == 1 && numbers[0] == date)
        return date_in_one_number(date);
    if (numbers.size() != 3 || month > 0)
        return {};
    if (numbers[0].size() == 4)
        return sure_date(iso_date(numbers[0], numbers[1].toInt(), numbers[2].toInt()));
    return {iso_date(numbers[2], numbers[1].toInt(), numbers[0].toInt()),
            iso_date(numbers[2], numbers[0].toInt(), numbers[1].toInt())};
}

} // namespace auscult
