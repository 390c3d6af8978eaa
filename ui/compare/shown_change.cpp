#include "ui/compare/shown_change.h"

#include "ui/widgets/numbers.h"
#include "ui/widgets/sheet_model.h"

namespace mathprog::ui {

QString shownChange(const Cell& cell) {
    const auto* number = std::get_if<double>(&cell);
    return number ? (*number > 0 ? "+" : "") + shownNumber(*number) : exactValue(cell).toString();
}

} // namespace mathprog::ui
