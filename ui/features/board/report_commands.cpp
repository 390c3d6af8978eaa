#include "ui/features/board/report_commands.h"

#include "engine/reports/study/study_files.h"
#include "ui/features/board/report_dialog.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/views/project_views.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/project/current_project.h"
#include "ui/session/study/kept_runs.h"
#include "ui/session/text/conversions.h"

#include <QAction>
#include <QDate>
#include <QDir>
#include <QRegularExpression>

namespace mathprog::ui {

ReportCommands::ReportCommands(CurrentProject& project, KeptRuns& runs, ProjectViews& views, ExportBar& bar,
                               Actions& actions)
    : QObject(&bar), project_(project), runs_(runs), bar_(bar) {
    actions.add("project.report", {Menu::Project, 60}, tr("&Report…"), {}, [this, &views] {
        if (!project_.isOpen())
            emit views.projectNeeded(bar_.window());
        if (project_.isOpen())
            edit(project_.content().reports.empty() ? QString() : fromUtf8(project_.content().reports.front().name));
    });
    connect(&views, &ProjectViews::reportWanted, this, &ReportCommands::edit);
}

void ReportCommands::edit(const QString& name) {
    const auto named = [&name](auto& reports) {
        return std::ranges::find(reports, name.toStdString(), &ReportPlan::name);
    };
    const Project content = project_.content();
    const bool isNew = named(content.reports) == content.reports.end();
    ReportDialog dialog(content, isNew ? defaultPlan(content, project_.title().toStdString()) : *named(content.reports),
                        isNew, bar_.window());
    if (dialog.exec() != QDialog::Accepted)
        return;
    project_.change([&](Project& project) {
        const auto old = named(project.reports);
        (old == project.reports.end() ? project.reports.emplace_back() : *old) = dialog.plan();
        project.colours = runs_.study().colours->known();
    });
    if (dialog.wantsExport())
        write(dialog.plan());
}

void ReportCommands::write(ReportPlan plan) {
    QWidget* const window = bar_.window();
    const Study study = runs_.study(false);
    if (plan.scenarios.empty())
        std::ranges::transform(project_.content().runs, std::back_inserter(plan.scenarios), &RunConfiguration::name);
    QStringList missing;
    QStringList stale;
    for (const std::string& name : plan.scenarios) {
        if (std::ranges::count(study.scenarios, name, &NamedRun::name) == 0)
            missing << fromUtf8(name);
        else if (runs_.outOfDate().contains(fromUtf8(name)))
            stale << fromUtf8(name);
    }
    if (!missing.isEmpty() || bar_.isBusy())
        return showFailure(window, tr("The report is saved in the project, but was not exported."),
                           bar_.isBusy()
                               ? tr("Another export is still going.")
                               : tr("These scenarios have no result yet: %1. Choose Run > Run All Configurations.")
                                     .arg(missing.join(", ")));
    if (!stale.isEmpty() &&
        !confirm(window,
                 tr("These scenarios are out of date: %1. Report on them as they were run?").arg(stale.join(", "))))
        return;
    const QString fileName = fromUtf8(plan.name).replace(QRegularExpression(R"([/\\:*?"<>|.])"), "_");
    const std::optional<ExportTarget> target = askForFile(window, QDir(project_.folder()).filePath(fileName),
                                                          {{{}, tr("PDF document"), "pdf"},
                                                           {ExportFormat::Html, tr("Web page"), "html"},
                                                           {ExportFormat::Xlsx, tr("Excel workbook"), "xlsx"}});
    if (!target)
        return;
    bar_.start(target->path, [plan, views = project_.content().views, study = runs_.study(false),
                              recipes = runs_.recipes(), path = toPath(target->path), isLetter = usesLetterPaper(),
                              date = QDate::currentDate().toString(Qt::ISODate).toStdString()](ExportContext& context) {
        for (const RunRecipe& recipe : recipes)
            std::ranges::transform(recipe.inputs, std::back_inserter(context.spared), &InputStamp::path);
        writeStudy(studyReportOf(plan, views, study, recipes, date, context.stop), path, isLetter, context);
    });
}

} // namespace mathprog::ui
