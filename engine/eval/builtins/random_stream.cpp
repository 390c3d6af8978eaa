#include "engine/eval/builtins/random_stream.h"

#include <cmath>

namespace mathprog {
namespace {

constexpr std::uint32_t mask = 0x7FFFFFFF;

} // namespace

RandomStream::RandomStream(int seed) {
    constexpr int scatter = 21;
    constexpr int warmUpBlocks = 5;
    std::uint32_t rotated = static_cast<std::uint32_t>(seed) & mask;
    std::uint32_t older = rotated;
    std::uint32_t newer = 1;
    block_[blockSize - 1] = older;
    for (int k = 1; k < blockSize; ++k) {
        block_[scatter * k % blockSize - 1] = newer;
        rotated = rotated >> 1 | (rotated & 1) << 30;
        const std::uint32_t following = (older - newer - rotated) & mask;
        older = newer;
        newer = following;
    }
    for (int round = 0; round < warmUpBlocks; ++round)
        nextBlock();
    left_ = blockSize - 1;
}

void RandomStream::nextBlock() {
    constexpr int lag = 24;
    for (int k = 0; k < blockSize; ++k)
        block_[k] = (block_[k] - block_[k < lag ? k + blockSize - lag : k - lag]) & mask;
    left_ = blockSize;
}

std::uint32_t RandomStream::next() {
    if (left_ == 0)
        nextBlock();
    return block_[--left_];
}

// The polar method.
double RandomStream::normal01() {
    for (;;) {
        const double x = 2 * uniform01() - 1;
        const double y = 2 * uniform01() - 1;
        const double square = x * x + y * y;
        if (square > 0 && square <= 1)
            return y * std::sqrt(-2 * std::log(square) / square);
    }
}

} // namespace mathprog
