#include "engine/text/near_name.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace mathprog {
namespace {

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

/// The fewest insertions, deletions, changes and swaps of neighbours that turn one text into the other.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> older(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> current(b.size() + 1);
    std::iota(current.begin(), current.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        older.swap(previous);
        previous.swap(current);
        current[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            current[j] = std::min({previous[j] + 1, current[j - 1] + 1, previous[j - 1] + (a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                current[j] = std::min(current[j], older[j - 2] + 1);
        }
    }
    return current.back();
}

} // namespace

NearName::NearName(std::string_view typed)
    : typed_(lowerCase(typed)), limit_(std::min<std::size_t>(typed.size() / 3, 3) + 1) {}

void NearName::offer(std::string_view name) {
    constexpr std::size_t longest = 200;
    if (name.size() > longest || std::max(name.size(), typed_.size()) - std::min(name.size(), typed_.size()) >= limit_)
        return;
    if (const std::size_t distance = editDistance(typed_, lowerCase(name)); distance < limit_) {
        limit_ = distance;
        best_ = name;
    }
}

} // namespace mathprog
