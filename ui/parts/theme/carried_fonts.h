#pragma once

namespace mathprog::ui {

/// Adds the fonts that the packages for Windows and the portable archive carry. Call it before any font is chosen.
void loadCarriedFonts();

} // namespace mathprog::ui
