#pragma once

#include <QObject>

class QAction;

namespace mathprog::ui {

class Actions;
class Documents;

/// Undo and the clipboard, for whichever widget has the focus, and moving between tabs.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(Documents& documents, Actions& actions);

private:
    /// The widget with the focus if it has that slot, or the document in front when no panel has the focus.
    QObject* targetOf(const QByteArray& slot) const;
    void enable();

    Documents& documents_;
    QList<QAction*> commands_;
};

} // namespace mathprog::ui
