#include "engine/script/commands/snapshot.h"

#include "engine/data/member_pattern.h"
#include "engine/eval/interpreter/line_overrides.h"
#include "engine/eval/interpreter/make_instance.h"
#include "engine/eval/store/parameter.h"
#include "engine/values/tuple_buffer.h"

#include <algorithm>

namespace mathprog {

namespace {

using Kind = Statement::Kind;

/// `drawn` started with the values that the script had.
void takeDrawnValues(Entity& entity, const Parameter& drawn) {
    if (!drawn.isReady())
        return;
    const MemberIndex& index = drawn.index();
    auto keys = std::make_unique<Set>(index.dimension());
    std::vector<Symbol> values;
    values.reserve(index.size());
    TupleBuffer member(index.dimension());
    for (Position position = 0; position < index.size(); ++position) {
        index.get(position, member.data());
        keys->append(member.data());
        values.push_back(drawn.value(position));
    }
    entity.computed.assign(std::move(keys), std::move(values));
}

/// Whether the translator could give it other values than the script's commands see.
bool isKeptByScript(const Entity& entity) {
    const AmplAttributes* const ampl = entity.declaration->ampl.get();
    return entity.varies || (ampl && (ampl->isSorted || ampl->orderedBy));
}

} // namespace

Snapshot::Snapshot(Values& values, Scope scope)
    : values_(values), scope_(scope), tree_(values.session().workspace().sharedModel()),
      strings_(values.session().strings), sources_(values.session().sources), options_(values.session().settings),
      run_(listener(), values.session().run.stop, 1) {
    ScriptSession& session = values.session();
    options_.displays = nullptr;
    run_.stackLimit = session.run.stackLimit;
    model_.file = tree_->file;
    model_.declarations = tree_->declarations;
    model_.dummies.resize(tree_->dummies.size());
    chooseStatements();

    store_.emplace(model_, gatherData(), *strings_, options_, run_);
    store_->script = &values;
    store_->selection = scope == Scope::WholeModel ? nullptr : this;
    for (const auto& entity : session.workspace().entities())
        for (const ResolvedOverride& one : entity->overrides)
            store_->object<Parameter>(*entity->declaration).addOverride(one);
    for (const Override& given : options_.overrides) {
        const std::string name = given.kind == Override::Kind::Overlay ? "" : MemberPattern::parse(given.target).name;
        const auto isIt = [&](const Declaration* one) {
            return isPartOfProblem(one->kind) && one->name.text() == name;
        };
        if (std::ranges::any_of(model_.declarations, isIt))
            store_->lineOverrides.push_back(resolveOverride(given, *tree_, *strings_));
    }
    Problem& problem = *store_->draft.problem;
    problem.name = problemName(model_.file ? model_.file->name() : "");
    problem.strings = strings_;
    problem.sources = sources_;
}

/// What a MathProg model executes below its `solve` goes to the end, below what the script has declared since.
void Snapshot::chooseStatements() {
    Statements below;
    const SourceFile* solvedFile = nullptr;
    for (const auto& statement : tree_->statements) {
        if (statement->kind == Kind::Solve)
            solvedFile = statement->span.file;
        const bool isBelow = solvedFile == statement->span.file;
        if (statement->isDeclaration() || (scope_ == Scope::Checks && statement->kind == Kind::Check && !isBelow))
            model_.statements.push_back(statement);
        else if (scope_ == Scope::Present && statement->kind == Kind::Solve && below.empty())
            below.push_back(statement);
        else if (scope_ == Scope::CurrentProblem && statement->kind != Kind::TableIn &&
                 (statement->kind != Kind::Solve || below.empty()))
            (isBelow ? below : model_.statements).push_back(statement);
    }
    model_.statements.insert(model_.statements.end(), below.begin(), below.end());
}

ModelData Snapshot::gatherData() {
    const auto& entities = values_.session().workspace().entities();
    const auto last = std::find_if(entities.rbegin(), entities.rend(),
                                   [](const auto& entity) { return takesData(entity->declaration->kind); });
    const auto count = static_cast<std::size_t>(entities.rend() - last);
    ModelData data;
    data.parameters.resize(count);
    data.sets.resize(count);
    for (std::size_t index = 0; index < count; ++index) {
        Entity& entity = *entities[index];
        // A look must not draw the script's random numbers out of turn.
        // The translator draws a parameter's random values much faster, and the script then takes them over.
        if (entity.declaration->kind == Kind::Set && isKeptByScript(entity) &&
            !(scope_ == Scope::Present && entity.varies))
            values_.complete(entity);
        if (entity.declaration->kind == Kind::Parameter)
            data.parameters[index] = dataOf(entity);
        else if (entity.declaration->kind == Kind::Set)
            data.sets[index] = setsOf(entity);
    }
    return data;
}

ParameterData Snapshot::dataOf(Entity& parameter) {
    const Declaration& declared = *parameter.declaration;
    Set members(declared.subscriptCount());
    std::vector<Symbol> kept;
    const auto keep = [&](Tuple member, Symbol value) {
        if (parameter.given.find(member).isNone() && members.insert(member.data()) == kept.size())
            kept.push_back(value);
    };
    Context::completes([&] {
        if (!parameter.hasFormula || parameter.varies)
            for (std::size_t number = 0; number < parameter.computed.size(); ++number)
                if (values_.isInDomain(parameter, parameter.computed.key(number)))
                    keep(parameter.computed.key(number), parameter.computed.value(number));
        // In AMPL a default in the data wins over the model's, which the translator would take.
        if (declared.fallback && !parameter.given.fallback().isNone())
            values_.forEachMember(parameter, [&](Tuple member) { keep(member, parameter.given.fallback()); });
    });
    return kept.empty() ? parameter.given.data()
                        : parameter.given.dataWith(members, kept,
                                                   (declared.assigned ? declared.assigned : declared.fallback)->span);
}

std::vector<SetData> Snapshot::setsOf(Entity& set) {
    const Declaration& declared = *set.declaration;
    std::vector<SetData> sets;
    sets.reserve(set.givenSets.size());
    for (std::size_t number = 0; number < set.givenSets.size(); ++number)
        sets.push_back(set.givenSets.value(number).data);
    Context::completes([&] {
        for (std::size_t number = 0;
             number < set.computedSets.size() && (set.hasChangingDefault || isKeptByScript(set)); ++number) {
            const Tuple member = set.computedSets.key(number);
            if (!set.givenSets.find(member) && values_.isInDomain(set, member))
                sets.push_back({(declared.assigned ? declared.assigned : declared.fallback)->span,
                                {member.begin(), member.end()},
                                set.computedSets.value(number)});
        }
    });
    if (isKeptByScript(set)) {
        for (SetData& one : sets) {
            one.elements = values_.set({set, one.subscripts});
            one.locate = nullptr;
        }
    }
    return sets;
}

TranslatorListener& Snapshot::listener() {
    return scope_ == Scope::Present ? silence_ : values_.session().listener();
}

void Snapshot::resume() {
    ScriptSession& session = values_.session();
    session.output().flush();
    if (!interpreter_)
        interpreter_.emplace(*store_, nullptr, nullptr, sources_, listener());
    run_.random = session.run.random;
    try {
        interpreter_->resume();
    } catch (...) {
        Context::completes([this] { interpreter_->finishOutput(); });
        throw;
    }
    if (scope_ != Scope::Present) {
        session.run.random = run_.random;
        for (const auto& entity : session.workspace().entities())
            if (entity->varies && entity->declaration->kind == Kind::Parameter)
                takeDrawnValues(*entity, store_->object<Parameter>(*entity->declaration));
    }
    std::vector<std::filesystem::path>& written = session.tables()->context.writtenFiles;
    for (const std::filesystem::path& path : interpreter_->writtenFiles())
        if (std::ranges::count(written, path) == 0)
            written.push_back(path);
}

/// It is no error, because a later problem may have the member. What the script has dropped as a whole needs no word,
/// unless it is an objective, whose limit would then be lost.
void Snapshot::warnOfIdleOverrides() {
    RunState& run = values_.session().run;
    for (const ResolvedOverride& one : store_->lineOverrides) {
        const Declaration& declared = *one.declaration;
        if ((declared.kind == Kind::Objective || changed(declared) != Share::All) && !run.hasRemarked(declared.name) &&
            !namesAnyLine(*store_->instance->problem, one))
            run.remark(warningAt(declared.name,
                                 Message::tr("the override of %1 has no effect, because the problem has no such member")
                                     .with(one.target)));
    }
}

std::shared_ptr<const Problem> Snapshot::generate() {
    resume();
    if (scope_ == Scope::CurrentProblem)
        warnOfIdleOverrides();
    for (const auto& entity : values_.session().workspace().entities())
        if (scope_ != Scope::Present && entity->hasChangingDefault &&
            store_->object<Object>(*entity->declaration).isReady())
            entity->owesDefaults = true;
    return store_->instance->problem;
}

void Snapshot::report(const Solution& solution) {
    store_->solution = &solution;
    resume();
}

std::shared_ptr<const Inspector> Snapshot::inspector(std::shared_ptr<const Solution> solution) {
    interpreter_.reset();
    store_->script = nullptr;
    store_->selection = nullptr;
    return inspectorOf(std::shared_ptr<Store>(shared_from_this(), &*store_), std::move(solution));
}

Selection::Share Snapshot::changed(const Declaration& declaration) const {
    if (scope_ == Scope::Checks)
        return Share::All;
    const Entity& entity = values_.session().workspace().entity(declaration);
    const std::optional<bool> isOut = values_.isExcluded(entity);
    const bool mayRelax =
        (declaration.integer || declaration.binary) && (values_.session().options().isOn("relax_integrality") ||
                                                        entity.suffixes.contains("relax") || declaration.ampl);
    return isOut.value_or(false) ? Share::All : isOut && !mayRelax ? Share::None : Share::Some;
}

bool Snapshot::isDropped(const Declaration& row, Tuple member) const {
    return values_.isExcluded(values_.session().workspace().entity(row), member);
}

std::optional<double> Snapshot::fixedAt(const Declaration& variable, Tuple member) const {
    Entity& entity = values_.session().workspace().entity(variable);
    return values_.isExcluded(entity, member) ? std::optional(values_.variable({entity, member})) : std::nullopt;
}

bool Snapshot::isRelaxed(const Declaration& variable, Tuple member) const {
    ScriptSession& session = values_.session();
    return session.options().isOn("relax_integrality") ||
           values_.isRelaxed(session.workspace().entity(variable), member);
}

} // namespace mathprog
