#include "ui/features/lessons/lessons.h"

#include "ui/features/lessons/dual/dual_page.h"
#include "ui/features/lessons/lesson_source.h"
#include "ui/features/lessons/lesson_tab.h"
#include "ui/features/lessons/mathematics/mathematics_page.h"
#include "ui/features/lessons/methods/method_lesson.h"
#include "ui/features/lessons/parametric/parametric_lesson.h"
#include "ui/features/lessons/picture/graphical_page.h"
#include "ui/features/lessons/steps/branch_lesson.h"
#include "ui/features/lessons/steps/cut_lesson.h"
#include "ui/features/lessons/steps/graphical_lesson.h"
#include "ui/features/lessons/steps/simplex_lesson.h"
#include "ui/features/lessons/steps/step_commands.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/widgets/panel_tabs.h"

#include <QMenu>

namespace mathprog::ui {

LessonTab* addLessons(PanelTabs& tabs, ExportBar& exports, Documents& documents, const RunChoice& choice,
                      RunSession& session, const Theme& theme, Actions& actions) {
    const LessonContext context{theme, actions, documents, exports};
    auto* tab = new LessonTab(new LessonSource(documents, choice, session), context);
    tab->addLesson(new MathematicsPage(context), LessonTab::tr("Mathematics"), QKeySequence("Alt+1"));

    tab->addLesson(new GraphicalPage(context), LessonTab::tr("The Graphical Method"), QKeySequence("Alt+2"));

    auto* stepCommands = new StepCommands(actions, tab);
    tab->addLesson(new GraphicalLesson(context, *stepCommands), LessonTab::tr("Drawing the Region"), {});
    tab->addLesson(new SimplexLesson(context, *stepCommands), LessonTab::tr("Simplex, Step by Step"),
                   QKeySequence("Alt+3"));
    tab->addLesson(new BranchLesson(context, *stepCommands), LessonTab::tr("Branch and Bound"), QKeySequence("Alt+4"));
    tab->addLesson(new CutLesson(context, *stepCommands), LessonTab::tr("Gomory Cuts"), {});

    tab->addLesson(new DualPage(context), LessonTab::tr("The Dual"), QKeySequence("Alt+5"));
    tab->addLesson(new ParametricLesson(context, *stepCommands), LessonTab::tr("Parametric Analysis"),
                   QKeySequence("Alt+0"));

    auto* networks = new QMenu(LessonTab::tr("Transport and Networks"), tab);
    actions.addSubmenu({Menu::Learn, 10}, networks);
    using enum SpecialMethod;
    for (const auto& [method, key] : {std::pair(NorthWest, "Alt+6"),
                                      {Hungarian, "Alt+7"},
                                      {ShortestPath, "Alt+8"},
                                      {MaximumFlow, "Alt+9"},
                                      {CriticalPath, ""}})
        tab->addLesson(new MethodLesson(context, *stepCommands, method), MethodLesson::titleOf(method),
                       QKeySequence(key), networks);

    tabs.addPanel(tab, LessonTab::tr("Lesson"), QKeySequence("Ctrl+7"));
    QObject::connect(tab, &LessonTab::wanted, &tabs, [&tabs, tab] { tabs.setCurrentWidget(tab); });
    return tab;
}

} // namespace mathprog::ui
