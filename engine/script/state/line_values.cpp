// The part of Values that reads variables, constraints and objectives, and their suffixes.

#include "engine/data/member_pattern.h"
#include "engine/eval/builtins/ampl_calls.h"
#include "engine/eval/store/definition.h"
#include "engine/script/state/values.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mathprog {

namespace {

using Kind = Statement::Kind;
using S = AmplSuffix;

/// An infinite value stays infinite.
double difference(double x, double y) {
    return amplOverflow(Op::Subtract, x, y) + 0.0;
}

/// Sets a flag while it lives.
class Switch {
public:
    Switch(bool& flag, bool value) : flag_(flag), before_(std::exchange(flag, value)) {}
    Switch(const Switch&) = delete;
    Switch& operator=(const Switch&) = delete;
    ~Switch() { flag_ = before_; }

private:
    bool& flag_;
    bool before_;
};

} // namespace

LineState Values::stateOf(const EntityMember& member) {
    if (const LineState* const known = member.entity.lines().find(member.subscripts))
        return *known;
    requireMember(member);
    return {};
}

double Values::variable(const EntityMember& member) {
    Entity& entity = member.entity;
    const bool isDefined = entity.declaration->isDefinedVariable();
    if (dropsTerms_ && !isDefined)
        return 0;
    if (const LineState* const known = entity.lines().find(member.subscripts); known && known->value && !isDefined)
        return *known->value;

    double value = 0;
    withMember(member, [&](Definition& definition) { value = definition.value ? definition.value.number() : 0; });
    if (isDefined)
        return value;
    if (entity.declaration->fallback && entity.declaration->fallback->varies)
        entity.lines()[member.subscripts].value = value;
    // A member that was in no row has the value nearest to its start.
    if (entity.lastSolve() && entity.lastSolve()->solution->hasValues() && !isExcluded(entity, member.subscripts)) {
        const Bounds bounds = declaredBounds(member);
        value = std::max(bounds.lower, std::min(value, bounds.upper));
    }
    return value;
}

Symbol Values::line(const EntityMember& member, const Expr& reference) {
    if (reference.type == Type::Linear)
        return Symbol(variable(member));
    const Switch realValues(dropsTerms_, false);
    if (reference.op == Op::Suffixed)
        return suffix(member, reference.mark.text());
    const Declaration& declaration = *member.entity.declaration;
    if (reference.language == Language::Ampl) {
        const bool isLogical = declaration.ampl && declaration.ampl->isLogical;
        return Symbol(numericSuffix(member, declaration.kind == Kind::Constraint && !isLogical ? S::Dual : S::Value));
    }
    switch (reference.suffix) {
    case Suffix::Lower: return Symbol(declaredBounds(member).lower);
    case Suffix::Upper: return Symbol(declaredBounds(member).upper);
    case Suffix::Dual: return Symbol(stateOf(member).dual);
    case Suffix::Status: return Symbol(static_cast<double>(stateOf(member).status));
    default: break;
    }
    double constant = 0;
    if (declaration.kind == Kind::Objective)
        withMember(member, [&](Definition&) { constant = constantOf(*declaration.operands[0]); });
    return Symbol(numericSuffix(member, S::Value) - constant);
}

double Values::constantOf(const Expr& side) {
    const Switch noTerms(dropsTerms_, true);
    return frame().number(side);
}

double Values::objectiveConstant(const EntityMember& objective) {
    double constant = 0;
    withMember(objective, [&](Definition&) { constant = constantOf(*objective.entity.declaration->operands[0]); });
    return constant;
}

Position Values::overriddenRow(const EntityMember& row) {
    const bool isObjective = row.entity.declaration->kind == Kind::Objective;
    const auto changesIt = [&](const Override& one) {
        if (one.kind == Override::Kind::Overlay)
            return false;
        return isObjective ? one.target.ends_with(".cost")
                           : one.target.starts_with(row.entity.name()) &&
                                 MemberPattern::parse(one.target).name == row.entity.name();
    };
    return row.entity.lastSolve() && std::ranges::any_of(session_.settings.overrides, changesIt) ? stateOf(row).line
                                                                                                 : absent;
}

/// For an objective, and for a logical constraint, the value of its whole text.
double Values::body(const EntityMember& row) {
    if (row.entity.declaration->kind == Kind::Objective && overriddenRow(row) != absent)
        if (const Solution& solution = *row.entity.lastSolve()->solution; solution.hasValues())
            return solution.rows.values[overriddenRow(row)] + objectiveConstant(row);
    const auto& sides = row.entity.declaration->operands;
    const auto termsOf = [&](const Expr& side) {
        return side.type == Type::Linear ? frame().number(side) - constantOf(side) : 0;
    };
    double value = 0;
    withMember(row, [&](Definition&) {
        value = sides.size() == 1                ? frame().number(*sides[0])
                : sides.size() == 3              ? termsOf(*sides[1])
                : sides[0]->type != Type::Linear ? termsOf(*sides[1])
                                                 : termsOf(*sides[0]) - termsOf(*sides[1]);
    });
    return value + 0.0;
}

Bounds Values::declaredBounds(const EntityMember& member) {
    const Declaration& declaration = *member.entity.declaration;
    const auto& sides = declaration.operands;
    if (const Position row = declaration.kind == Kind::Constraint ? overriddenRow(member) : absent; row != absent) {
        const Bounds solved = member.entity.lastSolve()->problem->rows.bounds[row];
        return sides.size() == 2 && sides[0]->type != Type::Linear ? Bounds{-solved.upper, -solved.lower} : solved;
    }
    Bounds bounds;
    withMember(member, [&](Definition& definition) {
        if (declaration.kind == Kind::Variable) {
            bounds = {definition.lower ? definition.lower.number() : -noBound,
                      definition.upper ? definition.upper.number() : noBound};
            if (declaration.binary)
                bounds = {std::max(bounds.lower, 0.0), std::min(bounds.upper, 1.0)};
        } else if (sides.size() == 3) {
            const double constant = constantOf(*sides[1]);
            const bool rises = declaration.relation == Op::AtMost;
            bounds = {difference(constantOf(*sides[rises ? 0 : 2]), constant),
                      difference(constantOf(*sides[rises ? 2 : 0]), constant)};
        } else if (sides.size() == 2) {
            const bool isTurned = sides[0]->type != Type::Linear;
            const double limit = difference(constantOf(*sides[isTurned ? 0 : 1]), constantOf(*sides[isTurned ? 1 : 0]));
            if (declaration.relation != (isTurned ? Op::AtLeast : Op::AtMost))
                bounds.lower = limit;
            if (declaration.relation != (isTurned ? Op::AtMost : Op::AtLeast))
                bounds.upper = limit;
        }
    });
    return bounds;
}

double Values::columnSum(const Declaration& row, Tuple subscripts) {
    ColumnSums& known = columnSums_[{&row, dropsTerms_}];
    if (known.version != version_) {
        known.sums.clear();
        for (const AmplAttributes::Coefficient* phrase : row.ampl->columns)
            forEachColumn(frame().context(), *phrase,
                          [&] { known.sums[frame().subscripts(*phrase->row)] += frame().number(*phrase->term); });
        known.version = version_;
    }
    const double* const sum = known.sums.find(subscripts);
    return sum ? *sum : 0;
}

Symbol Values::suffix(const EntityMember& member, std::string_view word) {
    const AmplSuffixWord* const known = findAmplSuffix(word);
    const auto given = member.entity.suffixes.find(word);
    if (!known || isOneOf(known->suffix, S::Stored, S::Relax) ||
        (given != member.entity.suffixes.end() && given->second.find(member.subscripts)))
        return storedSuffix(member, word);
    switch (known->suffix) {
    case S::Status:
    case S::SolverStatus:
    case S::ModelStatus: return session_.strings->intern(status(member, known->suffix));
    case S::Sense: return session_.strings->intern(member.entity.declaration->maximize ? "maximize" : "minimize");
    case S::Result:
    case S::ResultNumber:
    case S::SolveMessage:
    case S::ExitCode: return outcome(member.entity.verdict, known->suffix);
    default: return Symbol(numericSuffix(member, known->suffix));
    }
}

Symbol Values::storedSuffix(const EntityMember& member, std::string_view word) {
    if (const auto given = member.entity.suffixes.find(word); given != member.entity.suffixes.end())
        if (const Symbol* const value = given->second.find(member.subscripts))
            return *value;
    Symbol value(0.0);
    withMember(member, [&](Definition&) {
        if (const AmplAttributes* const ampl = member.entity.declaration->ampl.get())
            for (const AmplAttributes::SuffixValue& declared : ampl->suffixes)
                if (declared.name.text() == word)
                    value = frame().value(*declared.value);
    });
    return value;
}

double Values::numericSuffix(const EntityMember& member, AmplSuffix suffix) {
    const Entity& entity = member.entity;
    const bool isVariable = entity.isVariable();
    const auto bounds = [&] {
        const Position column =
            isVariable && !isOneOf(suffix, S::DeclaredLower, S::DeclaredUpper) ? stateOf(member).line : absent;
        const Bounds declared = declaredBounds(member);
        if (column == absent || entity.lastSolve() != session_.lastSolve.get() || solvedVersion_ != version_)
            return declared;
        return entity.lastSolve()->presolvedBounds(column);
    };
    // The problem has `3 <= x` as `-x <= -3`, and AMPL as `x >= 3`.
    const auto& sides = entity.declaration->operands;
    const double sign = sides.size() == 2 && sides[0]->type != Type::Linear ? -1 : 1;
    const auto value = [&] { return isVariable ? variable(member) : body(member); };

    switch (suffix) {
    case S::Start: {
        double start = 0;
        withMember(member, [&](Definition& definition) { start = definition.value ? definition.value.number() : 0; });
        return start;
    }
    case S::Dual:
    case S::ReducedCost: return sign * stateOf(member).dual + 0.0;
    case S::LowerDual:
    case S::UpperDual: {
        const double dual = numericSuffix(member, S::Dual);
        const SolveRecord* const solve = entity.lastSolve();
        const bool pressesLower = solve && (dual > 0) == (solve->problem->sense == Sense::Minimize);
        return pressesLower == (suffix == S::LowerDual) ? dual : 0;
    }
    case S::Lower:
    case S::DeclaredLower: return bounds().lower;
    case S::Upper:
    case S::DeclaredUpper: return bounds().upper;
    case S::LowerSlack: return difference(value(), bounds().lower);
    case S::UpperSlack: return difference(bounds().upper, value());
    case S::Slack: return std::min(numericSuffix(member, S::LowerSlack), numericSuffix(member, S::UpperSlack));
    case S::Down: return sign * sensitivity(member, sign > 0 ? S::Down : S::Up) + 0.0;
    case S::Up: return sign * sensitivity(member, sign > 0 ? S::Up : S::Down) + 0.0;
    case S::Current:
    case S::Ray: return sign * sensitivity(member, suffix) + 0.0;
    default: return value();
    }
}

double Values::sensitivity(const EntityMember& member, AmplSuffix suffix) {
    constexpr double noLimit = 1e20;
    const Position line = stateOf(member).line;
    SolveRecord* const solve = member.entity.lastSolve();
    if (line == absent || member.entity.declaration->kind == Kind::Objective)
        return 0;
    if (suffix == S::Ray)
        return solve->rayStep(member.entity.isVariable(), line, session_.run.stop);
    Ranging* const ranging = solve->ranging(session_.run.stop);
    if (!ranging)
        throw failure(member, *Ranging::whyNot(solve->problem.get(), solve->solution.get()));
    const auto range = member.entity.isVariable() ? ranging->costRange(line) : ranging->limitRange(line);
    return std::clamp(suffix == S::Down ? range.lowest
                      : suffix == S::Up ? range.highest
                                        : range.now,
                      -noLimit, noLimit);
}

std::string_view Values::status(const EntityMember& member, AmplSuffix suffix) {
    Entity& entity = member.entity;
    const LineState state = stateOf(member);
    if (suffix != S::SolverStatus) {
        if (entity.declaration->isDefinedVariable())
            return "sub";
        if (isExcluded(entity, member.subscripts))
            return entity.isVariable() ? "fix" : "drop";
        if (entity.isVariable() && entity.lastSolve() && state.line == absent)
            return "unused";
        if (suffix == S::ModelStatus || entity.declaration->kind == Kind::Objective)
            return "in";
    }
    const auto& sides = entity.declaration->operands;
    const bool isTurned = sides.size() == 2 && sides[0]->type != Type::Linear;
    switch (state.status) {
    case BasisStatus::Basic: return "bas";
    case BasisStatus::AtLower: return isTurned ? "upp" : "low";
    case BasisStatus::AtUpper: return isTurned ? "low" : "upp";
    case BasisStatus::Fixed: return "equ";
    case BasisStatus::Free: return "btw";
    default: return "none";
    }
}

bool Values::isRelaxed(Entity& variable, Tuple subscripts) {
    const Symbol mark = storedSuffix({variable, subscripts}, "relax");
    return mark.isNumber() && mark.number() > 0;
}

} // namespace mathprog
