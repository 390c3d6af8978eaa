#include "ui/lessons/lessons.h"

#include "ui/export/export_bar.h"
#include "ui/lessons/dual/dual_page.h"
#include "ui/lessons/lesson_source.h"
#include "ui/lessons/lesson_tab.h"
#include "ui/lessons/mathematics/mathematics_page.h"
#include "ui/lessons/picture/graphical_page.h"
#include "ui/lessons/steps/branch_lesson.h"
#include "ui/lessons/steps/simplex_lesson.h"
#include "ui/lessons/steps/step_commands.h"
#include "ui/results/result_header.h"
#include "ui/results/results_pane.h"
#include "ui/widgets/panel_tabs.h"

namespace mathprog::ui {

void addLessons(ResultsPane& pane, Documents& documents, const RunChoice& choice, RunSession& session,
                std::function<Connections()> connections, const Theme& theme, Actions& actions) {
    const LessonContext context{theme, actions, documents, *pane.findChild<ExportBar*>()};
    auto* tab = new LessonTab(new LessonSource(documents, choice, session, std::move(connections)), context);

    tab->addLesson(new MathematicsPage(context), LessonTab::tr("Mathematics"), QKeySequence("Alt+1"));

    tab->addLesson(new GraphicalPage(context), LessonTab::tr("The Graphical Method"), QKeySequence("Alt+2"));

    auto* stepCommands = new StepCommands(actions, tab);
    tab->addLesson(new SimplexLesson(context, *stepCommands), LessonTab::tr("Simplex, Step by Step"),
                   QKeySequence("Alt+3"));
    tab->addLesson(new BranchLesson(context, *stepCommands), LessonTab::tr("Branch and Bound"), QKeySequence("Alt+4"));

    tab->addLesson(new DualPage(context), LessonTab::tr("The Dual"), QKeySequence("Alt+5"));

    PanelTabs& tabs = pane.tabs();
    tabs.addPanel(tab, LessonTab::tr("Lesson"), QKeySequence("Ctrl+7"));
    QObject::connect(tab, &LessonTab::wanted, &tabs, [&tabs, tab] { tabs.setCurrentWidget(tab); });
    QObject::connect(&tabs, &PanelTabs::currentChanged, tab,
                     [&pane, tab] { pane.header().setRunShownBelow(pane.tabs().currentWidget() != tab); });
}

} // namespace mathprog::ui
