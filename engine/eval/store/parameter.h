#pragma once

#include "engine/eval/store/object.h"

namespace mathprog {

class Parameter final : public Object {
public:
    Parameter(Store& store, const Declaration& declaration, MemberIndex& index, ParameterData data)
        : Object(store, declaration, index), data_(std::move(data)) {}

    Symbol get(Context& context, Wanted wanted);
    Symbol value(Position member) const { return values_[member]; }

    /// The value of every cell of the grid that has no member, or Symbol::none(). A default that is the same for all
    /// members is not stored, unless something will show which members exist.
    Symbol sharedDefault() const { return sharedDefault_; }
    /// Sets sharedDefault() where that is possible. The parameter must be ready.
    void shareDefault(Context& context);

    bool hasData() const override { return data_.keys && data_.keys->size() > 0; }
    bool hasFormula() const override { return Object::hasFormula() || !data_.fallback.isNone(); }
    /// Where its data were given; nowhere when it has none.
    const Span& origin() const { return data_.origin; }
    /// Gives it the data of a table. Throws a Failure for a member that has already taken its default.
    void supply(ParameterData data);

private:
    /// An attribute that a value must meet.
    struct Demand {
        Message wording;
        Span attribute;
    };

    void takeData(Context& context) override;
    bool make(Context& context, Definition& definition, const Wanted& wanted) override;
    Symbol compute(Definition& definition, Tuple tuple) const;
    bool canShareDefault() const;
    std::optional<Demand> brokenDemand(Definition& definition, Symbol value) const;
    Failure refusal(const Demand& demand, Tuple tuple, Symbol value, const Span& given) const;
    Failure missing(const Context& context, const Wanted& wanted) const;

    Buffer<Symbol> values_;
    Symbol sharedDefault_ = Symbol::none();
    ParameterData data_;
    /// The members that the data have become. They end before a tuple that is outside the grid.
    struct Taken {
        std::size_t first;
        std::size_t count;
    };
    std::optional<Taken> taken_;
};

} // namespace mathprog
