#pragma once

#include <QDialog>

class QLineEdit;
class QPlainTextEdit;

namespace mathprog::marking {
struct Assignment;
}

namespace mathprog::ui {

class PathField;

/// Asks who is starting an assignment, and where their files go.
class StartDialog : public QDialog {
    Q_OBJECT

public:
    StartDialog(const marking::Assignment& assignment, const QString& student, const QString& folder, QWidget* parent);

    QString student() const;
    QString folder() const;

private:
    QLineEdit* student_;
    PathField* folder_;
};

/// Asks for what the PDF says besides the model.
class HandInDialog : public QDialog {
    Q_OBJECT

public:
    HandInDialog(const QString& title, const QString& student, const QString& comments, QWidget* parent);

    QString title() const;
    QString student() const;
    QString comments() const;

private:
    QLineEdit* title_;
    QLineEdit* student_;
    QPlainTextEdit* comments_;
};

} // namespace mathprog::ui
