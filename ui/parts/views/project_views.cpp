#include "ui/parts/views/project_views.h"

#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/project/current_project.h"
#include "ui/session/study/kept_runs.h"
#include "ui/session/text/conversions.h"

#include <QInputDialog>

namespace mathprog::ui {
namespace {

void giveTile(View& view) {
    view.width = view.kind == ViewKind::Figure && view.across == Across::OneRun ? 1 : 2;
    view.height = view.kind == ViewKind::Figure ? 1 : 3;
}

std::vector<View>::iterator viewNamed(Project& project, const QString& name) {
    return std::ranges::find(project.views, name.toStdString(), &View::name);
}

} // namespace

ProjectViews::ProjectViews(CurrentProject& project, ConfigurationChoice& configurations, KeptRuns& runs)
    : project_(project), configurations_(configurations), runs_(runs) {}

const View* ProjectViews::find(const QString& name) const {
    const std::vector<View>& views = project_.content().views;
    const auto found = std::ranges::find(views, name.toStdString(), &View::name);
    return found == views.end() ? nullptr : &*found;
}

void ProjectViews::keep(QWidget* parent, View view, const std::shared_ptr<const Plot>& curve) {
    if (!project_.isOpen())
        emit projectNeeded(parent);
    if (!project_.isOpen())
        return;
    const std::string proposed = !view.name.empty() ? view.name : curve ? curve->title : view.declaration;
    const QString name = QInputDialog::getText(parent, tr("Keep as View"), tr("Name, which is also its title:"),
                                               QLineEdit::Normal, fromUtf8(proposed))
                             .simplified();
    if (name.isEmpty() ||
        (find(name) && name != fromUtf8(view.name) && !confirm(parent, tr("Replace the view “%1”?").arg(name))))
        return;
    view.name = name.toStdString();
    if (curve && view.base.empty())
        view.base = configurations_.active().toStdString();
    giveTile(view);
    const bool isKept = project_.change([&](Project& project) {
        if (const auto old = viewNamed(project, name); old != project.views.end()) {
            view.width = old->width;
            view.height = old->height;
            *old = view;
        } else {
            project.views.push_back(view);
        }
        project.colours = runs_.study().colours->known();
    });
    if (isKept && curve)
        runs_.takeCurve(view, curve, view.base);
}

void ProjectViews::rename(QWidget* parent, const QString& name) {
    const QString newName =
        QInputDialog::getText(parent, tr("Rename View"), tr("Name, which is also its title:"), QLineEdit::Normal, name)
            .simplified();
    if (newName.isEmpty() || newName == name)
        return;
    if (find(newName))
        return showFailure(parent, tr("The view was not renamed."),
                           tr("There is a view named “%1” already.").arg(newName));
    project_.change([&](Project& project) {
        if (const auto view = viewNamed(project, name); view != project.views.end())
            view->name = newName.toStdString();
        for (ReportPlan& report : project.reports)
            for (ReportPlan::Part& part : report.parts)
                part.view = fromUtf8(part.view) == name ? newName.toStdString() : part.view;
    });
}

void ProjectViews::remove(QWidget* parent, const QString& name) {
    if (!confirm(parent, tr("Remove the view “%1” from the project and its reports?").arg(name)))
        return;
    project_.change([&](Project& project) {
        std::erase_if(project.views, [&](const View& view) { return fromUtf8(view.name) == name; });
        for (ReportPlan& report : project.reports)
            std::erase_if(report.parts, [&](const ReportPlan::Part& part) { return fromUtf8(part.view) == name; });
    });
}

void ProjectViews::change(const QString& name, const std::function<void(View&)>& edit) {
    project_.change([&](Project& project) {
        if (const auto view = viewNamed(project, name); view != project.views.end())
            edit(*view);
    });
}

void ProjectViews::move(const QString& name, bool isLater) {
    project_.change([&](Project& project) {
        const std::ptrdiff_t place = viewNamed(project, name) - project.views.begin();
        const std::ptrdiff_t count = std::ssize(project.views);
        for (std::ptrdiff_t other = place + (isLater ? 1 : -1); place < count && other >= 0 && other < count;
             other += isLater ? 1 : -1)
            if (project.views[other].width > 0)
                return std::swap(project.views[place], project.views[other]);
    });
}

void ProjectViews::setOnBoard(const QString& name, bool on) {
    change(name, [on](View& view) {
        view.width = view.height = 0;
        if (on)
            giveTile(view);
    });
}

void ProjectViews::removeReport(QWidget* parent, const QString& name) {
    if (confirm(parent, tr("Remove the report “%1”?").arg(name)))
        project_.change([&](Project& project) {
            std::erase_if(project.reports, [&](const ReportPlan& report) { return fromUtf8(report.name) == name; });
        });
}

} // namespace mathprog::ui
