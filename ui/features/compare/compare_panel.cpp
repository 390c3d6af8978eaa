#include "ui/features/compare/compare_panel.h"

#include "ui/features/compare/configuration_batch.h"
#include "ui/features/compare/difference_view.h"
#include "ui/features/compare/history_view.h"
#include "ui/features/compare/past_runs.h"
#include "ui/parts/widgets/panel_tabs.h"
#include "ui/parts/widgets/table_controls.h"

#include <QAction>
#include <QVBoxLayout>

namespace mathprog::ui {

ComparePanel::ComparePanel(RunSession& session, ConfigurationBatch& batch, KeptRuns& kept, const Theme& theme,
                           Actions& actions) {
    setObjectName("compare");
    auto* content = new QWidget;
    setContent(content);
    // Made after the content, so that it outlives the views there.
    auto* runs = new PastRuns(session, batch, kept, this);
    auto* history = new HistoryView(*runs, batch, theme, actions);
    QVBoxLayout* layout = viewLayout(content);
    layout->addWidget(history, 2);
    layout->addWidget(new DifferenceView(*runs, theme), 3);
    setFocusProxy(history);

    const auto showState = [this, runs, &batch] {
        if (!runs->history().runs().empty() || batch.isGoing())
            showContent();
        else if (batch.action()->isEnabled())
            showHint(tr(
                "Each run is listed here, to be compared with the others. Run > Run All Configurations fills the list at once."));
        else
            showHint(tr("Each run is listed here. Run the model, change it and run again, to see what differs."));
    };
    connect(runs, &PastRuns::changed, this, showState);
    connect(batch.action(), &QAction::enabledChanged, this, showState);
    showState();
}

void addComparison(PanelTabs& tabs, RunSession& session, ConfigurationBatch& batch, KeptRuns& kept, const Theme& theme,
                   Actions& actions) {
    auto* panel = new ComparePanel(session, batch, kept, theme, actions);
    tabs.addPanel(panel, ComparePanel::tr("Compare"), QKeySequence("Ctrl+6"));
    QObject::connect(&batch, &ConfigurationBatch::began, panel, [&tabs, panel] {
        // The board shows the scenarios as well.
        if (tabs.currentWidget()->objectName() != "board")
            tabs.setCurrentWidget(panel);
    });
}

} // namespace mathprog::ui
