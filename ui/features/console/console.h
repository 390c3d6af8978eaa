#pragma once

#include "ui/parts/widgets/panel_tabs.h"

namespace mathprog::ui {

class Documents;
class ProblemList;
class RunSession;
class Theme;

/// The panels below the editor: Problems, Output and Solver log.
class Console : public PanelTabs {
    Q_OBJECT

public:
    Console(RunSession& session, Documents& documents, ProblemList& found, const Theme& theme, Actions& actions);

signals:
    void problemsCounted(const QString& tally);
    /// The height that the problems would fill, when they come to the front or a run has ended; 0 when they have gone.
    /// It does not grow while the user types, since that could hide the caret.
    void heightWanted(int height);
};

} // namespace mathprog::ui
