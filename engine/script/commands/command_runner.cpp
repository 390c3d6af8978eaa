#include "engine/script/commands/command_runner.h"

#include "engine/eval/builtins/ampl_number.h"
#include "engine/eval/statements/statements.h"
#include "engine/script/commands/display_command.h"
#include "engine/script/commands/expand_command.h"
#include "engine/script/commands/option_command.h"
#include "engine/script/commands/print_commands.h"
#include "engine/script/commands/read_command.h"
#include "engine/script/commands/show_command.h"
#include "engine/script/commands/snapshot.h"
#include "engine/script/commands/solve_command.h"
#include "engine/script/commands/table_command.h"
#include "engine/text/out_of_memory.h"

#include <utility>

namespace mathprog {

namespace {

using Kind = Statement::Kind;

/// Whether a loop goes on after a pass. A break or a continue that is meant for it is used up.
bool goesOn(const Command& loop, Flow& flow) {
    const bool isOwn = isOneOf(flow.kind, Flow::Kind::Break, Flow::Kind::Continue) &&
                       (flow.loop.empty() || (loop.name.file && flow.loop == loop.name.text()));
    return isOwn ? std::exchange(flow, {}).kind == Flow::Kind::Continue : flow.goesOn();
}

} // namespace

CommandRunner::CommandRunner(Values& values)
    : values_(values), session_(values.session()),
      reader_(values, [this](const Statement& statement) { return runOutermost(statement); }) {}

Flow CommandRunner::runOutermost(const Statement& statement) {
    const Values::Scope scope(values_);
    for (const Dummy* dummy = lentDummies_; dummy; dummy = dummy->outer)
        values_.frame().context().slot(*dummy) = {lender_->context().slot(*dummy).value};
    try {
        return run(statement);
    } catch (const std::bad_alloc& cause) {
        throw Failure(outOfMemory(cause, statement.keyword, statement.keyword.text()));
    }
}

std::vector<LoopIndex> CommandRunner::loopIndexes() const {
    std::vector<LoopIndex> indexes;
    for (const auto& [domain, frame] : loops_)
        for (const Dummy* dummy : domain->dummies)
            if (!dummy->name.empty())
                indexes.push_back({std::string(dummy->name), amplLiteral(frame->context().slot(*dummy).value)});
    return indexes;
}

CommandRunner::Interruption::Interruption(CommandRunner& runner) : runner_(runner) {
    for (const auto& [domain, frame] : runner.loops_) {
        for (const Dummy* dummy : domain->dummies) {
            if (dummy->name.empty())
                continue;
            runner.lentDummies_ = dummy;
            runner.lender_ = frame;
        }
    }
    runner.session_.workspace().resolver().seeDummies(runner.lentDummies_);
}

CommandRunner::Interruption::~Interruption() {
    runner_.lentDummies_ = nullptr;
    runner_.session_.workspace().resolver().seeDummies(nullptr);
}

void CommandRunner::solveImplicitly() {
    const Values::Scope scope(values_);
    readTables();
    solveCurrentProblem(values_, {});
}

void CommandRunner::readTables() {
    for (const Table* table : std::exchange(session_.unreadTables, {})) {
        session_.listener().log("Reading " + std::string(table->title()) + "...\n");
        TableData data = readTableData(values_.frame().context(), *table, session_.tables(), nullptr);
        if (table->set)
            values_.takeSet(*table->set->declaration, std::move(data.set), false);
        for (std::size_t k = 0; k < table->columns.size(); ++k)
            values_.takeValues(*table->columns[k].value->declaration, std::move(data.parameters[k]), false);
    }
}

Flow CommandRunner::run(const Statement& statement) {
    values_.frame().context().tick();
    session_.host->beforeCommand(statement, nesting_ + reader_.depth());
    const Command* const command = asCommand(statement);
    if (!command ||
        !isOneOf(command->verb, Verb::Model, Verb::Data, Verb::Include, Verb::Commands, Verb::Option, Verb::Reset))
        readTables();
    if (command && isForReader(*command))
        return reader_.obey(*command);

    Flow flow;
    if (command) {
        flow = dispatch(*command);
    } else {
        // A check inside a loop or a condition is made at once.
        compileStatement(Compiler(values_.frame().context()), statement, session_.output()).run();
    }
    session_.output().written();
    session_.output().flush();
    return flow;
}

Flow CommandRunner::runAll(const Statements& statements) {
    struct Nested {
        int& nesting;
        ~Nested() { --nesting; }
    } const nested{++nesting_};
    const ScriptReader::Busy busy(reader_);
    for (const auto& statement : statements)
        if (const Flow flow = run(*statement); !flow.goesOn())
            return flow;
    return {};
}

Flow CommandRunner::dispatch(const Command& command) {
    const std::string_view label = command.name.file ? command.name.text() : std::string_view();
    switch (command.verb) {
    case Verb::End: return {Flow::Kind::EndOfFile};
    case Verb::Quit: return {Flow::Kind::Quit};
    case Verb::Break: return {Flow::Kind::Break, label};
    case Verb::Continue: return {Flow::Kind::Continue, label};
    case Verb::Block: return runAll(command.body);
    case Verb::If: return runAll(values_.frame().holds(*command.operands[0]) ? command.body : command.otherwise);
    case Verb::For: return runFor(command);
    case Verb::Repeat: return runRepeat(command);
    case Verb::Problem: chooseProblem(command); break;
    case Verb::Expand: runExpand(values_, command, [&] { redirect(command); }); break;
    case Verb::Read: runRead(values_, command); break;
    case Verb::Table: break;

    default: values_.frame().forEach(command.domain, [&] { runOnce(command); });
    }
    return {};
}

Flow CommandRunner::runFor(const Command& loop) {
    struct Open {
        std::vector<OpenLoop>& loops;
        ~Open() { loops.pop_back(); }
    } const open{loops_};
    loops_.push_back({loop.domain, &values_.frame()});
    Flow flow;
    values_.frame().run(loop.domain, [&] {
        flow = runAll(loop.body);
        return goesOn(loop, flow);
    });
    return flow;
}

Flow CommandRunner::runRepeat(const Command& loop) {
    const auto passes = [&](const Command::LoopTest& test) {
        return !test.condition || values_.frame().holds(*test.condition) != test.isUntil;
    };
    Flow flow;
    while (passes(loop.before)) {
        values_.frame().context().tick();
        flow = runAll(loop.body);
        if (!goesOn(loop, flow) || !passes(loop.after))
            break;
    }
    return flow;
}

void CommandRunner::redirect(const Command& command) {
    if (command.file)
        session_.redirect(values_.frame().text(*command.file), command.append, command.file->span);
    else
        session_.redirect(std::nullopt, false, {});
}

void CommandRunner::runOnce(const Command& command) {
    if (isOneOf(command.verb, Verb::Display, Verb::Print, Verb::Printf, Verb::Show, Verb::Xref, Verb::Option,
                Verb::Solve, Verb::Objective))
        redirect(command);
    switch (command.verb) {
    case Verb::Let: assign(command); break;
    case Verb::Fix:
    case Verb::Unfix:
    case Verb::Drop:
    case Verb::Restore: mark(command); break;
    case Verb::Objective: chooseObjective(command); break;
    case Verb::Solve:
        if (!command.operands.empty())
            chooseProblem(command);
        solveCurrentProblem(values_, command.span);
        break;
    case Verb::Write: writeCurrentProblem(values_, command); break;
    case Verb::Check: std::make_shared<Snapshot>(values_, Snapshot::Scope::Checks)->generate(); break;
    case Verb::Option: runOption(values_, command); break;
    case Verb::ResetOptions:
        values_.changeState();
        session_.options() = {};
        break;
    case Verb::ResetData:
    case Verb::UpdateData: resetData(command); break;
    case Verb::Close:
    case Verb::Remove: closeFiles(command); break;
    case Verb::Display: runDisplay(values_, command); break;
    case Verb::Print: runPrint(values_, command); break;
    case Verb::Printf: runPrintf(values_, command); break;
    case Verb::Show: runShow(values_, command); break;
    case Verb::Xref: runXref(values_, command); break;
    case Verb::ReadTable: runReadTable(values_, command); break;
    case Verb::WriteTable: runWriteTable(values_, command); break;
    default: break; // It only declares, or means nothing here.
    }
    session_.output().written();
}

void CommandRunner::assign(const Command& command) {
    const Expr& target = *command.operands[0];
    const Expr& value = *command.operands[1];
    CommandFrame& frame = values_.frame();
    const std::vector<Symbol> subscripts = frame.subscripts(withoutSuffix(target));
    if (target.type == Type::Set)
        values_.assignSet(target, subscripts, frame.set(value), value.span);
    else
        values_.assign(target, subscripts, frame.value(value), value.span);
}

void CommandRunner::mark(const Command& command) {
    const bool isOut = isOneOf(command.verb, Verb::Fix, Verb::Drop);
    const bool assigns = isOneOf(command.verb, Verb::Fix, Verb::Unfix) && command.operands.size() == 2;
    if (assigns)
        assign(command);
    for (std::size_t k = 0; k < (assigns ? 1 : command.operands.size()); ++k) {
        const Expr& item = *command.operands[k];
        values_.forEachNamed(item, [&](Entity& entity, const Tuple* subscripts) {
            if (entity.declaration->isDefinedVariable())
                throw Failure(item.span,
                              Message::tr("'%1' is a defined variable, so it cannot be fixed; use a constraint")
                                  .with(entity.name()));
            if (entity.isVariable() && isOut)
                values_.holdValues(entity, subscripts);
            values_.changeState();
            Exclusions& marks = session_.problem().marks[std::string(entity.name())];
            if (subscripts)
                marks.members[*subscripts] = isOut;
            else
                marks.setAll(isOut);
        });
    }
}

void CommandRunner::chooseObjective(const Command& command) {
    const auto forEachObjective = [&](FunctionRef<void(Entity&)> visit) {
        for (const auto& entity : session_.workspace().entities())
            if (entity->declaration->kind == Kind::Objective)
                visit(*entity);
    };
    if (command.operands.empty()) {
        std::string name;
        forEachObjective([&](Entity& objective) {
            values_.forEachMember(objective, [&](Tuple member) {
                if (name.empty() && !values_.isExcluded(objective, member))
                    name = amplMemberName(objective.name(), member);
            });
        });
        session_.output().printed() += name.empty() ? "# No objective.\n" : "objective " + name + ";\n";
        return;
    }
    auto& marks = session_.problem().marks;
    values_.forEachNamed(*command.operands[0], [&](const Entity& chosen, const Tuple* subscripts) {
        values_.changeState();
        forEachObjective([&](const Entity& objective) {
            marks[std::string(objective.name())].setAll(subscripts || &objective != &chosen);
        });
        if (subscripts)
            marks[std::string(chosen.name())].members[*subscripts] = false;
    });
}

void CommandRunner::chooseProblem(const Command& command) {
    if (!command.declares && command.operands.empty()) {
        redirect(command);
        session_.output().printed() +=
            "problem " + amplMemberName(session_.problem().name, session_.problem().subscripts) + ";\n";
        return;
    }
    values_.changeState();
    if (!command.declares) {
        const Expr& named = *command.operands[0];
        session_.setProblem(values_.problemOf(named, values_.frame().subscripts(named)));
        return;
    }
    session_.declareProblem(command.name.text());
    if (!command.domain)
        session_.setProblem(session_.problemNamed(command.name.text(), {}));
}

void CommandRunner::resetData(const Command& command) {
    std::vector<Entity*> chosen;
    for (const Expr* name : command.operands)
        if (name->declaration)
            chosen.push_back(&session_.workspace().entity(*name->declaration));
    if (command.operands.empty()) {
        for (const auto& entity : session_.workspace().entities()) {
            chosen.push_back(entity.get());
            entity->owesDefaults &= command.verb == Verb::UpdateData;
        }
    }
    for (Entity* entity : chosen) {
        if (command.verb == Verb::ResetData)
            values_.resetData(*entity);
        entity->given.allowUpdate();
        for (std::size_t number = 0; number < entity->givenSets.size(); ++number)
            entity->givenSets.value(number).isReplaceable = true;
    }
}

void CommandRunner::closeFiles(const Command& command) {
    if (command.operands.empty())
        session_.close(std::nullopt);
    for (const Expr* word : command.operands) {
        const std::string name = values_.frame().text(*word);
        session_.close(name);
        if (command.verb != Verb::Remove || !session_.settings.writesOutput)
            continue;
        const TranslatorOptions& settings = session_.settings;
        const std::filesystem::path path = OutputFolder{settings.baseFolder, settings.outputFolder, {}}.toWrite(
            name, false, settings.confinement.get(), word->span, session_.run.stop);
        session_.settings.confinement->requireWrite(path, word->span, session_.run.stop);
        std::error_code isMissing;
        if (std::filesystem::is_regular_file(path, isMissing))
            std::filesystem::remove(path, isMissing);
    }
}

} // namespace mathprog
