#pragma once

#include "engine/lessons/steps/step_question.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace mathprog::ui {

/// Where a student answers: in a field, by one of a few buttons, or from a list.
class AnswerBar : public QWidget {
    Q_OBJECT

public:
    AnswerBar();

    /// What was entered stays, and is selected, when the question is the same as before.
    void ask(const StepQuestion& question, bool isNew);

signals:
    /// By its place among the question's choices.
    void chosen(std::size_t choice);
    void typed(const QString& text);
    void givenUp();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void submit();

    QLineEdit* field_;
    QComboBox* list_;
    std::array<QPushButton*, 4> buttons_{};
    QPushButton* check_;
    QPushButton* giveUp_;
};

} // namespace mathprog::ui
