#pragma once

#include <QWidget>

namespace mathprog::ui {

class Actions;
class RunSession;
class Theme;

/// The right side of the window: the answer in words, and a tab for each view of the result.
class ResultsPane : public QWidget {
    Q_OBJECT

public:
    ResultsPane(RunSession& session, const Theme& theme, Actions& actions);
};

} // namespace mathprog::ui
