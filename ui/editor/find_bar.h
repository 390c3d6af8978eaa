#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace mathprog::ui {

class Actions;
class Documents;

/// Finds text in the document in front, as it is typed.
class FindBar : public QWidget {
    Q_OBJECT

public:
    FindBar(Documents& documents, Actions& actions);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Direction { Here, Forward, Back };

    void start();
    void search(Direction direction);
    void dismiss();

    Documents& documents_;
    QLineEdit* text_;
    QCheckBox* matchCase_;
    QLabel* verdict_;
};

} // namespace mathprog::ui
