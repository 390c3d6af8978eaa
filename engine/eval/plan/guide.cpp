#include "engine/eval/plan/guide.h"

#include "engine/values/tuple_buffer.h"

namespace mathprog {

Positions Guide::positions(std::vector<Position>& scratch) const {
    if (groups_) {
        TupleBuffer values(key_.size());
        evaluateAll(key_, values.data());
        return groups_->find(values.data());
    }
    std::vector<Position> merged;
    std::vector<Position> inner;
    for (const auto& alternative : alternatives_) {
        const Positions more = alternative->positions(inner);
        scratch.clear();
        std::set_union(merged.begin(), merged.end(), more.begin(), more.end(), std::back_inserter(scratch));
        merged.swap(scratch);
    }
    scratch.swap(merged);
    return scratch;
}

} // namespace mathprog
