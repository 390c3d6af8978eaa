#pragma once

#include "engine/eval/inspector.h"
#include "engine/syntax/tree.h"

namespace mathprog {

/// These two do the work of Inspector::members() and Inspector::count().
MemberList listMembers(Store& store, const Declaration& declaration, std::size_t most);
std::optional<std::size_t> countMembers(Store& store, const Declaration& declaration);

} // namespace mathprog
