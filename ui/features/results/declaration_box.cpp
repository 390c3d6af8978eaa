#include "ui/features/results/declaration_box.h"

#include "engine/system/one_of.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/session/text/conversions.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>
#include <QStandardItemModel>
#include <QVBoxLayout>

namespace mathprog::ui {

namespace {

/// A list below a field that narrows it. The field keeps the focus, and passes on the keys that move.
class SearchPopup : public QFrame {
public:
    explicit SearchPopup(QComboBox& box) : QFrame(&box, Qt::Popup), list_(new QListWidget) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("declarationSearch");
        setProperty("look", "tile");
        QLineEdit* field = filterField();
        field->setMaximumWidth(QWIDGETSIZE_MAX);
        list_->setAccessibleName(box.accessibleName());
        list_->setFocusPolicy(Qt::NoFocus);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(4, 4, 4, 4);
        layout->addWidget(field);
        layout->addWidget(list_);
        const auto fill = [this, &box](const QString& typed) {
            list_->clear();
            for (int at = 0; at < box.count(); ++at) {
                const auto isIn = [&](const QString& word) {
                    return box.itemText(at).contains(word, Qt::CaseInsensitive);
                };
                const bool isEntry = box.itemData(at).isValid();
                if (!typed.isEmpty() && (!isEntry || !std::ranges::all_of(typed.split(' '), isIn)))
                    continue;
                auto* item = new QListWidgetItem(box.itemText(at), list_);
                item->setData(Qt::UserRole, at);
                item->setFlags(isEntry ? item->flags() : Qt::NoItemFlags);
            }
            list_->setCurrentRow(typed.isEmpty() ? box.currentIndex() : 0);
        };
        const auto choose = [this, &box] {
            if (const QListWidgetItem* item = list_->currentItem();
                item && item->data(Qt::UserRole).toInt() < box.count()) {
                box.setCurrentIndex(item->data(Qt::UserRole).toInt());
                close();
                emit box.activated(box.currentIndex());
            }
        };
        connect(field, &QLineEdit::textChanged, this, fill);
        connect(field, &QLineEdit::returnPressed, this, choose);
        connect(list_, &QListWidget::itemClicked, this, choose);
        fill({});
        resize(std::clamp(list_->sizeHintForColumn(0) + 50, 240, 420), fontMetrics().height() * 20);
        const QRect room = box.screen()->availableGeometry();
        const QPoint below = box.mapToGlobal(box.rect().bottomLeft());
        move(std::min(below.x(), room.right() - width()), std::min(below.y(), room.bottom() - height()));
        field->setFocus();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (isOneOf(event->key(), Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown))
            static_cast<QObject*>(list_)->event(event);
        else
            QFrame::keyPressEvent(event);
    }

private:
    QListWidget* list_;
};

} // namespace

void DeclarationBox::showPopup() {
    constexpr int shortList = 24;
    if (count() <= shortList)
        return ChoiceBox::showPopup();
    (new SearchPopup(*this))->show();
}

DeclarationBox::DeclarationBox() : ChoiceBox(tr("Declaration")) {
    setProperty("look", "strong");
    connect(this, &QComboBox::activated, this, [this] {
        picked_ = currentData().toString();
        emit picked();
    });
}

void DeclarationBox::addBlocks(const LineSet& set, const QString& all) {
    if (!set.problem)
        return;
    std::vector<const Block*> blocks;
    std::size_t lines = 0;
    std::size_t indexed = 0;
    for (const Block& block : set.lines().blocks) {
        // The auxiliary rows of a constraint are listed with its own.
        const bool isListedElsewhere = set.side == Side::Constraints && block.origin && !block.origin->isVariable;
        if (block.count > 0 && !block.name.empty() && !isListedElsewhere)
            blocks.push_back(&block);
        lines += block.isObjective ? 0 : block.count;
        indexed += block.isObjective || block.count == 1 || block.name.empty() ? 0 : block.count;
    }
    const auto objectives =
        std::stable_partition(blocks.begin(), blocks.end(), [](const Block* block) { return !block->isObjective; });
    if (!all.isEmpty() && lines > 0 && objectives - blocks.begin() != 1)
        addName("", all);
    for (const Block* block : blocks) {
        const QString name = fromUtf8(block->name);
        addName(name, block->isObjective ? tr("%1 (objective)").arg(name)
                      : block->origin    ? tr("%1 (auxiliary)").arg(name)
                                         : name);
        // A table for each declaration suits indexed ones; single ones would each get a table of one row.
        if (!suitable_ && !all.isEmpty() && block->count > 1 && !block->origin && indexed * 4 >= lines * 3)
            suitable_ = name;
    }
}

void DeclarationBox::addHeading(const QString& text) {
    heading_ = text;
}

void DeclarationBox::addName(const QString& name, const QString& text) {
    if (!heading_.isEmpty()) {
        addItem(std::exchange(heading_, {}));
        static_cast<QStandardItemModel*>(model())->item(count() - 1)->setFlags(Qt::NoItemFlags);
    }
    addItem(text.isEmpty() ? name : text, name);
    // The box is bold, and in its list only the headings are.
    QFont plain;
    plain.setWeight(QFont::Normal);
    setItemData(count() - 1, plain, Qt::FontRole);
}

void DeclarationBox::settle() {
    heading_.clear();
    int first = 0;
    while (first < count() && !itemData(first).isValid())
        ++first;
    setCurrentIndex(first < count() ? first : -1);
    for (const std::optional<QString>& name : {std::exchange(suitable_, {}), picked_})
        if (const int at = name ? findData(*name) : -1; at >= 0)
            setCurrentIndex(at);
}

std::optional<std::string> DeclarationBox::name() const {
    return currentData().isValid() ? std::optional(currentData().toString().toStdString()) : std::nullopt;
}

bool DeclarationBox::pick(const std::string& name) {
    const int at = findData(QString::fromStdString(name));
    if (at >= 0) {
        setCurrentIndex(at);
        picked_ = currentData().toString();
    }
    return at >= 0;
}

} // namespace mathprog::ui
