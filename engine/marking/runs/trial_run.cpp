#include "engine/marking/runs/trial_run.h"

#include "engine/eval/inspector.h"
#include "engine/marking/runs/time_limit.h"
#include "engine/marking/submissions/file_collection.h"
#include "engine/run/run.h"
#include "engine/syntax/tree.h"
#include "engine/system/memory_budget.h"
#include "engine/tables/confinement.h"
#include "engine/text/output_file.h"
#include "engine/text/words.h"

#include <algorithm>
#include <random>

namespace mathprog::marking {
namespace {

namespace fs = std::filesystem;

/// A folder that only this user can enter. It is made only if there are files to put into it.
class TableFolder {
public:
    TableFolder() {
        std::random_device random;
        path = fs::temp_directory_path() / ("mathprog-mark-" + std::to_string(random()) + std::to_string(random()));
    }
    TableFolder(const TableFolder&) = delete;
    TableFolder& operator=(const TableFolder&) = delete;
    ~TableFolder() {
        if (std::error_code ignored; isMade_)
            fs::remove_all(path, ignored);
    }

    /// Students' folders are often packed otherwise than their models expect, so a file is also put at the top.
    void add(const NamedFile& file) {
        if (!isMade_) {
            if (!fs::create_directory(path))
                throw fs::filesystem_error("folder", path, std::make_error_code(std::errc::file_exists));
            isMade_ = true;
            fs::permissions(path, fs::perms::owner_all);
        }
        for (const std::string& name : {lastPartOf(file.name), file.name}) {
            const fs::path target = (path / name).lexically_normal();
            std::error_code unfit;
            if (!target.string().starts_with(path.string() + '/') || fs::exists(target, unfit) || unfit)
                continue;
            fs::create_directories(target.parent_path(), unfit);
            OutputFile copy(target, OutputFile::Mode::Truncate);
            copy.write(file.bytes);
            copy.close();
        }
    }

    fs::path path;

private:
    bool isMade_ = false;
};

RunInput inputFrom(const NamedFile& file) {
    if (file.isUnread)
        throw Failure({}, Message::tr("'%1' is damaged, locked or larger than %2 MB")
                              .with(lastPartOf(file.name), mostSubmittedMegabytes));
    std::optional<DecodedText> text = decodeText(file.bytes);
    if (!text)
        throw Failure({}, Message::tr("'%1' is not a text file").with(lastPartOf(file.name)));
    return {lastPartOf(file.name), std::move(text)};
}

InputFormat formatOf(const std::string& name) {
    const std::string lower = lowerCase(name);
    return lower.ends_with(".lp")    ? InputFormat::CplexLp
           : lower.ends_with(".mps") ? InputFormat::FreeMps
                                     : InputFormat::MathProg;
}

Finding findingFor(const Diagnostic& error, const std::string& modelName) {
    const Message& message = error.message;
    const char* const id = message.id();
    // The same error about other names is the same mistake.
    Finding found = {0, message, message, id ? Message::tr(id).with("…", "…", "…", "…", "…") : message};
    if (error.span.file && error.span.file->name() == modelName)
        found.line = error.span.position().line;
    else if (error.span.file)
        found.reason = found.hint = Message::tr("%1, line %2: %3")
                                        .with(lastPartOf(error.span.file->name()), error.span.position().line, message);
    return found;
}

void readOutcome(const RunResult& result, const Trial& trial, const TrialLimits& limits, TrialResult& out) {
    const std::string modelName = lastPartOf(trial.model.name);
    const auto error = std::ranges::find(result.diagnostics, Severity::Error, &Diagnostic::severity);
    if (result.outcome == RunResult::Outcome::Stopped)
        throw Stopped();
    if (error != result.diagnostics.end()) {
        out.error = findingFor(*error, modelName);
        out.ranOutOfMemory =
            error->message.id() && std::string_view(error->message.id()).find("memory") != std::string_view::npos;
        if (out.ranOutOfMemory)
            out.error->reason = out.error->hint = out.error->mistake =
                Message::tr("the model needs more than %1 MB of memory").with(limits.megabytes);
        return;
    }
    if (!result.problem || !result.solution)
        throw Failure({}, Message::tr("the model was not solved"));
    if (result.problem->columns.size() == 0)
        throw Failure({}, Message::tr("the model has no variables"));
    out.model = makeLinearModel(*result.problem, *result.solution);
    if (isOneOf(out.model.status, SolutionStatus::Undefined, SolutionStatus::Feasible))
        out.error =
            findingFor(result.explanation.value_or(errorAt({}, Message::tr("the model was not solved"))), modelName);
}

void perform(const Trial& trial, const TrialLimits& limits, TrialResult& out, const std::stop_token& stop) {
    RunRequest request = {.format = formatOf(trial.model.name),
                          .dialect = Language::MathProg,
                          .model = inputFrom(trial.model),
                          .solver = {.memoryLimit = limits.megabytes}};
    if (request.format == InputFormat::MathProg)
        std::ranges::transform(trial.data, std::back_inserter(request.data), inputFrom);
    TableFolder tables;
    if (request.model.content->text.find("table") != std::string::npos)
        for (const NamedFile& file : trial.tables)
            if (!file.isUnread)
                tables.add(file);
    TranslatorOptions& options = request.translator;
    options.baseFolder = trial.folder.empty() ? tables.path : trial.folder;
    options.confinement = std::make_shared<Confinement>(options.baseFolder);
    if (trial.folder.empty())
        options.confinement->confineReading();
    options.overrides = trial.overrides;
    options.threads = 1;
    options.writesOutput = false;
    options.keepsProfile = false;

    RunListener deaf;
    const RunResult result = run(std::move(request), deaf, stop);
    readOutcome(result, trial, limits, out);
    if (!result.inspector || !result.inspector->model() || out.ranOutOfMemory)
        return;
    out.hasDataSection = result.inspector->model()->dataSection.has_value();
    if (trial.listsInputs) {
        const MemoryBudget budget(limits.megabytes);
        out.inputs = inputsOf(*result.inspector, stop);
    }
}

} // namespace

TrialResult runTrial(const Trial& trial, const TrialLimits& limits, const std::stop_token& stop) {
    TrialResult result;
    const auto fail = [&](const Message& reason) { result.error = {0, reason, reason, reason}; };
    try {
        const TimeLimit limit(limits.seconds, stop);
        perform(trial, limits, result, limit.token());
    } catch (const Stopped&) {
        throwIfStopped(stop);
        fail(Message::tr("the model did not finish within %1 s").with(limits.seconds));
    } catch (const Failure& failure) {
        result.error = findingFor(failure.diagnostic, "");
    } catch (const std::bad_alloc&) {
        result.ranOutOfMemory = true;
        fail(Message::tr("the model needs more than %1 MB of memory").with(limits.megabytes));
    } catch (const std::exception& error) {
        fail(Message::tr("the run failed: %1").with(error.what()));
    }
    return result;
}

} // namespace mathprog::marking
