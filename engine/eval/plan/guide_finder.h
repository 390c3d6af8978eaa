#pragma once

#include "engine/eval/plan/guide.h"

#include <map>

namespace mathprog {

/// The two sides of `own = known`, where `own` depends on one entry only and `known` on what comes before it.
struct Equality {
    const Expr* own;
    const Expr* known;
};

std::optional<Equality> equalityFor(const Expr& condition, const Entry& entry);
bool dependsOn(const Expr& expr, const Entry& entry);

/// Derives guides from a condition that has been proved safe: from `(i,j) in E`, `j in Near[i]`, an equality, a
/// parameter that is mostly at a default which fails the test, and from sums, products, `and`, `or` and `exists` of
/// these.
class GuideFinder {
public:
    explicit GuideFinder(Context& context) : context_(context) {}

    /// Each of them lists at least the positions of `set`, the entry's set, at which the condition holds.
    Guides find(const Expr& condition, const Entry& entry, const Set& set);

private:
    using Passes = FunctionRef<bool(Symbol)>;

    void addForCondition(const Expr& condition, Guides& guides);
    void addForValue(const Expr& value, Passes passes, Guides& guides);
    void addForEither(const std::vector<Expr*>& operands, Guides& guides);
    void addForMembership(const Expr& condition, Guides& guides);
    void addForTuples(const std::vector<Expr*>& subscripts, const Set& tuples, Guides& guides);
    void addForEquality(const Equality& equality, Guides& guides);
    const Set* passingMembers(const Expr& reference, Passes passes);

    Context& context_;
    const Entry* entry_ = nullptr;
    const Set* set_ = nullptr;
    std::map<const Expr*, std::unique_ptr<Set>> passing_;
};

} // namespace mathprog
