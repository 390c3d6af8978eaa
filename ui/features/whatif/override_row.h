#pragma once

#include "engine/analysis/sweep/sweep_range.h"
#include "engine/data/override.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QSlider;

namespace mathprog::ui {

class Overrides;
class Theme;

/// One override: its name with a menu, a slider, its sign and value, what it was, and a button that removes it.
/// An overlay, and a constraint that is switched off, have a few words in place of the slider and the value.
class OverrideRow : public QWidget {
    Q_OBJECT

public:
    OverrideRow(Overrides& overrides, Override shown, const Theme& theme);

    const Override& shown() const { return shown_; }
    /// Whether it can show that override by showValue().
    bool fits(const Override& one) const;
    void showValue(const std::string& value);
    /// Gives the focus to the slider, or else to the value or the name.
    void takeFocus();

signals:
    /// For an overlay, its file is wanted.
    void editWanted();
    void sweepWanted();

protected:
    void changeEvent(QEvent* event) override;

private:
    QString title() const;
    void fitToFont();
    void slide(int step);

    Overrides& overrides_;
    Override shown_;
    std::optional<SweepRange> range_;
    QPushButton* name_;
    QSlider* slider_;
    QLabel* sign_;
    QLineEdit* value_;
    QLabel* original_;
};

} // namespace mathprog::ui
