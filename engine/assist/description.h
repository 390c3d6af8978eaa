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

/// A comment belongs to the statement that it shares a line with, else to the one that it touches. Between two that
/// both touch it, `#` lines go with the one below and a block comment, as in GLPK's examples, with the one above.
std::string commentOf(const Model& model, const Declaration& declaration);
/// The first paragraph of the comments that a model starts with, without their marks.
std::string openingComment(const Model& model);

Description describe(const Analysis& analysis, const Occurrence& occurrence);

} // namespace mathprog
