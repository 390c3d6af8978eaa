#pragma once

#include "engine/data/override.h"

#include <QComboBox>

namespace mathprog::ui {

class MemberBox;

/// Chooses the kind of an override, among those that the declaration in a MemberBox takes.
class ChangeBox : public QComboBox {
    Q_OBJECT

public:
    ChangeBox(const MemberBox& target, bool offersOff);

    Override::Kind kind() const;
    /// Whether the choice is to switch a constraint off.
    bool isOff() const;
    /// It is chosen whenever the declaration takes it, until the user chooses another.
    void prefer(const Override& like);

signals:
    void chosen();

private:
    void list();

    const MemberBox& target_;
    bool offersOff_;
    /// An item's data.
    int preferred_ = 0;
};

} // namespace mathprog::ui
