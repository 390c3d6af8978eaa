#pragma once

#include <QPushButton>

class QTabWidget;

namespace mathprog::ui {

/// A button in the corner of some tabs, with a menu of them all. When the tabs do not all fit, it takes their icons
/// away, and it shows only if that is not enough.
class TabList : public QPushButton {
public:
    /// It belongs to the tabs.
    TabList(QTabWidget& tabs, const QString& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QTabWidget& tabs_;
};

} // namespace mathprog::ui
