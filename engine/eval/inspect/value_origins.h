#pragma once

#include "engine/eval/inspector.h"

namespace mathprog {

/// These two do the work of Inspector::sourceOf() and Inspector::dataBehind().
std::optional<ValueSource> findSource(Store& store, const Declaration& declaration, Tuple member);
LimitData findLimitData(Store& store, const Declaration& declaration, Tuple member, bool isUpper);

} // namespace mathprog
