#pragma once

#include <QList>

#include <functional>

class QAction;
class QKeySequence;
class QWidget;

namespace mathprog::ui {

class Actions;
class Bubble;
class Document;
class Documents;
class LiveCheck;
class Theme;
struct MenuPlace;

/// What every aid in the editor works with.
struct Workbench {
    /// Adds a command for the document in front, which is offered while that holds MathProg.
    /// With `inContextMenu`, it is in the editors' own menus too.
    QAction* addCommand(const QString& id, MenuPlace place, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void(Document&)>& perform, bool inContextMenu = false) const;

    Documents& documents;
    LiveCheck& live;
    const Theme& theme;
    Actions& actions;
    /// For a short answer to a command.
    Bubble& reply;
};

} // namespace mathprog::ui
