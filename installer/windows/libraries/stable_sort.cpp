// GLPK's qsort. That of Debian 12 keeps equal items in their order and that of Windows does not, which would lead the
// search for integer solutions to another of several optima.

#include <algorithm>
#include <cstring>
#include <vector>

extern "C" void glp_stable_sort(void* items, std::size_t count, std::size_t size,
                                int (*compare)(const void*, const void*)) {
    char* const bytes = static_cast<char*>(items);
    const std::vector<char> copy(bytes, bytes + count * size);
    std::vector<const char*> order(count);
    for (std::size_t at = 0; at < count; ++at)
        order[at] = &copy[at * size];
    std::stable_sort(order.begin(), order.end(), [&](const char* a, const char* b) { return compare(b, a) > 0; });
    for (std::size_t at = 0; at < count; ++at)
        std::memcpy(bytes + at * size, order[at], size);
}
