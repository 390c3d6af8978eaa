#include "ui/results/results_pane.h"

#include "ui/results/line_panel.h"
#include "ui/results/profile_panel.h"
#include "ui/results/result_header.h"
#include "ui/widgets/panel_tabs.h"

#include <QVBoxLayout>

namespace mathprog::ui {

ResultsPane::ResultsPane(RunSession& session, const Theme& theme, Actions& actions) {
    auto* tabs = new PanelTabs(actions, 30);
    tabs->setObjectName("resultTabs");
    tabs->addPanel(new LinePanel(Side::Variables, session, theme), tr("Solution"), QKeySequence("Ctrl+1"));
    tabs->addPanel(new LinePanel(Side::Constraints, session, theme), tr("Constraints"), QKeySequence("Ctrl+2"));
    tabs->addPanel(new ProfilePanel(session, theme), tr("Profile"), QKeySequence("Ctrl+3"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new ResultHeader(session));
    layout->addWidget(tabs, 1);
}

} // namespace mathprog::ui
