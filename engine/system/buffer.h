#pragma once

#include "engine/system/memory.h"

#include <algorithm>
#include <cstring>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace mathprog {

/// A vector of plain values for data that grow with the model. See growBlock() for why it is not std::vector.
template <class T>
class Buffer {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    using value_type = T;
    using const_iterator = const T*;

    Buffer() = default;
    Buffer(std::initializer_list<T> values) { append(values.begin(), values.size()); }
    Buffer(const Buffer& other) { append(other.data_, other.size_); }
    Buffer(Buffer&& other) noexcept { swap(other); }
    Buffer& operator=(Buffer other) noexcept {
        swap(other);
        return *this;
    }
    ~Buffer() {
        if (data_)
            freeBlock(data_, capacity_ * sizeof(T));
    }

    /// `count` values with all bits zero. Memory is not touched until it is used.
    static Buffer zeros(std::size_t count) {
        Buffer buffer;
        if (count > 0)
            buffer.data_ = static_cast<T*>(zeroedBlock(count * sizeof(T)));
        buffer.size_ = buffer.capacity_ = count;
        return buffer;
    }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T* data() { return data_; }
    const T* data() const { return data_; }
    T* begin() { return data_; }
    T* end() { return data_ + size_; }
    const T* begin() const { return data_; }
    const T* end() const { return data_ + size_; }
    T& operator[](std::size_t index) { return data_[index]; }
    const T& operator[](std::size_t index) const { return data_[index]; }
    T& back() { return data_[size_ - 1]; }
    const T& back() const { return data_[size_ - 1]; }

    void push(T value) { *extend(1) = value; }

    /// `values` must not point into this buffer.
    void append(const T* values, std::size_t count) { std::copy_n(values, count, extend(count)); }

    /// Adds `count` values for the caller to fill, and returns the first.
    T* extend(std::size_t count) {
        if (capacity_ - size_ < count) [[unlikely]]
            grow(count);
        size_ += count;
        return data_ + size_ - count;
    }

    void resize(std::size_t count, T value = {}) {
        if (count > size_) {
            const std::size_t added = count - size_;
            std::fill_n(extend(added), added, value);
        }
        size_ = count;
    }

    /// `count` must not exceed size().
    void truncate(std::size_t count) { size_ = count; }
    void clear() { size_ = 0; }

    void reserve(std::size_t count) {
        if (count > capacity_)
            grow(count - size_);
    }

    void swap(Buffer& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
    }

    friend bool operator==(const Buffer& a, const Buffer& b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end());
    }

private:
    [[gnu::noinline]] void grow(std::size_t added) {
        constexpr std::size_t smallest = 64 / sizeof(T);
        const std::size_t capacity = std::max({size_ + added, capacity_ * 2, smallest});
        data_ = static_cast<T*>(growBlock(data_, capacity_ * sizeof(T), capacity * sizeof(T)));
        capacity_ = capacity;
    }

    T* data_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

} // namespace mathprog
