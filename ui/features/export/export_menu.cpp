#include "ui/features/export/export_menu.h"

#include "engine/reports/model_files.h"
#include "ui/features/export/report_pdf.h"
#include "ui/features/export/shown_table.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QDir>

namespace mathprog::ui {
namespace {

QFileInfo modelOf(const FinishedRun& run) {
    return QFileInfo(run.inputs.front().nameInRun());
}

/// A script's present values must not pass for a solution.
RunResult exportable(const FinishedRun& run) {
    RunResult result = run.result;
    if (run.isUnsolved)
        result.solution = nullptr;
    return result;
}

} // namespace

ExportMenu::ExportMenu(RunSession& session, ExportBar& bar, Actions& actions, QWidget* pane)
    : QMenu(tr("E&xport"), pane), session_(session), bar_(bar) {
    using enum ExportFormat;
    const FileType workbook{Xlsx, tr("Excel workbook"), "xlsx"};
    const FileType csv{Csv, tr("CSV text"), "csv"};
    const FileType sqlite{Sqlite, tr("SQLite database"), "sqlite"};
    const FileType xbase{Xbase, tr("xBASE table"), "dbf"};
    const FileType json{Json, tr("JSON text"), "json"};
    const FileType html{Html, tr("Web page"), "html"};
    const FileType pdf{{}, tr("PDF document"), "pdf"};
    tableTypes_ = {workbook, csv, sqlite, xbase, json, html, pdf};

    entries_.emplaceBack(addEntry(this, "export.table", tr("This &Table as Shown…"), [this] { exportTable(); }), Csv);
    addSeparator();
    QMenu* whole = addMenu(tr("&Whole Result"));
    addResultEntry(whole, "export.xlsx", tr("Result as &Excel Workbook…"), workbook);
    addResultEntry(whole, "export.csv", tr("Result as Folder of &CSV Files…"), csv);
    addResultEntry(whole, "export.sqlite", tr("Result as S&QLite Database…"), sqlite);
    addResultEntry(whole, "export.xbase", tr("Result as Folder of &xBASE Files…"), xbase);
    addResultEntry(whole, "export.json", tr("Result as &JSON…"), json);
    whole->addSeparator();
    addResultEntry(whole, "export.html", tr("Report as &HTML…"), html);
    addResultEntry(whole, "export.pdf", tr("Report as &PDF…"), pdf);
    whole->addSeparator();
    allRanges_ = addEntry(whole, "export.allRanges", tr("With Sensitivity, However Lon&g It Takes"), [] {});
    allRanges_->setCheckable(true);
    allRanges_->setToolTip(tr(
        "Results and reports have the sensitivity ranges of a large problem only when this is ticked, because those take long."));
    QMenu* files = addMenu(tr("Files for Other &Solvers"));
    addResultEntry(files, "export.lp", tr("Problem as &LP…"), {CplexLp, tr("CPLEX LP"), "lp"});
    addResultEntry(files, "export.mps", tr("Problem as Free &MPS…"), {FreeMps, tr("Free MPS"), "mps"});
    addResultEntry(files, "export.fixedMps", tr("Problem as Fixe&d MPS…"), {FixedMps, tr("Fixed MPS"), "mps"});
    files->addSeparator();
    addResultEntry(files, "export.report", tr("glpsol’s Solution &Report (-o)…"), {SolutionReport, tr("Text"), "txt"});
    addResultEntry(files, "export.solution", tr("glpsol’s Solution &File (-w)…"),
                   {PlainSolution, tr("Solution"), "sol"});
    addResultEntry(files, "export.ranges", tr("glpsol’s &Sensitivity Report (--ranges)…"), {Ranges, tr("Text"), "txt"});
    addSeparator();
    open_ = addEntry(this, "export.open", tr("&Open Last Export"), [this] { bar_.openWritten(); });
    cancel_ = addEntry(this, "export.cancel", tr("Ca&ncel Export"), [this] { bar_.cancel(); });
    for (QMenu* menu : {static_cast<QMenu*>(this), whole, files})
        menu->setToolTipsVisible(true);
    actions.addSubmenu({Menu::File, 60}, this);

    connect(&session, &RunSession::finished, this, &ExportMenu::showState);
    connect(&bar, &ExportBar::stateChanged, this, &ExportMenu::showState);
    // What the bar says of a finished export does not hold for the next run.
    connect(&session, &RunSession::started, this, [this] { bar_.setVisible(bar_.isBusy()); });
    showState();
}

QAction* ExportMenu::addEntry(QMenu* menu, const char* id, const QString& text, const std::function<void()>& perform) {
    QAction* action = menu->addAction(text, this, perform);
    action->setObjectName(id);
    return action;
}

void ExportMenu::addResultEntry(QMenu* menu, const char* id, const QString& text, const FileType& type) {
    entries_.emplaceBack(addEntry(menu, id, text, [this, type] { exportWhole(type); }),
                         type.format.value_or(ExportFormat::Html));
}

void ExportMenu::showState() {
    for (const auto& [action, format] : entries_) {
        QString hindrance;
        if (!session_.last())
            hindrance = tr("Run the model first.");
        else if (const std::optional<Message> reason = whyNoExport(exportable(*session_.last()), format))
            hindrance = tr("Not available: %1.").arg(translated(*reason));
        else if (bar_.isBusy())
            hindrance = tr("Another export is still going.");
        action->setEnabled(hindrance.isEmpty());
        action->setToolTip(hindrance);
    }
    open_->setEnabled(!bar_.writtenPath().isEmpty());
    cancel_->setEnabled(bar_.isBusy());
}

// A run may end while a dialog is open, so these two hold on to the one that the user saw.

void ExportMenu::exportTable() {
    const std::shared_ptr<const FinishedRun> run = session_.last();
    const std::optional<ShownTable> shown = tableInFront(*parentWidget());
    if (!shown)
        showFailure(parentWidget(), tr("No table is in view."),
                    tr("Open a tab that shows one, such as Solution or Constraints."));
    else if (const auto target = askForFile(parentWidget(), suggestion(*run, fromUtf8(shown->name)), tableTypes_))
        start(run, shown, *target);
}

void ExportMenu::exportWhole(const FileType& type) {
    const std::shared_ptr<const FinishedRun> run = session_.last();
    const QString path =
        suggestion(*run, modelOf(*run).completeBaseName() + (type.format == ExportFormat::Ranges ? "-ranges" : ""));
    const bool isFolder = type.format == ExportFormat::Csv || type.format == ExportFormat::Xbase;
    if (const auto target =
            isFolder ? askForFolder(parentWidget(), path, type) : askForFile(parentWidget(), path, {type}))
        start(run, {}, *target);
}

void ExportMenu::start(const std::shared_ptr<const FinishedRun>& run, const std::optional<ShownTable>& shown,
                       const ExportTarget& target) {
    folderByModel_[modelOf(*run).filePath()] = QFileInfo(target.path).path();
    std::vector<std::filesystem::path> inputs;
    for (const InputRecord& input : run->inputs)
        inputs.push_back(toPath(input.nameInRun()));
    bar_.start(target.path,
               [result = std::make_shared<RunResult>(exportable(*run)), shown, inputs, format = target.type.format,
                path = toPath(target.path), base = toPath(modelOf(*run).absolutePath()),
                paper = usesLetterPaper() ? QPageSize::Letter : QPageSize::A4, allRanges = allRanges_->isChecked(),
                overrides = run->options.allOverrides()](ExportContext& context) {
                   context.allRanges = allRanges;
                   context.overrides = overrides;
                   context.spared = filesOfModel(*result, base);
                   context.spared.insert(context.spared.end(), inputs.begin(), inputs.end());
                   if (!format)
                       writeReportPdf(shown ? reportOf(*result, *shown, context) : reportOf(*result, context), paper,
                                      path, context);
                   else if (shown)
                       exportShown(*result, *shown, *format, path, context);
                   else
                       exportResult(*result, *format, path, context);
               });
}

QString ExportMenu::suggestion(const FinishedRun& run, const QString& name) const {
    const QFileInfo model = modelOf(run);
    return QDir(folderByModel_.value(model.filePath(), model.absolutePath())).filePath(name);
}

} // namespace mathprog::ui
