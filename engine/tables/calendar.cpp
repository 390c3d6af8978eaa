#include "engine/tables/calendar.h"

#include <chrono>

namespace mathprog {
namespace {

std::string padded(std::int64_t number, std::size_t width) {
    const std::string digits = std::to_string(number);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

} // namespace

std::string dateText(std::int64_t seconds) {
    const std::chrono::sys_seconds moment{std::chrono::seconds(seconds)};
    const auto midnight = std::chrono::floor<std::chrono::days>(moment);
    const std::chrono::year_month_day day(midnight);
    const std::string text = padded(static_cast<int>(day.year()), 4) + '-' +
                             padded(static_cast<unsigned>(day.month()), 2) + '-' +
                             padded(static_cast<unsigned>(day.day()), 2);
    return moment == midnight ? text : text + ' ' + clockText((moment - midnight).count());
}

std::string clockText(std::int64_t seconds) {
    return padded(seconds / 3600, 2) + ':' + padded(seconds / 60 % 60, 2) + ':' + padded(seconds % 60, 2);
}

} // namespace mathprog
