#pragma once

#include "engine/values/set.h"

#include <optional>

namespace mathprog {

/// The subscripts of a data block or a table, as they are read. Each column has few distinct values as a rule, so a
/// tuple is kept as one short code for each column. That saves most of the memory and lets a bitmap find repeats.
class KeyList final : public TupleList {
public:
    struct Repeat {
        std::size_t first;
        std::size_t again;
    };

    explicit KeyList(int dimension);

    int dimension() const { return static_cast<int>(columns_.size()); }
    std::size_t size() const { return size_; }
    void get(std::size_t number, Symbol* out) const override;
    void append(const Symbol* tuple);

    /// The distinct values of a column, and the position among them of one tuple's value.
    const Set& values(int column) const { return columns_[column]->values; }
    Position code(std::size_t number, int column) const { return codeAt(number * columns_.size() + column); }
    bool hasNegativeZero() const { return !negativeZeros_.empty(); }

    /// The earliest tuple that equals one before it.
    std::optional<Repeat> firstRepeat() const;
    /// It has repeats if this list has.
    std::shared_ptr<Set> toSet() const;

private:
    struct Column {
        Set values{1};
        Position last = absent;
    };

    Position codeAt(std::size_t place) const {
        return low_[place] | (high_.empty() ? 0 : Position{high_[place]} << 16);
    }
    std::size_t repeatedNumber() const;

    std::vector<std::unique_ptr<Column>> columns_;
    /// The halves of each code. `high_` stays empty until a code needs it.
    Buffer<std::uint16_t> low_;
    Buffer<std::uint16_t> high_;
    std::size_t size_ = 0;
    /// The places of the codes that were spelt -0.
    std::vector<std::size_t> negativeZeros_;
};

} // namespace mathprog
