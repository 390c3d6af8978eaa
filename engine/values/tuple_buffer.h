#pragma once

#include "engine/values/symbol.h"

#include <array>
#include <memory>

namespace mathprog {

/// Room for one tuple, on the stack unless the tuple is unusually long.
class TupleBuffer {
public:
    explicit TupleBuffer(std::size_t size) : size_(size) {
        if (size > inline_.size()) [[unlikely]] {
            heap_ = std::make_unique<Symbol[]>(size);
            data_ = heap_.get();
        }
    }
    TupleBuffer(const TupleBuffer&) = delete;
    TupleBuffer& operator=(const TupleBuffer&) = delete;

    Symbol* data() { return data_; }
    Symbol& operator[](std::size_t index) { return data_[index]; }
    Tuple tuple() const { return {data_, size_}; }

private:
    std::array<Symbol, 8> inline_;
    std::unique_ptr<Symbol[]> heap_;
    Symbol* data_ = inline_.data();
    std::size_t size_;
};

} // namespace mathprog
