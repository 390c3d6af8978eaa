#pragma once

#include "engine/data/resolved_override.h"
#include "engine/eval/store/object.h"

namespace mathprog {

/// Its work is spread over parameter.cpp and parameter_overrides.cpp.
class Parameter final : public Object {
public:
    Parameter(Store& store, const Declaration& declaration, MemberIndex* index, ParameterData data)
        : Object(store, declaration, index), data_(std::move(data)) {}

    Symbol get(Context& context, Wanted wanted);
    Symbol value(Position member) const { return values_[member]; }

    /// The value of every cell of the grid that has no member, or Symbol::none(). A default that is the same for all
    /// members is not stored, unless something will show which members exist.
    Symbol sharedDefault() const { return sharedDefault_; }
    /// Sets sharedDefault() where that is possible. The parameter must be ready.
    void shareDefault(Context& context);

    bool hasData() const override;
    bool hasFormula() const override;
    /// Where its data were given; nowhere when it has none.
    const Span& origin() const { return data_.origin; }
    /// The `:=` or the default that gives a member its value. Null where data or an override do.
    const Expr* formulaOf(Tuple member) const;
    /// Says where a member's value comes from. It may read a data block or a table's file again.
    Note provenance(Tuple member, Symbol value) const;
    /// Where the data give a member, even if an override has changed it. It may read the data again.
    std::optional<DataPlace> placeOf(Tuple member) const;
    /// Which of the given values a member has, if any.
    std::optional<std::size_t> recordOf(Tuple member) const;
    /// What its formula or its default gives, unchecked.
    Symbol plainValue(Definition& definition) const;
    const OverrideList& overrides() const { return overrides_; }
    /// Gives it the data of a table. Throws a Failure for a member that has already taken its default.
    void supply(ParameterData data);

    /// Call before the first reference. Where two name the same member, the later one wins.
    void addOverride(ResolvedOverride added);
    bool hasOverrides() const { return !overrides_.empty(); }
    /// Checks the overrides that no reference has led to. All tables must have been read.
    void checkOverrides(Context& context);

private:
    /// An attribute that a value must meet.
    struct Demand {
        Message wording;
        Span attribute;
    };

    void takeData(Context& context) override;
    void checkData(Context& context);
    bool make(Context& context, Definition& definition, const Wanted& wanted) override;
    Symbol compute(Context& context, Definition& definition, Tuple tuple) const;
    bool canShareDefault() const;
    std::optional<Demand> brokenDemand(Definition& definition, Symbol value) const;
    Failure refusal(const Demand& demand, Tuple tuple, Symbol value, const DataPlace& given) const;
    Failure missing(const Context& context, const Wanted& wanted) const;

    /// The last of them. Null for a member that has none.
    const ResolvedOverride* overrideOf(Tuple member) const {
        return overrides_.empty() ? nullptr : overrides_.last(member);
    }
    bool awaitsTable() const { return isFromTable_ && !data_.origin.file; }
    bool becomesData(const ResolvedOverride& one) const;
    bool overridesAllowSharing() const;
    void storeOverrides(Context& context);
    Symbol computeOverridden(Context& context, Definition& definition, Tuple tuple) const;
    void checkOverridden(Context& context, Tuple member);
    void checkNamedMembers(Context& context);
    /// A member of the domain that an override with `*` names. Throws a Failure when there is none.
    std::vector<Symbol> firstMatch(Context& context, const ResolvedOverride& one);

    OverrideList overrides_;
    /// A factor must act only once, however often the data are taken.
    bool areOverridesStored_ = false;
    bool overridesAllowSharing_ = true;
    /// Known only where there are overrides.
    bool isFromTable_ = false;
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
