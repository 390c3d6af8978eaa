#pragma once

#include "ui/run/permissions.h"
#include "ui/widgets/notice_bar.h"

namespace mathprog::ui {

class Actions;
class RunChoice;
class RunSession;

/// Confines the session's runs, and asks whether one may reach outside its model's folder.
class PermissionBar : public NoticeBar {
    Q_OBJECT

public:
    PermissionBar(RunSession& session, const RunChoice& choice, const QString& settingsFolder, Actions& actions);

private:
    static QString wordingOf(const Permissions::Request& request);
    void refresh();

    Permissions permissions_;
    const RunChoice& choice_;
    QAction* allow_;
    QAction* always_;
    QAction* refuse_;
    QAction* forget_;
    QWidget* alwaysButton_;
};

} // namespace mathprog::ui
