#pragma once

#include "engine/data/resolved_override.h"
#include "engine/script/state/given_values.h"
#include "engine/script/state/member_map.h"
#include "engine/script/state/solve_record.h"

#include <map>

namespace mathprog {

/// What a script knows of one member of a variable, a constraint or an objective.
struct LineState {
    /// A variable's value, once a solve or a command has given it one.
    std::optional<double> value;
    /// A row's dual value, or a column's reduced cost.
    double dual = 0;
    BasisStatus status = BasisStatus::Undefined;
    /// Its row or column in Entity::lastSolve(), or `absent`.
    Position line = absent;
};

/// How a solve's values are rounded before a script sees them.
struct SolutionRounding {
    int precision = 0;
    std::optional<int> places;

    double operator()(double value) const;
};

/// The present state of one declaration.
class Entity {
public:
    explicit Entity(const Declaration& declared) : declaration(&declared) {}

    std::string_view name() const { return declaration->name.text(); }
    bool isVariable() const { return declaration->kind == Statement::Kind::Variable; }

    /// Its members take their values from the block when they are next needed.
    void takeSolve(std::shared_ptr<SolveRecord> solve, const Block& block, SolutionRounding rounding);
    MemberMap<LineState>& lines();
    /// The last solve that had it. It may be null.
    SolveRecord* lastSolve() const { return lastSolve_.get(); }

    /// Forgets all that data, commands and solves have given it.
    void resetData();

    const Declaration* declaration;

    GivenValues given;
    struct GivenSet {
        SetData data;
        /// `update data` lets data replace it once.
        bool isReplaceable = false;
    };
    MemberMap<GivenSet> givenSets;
    /// They hold until a command assigns to the parameter.
    OverrideList overrides;

    /// What its formula has given since the last change that it depends on, or what its default has ever given.
    MemberMap<Symbol> computed;
    MemberMap<SetPtr> computedSets;
    /// A solve has used its default, so a later change must not show in it.
    bool owesDefaults = false;

    /// The declarations whose own text names it.
    std::vector<Entity*> users;
    /// The domain of a variable or a row may depend on it.
    bool shapesProblem = false;
    /// Its own text draws random numbers, or reads the clock.
    bool varies = false;
    /// What it has computed is forgotten when something that it names changes. That holds for MathProg's defaults too.
    bool hasFormula = false;
    /// It has a default in AMPL that is not the same at all times. What that has given stays.
    bool hasChangingDefault = false;

    /// By the name of the suffix.
    std::map<std::string, MemberMap<Symbol>, std::less<>> suffixes;
    /// For an objective: the last solve that optimised it.
    SolveVerdict verdict;

private:
    MemberMap<LineState> lines_;
    std::shared_ptr<SolveRecord> lastSolve_;
    /// Null once it has been taken in.
    const Block* pending_ = nullptr;
    SolutionRounding rounding_;
};

} // namespace mathprog
