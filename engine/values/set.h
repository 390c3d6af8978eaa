#pragma once

#include "engine/system/buffer.h"
#include "engine/values/tuple_list.h"

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

namespace mathprog {

class Groups;
class Set;

using SetPtr = std::shared_ptr<const Set>;
using Position = std::uint32_t;
constexpr Position absent = ~Position{0};

/// The numbers first, first + step, and so on.
struct Progression {
    double first = 0;
    double step = 1;
    std::size_t count = 0;

    double at(std::size_t position) const {
        return first + static_cast<double>(static_cast<std::int64_t>(position)) * step;
    }
    /// Whether it holds whole numbers only, which no rounding can touch.
    bool isExact() const;
};

/// Distinct tuples in the order in which they were added. Ranges and products are not materialised.
/// Indexes are built on first need, under a lock, so any number of threads may read a set that is not being changed.
class Set final : public TupleList {
public:
    static constexpr std::size_t largest = 0x7FFFFFFE;

    explicit Set(int dimension);
    explicit Set(const Progression& range);
    /// The product. Its size must not exceed `largest`.
    Set(SetPtr left, SetPtr right);
    ~Set() override;

    int dimension() const { return dimension_; }
    std::size_t size() const { return size_; }
    /// Null unless it is a range.
    const Progression* range() const { return form_ == Form::Range ? &range_ : nullptr; }
    /// All tuples end to end. Null for a range or a product.
    const Symbol* flat() const { return form_ == Form::List ? symbols_.data() : nullptr; }

    void get(std::size_t number, Symbol* out) const override;
    /// Points into the set where it can, and else fills `scratch`.
    const Symbol* at(std::size_t position, Symbol* scratch) const {
        if (form_ == Form::List)
            return symbols_.data() + position * dimension_;
        get(position, scratch);
        return scratch;
    }

    Position find(const Symbol* tuple) const { return form_ == Form::Range ? findInRange(*tuple) : findStored(tuple); }
    /// Looks only at `last` and just after it, since searches tend to follow the order of the set.
    Position guess(const Symbol* tuple, Position last) const {
        if (form_ == Form::List)
            for (const Position position : {last + 1, last})
                if (position < size_ && holds(position, tuple))
                    return position;
        return absent;
    }
    Position findNear(const Symbol* tuple, Position last) const {
        const Position guessed = guess(tuple, last);
        return guessed != absent ? guessed : find(tuple);
    }
    bool hasNegativeZero() const;
    bool contains(const Symbol* tuple) const { return find(tuple) != absent; }

    /// The positions of the tuples, grouped by their values in the given columns.
    const Groups& slices(const std::vector<int>& columns) const;

    /// Adds a tuple unless it is there, and returns its position.
    Position insert(const Symbol* tuple);
    /// Adds a tuple without looking for it. Unless it is known to be new, ask firstRepeat() afterwards.
    void append(const Symbol* tuple) {
        if (size_ == largest) [[unlikely]]
            throw std::bad_alloc();
        Symbol* const out = symbols_.extend(dimension_);
        for (int column = 0; column < dimension_; ++column)
            out[column] = tuple[column];
        ++size_;
    }
    /// The first appended tuple that equals an earlier one, or `absent`.
    Position firstRepeat() const;

    /// It comes from a range with fractions, so testing an element against its expression may fail.
    bool inexact = false;

private:
    enum class Form : std::uint8_t { List, Range, Product };
    struct Slices;

    Position findInRange(Symbol value) const {
        const double offset = value.number() - range_.first;
        const double steps = (range_.step == 1 ? offset : offset / range_.step) + 0.5;
        if (!(steps >= 0 && steps < static_cast<double>(static_cast<std::int64_t>(size_))))
            return absent;
        const auto position = static_cast<Position>(steps);
        return range_.at(position) == value.number() ? position : absent;
    }
    Position findStored(const Symbol* tuple) const;
    bool holds(std::size_t position, const Symbol* tuple) const {
        const Symbol* const stored = symbols_.data() + position * dimension_;
        for (int column = 0; column < dimension_; ++column)
            if (stored[column] != tuple[column])
                return false;
        return true;
    }
    std::uint32_t& slotFor(const Symbol* tuple, std::uint64_t hash) const;
    void index(std::size_t room) const;

    Form form_ = Form::List;
    int dimension_;
    std::size_t size_ = 0;
    Buffer<Symbol> symbols_;
    Progression range_;
    SetPtr left_;
    SetPtr right_;

    mutable std::mutex indexing_;
    mutable std::atomic<std::size_t> indexed_ = 0;
    /// Open addressing. A slot holds a position plus one in its low bits and part of the hash in the rest.
    mutable Buffer<std::uint32_t> slots_;
    mutable Position firstRepeat_ = absent;
    mutable std::atomic<Slices*> slices_ = nullptr;
};

/// A pointer that owns nothing, and so costs nothing to copy.
inline SetPtr borrow(const Set* set) {
    return {SetPtr(), set};
}

} // namespace mathprog
