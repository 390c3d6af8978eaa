#include "engine/saving/saving_plan.h"

#include "engine/data/member_pattern.h"
#include "engine/data/override_text.h"
#include "engine/saving/data_texts.h"
#include "engine/saving/table_changes.h"
#include "engine/syntax/tree.h"
#include "engine/text/words.h"

#include <ranges>

namespace mathprog {
namespace {

/// Empty for an overlay.
std::string declarationNamedBy(const Override& one) {
    const auto pattern = one.kind == Override::Kind::Overlay ? std::nullopt : MemberPattern::tryParse(one.target);
    return pattern ? pattern->name : std::string();
}

class SavingPlanner {
public:
    SavingPlanner(const RunRequest& request, const RunResult& result, SavingPlan& plan, const std::stop_token& stop)
        : inspector_(*result.inspector), isScript_(result.script != nullptr), plan_(plan), stop_(stop),
          texts_(request, *inspector_.model(), plan.destinations, stop),
          tables_(request.translator, plan.destinations, stop) {}

    void add(const std::string& name) {
        constexpr std::size_t mostChanges = 200'000;
        OverriddenValues values = inspector_.overridden(name, mostChanges, stop_);
        if (values.shortfall) {
            plan_.remarks.push_back(Message::tr("%1 stays overridden: %2.").with(name, *values.shortfall));
            return;
        }
        if (isScript_ && !allReachedTheLastSolve(name, values)) {
            plan_.remarks.push_back(Message::tr("%1 stays overridden: %2.").with(name, onlyAmplNumbers()));
            return;
        }
        plan_.parameters.push_back(name);
        if (values.members.empty())
            return;
        const ValueSource source = inspector_.sourceOf(name, values.members.front().subscripts, stop_).value();
        const std::vector<Span> overlays = values.overlays;
        ParameterChanges changes(*source.declaration, std::move(values));
        try {
            for (const Span& overlay : overlays | std::views::reverse)
                texts_.changeBlock(overlay, changes, false);
            if (isScript_)
                changeInScript(name, changes);
            else if (source.table)
                tables_.change(*source.table, changes);
            else if (source.block.file)
                texts_.changeBlock(source.block, changes, true);
            else
                texts_.changeOrAddDeclared(changes);
            changes.refuseRest(Message::tr("its place in the data was not found"));
        } catch (const Failure& failure) {
            changes.refuseRest(failure.diagnostic.message);
        }
        changes.moveInto(plan_.changes);
    }

    void finish() {
        texts_.finish();
        tables_.finish();
    }

private:
    static Message onlyAmplNumbers() {
        return Message::tr("in AMPL, only single numbers of data statements can be saved");
    }

    /// An override that a command has replaced may still have mattered before that.
    bool allReachedTheLastSolve(const std::string& name, const OverriddenValues& values) const {
        constexpr std::size_t mostMembers = 5000;
        NameSet reached;
        for (const OverriddenValues::Member& member : values.members)
            reached.insert(exactMemberText(name, member.subscripts));
        return reached.size() <= mostMembers && std::ranges::all_of(plan_.overrides, [&](const Override& one) {
                   return one.kind != Override::Kind::Overlay &&
                          (declarationNamedBy(one) != name ||
                           reached.contains(singleMemberOf(one.target).value_or(one.target)));
               });
    }

    void changeInScript(const std::string& name, ParameterChanges& changes) {
        for (ParameterChanges::Entry* entry : changes.withoutPlace())
            if (const auto source = inspector_.sourceOf(name, entry->wanted.subscripts, stop_);
                source && source->isGiven && source->place.file && !source->cell)
                texts_.changeAmplNumber(source->place, *entry);
        changes.refuseRest(onlyAmplNumbers());
    }

    const Inspector& inspector_;
    bool isScript_;
    SavingPlan& plan_;
    std::stop_token stop_;
    DataTexts texts_;
    TableChanges tables_;
};

} // namespace

std::vector<Override> SavingPlan::overridesAfter(const std::vector<bool>& written) const {
    const auto isSaved = [&](const ValueChange& change) { return change.destination && written[*change.destination]; };
    // A factor would act on the saved members again, so the others get their values one by one.
    NameSet replaced(parameters.begin(), parameters.end());
    for (const ValueChange& change : changes)
        replaced.erase(change.parameter);
    for (const ValueChange& change : changes)
        if (isSaved(change))
            replaced.insert(change.parameter);
    std::vector<Override> left = overrides;
    std::erase_if(left, [&](const Override& one) { return replaced.contains(declarationNamedBy(one)); });
    for (const ValueChange& change : changes)
        if (!isSaved(change) && replaced.contains(change.parameter))
            left.push_back({change.member, change.after});
    return left;
}

SavingPlan planSaving(const RunRequest& request, const RunResult& result, const NameSet& leftOut,
                      const std::stop_token& stop) {
    const bool isGenerated =
        result.outcome == RunResult::Outcome::Done || isOneOf(result.phase, RunPhase::Solving, RunPhase::Reporting);
    if (!isGenerated || !result.inspector || !result.inspector->model())
        throw Failure({}, Message::tr("the model must run with the overrides before their values can be saved"));
    SavingPlan plan{.overrides = request.translator.overrides};
    NameSet named;
    for (const Override& one : plan.overrides) {
        if (one.kind == Override::Kind::Overlay)
            plan.remarks.push_back(
                Message::tr("The overlay %1 stays in use, and takes the changes to its own values.").with(one.target));
        named.insert(declarationNamedBy(one));
    }
    SavingPlanner planner(request, result, plan, stop);
    std::vector<std::string> others;
    for (const ModelObject& object : result.inspector->objects()) {
        if (named.contains(object.name) && object.kind != ModelObject::Kind::Parameter)
            others.push_back(object.name);
        else if (named.contains(object.name) && !leftOut.contains(object.name))
            planner.add(object.name);
    }
    planner.finish();
    if (!others.empty())
        plan.remarks.push_back(Message::tr("These are no data, and stay overridden: %1.").with(joined(others, ", ")));
    return plan;
}

} // namespace mathprog
