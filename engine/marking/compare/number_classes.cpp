#include "engine/marking/compare/number_classes.h"

#include <algorithm>
#include <cmath>

namespace mathprog::marking {

NumberClasses::NumberClasses(std::vector<double> numbers) {
    for (double& number : numbers)
        number = std::fabs(number);
    std::ranges::sort(numbers);
    double last = 0;
    for (const double number : numbers) {
        if (number - last > 1e-8 * number + 1e-12)
            starts_.push_back(number);
        last = number;
    }
}

std::uint64_t NumberClasses::of(double number) const {
    const auto rank =
        static_cast<std::uint64_t>(std::ranges::upper_bound(starts_, std::fabs(number)) - starts_.begin());
    return 2 * rank + (number < 0 && rank > 0 ? 1 : 0);
}

} // namespace mathprog::marking
