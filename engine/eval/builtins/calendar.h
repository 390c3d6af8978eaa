#pragma once

#include <string>
#include <string_view>

// Calendar times are seconds since 1970 in UTC, from the year 1 to the year 4000.
// A bad argument is thrown as a Failure without a span.

namespace mathprog {

double currentTime();
/// MathProg's str2time.
double parseTime(std::string_view text, std::string_view format);
/// MathProg's time2str.
std::string formatTime(double time, std::string_view format);

} // namespace mathprog
