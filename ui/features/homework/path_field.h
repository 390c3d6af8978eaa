#pragma once

#include <QWidget>

#include <functional>

class QLineEdit;

namespace mathprog::ui {

/// A path that can be typed, with buttons that ask for it.
class PathField : public QWidget {
    Q_OBJECT

public:
    /// `name` becomes the object name of the field, and `title` its accessible name.
    PathField(const char* name, const QString& title, const QString& placeholder = {});

    void offerFile(const QString& button, const QString& filter);
    void offerFiles(const QString& button, const QString& filter);
    void offerFolder(const QString& button);

    QString path() const;
    /// For a field that offers several files. They stand between semicolons.
    QStringList paths() const;
    void setPaths(const QStringList& paths);

signals:
    /// The user has chosen a path or left the field, or setPaths() was called.
    void settled();

private:
    void addButton(const QString& text, const std::function<QStringList()>& ask);

    QLineEdit* field_;
};

} // namespace mathprog::ui
