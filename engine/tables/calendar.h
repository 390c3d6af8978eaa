#pragma once

#include <cstdint>
#include <string>

namespace mathprog {

constexpr std::int64_t secondsPerDay = 86'400;

/// "2024-01-31", or "2024-01-31 08:30:00" when it is not midnight, for seconds since the start of 1970.
std::string dateText(std::int64_t seconds);

/// "08:30:00". The hours can pass 24.
std::string clockText(std::int64_t seconds);

} // namespace mathprog
