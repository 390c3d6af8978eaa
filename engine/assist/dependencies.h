#pragma once

#include "engine/syntax/tree.h"

namespace mathprog {

/// Which declarations each statement of a model without errors needs.
class Dependencies {
public:
    /// `given` says for each declaration whether the data section has values for it.
    Dependencies(const Model& model, const std::vector<bool>& given);

    /// Whether another statement names it. A table that fills it counts only for the set of its keys.
    bool isUsed(const Declaration& declaration) const { return used_[declaration.index]; }
    /// Whether a statement that is executed leads to it, directly or through other declarations, and not
    /// only through a default that data replace.
    bool isNeeded(const Declaration& declaration) const { return needed_[declaration.index]; }
    bool isFilledByTable(const Declaration& declaration) const { return filled_[declaration.index]; }

    /// For each outermost statement, whether it stands above `solve` and can be evaluated now with a run's result:
    /// nothing that it leads to is random, comes from a table, or is one of the declarations in `lacking`.
    std::vector<bool> settledStatements(const std::vector<bool>& lacking) const;

private:
    const Model& model_;
    /// By outermost statement.
    std::vector<std::vector<const Expr*>> names_;
    std::vector<bool> varies_;
    /// By declaration.
    std::vector<bool> used_;
    std::vector<bool> needed_;
    std::vector<bool> filled_;
};

} // namespace mathprog
