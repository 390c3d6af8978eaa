#pragma once

#include "engine/system/buffer.h"
#include "engine/values/symbol.h"

#include <vector>

namespace mathprog {

/// Keeps one copy of each string of a run. Symbols are valid for as long as their pool lives.
class StringPool {
public:
    StringPool();
    StringPool(const StringPool&) = delete;
    StringPool& operator=(const StringPool&) = delete;

    Symbol intern(std::string_view text);
    /// Symbol::none() for a string that is not in the pool. Any number of threads may call this between changes.
    Symbol find(std::string_view text) const;

private:
    struct Slot {
        std::uint64_t hash;
        const PooledString* string;
    };

    std::size_t slotOf(std::string_view text, std::uint64_t hash) const;
    const PooledString* store(std::string_view text);
    void grow();

    Buffer<Slot> slots_;
    std::size_t count_ = 0;
    std::vector<Buffer<char>> pages_;
    std::size_t pageSize_ = 0;
};

} // namespace mathprog
