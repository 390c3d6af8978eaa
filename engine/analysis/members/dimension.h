#pragma once

#include "engine/analysis/members/sheet.h"
#include "engine/problem/problem.h"

#include <stop_token>

namespace mathprog {

/// Numbers of members, rows or labels.
using Numbers = Buffer<std::uint32_t>;

/// `count` consecutive numbers.
Numbers numbersFrom(std::size_t first, std::size_t count);

/// One index of a table of members. Each distinct subscript is a label, known by its position: its key.
struct Dimension {
    /// Empty where the labels are whole names.
    std::string name;
    /// By member.
    Numbers keys;
    /// By key. Numbers ascend, and texts keep the model's order.
    Buffer<Symbol> labels;
    /// When set, a label is the number of one of these lines, and stands for its name.
    const Lines* names = nullptr;
    /// Its labels are runs, whose values must never be added up.
    bool isScenario = false;

    Cell label(std::uint32_t key) const;
    void appendLabel(std::string& out, std::uint32_t key) const;
    std::string labelText(std::uint32_t key) const;
    std::optional<std::uint32_t> keyOf(std::string_view labelText) const;
    bool isNumeric() const;
    /// Whether its name or its labels are those of years, months, periods and the like.
    bool isTime() const;
};

/// Tuples that have their dimensions already.
struct LabelledTuples final : TupleList {
    void get(std::size_t number, Symbol* out) const override;

    std::vector<Dimension> dimensions;
    std::shared_ptr<const StringPool> strings;
};

/// A dimension for each name, from the first `count` tuples, which must differ. Throws Stopped.
std::vector<Dimension> dimensionsOf(const std::vector<std::string>& names, const TupleList* tuples, std::size_t count,
                                    const std::stop_token& stop);

} // namespace mathprog
