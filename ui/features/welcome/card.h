#pragma once

#include <QPushButton>

class QLabel;

namespace mathprog::ui {

/// A button with a title and a description, and perhaps a picture above them.
class Card : public QPushButton {
public:
    /// It takes the widgets.
    Card(const QString& title, QLabel* description, int margin, QWidget* picture = nullptr);

    // A push button would take its size from a text of its own.
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
};

} // namespace mathprog::ui
