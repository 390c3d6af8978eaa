#include "engine/script/commands/reader.h"

#include "engine/data/data_section.h"
#include "engine/data/member_pattern.h"
#include "engine/script/commands/option_command.h"
#include "engine/script/commands/rebuild.h"
#include "engine/script/state/check_host.h"
#include "engine/syntax/script_parser.h"
#include "engine/text/words.h"

#include <algorithm>
#include <utility>

namespace mathprog {

namespace {

/// Files that include each other would never end.
constexpr int deepestFile = 50;

bool isLiteral(const Expr* word) {
    return isOneOf(word->op, Op::Word, Op::String);
}

bool writesFile(const Statement& statement) {
    const Command* const command = asCommand(statement);
    const auto inner = [](const auto& one) { return writesFile(*one); };
    return command && ((command->file && isOneOf(command->verb, Verb::Display, Verb::Print, Verb::Printf)) ||
                       std::ranges::any_of(command->body, inner) || std::ranges::any_of(command->otherwise, inner));
}

std::string literalText(const Expr& word) {
    return word.op == Op::Word ? std::string(word.mark.text()) : stringValue(word.mark.text());
}

} // namespace

bool isForReader(const Command& command) {
    return isOneOf(command.verb, Verb::Model, Verb::Data, Verb::Include, Verb::Commands, Verb::Reset, Verb::Delete,
                   Verb::Purge, Verb::Redeclare);
}

bool ScriptReader::reportFindings() {
    bool failed = false;
    for (Diagnostics* found : {&findings_, &session_.workspace().diagnostics()}) {
        failed |= found->hasErrors();
        for (const Diagnostic& diagnostic : std::exchange(*found, {}).take())
            session_.listener().diagnostic(diagnostic);
    }
    hasFailed_ |= failed;
    return failed;
}

Flow ScriptReader::load(const SourceFile& file, Mode mode) {
    if (lowerCase(session_.options().text("model_dialect")) != "mathprog")
        return read(file, mode);
    readMathProg(file, mode);
    if (reportFindings() && execute_) {
        hasFailed_ = false;
        throw ScriptRefused();
    }
    return {};
}

Flow ScriptReader::read(const SourceFile& file, Mode mode) {
    struct Open {
        int& depth;
        ~Open() { --depth; }
    } const open{++depth_};
    const Flow flow = readStatements(file, mode);
    if (execute_ && std::exchange(hasFailed_, false))
        throw ScriptRefused();
    return flow.kind == Flow::Kind::EndOfFile ? Flow() : flow;
}

Flow ScriptReader::readStatements(const SourceFile& file, Mode mode) {
    constexpr int mostMistakes = 100;
    const auto open = [this](const Command& include) {
        return isLiteral(include.file) ? &session_.open(literalText(*include.file), include.file->span) : nullptr;
    };
    std::optional<ScriptParser> parser;
    const Model* parsedInto = nullptr;
    std::size_t offset = 0;
    for (int mistakes = 0; mistakes < mostMistakes;) {
        throwIfStopped(session_.run.stop);
        if (mode == Mode::Data) {
            const DataEnd end = readData(file, offset);
            reportFindings();
            if (end.endsFile)
                return {};
            offset = end.offset;
        }
        Model& model = session_.workspace().model();
        if (!model.file)
            model.file = &file;
        const bool isNewModel = std::exchange(parsedInto, &model) != &model;
        if (isNewModel)
            parser.emplace(file, model, findings_, open);
        if (mode == Mode::Data || (isNewModel && offset > 0)) {
            // What the parser has said of its first token was about text that is not for it.
            findings_ = {};
            parser->restart(offset);
        }

        const std::shared_ptr<Statement> statement = parser->next();
        offset = parser->offset();
        const Command* const command = statement ? asCommand(*statement) : nullptr;
        const bool startsData = command && command->verb == Verb::Data && !command->file;
        if (startsData && !statement->damaged)
            findings_ = {};
        if (statement && (!statement->damaged || statement->isDeclaration()))
            session_.workspace().resolver().resolve(*statement);
        mistakes += reportFindings() ? 1 : 0;
        if (!statement)
            return {};
        if (const Flow flow = take(statement, mode); !flow.goesOn())
            return flow;
        if (command && isOneOf(command->verb, Verb::Reset, Verb::Delete, Verb::Purge, Verb::Redeclare))
            parsedInto = nullptr;
        const bool keepsData = mode == Mode::Data && command && isOneOf(command->verb, Verb::Include, Verb::Data);
        mode = startsData || keepsData ? Mode::Data : Mode::Model;
    }
    return {};
}

Flow ScriptReader::take(const std::shared_ptr<Statement>& statement, Mode mode) {
    const Command* const command = asCommand(*statement);
    session_.workspace().add(statement, Language::Ampl);
    if (command)
        return statement->damaged ? Flow() : obeyOrRun(*command, mode);
    if (executes()) {
        requireOutermost(*statement);
        declared(*statement);
    }
    return {};
}

Flow ScriptReader::obeyOrRun(const Command& command, Mode mode) {
    if (command.verb == Verb::End)
        return {Flow::Kind::EndOfFile};
    if (command.verb == Verb::Include && mode == Mode::Data) {
        const Values::Scope scope(values_);
        const SourceFile* const file = fileOf(command);
        return file ? read(*file, Mode::Data) : Flow();
    }
    if (executes())
        return execute_(command);
    if (execute_)
        return isForReader(command) && (command.file || !isOneOf(command.verb, Verb::Model, Verb::Data))
                   ? Flow{Flow::Kind::EndOfFile}
                   : Flow();
    writesFiles_ |= writesFile(command);
    try {
        const Values::Scope scope(values_);
        const auto isPlain = [](const Expr* setting) { return std::ranges::all_of(setting->operands, isLiteral); };
        if (isForReader(command))
            return obey(command);
        if (command.verb == Verb::Option && !command.file && std::ranges::all_of(command.operands, isPlain))
            runOption(values_, command);
        else if (command.verb == Verb::ResetData || command.verb == Verb::UpdateData)
            forgetData();
        checkNested(command.body);
        checkNested(command.otherwise);
    } catch (const Failure& failure) {
        Diagnostic found = failure.diagnostic;
        // The script may write a data file before it reads it.
        if (command.verb == Verb::Data && writesFiles_)
            found.severity = Severity::Warning;
        session_.listener().diagnostic(found);
        // What a missing file declares is unknown, so each use of it would be one more mistake.
        if (command.file && command.verb != Verb::Data)
            return {Flow::Kind::Quit};
    }
    return {};
}

void ScriptReader::forgetData() {
    for (const auto& entity : session_.workspace().entities())
        entity->resetData();
}

/// Nobody knows yet which branches will be taken, so each data file is read as if it were the only one.
void ScriptReader::checkNested(const Statements& statements) {
    const Busy busy(*this);
    for (const auto& statement : statements) {
        const Command* const command = asCommand(*statement);
        if (!command || command->damaged)
            continue;
        checkNested(command->body);
        checkNested(command->otherwise);
        if (!command->file || !isOneOf(command->verb, Verb::Data, Verb::Commands))
            continue;
        forgetData();
        obeyOrRun(*command, Mode::Model);
        forgetData();
    }
}

void ScriptReader::requireOutermost(const Statement& statement) const {
    if (busy_ > 0)
        throw Failure(
            statement.keyword,
            Message::tr("'%1' cannot stand inside a loop, an 'if' or a block").with(statement.keyword.text()));
}

void ScriptReader::declared(const Statement& statement) {
    if (!statement.isDeclaration())
        return;
    values_.changeModel();
    const std::string_view name = statement.name.text();
    if (isPartOfProblem(statement.kind) && session_.declarationOf(session_.problem().name))
        session_.problem().marks[std::string(name)].setAll(false);
    for (const Override& given : session_.settings.overrides) {
        if (given.kind == Override::Kind::Overlay || MemberPattern::parse(given.target).name != name)
            continue;
        const ResolvedOverride resolved = resolveOverride(given, session_.workspace().model(), *session_.strings);
        // A script can change the order of a set, and the range would change with it.
        for (const ResolvedOverride::Choice& choice : resolved.choices)
            if (std::ranges::any_of(choice.ranges, [](const auto& range) { return range.first.isString(); }))
                throw Failure(
                    resolved.declaration->name,
                    Message::tr(
                        "in AMPL, the override of %1 can have only ranges of numbers; list the labels, as in {a,b}")
                        .with(given.target));
        if (!isPartOfProblem(statement.kind))
            session_.workspace().entity(*resolved.declaration).overrides.add(resolved);
        std::erase(session_.unusedOverrides, given);
        session_.listener().log(overrideLogLine(given));
    }
}

/// Null where it only checks, and the name has to be computed.
const SourceFile* ScriptReader::fileOf(const Command& command) {
    if (!isLiteral(command.file) && !executes())
        return nullptr;
    if (depth_ >= deepestFile)
        throw Failure(
            command.file->span,
            Message::tr("files are included more than %1 levels deep; does one include itself?").with(deepestFile));
    return &session_.open(values_.frame().text(*command.file), command.file->span);
}

Flow ScriptReader::obey(const Command& command) {
    if (isOneOf(command.verb, Verb::Reset, Verb::Delete, Verb::Purge, Verb::Redeclare)) {
        requireOutermost(command);
        end(command.verb == Verb::Reset ? session_.reset() : rebuild(session_, command));
        values_.changeModel();
        if (reportFindings() && execute_)
            return {Flow::Kind::EndOfFile};
        return {};
    }
    if (!command.file)
        return {};
    const SourceFile* const file = fileOf(command);
    if (!file && command.verb != Verb::Data && session_.checkHost)
        session_.checkHost->found(
            {Severity::Note, Message::tr("the name of this file is computed, so only a run can check what follows"),
             command.file->span});
    if (!file)
        return {command.verb == Verb::Data ? Flow::Kind::Next : Flow::Kind::Quit};
    if (command.verb == Verb::Model || command.verb == Verb::Data)
        return load(*file, command.verb == Verb::Data ? Mode::Data : Mode::Model);
    return read(*file, Mode::Model);
}

/// The commands that are under way, such as the `include` of this file, belong to the old model.
void ScriptReader::end(std::unique_ptr<Workspace> workspace) {
    if (execute_ && depth_ == 1)
        ended_.clear();
    ended_.push_back(std::move(workspace));
}

DataEnd ScriptReader::readData(const SourceFile& file, std::size_t offset) {
    const Values::Scope scope(values_);
    const DataEnd end = readAmplData(file, offset, session_.workspace().model(), *session_.strings,
                                     session_.dataOptions, *this, findings_, session_.run.stop);
    if (session_.checkHost)
        session_.checkHost->readData(
            {&file, static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(end.offset)});
    return end;
}

void ScriptReader::readMathProg(const SourceFile& file, Mode mode) {
    Workspace& workspace = session_.workspace();
    Model& model = workspace.model();
    std::optional<std::uint32_t> dataSection = 0;
    if (mode == Mode::Model) {
        if (busy_ > 0)
            throw Failure({&file}, Message::tr("'%1' cannot stand inside a loop, an 'if' or a block").with("model"));
        const Statements statements = parseMathProg(file, model, findings_);
        workspace.resolver().startMathProg();
        workspace.resolver().resolveMathProg(statements);
        for (const auto& statement : statements) {
            workspace.add(statement, Language::MathProg);
            if (statement->kind == Statement::Kind::TableIn)
                session_.unreadTables.push_back(static_cast<const Table*>(statement.get()));
            if (execute_ && !findings_.hasErrors() && !workspace.diagnostics().hasErrors())
                declared(*statement);
        }
        dataSection = std::exchange(model.dataSection, std::nullopt);
    }
    if (!dataSection)
        return;

    if (session_.checkHost)
        session_.checkHost->readData({&file, *dataSection, static_cast<std::uint32_t>(file.text().size())});
    ModelData data = roomForData(model);
    readDataSection(file, *dataSection, model, *session_.strings, data, findings_, session_.run.stop);
    const Values::Scope scope(values_);
    for (std::size_t index = 0; index < data.parameters.size(); ++index) {
        ParameterData& values = data.parameters[index];
        if (values.origin.file && !values.keys)
            values.keys = std::make_shared<KeyList>(model.declarations[index]->subscriptCount());
        if (values.origin.file)
            takeValues(*model.declarations[index], std::move(values));
    }
    for (std::size_t index = 0; index < data.sets.size(); ++index)
        for (SetData& elements : data.sets[index])
            takeSet(*model.declarations[index], std::move(elements));
}

void ScriptReader::takeValues(const Declaration& owner, ParameterData values) {
    if (executes() || owner.kind == Statement::Kind::Parameter)
        values_.takeValues(owner, std::move(values), false);
}

void ScriptReader::takeSet(const Declaration& set, SetData elements) {
    if (session_.checkHost && !set.domain && elements.elements)
        session_.checkHost->readSet(set, *elements.elements);
    values_.takeSet(set, std::move(elements), false);
}

const SourceFile& ScriptReader::openIncluded(const std::string& name, Span where) {
    return session_.open(name, where);
}

} // namespace mathprog
