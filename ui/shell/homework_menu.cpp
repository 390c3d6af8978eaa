#include "ui/shell/homework_menu.h"

#include "ui/features/homework/homework.h"
#include "ui/features/lessons/run_sheets.h"
#include "ui/parts/widgets/panel_tabs.h"
#include "ui/shell/project_features.h"
#include "ui/shell/results_pane.h"
#include "ui/shell/shared_state.h"

namespace mathprog::ui {
namespace {

std::vector<HandInDrawing> forHandIn(const std::vector<LessonSheet>& sheets) {
    std::vector<HandInDrawing> drawings;
    drawings.reserve(sheets.size());
    for (const LessonSheet& sheet : sheets)
        drawings.push_back({sheet.size, sheet.paint});
    return drawings;
}

} // namespace

void addHomework(SharedState& shared, ProjectFeatures& projects, ResultsPane& results) {
    const auto mathematics = [](const RunResult& run, const std::stop_token& stop) {
        return forHandIn(mathematicsOfRun(run, stop));
    };
    const auto region = [font = results.font()](const RunResult& run, const std::stop_token& stop) {
        return forHandIn(regionOfRun(run, font, stop));
    };
    auto* homework = new Homework({shared.documents, shared.choice, shared.session, shared.settings, shared.theme,
                                   shared.actions, results.tabs(), results.exportBar(), mathematics, region});
    projects.openElsewhere = [homework](const QString& path) {
        return Homework::isAssignmentFile(path) ? std::optional(homework->openAssignment(path)) : std::nullopt;
    };
}

} // namespace mathprog::ui
