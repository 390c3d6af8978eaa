#pragma once

#include "ui/widgets/panel.h"

#include <QTimer>

#include <deque>
#include <string>

namespace mathprog::ui {

class Theme;

/// Read-only text that a run prints. It takes any amount at once, and shows it in slices between events.
class TextPanel : public Panel {
    Q_OBJECT

public:
    TextPanel(const Theme& theme, const QString& accessibleName);

    void restart(const QString& hint);
    void append(const std::string& text);
    bool isEmpty() const { return empty_; }

private:
    class View;

    void showSlice();

    View* view_;
    std::deque<std::string> waiting_;
    QTimer slices_;
    bool empty_ = true;
};

} // namespace mathprog::ui
