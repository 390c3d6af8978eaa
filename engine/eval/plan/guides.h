#pragma once

#include "engine/eval/plan/plan.h"

namespace mathprog {

/// A condition that holds only where the values of `subscripts` are one of `tuples`.
struct Support {
    std::vector<const Expr*> subscripts;
    SetPtr tuples;
};

/// What a condition that has been proved safe says about the dummies in it: `(i,j) in E`, `j in Near[i]`, or a
/// comparison of a parameter, or a product of parameters, with a constant.
std::vector<Support> supportsOf(Context& context, const Expr& condition);

/// The guide that a support gives to an entry whose set is `set`. Null when it would not help.
std::shared_ptr<Guide> guideFromSupport(Context& context, const Support& support, const Entry& entry, const Set& set);

/// The guide for `own = known`, where `own` depends on the entry's dummies only. Both must have been proved safe.
std::shared_ptr<Guide> guideFromEquality(Context& context, const Expr& own, const Expr& known, const Entry& entry,
                                         const Set& set);

} // namespace mathprog
