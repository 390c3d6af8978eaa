#include "engine/values/set.h"

#include "engine/values/groups.h"
#include "engine/values/tuple_buffer.h"

#include <cmath>

namespace mathprog {
namespace {

/// Sets up to this size are searched without an index.
constexpr std::size_t small = 6;

std::uint64_t hashOf(const Symbol* tuple, int dimension) {
    std::uint64_t hash = 0;
    for (int column = 0; column < dimension; ++column) {
        hash ^= tuple[column].key();
        hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15;
    }
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93;
    return hash ^ hash >> 32;
}

} // namespace

struct Set::Slices {
    std::vector<int> columns;
    Groups groups;
    std::unique_ptr<Slices> older;
};

bool Progression::isExact() const {
    constexpr double exactUpTo = 1e15;
    return first == std::floor(first) && step == std::floor(step) &&
           std::fabs(first) + std::fabs(step) * static_cast<double>(count) < exactUpTo;
}

Set::Set(int dimension) : dimension_(dimension) {}

Set::Set(const Progression& range)
    : inexact(!range.isExact()), form_(Form::Range), dimension_(1), size_(range.count), range_(range) {}

Set::Set(SetPtr left, SetPtr right)
    : inexact(left->inexact || right->inexact), form_(Form::Product), dimension_(left->dimension_ + right->dimension_),
      size_(left->size_ * right->size_), left_(std::move(left)), right_(std::move(right)) {}

Set::~Set() {
    delete slices_.load(std::memory_order_relaxed);
}

void Set::get(std::size_t number, Symbol* out) const {
    if (form_ == Form::List) {
        const Symbol* const tuple = symbols_.data() + number * dimension_;
        for (int column = 0; column < dimension_; ++column)
            out[column] = tuple[column];
    } else if (form_ == Form::Range) {
        *out = Symbol(range_.at(number));
    } else {
        left_->get(number / right_->size_, out);
        right_->get(number % right_->size_, out + left_->dimension_);
    }
}

bool Set::hasNegativeZero() const {
    if (form_ == Form::Product)
        return left_->hasNegativeZero() || right_->hasNegativeZero();
    if (form_ == Form::Range)
        return Symbol(range_.at(0)).isNegativeZero();
    return std::any_of(symbols_.begin(), symbols_.end(), [](Symbol symbol) { return symbol.isNegativeZero(); });
}

/// The slot that holds the tuple, or else the free one where it belongs.
inline std::uint32_t& Set::slotFor(const Symbol* tuple, std::uint64_t hash) const {
    const auto mask = static_cast<std::uint32_t>(slots_.size() - 1);
    const auto tag = static_cast<std::uint32_t>(hash >> 32) & ~mask;
    for (std::uint32_t at = hash & mask;; at = (at + 1) & mask) {
        std::uint32_t& slot = slots_[at];
        if (slot == 0 || ((slot & ~mask) == tag && holds((slot & mask) - 1, tuple)))
            return slot;
    }
}

/// Brings the index up to date, with space for `room` tuples.
void Set::index(std::size_t room) const {
    constexpr std::size_t ahead = 16;
    std::size_t next = indexed_.load(std::memory_order_relaxed);
    if (room * 2 > slots_.size()) {
        slots_ = Buffer<std::uint32_t>::zeros(std::bit_ceil(std::max<std::size_t>(room * (room < 4096 ? 4 : 2), 16)));
        next = 0;
    }
    const auto mask = static_cast<std::uint32_t>(slots_.size() - 1);
    // Hashes are made ahead of their use, so that the cache misses of a large table overlap.
    std::array<std::uint64_t, ahead> hashes;
    for (; next < size_; next += ahead) {
        const std::size_t count = std::min(ahead, size_ - next);
        for (std::size_t k = 0; k < count; ++k) {
            hashes[k] = hashOf(symbols_.data() + (next + k) * dimension_, dimension_);
            __builtin_prefetch(&slots_[hashes[k] & mask]);
        }
        for (std::size_t k = 0; k < count; ++k) {
            std::uint32_t& slot = slotFor(symbols_.data() + (next + k) * dimension_, hashes[k]);
            if (slot == 0)
                slot = (static_cast<std::uint32_t>(hashes[k] >> 32) & ~mask) | static_cast<std::uint32_t>(next + k + 1);
            else
                firstRepeat_ = std::min(firstRepeat_, static_cast<Position>(next + k));
        }
    }
    indexed_.store(size_, std::memory_order_release);
}

Position Set::findStored(const Symbol* tuple) const {
    if (form_ == Form::Product) {
        const Position left = left_->find(tuple);
        const Position right = left == absent ? absent : right_->find(tuple + left_->dimension_);
        return right == absent ? absent : static_cast<Position>(left * right_->size_ + right);
    }
    if (size_ <= small) {
        for (Position position = 0; position < size_; ++position)
            if (holds(position, tuple))
                return position;
        return absent;
    }
    if (indexed_.load(std::memory_order_acquire) != size_) [[unlikely]]
        firstRepeat();
    return (slotFor(tuple, hashOf(tuple, dimension_)) & static_cast<std::uint32_t>(slots_.size() - 1)) - 1;
}

Position Set::firstRepeat() const {

    const std::lock_guard lock(indexing_);
    if (indexed_.load(std::memory_order_relaxed) != size_)
        index(size_);
    return firstRepeat_;
}

Position Set::insert(const Symbol* tuple) {
    if (size_ < small) {
        if (const Position found = findStored(tuple); found != absent)
            return found;
        append(tuple);
        return static_cast<Position>(size_ - 1);
    }
    if (indexed_.load(std::memory_order_relaxed) != size_ || (size_ + 1) * 2 > slots_.size())
        index(size_ + 1);
    const auto mask = static_cast<std::uint32_t>(slots_.size() - 1);
    const std::uint64_t hash = hashOf(tuple, dimension_);
    std::uint32_t& slot = slotFor(tuple, hash);
    if (slot == 0) {
        append(tuple);
        slot = (static_cast<std::uint32_t>(hash >> 32) & ~mask) | static_cast<std::uint32_t>(size_);
        indexed_.store(size_, std::memory_order_relaxed);
    }
    return (slot & mask) - 1;
}

const Groups& Set::slices(const std::vector<int>& columns) const {
    const auto known = [&]() -> const Groups* {
        for (const Slices* slices = slices_.load(std::memory_order_acquire); slices; slices = slices->older.get())
            if (slices->columns == columns)
                return &slices->groups;
        return nullptr;
    };
    if (const Groups* groups = known())
        return *groups;
    const std::lock_guard lock(indexing_);
    if (const Groups* groups = known())
        return *groups;

    std::unique_ptr<Slices> made(new Slices{columns, Groups(static_cast<int>(columns.size()))});
    TupleBuffer scratch(dimension_);
    TupleBuffer key(columns.size());
    for (Position position = 0; position < size_; ++position) {
        const Symbol* const tuple = at(position, scratch.data());
        for (std::size_t k = 0; k < columns.size(); ++k)
            key[k] = tuple[columns[k]];
        made->groups.add(key.data(), position);
    }
    made->groups.finish();
    made->older.reset(slices_.load(std::memory_order_relaxed));
    slices_.store(made.get(), std::memory_order_release);
    return made.release()->groups;
}

} // namespace mathprog
