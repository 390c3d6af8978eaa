#include "engine/system/desktop.h"

namespace mathprog {

DesktopLook desktopLook() {
    return DesktopLook::Unknown;
}

} // namespace mathprog
