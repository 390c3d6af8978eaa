#include "engine/eval/translator.h"

#include "engine/data/member_pattern.h"
#include "engine/data/overlay.h"
#include "engine/eval/inspector.h"
#include "engine/eval/interpreter/interpreter.h"
#include "engine/eval/interpreter/make_instance.h"
#include "engine/eval/interpreter/output_check.h"
#include "engine/eval/store/parameter.h"
#include "engine/system/threads.h"
#include "engine/text/out_of_memory.h"

namespace mathprog {

class Translator::Work {
public:
    Work(TranslatorOptions settings, std::shared_ptr<Sources> files, TranslatorListener& hearer, std::stop_token stop)
        : options(std::move(settings)), ownSources(std::move(files)), allSources(ownSources), listener(hearer),
          run(hearer, std::move(stop), options.seed) {}

    Outcome guarded(FunctionRef<void()> step);
    void read(SourceText modelText, std::vector<SourceText> dataTexts, Diagnostics& diagnostics);
    void takeCachedInputs(Diagnostics& diagnostics);
    ModelData readInputs(SourceText modelText, std::vector<SourceText> dataTexts, Diagnostics& diagnostics);
    /// Returns those of parameters.
    std::vector<ResolvedOverride> resolveOverrides(ModelData& data, Diagnostics& diagnostics);
    void start(ModelData data);
    Outcome resume();

    TranslatorOptions options;
    std::shared_ptr<Sources> ownSources;
    /// The same, and it keeps those of the cache alive too.
    std::shared_ptr<const Sources> allSources;
    TranslatorListener& listener;
    RunState run;

    /// The best that a later translation could start from: the one given while it fits the texts, then this one's.
    std::shared_ptr<const TranslationCache> cache;
    std::optional<Environment> environment;
    std::vector<ResolvedOverride> lineOverrides;
    std::vector<const Declaration*> overlaidSets;
    /// An overlay has changed what no version counts, so rows are neither copied nor kept.
    bool isRestructured = false;
    std::optional<Store> store;
    std::optional<Interpreter> interpreter;
    /// Nothing is handed over then, so that the next run has room.
    bool ranOutOfMemory = false;
};

/// Runs a step on a deep stack and reports its failure.
Translator::Outcome Translator::Work::guarded(FunctionRef<void()> step) {
    try {
        run.onDeepStack(step);
        return Outcome::Done;
    } catch (const Failure& failure) {
        listener.diagnostic(failure.diagnostic);
    } catch (const std::bad_alloc& cause) {
        ranOutOfMemory = true;
        listener.diagnostic(outOfMemory(cause));
    } catch (const Stopped&) {
        return Outcome::Stopped;
    }
    return Outcome::Failed;
}

void Translator::Work::read(SourceText modelText, std::vector<SourceText> dataTexts, Diagnostics& diagnostics) {
    cache = std::move(options.cache);
    if (cache && !cache->environment.inputs().cameFrom(modelText, dataTexts))
        cache = nullptr;
    ModelData data;
    if (cache) {
        takeCachedInputs(diagnostics);
        data = environment->inputs().data;
    } else {
        data = readInputs(std::move(modelText), std::move(dataTexts), diagnostics);
    }
    if (diagnostics.hasErrors())
        return;
    environment->setOverrides(resolveOverrides(data, diagnostics));
    if (!diagnostics.hasErrors())
        start(std::move(data));
}

/// Says all that reading the texts again would say.
void Translator::Work::takeCachedInputs(Diagnostics& diagnostics) {
    environment = cache->environment;
    const auto owners = std::make_shared<std::vector<std::shared_ptr<const Sources>>>(environment->sources());
    owners->push_back(ownSources);
    allSources = {owners, ownSources.get()};
    for (const std::string& line : environment->inputs().log)
        listener.log(line);
    diagnostics = environment->inputs().warnings;
}

/// Makes the environment, unless there are errors, and returns data for the store to use up.
ModelData Translator::Work::readInputs(SourceText modelText, std::vector<SourceText> dataTexts,
                                       Diagnostics& diagnostics) {
    const auto inputs = std::make_shared<ModelInputs>();
    inputs->sources = ownSources;
    inputs->read(std::move(modelText), std::move(dataTexts), listener, diagnostics, run.stop);
    if (diagnostics.hasErrors())
        return {};
    environment.emplace(inputs);
    if (!options.keepsCache)
        return std::move(inputs->data);
    inputs->strings->share();
    inputs->dependencies.emplace(*inputs->model);
    inputs->warnings = diagnostics;
    cache = std::make_shared<const TranslationCache>(TranslationCache{*environment});
    return inputs->data;
}

std::vector<ResolvedOverride> Translator::Work::resolveOverrides(ModelData& data, Diagnostics& diagnostics) {
    const ModelInputs& inputs = environment->inputs();
    std::vector<ResolvedOverride> resolved;
    for (const Override& given : options.overrides) {
        try {
            if (given.kind == Override::Kind::Overlay) {
                const Overlay overlay(given.target, *inputs.model, *inputs.strings, *ownSources, diagnostics, run.stop);
                std::ranges::move(overlay.overrides(), std::back_inserter(resolved));
                std::ranges::copy(overlay.sets(), std::back_inserter(overlaidSets));
                overlay.replaceStructure(data);
                isRestructured |= overlay.changesStructure();
            } else if (ResolvedOverride one = resolveOverride(given, *inputs.model, *inputs.strings);
                       one.declaration->kind == Statement::Kind::Parameter) {
                resolved.push_back(std::move(one));
            } else {
                lineOverrides.push_back(std::move(one));
            }
            listener.log(overrideLogLine(given));
        } catch (const Failure& failure) {
            diagnostics.add(failure.diagnostic);
        }
    }
    return resolved;
}

void Translator::Work::start(ModelData data) {
    const ModelInputs& inputs = environment->inputs();
    store.emplace(*inputs.model, std::move(data), *inputs.strings, options, run);
    for (const ResolvedOverride& one : environment->overrides())
        store->object<Parameter>(*one.declaration).addOverride(one);
    store->lineOverrides = std::move(lineOverrides);
    store->overlaidSets = std::move(overlaidSets);
    store->ruler = ByteRuler(inputs.legacyEncoding);
    Problem& problem = *store->draft.problem;
    problem.name = problemName(inputs.model->file->name());
    problem.legacyEncoding = inputs.legacyEncoding;
    problem.strings = inputs.strings;
    problem.sources = allSources;
    interpreter.emplace(*store, &*environment, cache && !isRestructured ? cache->generation : nullptr, ownSources,
                        listener);
}

Translator::Outcome Translator::Work::resume() {
    const Outcome outcome = guarded([this] {
        try {
            interpreter->resume();
        } catch (...) {
            ranOutOfMemory = interpreter->ranOutOfMemory();
            Context::completes([this] { interpreter->finishOutput(); });
            throw;
        }
    });
    if (interpreter->generation() && !isRestructured)
        cache = std::make_shared<const TranslationCache>(TranslationCache{*environment, interpreter->generation()});
    return outcome;
}

Translator::Translator(TranslatorOptions options, std::shared_ptr<Sources> sources, TranslatorListener& listener,
                       std::stop_token stop)
    : work_(std::make_shared<Work>(std::move(options), std::move(sources), listener, std::move(stop))) {}

Translator::~Translator() = default;

Translator::Outcome Translator::read(SourceText model, std::vector<SourceText> data) {
    Diagnostics diagnostics;
    const Outcome outcome = work_->guarded([&] { work_->read(std::move(model), std::move(data), diagnostics); });
    for (const Diagnostic& diagnostic : diagnostics.take()) {
        if (work_->store)
            work_->run.report(diagnostic);
        else
            work_->listener.diagnostic(diagnostic);
    }
    return outcome == Outcome::Done && diagnostics.hasErrors() ? Outcome::Failed : outcome;
}

Translator::Outcome Translator::generate() {
    const Outcome outcome = work_->resume();
    if (work_->ranOutOfMemory)
        return Outcome::Failed;
    if (outcome == Outcome::Done)
        work_->listener.log("Model has been successfully generated\n");
    else
        work_->guarded([this] { work_->store->instance = makeInstance(*work_->store); });
    return outcome;
}

Translator::Outcome Translator::checkOutputs() {
    std::vector<Diagnostic> findings;
    const Outcome outcome = work_->guarded([&] { findings = checkLaterOutput(*work_->store); });
    for (const Diagnostic& found : findings)
        work_->listener.diagnostic(found);
    return std::ranges::count(findings, Severity::Error, &Diagnostic::severity) > 0 ? Outcome::Failed : outcome;
}

Translator::Outcome Translator::report(const Solution& solution) {
    work_->store->solution = &solution;
    const Outcome outcome = work_->resume();
    if (outcome == Outcome::Done &&
        std::ranges::count(work_->store->model.statements, Statement::Kind::Solve, &Statement::kind) > 0)
        work_->listener.log("Model has been successfully processed\n");
    return outcome;
}

std::shared_ptr<const Inspector> Translator::inspector(std::shared_ptr<const Solution> solution) {
    if (!work_->store || work_->ranOutOfMemory)
        return nullptr;
    return inspectorOf(std::shared_ptr<Store>(work_, &*work_->store), std::move(solution));
}

std::shared_ptr<const Problem> Translator::problem() const {
    return work_->store && work_->store->instance ? work_->store->instance->problem : nullptr;
}

std::vector<StatementCost> Translator::profile() const {
    return work_->interpreter ? work_->interpreter->profile() : std::vector<StatementCost>();
}

std::vector<std::filesystem::path> Translator::writtenFiles() const {
    return work_->interpreter ? work_->interpreter->writtenFiles() : std::vector<std::filesystem::path>();
}

std::shared_ptr<const Sources> Translator::sources() const {
    return work_->allSources;
}

std::shared_ptr<const TranslationCache> Translator::cache() const {
    return work_->options.keepsCache && !work_->ranOutOfMemory ? work_->cache : nullptr;
}

} // namespace mathprog
