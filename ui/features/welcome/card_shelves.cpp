#include "ui/features/welcome/card_shelves.h"

#include "ui/parts/theme/type_scale.h"
#include "ui/parts/widgets/plain_text.h"

#include <QGridLayout>
#include <QLabel>

namespace mathprog::ui {

CardShelves::CardShelves() {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void CardShelves::setGroup(const QString& heading, const QList<QWidget*>& cards) {
    const auto known = std::ranges::find_if(groups_, [&](const Group& one) { return one.heading->text() == heading; });
    Group& group = known != groups_.end() ? *known : groups_.emplaceBack(Group{plainLabel(heading, "section"), {}});
    group.heading->setParent(this);
    group.heading->setContentsMargins(0, 12, 0, 0);
    group.heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    group.heading->setHidden(cards.isEmpty());
    qDeleteAll(std::exchange(group.cards, cards));
    for (QWidget* card : cards)
        card->setParent(this);
    // The first arrangement waits for the first size.
    if (columns_ > 0)
        arrange();
}

/// The gallery's chapters fill rows of these lengths best.
int CardShelves::fittingColumns() const {
    const int room = width() / scaledWithType(195);
    return room >= 6 ? 6 : room >= 4 ? 4 : 3;
}

void CardShelves::resizeEvent(QResizeEvent* /*event*/) {
    if (std::exchange(columns_, fittingColumns()) != fittingColumns())
        arrange();
}

void CardShelves::arrange() {
    delete layout();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(10);
    for (int column = 0; column < columns_; ++column)
        grid->setColumnStretch(column, 1);
    int headingRow = 0;
    int column = 0;
    for (const Group& group : groups_) {
        const int count = static_cast<int>(group.cards.size());
        if (count == 0)
            continue;
        if (column > 0 && column + count > columns_) {
            headingRow = grid->rowCount();
            column = 0;
        }
        grid->addWidget(group.heading, headingRow, column, 1, std::min(count, columns_));
        for (QWidget* card : group.cards) {
            grid->addWidget(card, headingRow + 1 + column / columns_, column % columns_);
            card->show();
            ++column;
        }
    }
}

} // namespace mathprog::ui
