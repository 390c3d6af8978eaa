#pragma once

#include "engine/values/set.h"

namespace mathprog {

using Positions = std::span<const Position>;

/// Lists of positions, looked up by a key. Call add() for each pair, then finish(), then find().
class Groups {
public:
    explicit Groups(int keyWidth) : keys_(keyWidth) {}

    void add(const Symbol* key, Position position);
    void finish();

    /// Ascending and without repeats.
    Positions find(const Symbol* key) const {
        const Position group = keys_.find(key);
        if (group == absent)
            return {};
        return {positions_.data() + starts_[group], positions_.data() + starts_[group + 1]};
    }

    std::size_t positionCount() const { return positions_.size(); }

private:
    Set keys_;
    Buffer<Position> groupOf_;
    Buffer<Position> positions_;
    Buffer<std::size_t> starts_;
};

} // namespace mathprog
