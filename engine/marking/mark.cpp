#include "engine/marking/mark.h"

#include "engine/text/diagnostic.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog::marking {

Points parsePoints(std::string_view text) {
    Points points = {};
    const std::vector<std::string> parts = splitAt(text, ',');
    for (std::size_t at = 0; at < parts.size(); ++at) {
        const std::optional<double> number = parseNumber(parts[at]);
        if (!number || at >= points.size())
            throw Failure(
                {}, Message::tr("the points are a number for each verdict, such as 10,5,2,0, and not '%1'").with(text));
        points[at] = *number;
    }
    return points;
}

std::size_t Marking::count(Verdict verdict) const {
    return static_cast<std::size_t>(std::ranges::count(marks, verdict, &Mark::verdict));
}

std::vector<std::size_t> Marking::bestOfEachStudent() const {
    std::vector<std::size_t> best;
    for (std::size_t at = 0; at < marks.size(); ++at) {
        const Mark& mark = marks[at];
        if (best.empty() || marks[best.back()].student != mark.student || marks[best.back()].id != mark.id)
            best.push_back(at);
        else if (isBetter(mark.verdict(), marks[best.back()].verdict()))
            best.back() = at;
    }
    return best;
}

} // namespace mathprog::marking
