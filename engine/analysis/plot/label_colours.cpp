#include "engine/analysis/plot/label_colours.h"

#include <algorithm>
#include <array>

namespace mathprog {

std::vector<int> LabelColours::assign(const std::vector<std::string>& labels) {
    constexpr int unassigned = -2;
    const std::scoped_lock turn(turn_);
    std::vector<int> colours(labels.size(), unassigned);
    std::array<int, colourCount> usesHere{};
    for (std::size_t at = 0; at < labels.size(); ++at)
        if (const auto old = known_.find(labels[at]); old != known_.end() && usesHere[old->second % colourCount] == 0)
            ++usesHere[colours[at] = old->second % colourCount];
    // Labels that appear together now are likely to do so again, so a new one avoids their colours, and takes a full
    // hue.
    for (std::size_t at = 0; at < labels.size(); ++at) {
        if (colours[at] != unassigned)
            continue;
        colours[at] = static_cast<int>(std::ranges::min_element(usesHere) - usesHere.begin());
        ++usesHere[colours[at]];
        known_.try_emplace(labels[at], colours[at]);
    }
    return colours;
}

std::map<std::string, int> LabelColours::known() const {
    const std::scoped_lock turn(turn_);
    return known_;
}

void LabelColours::reset(std::map<std::string, int> known) {
    const std::scoped_lock turn(turn_);
    known_ = std::move(known);
}

} // namespace mathprog
