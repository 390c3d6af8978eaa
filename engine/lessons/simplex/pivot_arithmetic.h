#pragma once

#include "engine/lessons/simplex/basis_table.h"
#include "engine/lessons/steps/step_question.h"

namespace mathprog {

/// The entries that a pivot changes, for a student to work out one by one: those of the pivot's row, and then those of
/// each other row. The entering column goes without saying.
class PivotArithmetic {
public:
    /// `after` is a step with a pivot. Both must outlive this.
    PivotArithmetic(const StandardForm& form, const SimplexStep& after);

    std::size_t count() const { return places_.size(); }
    StepQuestion question(std::size_t index) const;
    /// The old tableau above the new one, which lacks the entries from `asked` on.
    StepTable table(std::size_t asked, bool objectiveOnTop) const;

private:
    /// No row is the objective's, and no column is that of the values.
    struct Place {
        std::optional<std::size_t> row;
        std::optional<std::size_t> column;
    };

    static LinearNumber at(const ExactTableau& tableau, const Place& place);

    const StandardForm& form_;
    const SimplexStep& after_;
    const SimplexPivot& pivot_;
    std::vector<Place> places_;
};

} // namespace mathprog
