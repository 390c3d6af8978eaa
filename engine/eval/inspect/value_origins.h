#pragma once

#include "engine/eval/inspector.h"

namespace mathprog {

/// These do the work of Inspector::sourceOf(), Inspector::overridden() and Inspector::dataBehind().
std::optional<ValueSource> findSource(Store& store, const Declaration& declaration, Tuple member);
OverriddenValues findOverridden(Store& store, const Declaration& declaration, std::size_t most);
LimitData findLimitData(Store& store, const Declaration& declaration, Tuple member, bool isUpper);

} // namespace mathprog
