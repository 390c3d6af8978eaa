#pragma once

#include "engine/syntax/tree.h"

#include <span>

namespace mathprog {

struct Function {
    static constexpr int any = -1;

    std::string_view name;
    Op op;
    int fewestArguments;
    int mostArguments;
    Type result;
    /// How it is called, for messages.
    std::string_view usage;
};

std::span<const Function> builtInFunctions();
/// Null when there is none of that name.
const Function* findFunction(std::string_view name);

} // namespace mathprog
