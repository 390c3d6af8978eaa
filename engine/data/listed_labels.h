#pragma once

#include "engine/data/resolved_override.h"
#include "engine/text/near_name.h"

#include <list>

namespace mathprog {

/// Finds a misspelt label in the lists and ranges of an override, which the other labels would hide.
class ListedLabels {
public:
    explicit ListedLabels(const ResolvedOverride& one);

    /// Takes the next member of the declaration.
    void meet(Tuple member);
    bool areAllMet() const { return wanted_.empty(); }
    /// Throws a Failure for the first label that no member has had.
    void requireAllMet() const;

private:
    struct Wanted {
        const ResolvedOverride::Choice* choice = nullptr;
        Symbol label = Symbol::none();
        NearName near;
    };

    const ResolvedOverride& one_;
    std::list<Wanted> wanted_;
};

} // namespace mathprog
