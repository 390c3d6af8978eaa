#pragma once

#include "engine/system/one_of.h"

#include <cstdint>
#include <string>

namespace mathprog {

/// A change to what the model and its data say, for one run. Its texts are as the user wrote them.
struct Override {
    enum class Kind : std::uint8_t { Set, Times, Over, Plus, Minus, AtMost, AtLeast, Overlay };

    /// A declaration, as in "budget", or some of its members, as in "cost[Arles,'Le Mans']". For an overlay, its file.
    std::string target;
    std::string value;
    Kind kind = Kind::Set;

    friend bool operator==(const Override&, const Override&) = default;
};

/// Whether its result depends on the value before it.
inline bool isRelative(Override::Kind kind) {
    using enum Override::Kind;
    return isOneOf(kind, Times, Over, Plus, Minus);
}

/// The value that takes a constraint out of the problem.
constexpr const char* switchedOff = "off";

} // namespace mathprog
