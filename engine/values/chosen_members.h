#pragma once

#include "engine/values/set.h"

namespace mathprog {

/// Some of a list's tuples, such as the members of a variable that are columns.
class ChosenMembers final : public TupleList {
public:
    ChosenMembers(std::shared_ptr<const TupleList> all, Buffer<Position> chosen)
        : all_(std::move(all)), chosen_(std::move(chosen)) {}

    void get(std::size_t number, Symbol* out) const override { all_->get(chosen_[number], out); }
    const TupleList& all() const { return *all_; }

private:
    std::shared_ptr<const TupleList> all_;
    Buffer<Position> chosen_;
};

} // namespace mathprog
