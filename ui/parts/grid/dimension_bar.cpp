#include "ui/parts/grid/dimension_bar.h"

#include "engine/analysis/grid/selection.h"
#include "engine/analysis/members/index_heading.h"
#include "ui/parts/grid/dimension_menu.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/session/text/conversions.h"

#include <QLabel>
#include <QMouseEvent>
#include <QPushButton>

namespace mathprog::ui {
namespace {

constexpr int gap = 6;
constexpr int gapBetweenZones = 14;
constexpr int widestChip = 180;
constexpr std::array zones = {Zone::Rows, Zone::Columns, Zone::Filters, Zone::Panels};

} // namespace

DimensionBar::DimensionBar(QWidget* before)
    : before_(before), ghost_(plainLabel({}, "ghost")), mark_(plainLabel({}, "dropMark")) {
    const QStringList titles = {tr("Rows"), tr("Columns"), tr("Filters"), tr("Panels")};
    const QStringList names = {"rowsZone", "columnsZone", "filtersZone", "panelsZone"};
    for (int zone = 0; zone < titles.size(); ++zone) {
        captions_[zone] = plainLabel(titles[zone], "muted");
        captions_[zone]->setObjectName(names[zone]);
        vacancies_[zone] = plainLabel({}, "vacancy");
        vacancies_[zone]->setToolTip(tr("Drag an index here"));
        captions_[zone]->setParent(this);
        vacancies_[zone]->setParent(this);
    }
    for (QLabel* label : {mark_, ghost_}) {
        label->setParent(this);
        label->hide();
    }
}

void DimensionBar::makeChips(std::size_t count) {
    while (std::cmp_less(chips_.size(), count)) {
        auto* chip = new QPushButton(this);
        chip->installEventFilter(this);
        connect(chip, &QPushButton::clicked, this, [this, chip] {
            auto* menu = new DimensionMenu(table_, layout_, chips_.indexOf(chip), this);
            connect(menu, &DimensionMenu::chosen, this, &DimensionBar::chosen);
            // Queued, so that the menu is gone before a dialog opens.
            connect(menu, &DimensionMenu::labelsWanted, this, &DimensionBar::labelsWanted, Qt::QueuedConnection);
            menu->popup(chip->mapToGlobal(chip->rect().bottomLeft()));
        });
        chips_ << chip;
    }
    for (qsizetype chip = 0; chip < chips_.size(); ++chip)
        chips_[chip]->setVisible(std::cmp_less(chip, count));
}

void DimensionBar::offerPanels(bool on) {
    offersPanels_ = on;
    if (table_)
        showLayout(table_, layout_);
}

void DimensionBar::showLayout(std::shared_ptr<const MemberTable> table, const GridLayout& layout) {
    table_ = std::move(table);
    layout_ = layout;
    makeChips(table_->dimensions.size());
    items_.clear();
    QWidget* previous = before_;
    for (std::size_t at = 0; at < zones.size(); ++at) {
        const std::span<const std::size_t> dimensions = layout.in(zones[at]);
        const bool isThere = zones[at] != Zone::Panels || offersPanels_ || !dimensions.empty();
        captions_[at]->setVisible(isThere);
        vacancies_[at]->setVisible(isThere && dimensions.empty());
        if (!isThere)
            continue;
        items_.push_back({captions_[at], zones[at], 0});
        if (dimensions.empty())
            items_.push_back({vacancies_[at], zones[at], 0});
        for (std::size_t position = 0; position < dimensions.size(); ++position) {
            const std::size_t dimension = dimensions[position];
            QString text = labelText(readableHeading(table_->dimensionName(dimension)));
            if (const std::string words = narrowingWords(*table_, layout, dimension, translateWord); !words.empty())
                text = tr("%1: %2").arg(text, fromUtf8(words));
            QPushButton* chip = chips_[static_cast<qsizetype>(dimension)];
            chip->setText(
                withoutMnemonics(fontMetrics().elidedText(text, Qt::ElideMiddle, scaledWithType(widestChip))));
            chip->setAccessibleName(tr("%1, in %2").arg(text, captions_[at]->text()));
            chip->setToolTip(tr("Drag it to Rows, Columns, Panels or Filters, or press it for a menu"));
            setTabOrder(std::exchange(previous, chip), chip);
            items_.push_back({chip, zones[at], position});
        }
    }
    place();
}

void DimensionBar::place() {
    const int line = chips_.isEmpty() ? 0 : chips_.first()->sizeHint().height();
    QPoint at;
    for (auto item = items_.begin(); item != items_.end(); ++item) {
        const int width = item->widget->sizeHint().width();
        const bool isCaption = std::ranges::count(captions_, item->widget) > 0;
        if (at.x() > 0)
            at.rx() += isCaption ? gapBetweenZones : gap;
        const int withNext = isCaption ? width + gap + (item + 1)->widget->sizeHint().width() : width;
        if (at.x() > 0 && at.x() + withNext > this->width())
            at = {0, at.y() + line + gap};
        item->widget->setGeometry(at.x(), at.y(), width, line);
        at.rx() += width;
    }
    setFixedHeight(at.y() + line);
}

void DimensionBar::resizeEvent(QResizeEvent* /*event*/) {
    place();
}

std::optional<DimensionBar::Drop> DimensionBar::dropAt(QPoint point) const {
    constexpr int reach = 40;
    if (!rect().marginsAdded({reach, reach, reach, reach}).contains(point))
        return std::nullopt;
    const auto distance = [&](const Item& item) {
        const QRect box = item.widget->geometry();
        return std::max({0, box.left() - point.x(), point.x() - box.right()}) +
               20 * std::abs(point.y() - box.center().y());
    };
    auto item = std::ranges::min_element(items_, {}, distance);
    const bool onCaption = std::ranges::count(captions_, item->widget) > 0;
    if (onCaption)
        ++item;
    const QRect box = item->widget->geometry();
    if (!qobject_cast<QPushButton*>(item->widget))
        return Drop{item->zone, 0, box};
    const bool after = !onCaption && point.x() > box.center().x();
    return Drop{item->zone, item->position + (after ? 1 : 0),
                QRect(after ? box.right() + 2 : box.left() - 4, box.top(), 3, box.height())};
}

void DimensionBar::drag(QPushButton* chip, QPoint pointer) {
    chip->setDown(false);
    const std::optional<Drop> target = dropAt(pointer);
    mark_->setVisible(target.has_value());
    mark_->setGeometry(target ? target->mark : QRect());
    ghost_->setText(chip->text().replace("&&", "&"));
    ghost_->setGeometry(pointer.x() + gap, std::clamp(pointer.y() - chip->height() / 2, 0, height() - chip->height()),
                        chip->width(), chip->height());
    ghost_->show();
    ghost_->raise();
}

void DimensionBar::drop(std::size_t dimension, QPoint pointer) {
    ghost_->hide();
    mark_->hide();
    std::optional<Drop> target = dropAt(pointer);
    if (!target)
        return;
    const std::span<const std::size_t> others = layout_.in(target->zone);
    if (std::cmp_less(std::ranges::find(others, dimension) - others.begin(), target->position))
        --target->position;
    GridLayout layout = layout_;
    layout.move(dimension, target->zone, target->position);
    emit chosen(layout);
}

bool DimensionBar::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseMove && type != QEvent::MouseButtonRelease)
        return false;
    auto* chip = static_cast<QPushButton*>(watched);
    const QPoint pointer = chip->mapToParent(static_cast<QMouseEvent*>(event)->pos());
    const bool dragging = !ghost_->isHidden();
    if (type == QEvent::MouseButtonPress) {
        pressed_ = pointer;
    } else if (type == QEvent::MouseButtonRelease && dragging) {
        drop(chips_.indexOf(chip), pointer);
    } else if (type == QEvent::MouseMove &&
               (dragging || (chip->isDown() && (pointer - pressed_).manhattanLength() > gap))) {
        drag(chip, pointer);
        return true;
    }
    return false;
}

} // namespace mathprog::ui
