#include "engine/eval/builtins/calendar.h"

#include "engine/text/diagnostic.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace mathprog {
namespace {

namespace chrono = std::chrono;

constexpr int secondsPerDay = 86'400;
constexpr double earliest = -62'135'596'800;
constexpr double latest = 64'092'211'199;
constexpr std::array<std::string_view, 12> monthNames = {"January",   "February", "March",    "April",
                                                         "May",       "June",     "July",     "August",
                                                         "September", "October",  "November", "December"};
constexpr std::array<std::string_view, 7> dayNames = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                                      "Friday", "Saturday", "Sunday"};

Failure unknownConversion(std::string_view format, std::size_t at) {
    return {{}, Message::tr("'%1' is not a conversion of this function").with(format.substr(at - 1, 2))};
}

class TimeReader {
public:
    explicit TimeReader(std::string_view text) : whole_(text), rest_(text) {}

    double read(std::string_view format);

private:
    void convert(std::string_view format, std::size_t at);
    bool atDigit() const { return !rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9'; }
    bool accept(char c);
    int number(int fewestDigits, int mostDigits, int lowest, int highest);
    int monthName();
    int zone();
    [[noreturn]] void fail(const Message& wanted) const;

    std::string_view whole_;
    std::string_view rest_;
    std::optional<int> year_, month_, day_, hour_, minute_, second_, zone_;
};

void TimeReader::fail(const Message& wanted) const {
    throw Failure({}, Message::tr("the time '%1' does not fit its format: expected %2 at character %3")
                          .with(whole_, wanted, whole_.size() - rest_.size() + 1));
}

bool TimeReader::accept(char c) {
    if (!rest_.starts_with(c))
        return false;
    rest_.remove_prefix(1);
    return true;
}

int TimeReader::number(int fewestDigits, int mostDigits, int lowest, int highest) {
    const std::string_view start = rest_;
    int value = 0;
    int digits = 0;
    for (; digits < mostDigits && atDigit(); ++digits, rest_.remove_prefix(1))
        value = value * 10 + (rest_[0] - '0');
    if (digits < fewestDigits || value < lowest || value > highest) {
        rest_ = start;
        fail(Message::tr("a whole number from %1 to %2").with(lowest, highest));
    }
    return value;
}

int TimeReader::monthName() {
    for (std::size_t month = 0; month < monthNames.size(); ++month) {
        const std::string_view name = monthNames[month];
        std::size_t same = 0;
        while (same < std::min(name.size(), rest_.size()) && (rest_[same] | ' ') == (name[same] | ' '))
            ++same;
        if (same >= 3) {
            rest_.remove_prefix(same);
            return static_cast<int>(month + 1);
        }
    }
    fail(Message::tr("the English name of a month"));
}

/// In minutes east of Greenwich.
int TimeReader::zone() {
    if (accept('Z'))
        return 0;
    const int sign = accept('+') ? 1 : accept('-') ? -1 : 0;
    if (sign == 0)
        fail(Message::tr("a time zone, such as Z or +01:00"));
    const int hours = number(2, 2, 0, 23);
    return sign * (hours * 60 + (accept(':') || atDigit() ? number(2, 2, 0, 59) : 0));
}

void TimeReader::convert(std::string_view format, std::size_t at) {
    const auto give = [&](std::optional<int>& part, int value) {
        if (part)
            throw Failure(
                {}, Message::tr("'%1' gives a part of the time for the second time").with(format.substr(at - 1, 2)));
        part = value;
    };
    const char conversion = at < format.size() ? format[at] : '\0';
    if (conversion == '%') {
        if (!accept('%'))
            fail(Message::verbatim("'%'"));
        return;
    }
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    switch (conversion) {
    case 'b':
    case 'h': return give(month_, monthName());
    case 'd': return give(day_, number(1, 2, 1, 31));
    case 'H': return give(hour_, number(1, 2, 0, 23));
    case 'm': return give(month_, number(1, 2, 1, 12));
    case 'M': return give(minute_, number(1, 2, 0, 59));
    case 'S': return give(second_, number(1, 2, 0, 60));
    case 'y': return give(year_, (number(1, 2, 0, 99) + 31) % 100 + 1969);
    case 'Y': return give(year_, number(1, 4, 1, 4000));
    case 'z': return give(zone_, zone());
    default: throw unknownConversion(format, at);
    }
}

double TimeReader::read(std::string_view format) {
    for (std::size_t at = 0; at < format.size(); ++at) {
        if (format[at] == '%')
            convert(format, ++at);
        else if (format[at] != ' ' && !accept(format[at]))
            fail(Message::verbatim(std::string{'\'', format[at], '\''}));
    }
    const auto date = chrono::year(year_.value_or(1970)) / month_.value_or(1) / day_.value_or(1);
    if (!date.ok())
        throw Failure({}, Message::tr("there is no such day as '%1'").with(whole_));
    const double days = static_cast<double>(chrono::sys_days(date).time_since_epoch().count());
    return days * secondsPerDay + (hour_.value_or(0) * 60 + minute_.value_or(0) - zone_.value_or(0)) * 60 +
           second_.value_or(0);
}

int dayOfYear(chrono::sys_days day) {
    return static_cast<int>((day - chrono::sys_days(chrono::year_month_day(day).year() / 1 / 1)).count());
}

} // namespace

double currentTime() {
    return static_cast<double>(chrono::floor<chrono::seconds>(chrono::system_clock::now()).time_since_epoch().count());
}

double parseTime(std::string_view text, std::string_view format) {
    return TimeReader(text).read(format);
}

std::string formatTime(double time, std::string_view format) {
    if (time < earliest || time > latest)
        throw Failure({}, Message::tr("the time %1 is outside the years 1 to 4000").with(time));
    const chrono::sys_seconds moment(chrono::seconds(static_cast<std::int64_t>(std::floor(time + 0.5))));
    const chrono::sys_days today = chrono::floor<chrono::days>(moment);
    const chrono::year_month_day date(today);
    const int year = static_cast<int>(date.year());
    const auto month = static_cast<int>(static_cast<unsigned>(date.month()));
    const auto day = static_cast<int>(static_cast<unsigned>(date.day()));
    const auto weekday = static_cast<int>(chrono::weekday(today).iso_encoding());
    const auto second = static_cast<int>((moment - today).count());
    const int hour = second / 3600;
    // An ISO week belongs to the year of its Thursday.
    const chrono::sys_days thursday = today + chrono::days(4 - weekday);
    const int isoYear = static_cast<int>(chrono::year_month_day(thursday).year());

    const auto padded = [](int value, std::size_t width = 2, char fill = '0') {
        const std::string digits = std::to_string(value);
        return std::string(width - std::min(width, digits.size()), fill) + digits;
    };
    const auto convert = [&](std::size_t at) -> std::string {
        switch (at < format.size() ? format[at] : '\0') {
        case 'a': return std::string(dayNames[weekday - 1].substr(0, 3));
        case 'A': return std::string(dayNames[weekday - 1]);
        case 'b':
        case 'h': return std::string(monthNames[month - 1].substr(0, 3));
        case 'B': return std::string(monthNames[month - 1]);
        case 'C': return padded(year / 100);
        case 'd': return padded(day);
        case 'D': return formatTime(time, "%m/%d/%y");
        case 'e': return padded(day, 2, ' ');
        case 'F': return formatTime(time, "%Y-%m-%d");
        case 'g': return padded(isoYear % 100);
        case 'G': return padded(isoYear, 4);
        case 'H': return padded(hour);
        case 'I': return padded((hour + 11) % 12 + 1);
        case 'j': return padded(dayOfYear(today) + 1, 3);
        case 'k': return padded(hour, 2, ' ');
        case 'l': return padded((hour + 11) % 12 + 1, 2, ' ');
        case 'm': return padded(month);
        case 'M': return padded(second / 60 % 60);
        case 'p': return hour < 12 ? "AM" : "PM";
        case 'P': return hour < 12 ? "am" : "pm";
        case 'r': return formatTime(time, "%I:%M:%S %p");
        case 'R': return formatTime(time, "%H:%M");
        case 'S': return padded(second % 60);
        case 'T': return formatTime(time, "%H:%M:%S");
        case 'u': return padded(weekday, 1);
        case 'U': return padded((dayOfYear(today) + 7 - weekday % 7) / 7);
        case 'V': return padded(dayOfYear(thursday) / 7 + 1);
        case 'w': return padded(weekday % 7, 1);
        case 'W': return padded((dayOfYear(today) + 8 - weekday) / 7);
        case 'y': return padded(year % 100);
        case 'Y': return padded(year, 4);
        case '%': return "%";
        default: throw unknownConversion(format, at);
        }
    };
    std::string text;
    for (std::size_t at = 0; at < format.size(); ++at)
        text += format[at] == '%' ? convert(++at) : std::string(1, format[at]);
    return text;
}

} // namespace mathprog
