#pragma once

#include "engine/lessons/exact/linear_number.h"
#include "engine/lessons/simplex/standard_form.h"

namespace mathprog {

/// Dantzig's takes the steepest candidate and Bland's the first. Under both, a tie goes to the first variable.
enum class PivotRule { Dantzig, Bland };

/// The equations of a StandardForm, solved for a basis.
struct ExactTableau {
    /// The entries times the columns, plus the objective in an objective's row, equal the value.
    struct Row {
        std::vector<Fraction> entries;
        Fraction value;
    };

    explicit ExactTableau(const StandardForm& form);

    std::vector<Row> rows;
    /// The basic column of each row.
    std::vector<std::size_t> basis;
    Row objective;
    /// In phase one, what is optimised in place of the objective.
    std::optional<Row> standIn;
    /// In the big-M method, the multiples of M in the objective's row.
    std::optional<Row> penalty;
    /// The rows of redundant equations, which have only zeros in play.
    std::vector<Row> erased;
    /// Of the stand-in while there is one.
    Sense sense;
    /// The columns in play. After phase one the artificial ones lie beyond it, and still give the shadow prices.
    std::size_t width;

    const Row& goal() const { return standIn ? *standIn : objective; }
    /// The goal's row with its multiples of M.
    LinearNumber goalEntry(std::size_t column) const;
    LinearNumber goalValue() const;
    /// How much the goal improves for each unit of a column.
    LinearNumber gain(std::size_t column) const;
    /// Whether the big-M method can still lower the artificial variables.
    bool canLowerPenalty() const;
    bool isBasic(std::size_t column) const;
    /// Of all columns, in the basic solution.
    std::vector<Fraction> values() const;
    /// The change in all columns for each unit of a non-basic one.
    std::vector<Fraction> edge(std::size_t column) const;
    /// For each row of the problem.
    std::vector<Fraction> shadowPrices(const StandardForm& form, std::size_t rowCount) const;

    /// None when no column improves the goal. Those that improve it by a multiple of M come first.
    std::optional<std::size_t> entering(PivotRule rule) const;
    /// How far a row lets a column grow. None when it sets no limit.
    std::optional<Fraction> ratio(std::size_t row, std::size_t column) const;
    /// The rows with the least ratio, by the order of their variables.
    std::vector<std::size_t> tightestRows(std::size_t column) const;

    /// None when no value is negative.
    std::optional<std::size_t> dualLeaving(PivotRule rule) const;
    /// What the goal loses for each unit that a column adds to a row's value. None when it adds nothing.
    std::optional<Fraction> dualRatio(std::size_t row, std::size_t column) const;
    /// The columns with the least dual ratio, in order.
    std::vector<std::size_t> cheapestColumns(std::size_t row) const;

    void pivot(std::size_t row, std::size_t column);
    void eraseRow(std::size_t row);
    /// The first column that can replace a row's artificial variable. None when the row is redundant.
    std::optional<std::size_t> replacementIn(std::size_t row, const StandardForm& form) const;
    /// Starts the primal method's phase one, which minimises the sum of the artificial variables.
    void minimiseArtificials(const StandardForm& form);
    /// Starts the dual method's phase one, with an objective that no column improves.
    void reverseGains();
    /// Starts the big-M method: gives each artificial variable the cost M, and then clears those of the basis.
    void penalise(const StandardForm& form);
    void clearPenaltiesOfBasis();
    /// Drops the stand-in or the penalty, and takes the artificial columns out of play.
    void endPhaseOne(const StandardForm& form);
};

} // namespace mathprog
