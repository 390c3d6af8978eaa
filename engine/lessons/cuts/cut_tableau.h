#pragma once

#include "engine/lessons/graphical/polytope.h"
#include "engine/lessons/simplex/tableau.h"

namespace mathprog {

/// The same integer points, with whole bounds for the integer variables, and whole numbers in each row that has only
/// such variables. Its slack is then whole too.
SmallProblem withWholeRows(SmallProblem problem);

/// A row that says what must be whole: `name` plus the entries times the columns equals the value.
struct CutSource {
    /// Marked text.
    std::string name;
    ExactTableau::Row row;
};

/// The coefficients times the columns are at least `least`.
struct GomoryCut {
    std::vector<Fraction> coefficients;
    Fraction least;
    /// Its source has a variable that need not be whole, so the coefficients are not just fractional parts.
    bool isMixed = false;
};

/// An optimal tableau that takes cuts. It has no artificial columns.
class CutTableau {
public:
    /// `optimal` is the last tableau of `standard`, which is the primal form of a problem from withWholeRows().
    CutTableau(const SmallProblem& problem, StandardForm standard, ExactTableau optimal);

    const StandardForm& form() const { return form_; }
    const ExactTableau& tableau() const { return tableau_; }
    bool isWhole(std::size_t column) const { return columns_[column].isWhole; }

    /// A row by its number, with the objective's after the last. None when its variable need not be whole.
    std::optional<CutSource> source(std::size_t row) const;
    /// The rows that give a cut: the objective's first, and then by the order of their variables.
    std::vector<std::size_t> fractionalRows() const;
    GomoryCut cutFrom(const CutSource& source) const;
    /// In whole numbers. None when it tells the two halves of a free variable apart.
    std::optional<Limit> inModelVariables(const GomoryCut& cut) const;

    /// Adds a last row, whose variable is negative.
    void add(const GomoryCut& cut, std::string name);
    /// The column for a dual pivot. Ties are broken so that the point falls in lexicographic order, on which
    /// Gomory's proof that the cuts come to an end depends. None when the row cannot be raised.
    std::optional<std::size_t> entering(std::size_t row) const;
    void pivot(std::size_t row, std::size_t column) { tableau_.pivot(row, column); }
    /// Takes out each cut whose variable is basic again, and returns their names.
    std::vector<std::string> dropSlackCuts();

private:
    /// A column as a constant plus multiples of the columns before the slacks.
    struct Column {
        std::vector<Fraction> terms;
        Fraction constant;
        bool isWhole = false;
    };

    Column surplusOf(const GomoryCut& cut) const;
    /// Goes to the lexicographically greatest of the optimal corners.
    void pivotToGreatest();

    StandardForm form_;
    ExactTableau tableau_;
    std::vector<Column> columns_;
    std::size_t firstCut_;
    /// Makes the objective whole, and one to be maximized. None when nothing does.
    std::optional<Fraction> objectiveFactor_;
};

} // namespace mathprog
