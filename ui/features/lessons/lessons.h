#pragma once

namespace mathprog::ui {

class Actions;
class Documents;
class ExportBar;
class LessonTab;
class PanelTabs;
class RunChoice;
class RunSession;
class Theme;

/// Adds the Lesson tab with every lesson, and returns it.
LessonTab* addLessons(PanelTabs& tabs, ExportBar& exports, Documents& documents, const RunChoice& choice,
                      RunSession& session, const Theme& theme, Actions& actions);

} // namespace mathprog::ui
