#pragma once

#include "engine/eval/store/script_state.h"
#include "engine/script/state/command_frame.h"
#include "engine/script/state/script_session.h"
#include "engine/semantics/ampl_names.h"

namespace mathprog {

/// One member of a declaration, and the reference that names it, which may be null.
struct EntityMember {
    Entity& entity;
    Tuple subscripts;
    const Expr* site = nullptr;
};

/// Reads and changes a script's present values. Its members throw Failure or Stopped.
/// Its work is spread over values.cpp (sets and parameters), line_values.cpp (variables, rows and their suffixes),
/// builtin_values.cpp and assignments.cpp.
class Values final : public ScriptState {
public:
    explicit Values(ScriptSession& session) : session_(session) {}

    /// While it lives, it is the frame of all evaluation.
    class Scope {
    public:
        explicit Scope(Values& values);
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope() { values_.frame_ = outer_; }

    private:
        Values& values_;
        CommandFrame* outer_;
        CommandFrame frame_;
    };
    CommandFrame& frame() const { return *frame_; }
    ScriptSession& session() const { return session_; }

    Node<Symbol>& compileValue(Context& context, const Expr& expr, int level) override;
    SetNode& compileSet(Context& context, const Expr& member, int level) override;

    /// The value of a resolved Member, Builtin or Suffixed for these subscripts, which stand in for its own.
    Symbol valueOf(const Expr& reference, Tuple subscripts);
    Symbol parameter(const EntityMember& member);
    /// Symbol::none() for a member that has no value.
    Symbol parameterIfAny(const EntityMember& member);
    /// The same without its overrides.
    Symbol ownValue(const EntityMember& member);
    SetPtr set(const EntityMember& member);
    /// Null for a member that has no value.
    SetPtr setIfAny(const EntityMember& member);
    double variable(const EntityMember& member);
    /// What an objective is without its linear terms.
    double objectiveConstant(const EntityMember& objective);

    /// Visits the subscripts in the domain of a declaration.
    void forEachMember(const Entity& entity, FunctionRef<void(Tuple)> visit);
    /// The same for a resolved item for which namesAllMembers() holds, which may also be `_var` or a problem.
    void forEachMember(const Expr& item, FunctionRef<void(Tuple)> visit);
    bool isInDomain(const Entity& entity, Tuple subscripts);
    /// Visits what the items of fix, drop, problem and expand name. `subscripts` is null for a whole declaration.
    void forEachNamed(const Expr& item, FunctionRef<void(Entity&, const Tuple* subscripts)> visit);
    /// Visits the single values that the items of print and printf give.
    void forEachValue(const Expr& item, FunctionRef<void(const Expr&, Symbol)> visit);
    /// The member that a resolved Member, `_var[j]`, `_con[j]` or `_obj[j]` stands for. It views `subscripts`.
    EntityMember memberOf(const Expr& reference, Tuple subscripts);
    /// Throws a Failure for a member outside its domain.
    void requireMember(const EntityMember& member);

    /// Whether the current problem has a row dropped, or a variable fixed.
    bool isExcluded(const Entity& entity, Tuple subscripts);
    /// Nothing where the members differ.
    std::optional<bool> isExcluded(const Entity& entity);
    bool isRelaxed(Entity& variable, Tuple subscripts);
    /// The problem that a resolved reference names.
    NamedProblem& problemOf(const Expr& reference, Tuple subscripts);

    /// Gives a value to what a resolved Member, Builtin or Suffixed stands for.
    void assign(const Expr& target, Tuple subscripts, Symbol value, const Span& origin);
    void assignSet(const Expr& target, Tuple subscripts, SetPtr elements, const Span& origin);
    /// With `overwrites`, a second value for a member is no error.
    void takeValues(const Declaration& owner, ParameterData values, bool overwrites);
    void takeSet(const Declaration& set, SetData elements, bool overwrites);
    void resetData(Entity& entity);
    /// Keeps one member of a variable, or with null all, at the value that it shows now.
    void holdValues(Entity& variable, const Tuple* subscripts);
    /// Call before a variable, a mark, an option, the current problem or the outcome of a solve changes.
    void changeState();
    /// Call when the entities have taken a solve.
    void noteSolve() { solvedVersion_ = version_; }
    /// It goes up with each change.
    std::uint64_t version() const { return version_; }
    /// Call after a declaration has been added or removed.
    void changeModel();

    /// Works out every member of a set or a parameter that has a formula or a default, as far as that is possible.
    void complete(Entity& entity);

private:
    struct Numbering {
        std::vector<std::pair<Entity*, std::size_t>> members;
        Buffer<Symbol> subscripts;
    };
    struct ColumnSums {
        std::uint64_t version = 0;
        MemberMap<double> sums;
    };

    void withMember(const EntityMember& member, FunctionRef<void(Definition&)> work);
    Failure failure(const EntityMember& member, Message message) const;
    Failure missing(const EntityMember& member) const;
    SetPtr inDeclaredOrder(const EntityMember& member, SetPtr elements);

    Symbol line(const EntityMember& member, const Expr& reference);
    Symbol suffix(const EntityMember& member, std::string_view word);
    Symbol storedSuffix(const EntityMember& member, std::string_view word);
    double numericSuffix(const EntityMember& member, AmplSuffix suffix);
    double sensitivity(const EntityMember& member, AmplSuffix suffix);
    std::string_view status(const EntityMember& member, AmplSuffix suffix);
    double body(const EntityMember& row);
    /// Its place in its last solve if an override has made it differ there from its text, or else `absent`.
    Position overriddenRow(const EntityMember& row);
    double constantOf(const Expr& side);
    Bounds declaredBounds(const EntityMember& member);
    LineState stateOf(const EntityMember& member);
    double columnSum(const Declaration& row, Tuple subscripts);

    Symbol builtin(const Expr& reference, Tuple subscripts);
    Symbol outcome(const SolveVerdict& verdict, AmplSuffix suffix);
    const Numbering& numbering(Statement::Kind kind);
    const std::map<const Entity*, Exclusions>& listed();

    void change(Entity& entity);
    void forgetComputed(const std::vector<Entity*>& dependants);
    void assignParameter(const EntityMember& member, Symbol value, const Span& origin);

    ScriptSession& session_;
    CommandFrame* frame_ = nullptr;
    /// Linear terms count as 0, which leaves the constant of an expression.
    bool dropsTerms_ = false;
    std::uint64_t version_ = 1;
    /// What it was after the last solve.
    std::uint64_t solvedVersion_ = 0;
    std::map<Statement::Kind, Numbering> numberings_;
    std::map<std::pair<const Declaration*, bool>, ColumnSums> columnSums_;
    /// What the declaration of the current problem lists, as of `listedVersion_`.
    std::map<const Entity*, Exclusions> listed_;
    std::uint64_t listedVersion_ = 0;
};

} // namespace mathprog
