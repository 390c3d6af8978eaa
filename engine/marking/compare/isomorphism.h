#pragma once

#include "engine/marking/compare/limit_form.h"
#include "engine/system/function_ref.h"

#include <stop_token>

namespace mathprog::marking {

/// Looks for matchings under which two forms have the same limits and proportional costs, and offers them to `accept`
/// until that takes one. It gives up after a fixed number of tries. Throws Stopped.
///
/// Variables and limits are coloured by their numbers, and then again and again by their neighbours' colours. Where
/// several variables keep one colour, each pairing is tried in turn.
bool findIsomorphism(const LimitForm& submitted, const LimitForm& key, FunctionRef<bool(const Matching&)> accept,
                     const std::stop_token& stop);

} // namespace mathprog::marking
