#include "ui/shell/study_tabs.h"

#include "ui/features/board/board_panel.h"
#include "ui/features/board/report_commands.h"
#include "ui/features/results/solution_panel.h"
#include "ui/parts/widgets/panel_tabs.h"
#include "ui/session/text/conversions.h"
#include "ui/shell/results_pane.h"
#include "ui/shell/shared_state.h"

namespace mathprog::ui {

void addStudy(ResultsPane& results, SharedState& shared) {
    new ReportCommands(shared.project, shared.kept, shared.views, results.exportBar(), shared.actions);
    results.exportMenu().insertAction(results.exportMenu().actions().at(1), shared.actions["project.report"]);
    auto* board = new BoardPanel(shared.project, shared.kept, shared.views, shared.theme, shared.actions);
    results.tabs().addPanel(board, BoardPanel::tr("Board"), QKeySequence("Ctrl+Shift+B"));
    const auto showBoard = [&results, board](const QString& view) {
        results.tabs().setCurrentWidget(board);
        board->reveal(view);
    };
    QObject::connect(&shared.views, &ProjectViews::boardWanted, board, showBoard);
    QObject::connect(&shared.kept, &KeptRuns::reopened, board, [&shared, showBoard] {
        if (std::ranges::any_of(shared.project.content().views, [](const View& view) { return view.width > 0; }))
            showBoard({});
    });
    QObject::connect(&shared.views, &ProjectViews::viewWanted, board, [&results, &shared, showBoard](const View& view) {
        if (view.kind != ViewKind::Curve && results.solution().showView(view))
            return results.tabs().setCurrentWidget(&results.solution());
        // The board draws it, or says why it cannot.
        const QString name = fromUtf8(view.name);
        if (view.width == 0)
            shared.views.setOnBoard(name, true);
        showBoard(name);
    });
}

} // namespace mathprog::ui
