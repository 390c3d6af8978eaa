#pragma once

#include "engine/marking/assignment/assignment_maker.h"
#include "ui/session/tasks/latest_task.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;
class QTableWidget;

namespace mathprog::ui {

class Documents;
class PathField;
class Verdict;

/// Where a lecturer makes an assignment from a key. It keeps what was typed, so that a second try starts from the
/// first.
class AssignmentDialog : public QDialog {
    Q_OBJECT

public:
    AssignmentDialog(Documents& documents, QWidget* parent);

    /// Brings it to the front. The model becomes the key if there is none yet.
    void present(const QString& model, const QStringList& data);

private:
    QLayout* makeTexts();
    QLayout* makeNumbers();
    /// The work that reads and solves the key, for another thread.
    std::function<marking::AnswerKey(const std::stop_token&)> keyLoader() const;
    void listParameters();
    void addNumber();
    /// Throws a Failure.
    marking::AssignmentPlan plan() const;
    void save();

    Documents& documents_;
    QLineEdit* title_ = nullptr;
    PathField* key_ = nullptr;
    PathField* data_ = nullptr;
    PathField* files_ = nullptr;
    QPlainTextEdit* task_ = nullptr;
    QComboBox* parameter_ = nullptr;
    QTableWidget* numbers_ = nullptr;
    QSpinBox* versions_ = nullptr;
    QComboBox* checking_ = nullptr;
    Verdict* status_;
    /// The paths whose parameters are listed.
    QString listed_;
    LatestTask listing_;
    LatestTask saving_;
};

} // namespace mathprog::ui
