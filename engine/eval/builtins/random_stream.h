#pragma once

#include <array>
#include <cstdint>

namespace mathprog {

/// glpsol's random numbers: Knuth's subtractive generator a[n] = a[n-55] - a[n-24] modulo 2^31, whose values are
/// handed out in blocks of 55, each from its end.
class RandomStream {
public:
    explicit RandomStream(int seed);

    /// From 0 to 2^31 - 1.
    std::uint32_t next();
    double irand224() { return next() & 0xFFFFFF; }
    double uniform01() { return next() / 2147483648.0; }
    double normal01();

private:
    static constexpr int blockSize = 55;

    void nextBlock();

    std::array<std::uint32_t, blockSize> block_{};
    int left_ = 0;
};

} // namespace mathprog
