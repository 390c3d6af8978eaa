#pragma once

#include "engine/lessons/exact/fraction.h"

namespace mathprog {

/// A cost that may hold M, the cost of a route that does not exist. M is larger than any number.
struct TableCost {
    Fraction ms;
    Fraction rest;

    static TableCost forbidden() { return {1, 0}; }

    bool isFinite() const { return ms.isZero(); }
    int sign() const { return isFinite() ? rest.sign() : ms.sign(); }
    /// Marked text, such as "7/2", "M" or "2M − 5".
    std::string marked() const;
    /// The same, in parentheses where it could not follow a minus sign.
    std::string markedOperand() const;

    friend TableCost operator+(const TableCost& left, const TableCost& right) {
        return {left.ms + right.ms, left.rest + right.rest};
    }
    friend TableCost operator-(const TableCost& left, const TableCost& right) {
        return {left.ms - right.ms, left.rest - right.rest};
    }
    friend TableCost operator*(const TableCost& cost, const Fraction& amount) {
        return {cost.ms * amount, cost.rest * amount};
    }
    friend bool operator==(const TableCost&, const TableCost&) = default;
    friend std::strong_ordering operator<=>(const TableCost&, const TableCost&) = default;
};

} // namespace mathprog
