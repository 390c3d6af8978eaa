#pragma once

#include <string>

namespace mathprog {

/// A value that takes the place of what the data say, for one run. Both parts are as the user wrote them.
struct Override {
    /// A parameter, as in "budget", or one of its members, as in "cost[Arles,'Le Mans']".
    std::string target;
    std::string value;

    friend bool operator==(const Override&, const Override&) = default;
};

} // namespace mathprog
