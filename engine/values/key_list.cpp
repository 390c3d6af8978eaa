#include "engine/values/key_list.h"

#include "engine/values/tuple_buffer.h"

namespace mathprog {

KeyList::KeyList(int dimension) : columns_(dimension) {
    for (auto& column : columns_)
        column = std::make_unique<Column>();
}

void KeyList::get(std::size_t number, Symbol* out) const {
    for (std::size_t column = 0, place = number * columns_.size(); column < columns_.size(); ++column, ++place) {
        const bool negativeZero =
            hasNegativeZero() && std::binary_search(negativeZeros_.begin(), negativeZeros_.end(), place);
        out[column] = negativeZero ? Symbol(-0.0) : columns_[column]->values.flat()[codeAt(place)];
    }
}

void KeyList::append(const Symbol* tuple) {
    if (size_ == Set::largest) [[unlikely]]
        throw std::bad_alloc();
    for (const auto& column : columns_) {
        Symbol value = *tuple++;
        if (value.isNegativeZero()) [[unlikely]] {
            negativeZeros_.push_back(low_.size());
            value = Symbol(0.0);
        }
        const Position near = column->values.guess(&value, column->last);
        const Position code = column->last = near != absent ? near : column->values.insert(&value);
        if (code >> 16 || !high_.empty()) {
            if (high_.empty())
                high_ = Buffer<std::uint16_t>::zeros(low_.size());
            high_.push(static_cast<std::uint16_t>(code >> 16));
        }
        low_.push(static_cast<std::uint16_t>(code));
    }
    ++size_;
}

/// size() when there is no repeat.
std::size_t KeyList::repeatedNumber() const {
    constexpr double bitsPerTuple = 128;
    double cells = 1;
    for (const auto& column : columns_) {
        if (column->values.size() == size_)
            return size_;
        cells *= static_cast<double>(column->values.size());
    }
    if (cells > bitsPerTuple * static_cast<double>(size_))
        return std::min<std::size_t>(toSet()->firstRepeat(), size_);

    auto seen = Buffer<std::uint64_t>::zeros(static_cast<std::size_t>(cells) / 64 + 1);
    for (std::size_t number = 0, place = 0; number < size_; ++number) {
        std::size_t cell = 0;
        for (const auto& column : columns_)
            cell = cell * column->values.size() + codeAt(place++);
        const std::uint64_t bit = std::uint64_t{1} << cell % 64;
        if (seen[cell / 64] & bit)
            return number;
        seen[cell / 64] |= bit;
    }
    return size_;
}

std::optional<KeyList::Repeat> KeyList::firstRepeat() const {
    const std::size_t again = repeatedNumber();
    if (again == size_)
        return std::nullopt;
    std::size_t first = 0;
    for (int column = 0; column < dimension();) {
        const bool same = code(first, column) == code(again, column);
        first += !same;
        column = same ? column + 1 : 0;
    }
    return Repeat{first, again};
}

std::shared_ptr<Set> KeyList::toSet() const {
    auto set = std::make_shared<Set>(dimension());
    TupleBuffer tuple(columns_.size());
    for (std::size_t number = 0; number < size_; ++number) {
        get(number, tuple.data());
        set->append(tuple.data());
    }
    return set;
}

} // namespace mathprog
