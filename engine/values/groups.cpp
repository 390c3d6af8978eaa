#include "engine/values/groups.h"

#include <numeric>

namespace mathprog {

void Groups::add(const Symbol* key, Position position) {
    const int width = keys_.dimension();
    const bool sameKey = !groupOf_.empty() && std::equal(key, key + width, keys_.flat() + groupOf_.back() * width);
    if (sameKey && positions_.back() == position)
        return;
    groupOf_.push(sameKey ? groupOf_.back() : keys_.insert(key));
    positions_.push(position);
}

void Groups::finish() {
    starts_ = Buffer<std::size_t>::zeros(keys_.size() + 2);
    for (const Position group : groupOf_)
        ++starts_[group + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    auto sorted = Buffer<Position>::zeros(positions_.size());
    for (std::size_t k = 0; k < positions_.size(); ++k)
        sorted[starts_[groupOf_[k] + 1]++] = positions_[k];

    std::size_t kept = 0;
    for (std::size_t group = 0; group < keys_.size(); ++group) {
        Position* const first = sorted.data() + starts_[group];
        Position* const last = sorted.data() + starts_[group + 1];
        if (!std::is_sorted(first, last))
            std::sort(first, last);
        starts_[group] = kept;
        for (const Position* at = first; at != last; ++at)
            if (kept == starts_[group] || sorted[kept - 1] != *at)
                sorted[kept++] = *at;
    }
    starts_[keys_.size()] = kept;
    sorted.truncate(kept);
    positions_ = std::move(sorted);
    groupOf_ = {};
}

} // namespace mathprog
