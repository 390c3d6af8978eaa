#pragma once

#include "ui/parts/widgets/panel.h"

namespace mathprog::ui {

class Actions;
class ConfigurationBatch;
class KeptRuns;
class PanelTabs;
class RunSession;
class Theme;

/// The Compare tab: the history of runs, and below it what differs between two of them.
class ComparePanel : public Panel {
    Q_OBJECT

public:
    ComparePanel(RunSession& session, ConfigurationBatch& batch, KeptRuns& kept, const Theme& theme, Actions& actions);
};

/// Adds the tab, which comes to the front when a batch begins.
void addComparison(PanelTabs& tabs, RunSession& session, ConfigurationBatch& batch, KeptRuns& kept, const Theme& theme,
                   Actions& actions);

} // namespace mathprog::ui
