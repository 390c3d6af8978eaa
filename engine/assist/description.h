#pragma once

#include "engine/assist/analysis.h"

namespace mathprog {

/// What there is to say about a name before a run.
struct Description {
    /// The declaration, or the entry that introduces a dummy, shortened when it is long.
    std::string code;
    /// The alias and the comment that belongs to the declaration, without their marks.
    std::string remark;
    /// The first values of a dummy, where they are known.
    std::string values;
};

Description describe(const Analysis& analysis, const Occurrence& occurrence);

} // namespace mathprog
