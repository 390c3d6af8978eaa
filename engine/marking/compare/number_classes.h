#pragma once

#include <cstdint>
#include <vector>

namespace mathprog::marking {

/// Gives numbers that differ only by rounding the same label, so that they can be hashed. Rounding each by itself would
/// part two that lie on either side of a step.
class NumberClasses {
public:
    explicit NumberClasses(std::vector<double> numbers);

    /// For one of the numbers, or its negative.
    std::uint64_t of(double number) const;

private:
    /// The least magnitude of each class.
    std::vector<double> starts_;
};

/// A hash of two hashes that depends on their order.
inline std::uint64_t mixedHash(std::uint64_t one, std::uint64_t other) {
    std::uint64_t bits = (one + 0x632BE59BD9B4E019) * 0x9E3779B97F4A7C15 + other;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
}

} // namespace mathprog::marking
