#pragma once

#include <QTabBar>

namespace mathprog::ui {

/// Tabs that all stay in view. With too little room they drop their icons. With less still, the longest titles give way
/// to their icons, though never that of the tab in front.
class FittingTabBar : public QTabBar {
public:
    FittingTabBar();

    /// The width that the tabs may take.
    void setRoom(int width);
    bool showsTitle(int tab) const { return forms()[tab] != Form::Icon; }

    /// The panels decide how narrow the tabs may get.
    QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

protected:
    QSize tabSizeHint(int tab) const override;
    QSize minimumTabSizeHint(int tab) const override;
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    enum class Form { Both, Title, Icon };

    QList<Form> forms() const;
    QSize sizeOf(int tab, Form form) const;
    void layOutAgain();

    int room_ = 0;
};

} // namespace mathprog::ui
