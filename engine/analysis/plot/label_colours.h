#pragma once

#include <map>
#include <mutex>
#include <string>
#include <vector>

namespace mathprog {

/// Series are known by the number of their colour: nine hues, and then a lighter shade of each.
constexpr int colourCount = 18;
/// For the sum of the series that have no colour of their own.
constexpr int colourOfOthers = -1;

/// Lets a label keep its colour from one chart to the next. Any thread may use it.
class LabelColours {
public:
    /// Different colours for up to `colourCount` labels, the most important first. Of two that have had the same
    /// colour, the later one borrows another.
    std::vector<int> assign(const std::vector<std::string>& labels);
    std::map<std::string, int> known() const;
    void reset(std::map<std::string, int> known);

private:
    mutable std::mutex turn_;
    std::map<std::string, int> known_;
};

} // namespace mathprog
