#include "ui/session/runs/run_session.h"

#include "engine/analysis/series/series_runs.h"
#include "engine/analysis/series/series_sheets.h"
#include "engine/study/kept/results_file.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/documents/open_texts.h"
#include "ui/session/runs/permissions.h"
#include "ui/session/runs/script_control.h"
#include "ui/session/settings/settings.h"
#include "ui/session/text/conversions.h"

#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>

namespace mathprog::ui {
namespace {

/// Where a model's relative paths start. For a model without a file, that is the working directory.
QDir folderOf(const InputRecord& model) {
    return QFileInfo(model.nameInRun()).absoluteDir();
}

} // namespace

RunSession::RunSession(OpenTexts& documents, const RunChoice& choice, const Settings& settings,
                       Permissions& permissions, std::function<Connections()> connections)
    : documents_(documents), choice_(choice), settings_(settings), permissions_(permissions),
      connections_(std::move(connections)), script_(std::make_unique<ScriptControl>(*this)) {
    connect(&runner_, &Runner::finished, this, [this](const RunResult& result, const TableRecord& tables) {
        script_->end();
        going_.result = result;
        going_.tables = tables;
        last_ = std::make_shared<FinishedRun>(std::exchange(going_, {}));
        if (!last_->shownAnswer)
            series_ = {std::exchange(goingRequest_, {}), result.series ? last_ : nullptr};
        if (result.solution && result.solution->hasValues())
            solved_ = {last_->inputs.front().name(), result.problem, result.solution};
        watchTables();
        for (OpenText* document : documents_.all())
            document->clearTint();
        emit finished();
    });

    // Queued, so that the editor has finished its change.
    connect(&documents, &OpenTexts::edited, this, &RunSession::inputsChanged, Qt::QueuedConnection);
    connect(&choice, &RunChoice::changed, this, &RunSession::inputsChanged, Qt::QueuedConnection);
    // A data file that is not open may have been changed in another program.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, &RunSession::inputsChanged);
    connect(&tableWatcher_, &QFileSystemWatcher::fileChanged, this, &RunSession::inputsChanged);
}

RunSession::~RunSession() = default;

void RunSession::show(FinishedRun run) {
    last_ = std::make_shared<FinishedRun>(std::move(run));
    watchTables();
    emit finished();
}

void RunSession::watchTables() {
    for (const QString& path : tableWatcher_.files())
        tableWatcher_.removePath(path);
    for (const QString& path : last_->tables.paths())
        if (QFileInfo(path).isFile())
            tableWatcher_.addPath(path);
}

std::filesystem::path RunSession::highsProgram() const {
    return toPath(settings_.value("solvers/highs").toString());
}

RunRequest RunSession::request() const {
    const RunOptions options = choice_.options();
    RunRequest request;
    for (const auto& [name, value] : options.solver)
        setSolverOption(request.solver, name, value);
    request.translator.seed = options.seed.value_or(request.translator.seed);
    request.translator.overrides = options.allOverrides();
    request.translator.connections = connections_();
    const InputRecord model(choice_.model(), documents_);
    request.model = model.input();
    for (const QString& name : choice_.data())
        request.data.push_back(InputRecord(name, documents_).input());
    request.translator.baseFolder = toPath(folderOf(model).path());
    request.format = model.format();
    // A script says itself when to solve, so it goes by its name.
    request.dialect = choice_.chosenDialect(choice_.model());
    if (choice_.isAmpl())
        for (const OpenText* document : documents_.all())
            if (document->hasFile() && isMathProg(document->kind()))
                request.script.openTexts.push_back({document->name().toStdString(), document->content()});
    request.highsProgram = highsProgram();
    request.translator.keepsCache = true;
    if (last_)
        request.translator.cache = last_->result.cache;
    if (solved_.model == choice_.model()) {
        request.earlierProblem = solved_.problem;
        request.earlierSolution = solved_.solution;
    }
    confine(request);
    return request;
}

void RunSession::confine(RunRequest& request) const {
    request.translator.confinement = permissions_.confine(fromUtf8(request.model.path), request.translator.baseFolder);
}

void RunSession::launch(RunMode mode, bool isPreview, const SeriesPlan& plan,
                        const std::filesystem::path& outputFolder) {
    if (choice_.model().isEmpty())
        return;
    RunRequest wanted;
    try {
        wanted = request();
    } catch (const Failure& failure) {
        emit failed(tr("The run did not start. Mend this under Run > Solver > Solver Options:"),
                    translated(failure.diagnostic.message));
        return;
    }
    going_ = {.mode = mode, .options = choice_.options(), .isPreview = isPreview, .plan = plan, .id = newRunId()};
    wanted.translator.outputFolder = outputFolder;
    for (const QString& name : QStringList(choice_.model()) + choice_.data())
        going_.inputs.emplace_back(name, documents_);
    going_.isAmpl = choice_.isAmpl();
    if (going_.isAmpl)
        for (const LoadedFile& file : filesLoadedBy(choice_.model(), documents_))
            going_.loaded.emplace_back(file.name, documents_);
    wanted.generateOnly = mode == RunMode::GenerateOnly;
    wanted.translator.writesOutput = !isPreview;
    wanted.series = plan;
    goingRequest_ = plan.isEmpty() ? RunRequest() : wanted;
    begin(std::move(wanted));
}

void RunSession::begin(RunRequest request) {
    std::shared_ptr<ScriptDebugger> debugger = script_->begin(going_, request);
    runner_.start(std::move(request), std::move(debugger));
    emit started();
}

void RunSession::showAnswer(std::size_t place) {
    // A run that the user has started may be writing files, so it is left to finish.
    if (!series_.run || (runner_.isRunning() && !isPreviewing()))
        return;
    const FinishedRun& solved = *series_.run;
    going_ = {.inputs = solved.inputs,
              .options = solved.options,
              .isPreview = true,
              .plan = solved.plan,
              .shownAnswer = place,
              .isAmpl = solved.isAmpl,
              .loaded = solved.loaded};
    RunRequest wanted = requestForAnswer(series_.request, solved.result, *answersOf(*solved.result.series).at(place));
    confine(wanted);
    begin(std::move(wanted));
}

RunSession::Freshness RunSession::freshness() const {
    if (!last_)
        return Freshness::Current;
    QStringList data;
    for (const InputRecord& input : last_->inputs)
        data << input.name();
    if (data.takeFirst() != choice_.model())
        return Freshness::OtherModel;
    if (data != choice_.data())
        return Freshness::DataChoiceChanged;
    if (last_->options.allOverrides() != choice_.options().allOverrides())
        return Freshness::OverridesChanged;
    if (last_->options != choice_.options() || last_->isAmpl != choice_.isAmpl())
        return Freshness::OptionsChanged;
    const auto hasChanged = [this](const InputRecord& input) { return input.hasChanged(documents_); };
    if (std::ranges::any_of(last_->inputs, hasChanged) || std::ranges::any_of(last_->loaded, hasChanged))
        return Freshness::TextChanged;
    return last_->tables.changedFile().isEmpty() ? Freshness::Current : Freshness::TableChanged;
}

const InputRecord* RunSession::inputOf(Span span) const {
    for (const InputRecord& input : last_->inputs)
        if (input.nameInRun() == fromUtf8(span.file->name()))
            return &input;
    if (last_->loaded.empty())
        return nullptr;
    const auto loaded =
        std::ranges::find(last_->loaded, documentName(fromUtf8(span.file->name())), &InputRecord::nameInRun);
    return loaded == last_->loaded.end() ? nullptr : &*loaded;
}

QString RunSession::documentNameOf(Span span) const {
    // What was typed into the console has no name.
    if (!span.file || span.file->name().empty())
        return {};
    if (const InputRecord* input = inputOf(span)) {
        // Nothing leads from a kept run to a text that changed while the project was closed.
        const bool isLost =
            last_->moment == FinishedRun::Moment::History && last_->tables.changedFile() == input->name();
        return isLost ? QString() : input->name();
    }
    return documentName(folderOf(last_->inputs.front()).filePath(fromUtf8(span.file->name())));
}

TextRange RunSession::rangeIn(const OpenText& document, Span span) const {
    if (const InputRecord* input = inputOf(span))
        return input->follow(span, document);
    // A table's file was read by its driver, which may have kept only a part of it.
    return {document.offsetOf(span.position()), document.offsetOf(span.file->position(span.end))};
}

void RunSession::reveal(Span span) {
    const QString name = documentNameOf(span);
    // A text that was closed without being saved cannot be shown again.
    if (!documents_.named(name) && !QDir::isAbsolutePath(name))
        return;
    const bool isTable = !inputOf(span) && !(last_->isAmpl && kindByName(name));
    if (OpenText* document = documents_.open(name, isTable ? std::optional(FileKind::Table) : std::nullopt)) {
        document->goTo(rangeIn(*document, span).begin);
        tint(span);
    }
}

void RunSession::tint(Span span) {
    for (OpenText* document : documents_.all())
        document->clearTint();
    if (OpenText* document = documents_.named(documentNameOf(span)))
        document->tint(rangeIn(*document, span));
}

bool RunSession::holdsCaret(Span span) const {
    const OpenText* document = documents_.current();
    if (!document || document->name() != documentNameOf(span))
        return false;
    const TextRange range = rangeIn(*document, span);
    const long caret = document->caretOffset();
    return range.begin <= caret && caret <= range.end;
}

QString RunSession::placeText(Span span) {
    if (!span.file)
        return {};
    if (span.file->name().empty())
        return tr("Console");
    return tr("%1, line %2").arg(titleOf(fromUtf8(span.file->name())), QString::number(span.position().line));
}

QString RunSession::messageText(const Message& message, Span span) {
    return span.file ? tr("%1: %2").arg(placeText(span), translated(message)) : translated(message);
}

} // namespace mathprog::ui
