#include "ui/parts/widgets/borrowed_room.h"

#include <QSplitter>

namespace mathprog::ui {

BorrowedRoom::BorrowedRoom(QSplitter& splitter) : QObject(&splitter), splitter_(splitter) {
    connect(&splitter, &QSplitter::splitterMoved, this, [this] { ownHeight_.reset(); });
}

void BorrowedRoom::ask(int height) {
    constexpr int mostPercent = 45;
    const QList<int> sizes = splitter_.sizes();
    const int total = sizes[0] + sizes[1];
    const int own = ownHeight_.value_or(sizes[1]);
    const int given = std::max(own, std::min(height, total * mostPercent / 100));
    // A part without a size is hidden.
    if (sizes.contains(0) || given == sizes[1])
        return;
    ownHeight_ = given > own ? std::optional(own) : std::nullopt;
    splitter_.setSizes({total - given, given});
}

} // namespace mathprog::ui
