#pragma once

#include <QWidget>

class QComboBox;
class QPushButton;
class QSlider;

namespace mathprog::ui {

class Actions;
class MovablePicture;

/// The list and the sliders that choose a picture's line, move it and turn the objective, and the same commands in the
/// Learn menu.
class LineControls : public QWidget {
    Q_OBJECT

public:
    LineControls(MovablePicture& picture, Actions& actions);

    /// The slider that turns the objective and the button for the corners, which stand apart from the rest.
    QWidget* makeExtras();
    /// Whether the table of corners is wanted.
    QAction* corners() const { return corners_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addCommands(Actions& actions);
    void follow();

    MovablePicture& picture_;
    QComboBox* lines_;
    QSlider* slider_;
    QSlider* turn_;
    QPushButton* putBack_;
    QAction* corners_ = nullptr;
    QList<QAction*> commands_;
};

} // namespace mathprog::ui
