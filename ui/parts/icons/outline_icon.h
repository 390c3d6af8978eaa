#pragma once

#include <QIcon>

namespace mathprog::ui {

/// The side of an icon in menus, tabs and lists, for text of the normal size.
constexpr int iconSide = 16;

/// A picture from resources/icons, drawn in one colour when it is first shown, and sharp at any size. Without `ink` it
/// takes the palette's quiet text colour, and so follows the theme.
QIcon outlineIcon(const QString& name, const QColor& ink = {});

/// The icon of a command, by its id in Actions. A tab has that of its command, "view." and its name. It may be null.
QIcon commandIcon(const QString& id);

} // namespace mathprog::ui
