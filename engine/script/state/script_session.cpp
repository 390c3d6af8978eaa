#include "engine/script/state/script_session.h"

#include "engine/eval/statements/statements.h"
#include "engine/script/state/check_host.h"
#include "engine/text/words.h"

#include <algorithm>
#include <utility>

namespace mathprog {

namespace {

namespace fs = std::filesystem;

TranslatorOptions withConfinement(TranslatorOptions settings) {
    if (!settings.confinement)
        settings.confinement = std::make_shared<Confinement>(settings.baseFolder);
    settings.keepsCache = false;
    settings.cache = nullptr;
    return settings;
}

/// The file of that name in a folder, whatever its capitals.
std::optional<fs::path> findIgnoringCase(const fs::path& path) {
    const std::string wanted = foldedCase(path.filename().string());
    std::error_code ignored;
    for (fs::directory_iterator entry(path.has_parent_path() ? path.parent_path() : ".", ignored);
         entry != fs::directory_iterator(); entry.increment(ignored))
        if (foldedCase(entry->path().filename().string()) == wanted)
            return path.parent_path() / entry->path().filename();
    return std::nullopt;
}

} // namespace

ScriptSession::ScriptSession(TranslatorOptions given, std::shared_ptr<Sources> files)
    : settings(withConfinement(std::move(given))), sources(std::move(files)), run(*this, {}, settings.seed),
      unusedOverrides(settings.overrides), commandSettings_(settings) {
    // Every shortcut relies on values that never change.
    commandSettings_.shortcuts = false;
    replaceWorkspace(std::make_unique<Workspace>());
    tables_ = tableAccess(*store_, sources);
    output_.emplace(listener(), settings.baseFolder, tables_->context.writtenFiles);
    output_->divert(settings.outputFolder);
    current_ = &problemNamed("Initial", {});
}

void ScriptSession::attach(ScriptHost* next, const std::stop_token& stop) {
    host = next;
    run.stop = tables_->context.stop = stop;
    output_->confine(*settings.confinement, stop);
}

std::unique_ptr<Workspace> ScriptSession::replaceWorkspace(std::unique_ptr<Workspace> next) {
    store_.emplace(next->model(), ModelData(), *strings, commandSettings_, run);
    store_->servesCommands = true;
    unreadTables.clear();
    return std::exchange(workspace_, std::move(next));
}

std::unique_ptr<Workspace> ScriptSession::reset() {
    close(std::nullopt);
    std::unique_ptr<Workspace> old = replaceWorkspace(std::make_unique<Workspace>());
    ScriptOptions kept = std::move(options());
    problems_.clear();
    optionsAtDeclaration_.clear();
    current_ = &problemNamed("Initial", {});
    current_->options = std::move(kept);
    const std::optional<int> seed = options().whole("randseed");
    run.random = RandomStream(seed.value_or(1) == 1 ? settings.seed : *seed);
    dataOptions = {};
    verdict = {};
    lastSolve = nullptr;
    return old;
}

NamedProblem& ScriptSession::problemNamed(std::string_view name, Tuple subscripts) {
    const auto [found, isNew] = problems_.try_emplace(memberText(name, subscripts));
    NamedProblem& problem = found->second;
    if (isNew) {
        problem.name = name;
        problem.subscripts.assign(subscripts.begin(), subscripts.end());
        if (const auto options = optionsAtDeclaration_.find(name); options != optionsAtDeclaration_.end())
            problem.options = options->second;
    }
    return problem;
}

const Command* ScriptSession::declarationOf(std::string_view problemName) {
    return static_cast<const Command*>(workspace_->resolver().findProblem(problemName));
}

void ScriptSession::declareProblem(std::string_view name) {
    optionsAtDeclaration_[std::string(name)] = options();
}

void ScriptSession::forgetProblem(std::string_view name) {
    if (current_->name == name)
        current_ = &problemNamed("Initial", {});
    std::erase_if(problems_, [&](const auto& entry) { return entry.second.name == name; });
}

void ScriptSession::redirect(const std::optional<std::string>& file, bool append, Span where) {
    if (!file)
        output_->endRedirection();
    else if (settings.writesOutput)
        output_->redirect(*file, !redirected_.insert(*file).second || append, where);
    else
        output_->redirectNowhere(*file, where);
}

void ScriptSession::close(const std::optional<std::string>& file) {
    output_->closeRedirection();
    if (file) {
        redirected_.erase(*file);
        unread_.erase(*file);
    } else {
        redirected_.clear();
        unread_.clear();
    }
}

Span& ScriptSession::unread(const std::string& file, Span where) {
    if (!unread_.contains(file)) {
        const SourceFile& text = open(file, where);
        unread_[file] = {&text, 0, static_cast<std::uint32_t>(text.text().size())};
    }
    return unread_[file];
}

/// Names start at the working directory, as in AMPL, and then at the folder of the file that has them. Scripts often
/// come from Windows, or from another's machine, so at last the name is tried without its capitals and its folders.
fs::path ScriptSession::find(const std::string& name, Span where) {
    if (fs::path own = tables_->context.files().toRead(name); own != settings.baseFolder / name)
        return own;
    std::string portable = name;
    std::ranges::replace(portable, '\\', '/');
    std::vector<fs::path> folders = {settings.baseFolder};
    if (where.file)
        folders.push_back(fs::path(where.file->name()).parent_path());
    for (const std::string& listed : splitAt(options().text("ampl_include"), '\n'))
        if (!listed.empty())
            folders.push_back(settings.baseFolder / listed);

    std::error_code ignored;
    for (const fs::path& folder : folders)
        for (const std::string& spelling : {name, portable})
            if (fs::exists(folder / spelling, ignored))
                return folder / spelling;
    for (const fs::path& tried : {fs::path(portable), fs::path(portable).filename()}) {
        for (const fs::path& folder : folders) {
            if (const std::optional<fs::path> found = findIgnoringCase(folder / tried)) {
                diagnostic(warningAt(
                    where, Message::tr("there is no file '%1', so '%2' is read").with(name, found->string())));
                return *found;
            }
        }
    }
    return settings.baseFolder / name;
}

const SourceFile& ScriptSession::open(const std::string& name, Span where) {
    // The script may have written that file itself.
    output_->closeRedirection();
    const fs::path path = find(name, where);
    return checkHost ? checkHost->open(path, where) : add({path.string(), host->read(path, where)});
}

const SourceFile& ScriptSession::add(SourceText text) {
    const SourceFile*& known = opened_[text.name];
    if (!known || known->text() != text.content.text)
        known = &sources->add(std::move(text.name), std::move(text.content.text));
    return *known;
}

void ScriptSession::output(OutputStream stream, std::string_view text) {
    if (host)
        host->output(stream, text);
}

void ScriptSession::log(std::string_view text) {
    if (host)
        host->log(text);
}

void ScriptSession::diagnostic(const Diagnostic& diagnostic) {
    if (checkHost && !diagnostic.isBeyondGlpsol)
        checkHost->found(diagnostic);
    if (host && !diagnostic.isBeyondGlpsol &&
        (diagnostic.severity == Severity::Error || remarks_.insert(formatDiagnostic(diagnostic)).second))
        host->diagnostic(diagnostic);
}

void ScriptSession::progress(const StatementProgress& progress) {
    if (host)
        host->progress(progress);
}

} // namespace mathprog
