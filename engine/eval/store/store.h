#pragma once

#include "engine/data/model_data.h"
#include "engine/data/resolved_override.h"
#include "engine/eval/builtins/byte_ruler.h"
#include "engine/eval/store/instance.h"
#include "engine/eval/store/object.h"
#include "engine/eval/store/run_state.h"

namespace mathprog {

class ScriptState;
class Selection;

/// The members that one run has worked out so far, in one object for each declaration.
class Store {
public:
    Store(const Model& resolved, ModelData data, StringPool& pool, const TranslatorOptions& settings, RunState& state);
    ~Store();

    template <class Kind>
    Kind& object(const Declaration& declaration) const {
        return static_cast<Kind&>(*objects_[declaration.index]);
    }

    /// Keeps a set for as long as the store, or any index from shared(), lives.
    const Set* keep(SetPtr set);
    std::shared_ptr<const MemberIndex> shared(const Object& object) const;

    /// Whether a statement that is still to come shows which members of a declaration exist.
    bool isWatched(const Declaration& declaration) const {
        return run.now() < watchedUntil_[declaration.index] && !run.hasEnded();
    }

    /// glpsol cannot test an element against a setof. That is only recorded, since a remark would interrupt trials.
    void testSetof(const Expr& setof) {
        if (!testedSetof())
            testedSetof_ = &setof;
    }
    const Expr* testedSetof() const { return testedSetof_; }

    const Model& model;
    StringPool& strings;
    const TranslatorOptions& options;
    RunState& run;
    ByteRuler ruler;
    /// Both are null outside an AMPL script, and once that has handed the store to an Inspector.
    ScriptState* script = nullptr;
    const Selection* selection = nullptr;
    /// The store of a script's commands has no objects: every member is read from `script`.
    bool servesCommands = false;

    /// Those of variables, constraints and objectives, which act on the finished problem.
    std::vector<ResolvedOverride> lineOverrides;
    /// An overlay has given these their elements, so a table does not.
    std::vector<const Declaration*> overlaidSets;
    /// Where constraints put their rows.
    InstanceDraft draft;
    /// What suffixes read. Both are null above `solve`.
    std::shared_ptr<const Instance> instance;
    const Solution* solution = nullptr;

private:
    /// The subscripts of all members, which instances go on using after the store is gone.
    struct MemberKeys {
        std::deque<MemberIndex> indexes;
        std::vector<SetPtr> sets;
    };

    std::shared_ptr<MemberKeys> keys_ = std::make_shared<MemberKeys>();
    std::vector<std::unique_ptr<Object>> objects_;
    /// By declaration: the time at which the last statement that displays all of it, or reads it from a table, is over.
    std::vector<std::size_t> watchedUntil_;
    const Expr* testedSetof_ = nullptr;
};

} // namespace mathprog
