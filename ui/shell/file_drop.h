#pragma once

#include <QObject>

namespace mathprog::ui {

/// Takes the files that are dropped anywhere on a window, before an editor can take their names as text.
class FileDrop : public QObject {
    Q_OBJECT

public:
    explicit FileDrop(QWidget& window);

signals:
    /// Comes after the drop has ended, so that a dialog does not hold up the program that the files came from.
    void dropped(const QStringList& paths);

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    QWidget& window_;
};

} // namespace mathprog::ui
