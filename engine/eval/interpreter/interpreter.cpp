#include "engine/eval/interpreter/interpreter.h"

#include "engine/eval/interpreter/make_instance.h"
#include "engine/eval/statements/row_generator.h"
#include "engine/eval/statements/skipped_output.h"
#include "engine/eval/statements/variable_domains.h"
#include "engine/eval/store/label_ranges.h"
#include "engine/eval/store/parameter.h"
#include "engine/eval/store/script_state.h"
#include "engine/eval/store/store.h"
#include "engine/tables/confinement.h"
#include "engine/text/out_of_memory.h"

#include <algorithm>
#include <chrono>

namespace mathprog {
namespace {

using Kind = Statement::Kind;
using Clock = std::chrono::steady_clock;

/// Sets, parameters and variables do nothing until they are needed.
bool doesWork(const Statement& statement) {
    return !holdsValues(statement) && statement.kind != Kind::Variable;
}

/// How many statements have work to do before the next `solve`.
std::size_t countWork(std::span<const std::shared_ptr<Statement>> statements) {
    const auto solve = std::ranges::find(statements, Kind::Solve, &Statement::kind);
    return std::count_if(statements.begin(), solve, [](const auto& statement) { return doesWork(*statement); });
}

/// An override must fit its declaration even where nothing refers to it. `next` is the first statement to come.
void checkUnusedOverrides(Context& context, std::size_t next) {
    if (context.store.options.overrides.empty())
        return;
    const std::span all(context.store.model.statements);
    if (std::ranges::count(all.subspan(next), Kind::TableIn, &Statement::kind) > 0)
        return;
    for (const auto& statement : all.first(next))
        if (statement->kind == Kind::Parameter)
            context.store.object<Parameter>(static_cast<const Declaration&>(*statement)).checkOverrides(context);
}

/// Adds a statement to the profile, however it ends.
class Meter {
public:
    Meter(std::vector<StatementCost>& profile, const Statement& statement, const Problem& problem)
        : cost_(profile.emplace_back(StatementCost{std::string(statement.title()), statement.span})), problem_(problem),
          rows_(problem.rows.size()), nonZeros_(problem.entryValues.size()) {}
    Meter(const Meter&) = delete;
    Meter& operator=(const Meter&) = delete;
    ~Meter() {
        cost_.seconds = std::chrono::duration<double>(Clock::now() - start_).count();
        cost_.rows = problem_.rows.size() - rows_;
        cost_.nonZeros = problem_.entryValues.size() - nonZeros_;
    }

private:
    StatementCost& cost_;
    const Problem& problem_;
    std::size_t rows_;
    std::size_t nonZeros_;
    Clock::time_point start_ = Clock::now();
};

} // namespace

Interpreter::Interpreter(Store& store, Environment* environment, std::shared_ptr<const GenerationRecord> earlier,
                         const std::shared_ptr<Sources>& sources, TranslatorListener& listener)
    : store_(store), environment_(environment), listener_(listener), context_(store),
      tables_(tableAccess(store, sources)), output_(listener, store.options.baseFolder, tables_->context.writtenFiles) {
    output_.confine(*tables_->context.confinement, store.run.stop);
    output_.divert(store.options.outputFolder);
    if (earlier && store.options.shortcuts)
        reuse_.emplace(context_, *environment, std::move(earlier));
}

void Interpreter::resume() {
    constexpr std::chrono::milliseconds progressInterval(30);
    const std::span statements(store_.model.statements);
    const auto total = static_cast<double>(countWork(statements.subspan(next_)));
    if (store_.options.keepsProfile)
        profile_.reserve(profile_.size() + static_cast<std::size_t>(total));
    store_.draft.problem->rows.blocks.reserve(store_.instance ? 0 : static_cast<std::size_t>(total));
    double done = 0;
    awaitsSolution_ = false;
    while (next_ < statements.size() && !awaitsSolution_) {
        const Statement& statement = *statements[next_++];
        Clock::time_point reported;
        execute(statement, [&](double share) {
            const Clock::time_point now = Clock::now();
            if (now - reported < progressInterval)
                return;
            reported = now;
            listener_.progress({std::string(statement.title()), statement.span, (done + share) / total});
        });
        if (doesWork(statement))
            ++done;
    }
    if (!store_.instance) {
        solve();
    } else if (!awaitsSolution_) {
        checkUnusedOverrides(context_, next_);
        finishOutput();
    }
}

void Interpreter::execute(const Statement& statement, Progress progress) {
    store_.run.beginStatement(statement);
    const MemberId firstMember = store_.draft.memberCount;
    if (statement.kind == Kind::Solve)
        solve();
    else if (doesWork(statement))
        executeProfiled(statement, progress);
    if (makesRows(statement) && store_.options.keepsCache)
        effects_[static_cast<const Declaration&>(statement).index] = {firstMember, store_.draft.memberCount,
                                                                      store_.run.remarked().size()};
    store_.run.endStatement();
}

void Interpreter::executeProfiled(const Statement& statement, Progress progress) {
    throwIfStopped(store_.run.stop);
    progress(0);
    std::optional<Meter> meter;
    if (store_.options.keepsProfile)
        meter.emplace(profile_, statement, *store_.draft.problem);
    const std::uint64_t stepsBefore = context_.steps();
    try {
        dispatch(statement, progress);
        if (meter)
            profile_.back().steps = context_.steps() - stepsBefore;
    } catch (const std::bad_alloc& cause) {
        ranOutOfMemory_ = true;
        Diagnostic error =
            outOfMemory(cause, statement.name.file ? statement.name : statement.keyword, statement.title());
        if (const Declaration* const inner = context_.outOfMemoryIn; inner && inner != &statement)
            error.note(Message::tr("it was working out '%1'").with(inner->name.text()), inner->name);
        throw Failure(std::move(error));
    }
    output_.flush();
    if (const Expr* const setof = store_.testedSetof())
        context_.remark(beyondGlpsol(setof->mark, Message::tr("looping over or testing a setof that has no name")));
}

void Interpreter::dispatch(const Statement& statement, Progress progress) {
    const std::string name(statement.title());
    if (statement.kind != Kind::Printf && statement.kind != Kind::For)
        output_.closeIdleFiles();
    if (makesRows(statement)) {
        output_.log("Generating " + name + "...");
        makeRows(static_cast<const Declaration&>(statement), progress);
    } else if (statement.kind == Kind::TableIn) {
        output_.log("Reading " + name + "...");
        output_.closeRedirection();
        output_.skipped().noteRead(context_, static_cast<const Table&>(statement));
        readTable(context_, static_cast<const Table&>(statement), tables_, environment_);
        if (reuse_)
            reuse_->valuesChanged();
    } else if (statement.kind == Kind::TableOut && !store_.options.writesOutput) {
        output_.log("Skipping " + name + "...");
        output_.skipped().skipTable(context_, static_cast<const Table&>(statement));
    } else if (statement.kind == Kind::TableOut) {
        output_.log("Writing " + name + "...");
        writeTable(context_, static_cast<const Table&>(statement), tables_->context);
    } else {
        compileStatement(Compiler(context_), statement, output_).run();
    }
}

void Interpreter::makeRows(const Declaration& declaration, Progress progress) {
    if (store_.selection && store_.selection->changed(declaration) == Selection::Share::All)
        store_.object<Constraint>(declaration).openBlock();
    else if (!reuse_ || !reuse_->copyRows(declaration))
        generateRows(context_, declaration, progress);
    else if (store_.options.keepsProfile)
        profile_.back().reused = true;
}

void Interpreter::solve() {
    checkUnusedOverrides(context_, next_);
    finishOutput();
    reuse_.reset();
    addDomains(context_);
    for (ResolvedOverride& one : store_.lineOverrides)
        listLabelRanges(context_, one);
    store_.instance = makeInstance(store_, store_.lineOverrides);
    // Rows cannot be copied if they were made linear with the bounds of the whole problem, or changed by an override.
    const auto changesRows = [](const ResolvedOverride& one) { return one.isCost || makesRows(*one.declaration); };
    if (store_.options.keepsCache && !store_.draft.pending && std::ranges::none_of(store_.lineOverrides, changesRows))
        recordGeneration();
    awaitsSolution_ = true;
}

void Interpreter::recordGeneration() {
    auto record = std::make_shared<GenerationRecord>();
    record->instance = store_.instance;
    record->versions = environment_->versions();
    record->remarked = store_.run.remarked();
    record->effects = std::move(effects_);
    for (const Declaration* declaration : store_.model.declarations) {
        if (declaration->kind == Kind::Variable)
            record->variables.emplace(declaration->index, store_.object<Variable>(*declaration).record());
        else if (makesRows(*declaration))
            record->constraints.emplace(declaration->index, store_.object<Constraint>(*declaration).record());
    }
    generation_ = std::move(record);
}

void Interpreter::finishOutput() {
    output_.flush();
    output_.closeRedirection();
}

} // namespace mathprog
