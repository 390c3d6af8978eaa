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
};

} // namespace mathprog::ui
