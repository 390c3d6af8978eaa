#include "engine/system/desktop.h"

#include "engine/system/windows/win32.h"

namespace mathprog {

DesktopLook desktopLook() {
    HIGHCONTRASTW contrast{.cbSize = sizeof(HIGHCONTRASTW)};
    if (SystemParametersInfoW(SPI_GETHIGHCONTRAST, sizeof contrast, &contrast, 0) &&
        contrast.dwFlags & HCF_HIGHCONTRASTON)
        return DesktopLook::HighContrast;
    DWORD isLight = 1;
    DWORD size = sizeof isLight;
    RegGetValueW(HKEY_CURRENT_USER, LR"(Software\Microsoft\Windows\CurrentVersion\Themes\Personalize)",
                 L"AppsUseLightTheme", RRF_RT_REG_DWORD, nullptr, &isLight, &size);
    return isLight ? DesktopLook::Light : DesktopLook::Dark;
}

} // namespace mathprog
