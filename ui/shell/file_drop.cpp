#include "ui/shell/file_drop.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QWidget>

namespace mathprog::ui {

FileDrop::FileDrop(QWidget& window) : QObject(&window), window_(window) {
    window.setAcceptDrops(true);
    qApp->installEventFilter(this);
}

bool FileDrop::eventFilter(QObject* receiver, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
        return false;
    if (!receiver->isWidgetType() || static_cast<QWidget*>(receiver)->window() != &window_)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    QStringList paths;
    for (const QUrl& url : drop->mimeData()->urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    if (paths.isEmpty())
        return false;
    // After a move, the other program would delete the files.
    drop->setDropAction(Qt::CopyAction);
    drop->setAccepted(drop->dropAction() != Qt::MoveAction);
    if (type == QEvent::Drop)
        QMetaObject::invokeMethod(this, [this, paths] { emit dropped(paths); }, Qt::QueuedConnection);
    return true;
}

} // namespace mathprog::ui
