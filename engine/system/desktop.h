#pragma once

namespace mathprog {

enum class DesktopLook { Unknown, Light, Dark, HighContrast };

/// What the user has chosen in the system's settings, where the system has one place for that.
DesktopLook desktopLook();

} // namespace mathprog
