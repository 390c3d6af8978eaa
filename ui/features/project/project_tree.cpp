#include "ui/features/project/project_tree.h"

#include "ui/features/project/tree_commands.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/choice/run_choice.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace mathprog::ui {
namespace {

using Kind = TreeEntry::Kind;

constexpr int rowRole = Qt::UserRole;
/// The tick or icon, and the space around a name and its remark.
constexpr int ornamentsWidth = 52;

/// Draws the hidden second column at the right of the first, so that each name has all the room that its row leaves.
class EntryPainter : public QStyledItemDelegate {
public:
    EntryPainter(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), theme_(theme) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int margin = 11;
        constexpr int gap = 6;
        const QString remark = index.siblingAtColumn(1).data().toString();
        if (remark.isEmpty())
            return QStyledItemDelegate::paint(painter, option, index);
        QStyleOptionViewItem row = option;
        initStyleOption(&row, index);
        const QStyle* style = row.widget->style();
        QRect room = style->subElementRect(QStyle::SE_ItemViewItemText, &row, row.widget);
        room.setLeft(room.left() + style->pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, row.widget) + 1);
        room.setRight(row.rect.right() - margin);
        const QString name = std::exchange(row.text, {});
        style->drawControl(QStyle::CE_ItemViewItem, &row, painter, row.widget);

        const QFontMetrics& metrics = row.fontMetrics;
        const int nameWidth = std::min(metrics.horizontalAdvance(name), room.width() / 3);
        const QString shown = metrics.elidedText(remark, Qt::ElideRight, room.width() - nameWidth - gap);
        painter->save();
        painter->setFont(row.font);
        painter->setPen(theme_.colour(Role::Muted));
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, shown);
        painter->setPen(theme_.colour(Role::Text));
        painter->drawText(
            room, Qt::AlignVCenter,
            metrics.elidedText(name, Qt::ElideMiddle, room.width() - metrics.horizontalAdvance(shown) - gap + 1));
        painter->restore();
    }

private:
    const Theme& theme_;
};

} // namespace

ProjectTree::ProjectTree(TreeEntries& entries, const TreeCommands& commands, Documents& documents, RunChoice& choice,
                         const Theme& theme, Actions& actions)
    : entries_(entries), commands_(commands), documents_(documents), choice_(choice), theme_(theme) {
    setObjectName("projectTree");
    setProperty("look", "sidebar");
    setAccessibleName(tr("Project files"));
    setColumnCount(2);
    setHeaderHidden(true);
    setIndentation(0);
    setItemsExpandable(false);
    setIconSize({20, 15});
    setTextElideMode(Qt::ElideMiddle);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    hideColumn(1);
    setItemDelegate(new EntryPainter(theme, this));
    addActions(actions);

    // Queued, because a refresh may delete the item whose click caused it.
    connect(&entries, &TreeEntries::changed, this, &ProjectTree::refresh, Qt::QueuedConnection);
    connect(&theme, &Theme::changed, this, &ProjectTree::rebuild);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        if (!describing_)
            choice_.setAttached(entryOf(item).name, item->checkState(0) == Qt::Checked);
    });
}

void ProjectTree::addActions(Actions& actions) {
    QAction* isData = actions.add("data.isData", {Menu::Data, 10}, tr("This File Holds &Data"), {}, [this] {
        Document* document = documents_.current();
        documents_.setKind(document, document->kind() == FileKind::Data ? FileKind::Model : FileKind::Data);
    });
    QAction* attach = actions.add("data.attach", {Menu::Data, 10}, tr("&Use This File in the Run"), {}, [this] {
        const QString name = documents_.current()->name();
        choice_.setAttached(name, !choice_.data().contains(name));
    });
    isData->setCheckable(true);
    attach->setCheckable(true);
    const auto enable = [this, isData, attach] {
        const Document* document = documents_.current();
        isData->setEnabled(document != nullptr);
        isData->setChecked(document && document->kind() == FileKind::Data);
        attach->setEnabled(isData->isChecked() && !choice_.model().isEmpty());
        attach->setChecked(document && choice_.data().contains(document->name()));
    };
    connect(&choice_, &RunChoice::changed, this, enable);
    enable();
    actions.add("view.project", {Menu::View, 20}, tr("Project &Files"), {QKeySequence("Ctrl+Shift+E")},
                [this] { setFocus(); });
}

QStringList ProjectTree::files() const {
    QStringList names;
    for (const TreeEntry& entry : listed_)
        if (entry.kind == Kind::Model || entry.kind == Kind::Data)
            names << entry.name;
    return names;
}

TreeEntry ProjectTree::entryOf(const QTreeWidgetItem* item) const {
    return item ? listed_.value(item->data(0, rowRole).toInt()) : TreeEntry();
}

void ProjectTree::refresh() {
    const TreeEntry current = entryOf(currentItem());
    const QList<TreeEntry> before = std::exchange(listed_, entries_.list());
    if (std::ranges::equal(before, listed_, &TreeEntry::isSameRow)) {
        describeAll();
        return followFront();
    }
    const int scrolled = verticalScrollBar()->value();
    rebuild();
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable); *item && hasFocus(); ++item)
        if (entryOf(*item).isSameRow(current))
            setCurrentItem(*item);
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    followFront();
}

// A click on an editor's tab leaves the focus in the tree, where describe() spares the user's own place.
void ProjectTree::followFront() {
    const QString front = documents_.current() ? documents_.current()->name() : QString();
    if (std::exchange(front_, front) == front)
        return;
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable); *item; ++item)
        if (const TreeEntry entry = entryOf(*item); entry.isFile() && entry.name == front)
            setCurrentItem(*item);
}

void ProjectTree::describeAll() {
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable); *item; ++item)
        describe(**item);
}

void ProjectTree::rebuild() {
    const QScopedValueRollback guard(describing_, true);
    clear();
    QTreeWidgetItem* section = nullptr;
    for (int row = 0; row < listed_.size(); ++row) {
        const TreeEntry& entry = listed_[row];
        auto* item = entry.kind == Kind::Section ? new QTreeWidgetItem(this) : new QTreeWidgetItem(section);
        item->setText(0, entry.title);
        item->setData(0, rowRole, row);
        if (entry.kind == Kind::Section || entry.kind == Kind::NewConnection || entry.kind == Kind::NewRun ||
            entry.kind == Kind::Note)
            item->setForeground(0, theme_.colour(Role::Muted));
        if (entry.kind != Kind::Section) {
            describe(*item);
            continue;
        }
        section = item;
        if (!entry.tip.isEmpty())
            section->setToolTip(0, plainToolTip(entry.tip));
        QFont strong = font();
        strong.setWeight(QFont::DemiBold);
        section->setFont(0, strong);
        section->setFlags(Qt::ItemIsEnabled);
        section->setSizeHint(0, {0, fontMetrics().height() + 18});
        section->setTextAlignment(0, Qt::AlignLeft | Qt::AlignBottom);
        section->setExpanded(true);
    }
}

QIcon ProjectTree::iconOf(const TreeEntry& entry) const {
    if (entry.kind == Kind::Model || entry.kind == Kind::Run)
        return entry.inRun ? theme_.icon("run", Role::Accent)
                           : theme_.icon(entry.kind == Kind::Model ? "model" : "scenario", Role::Faint);
    if (entry.fold != TreeEntry::Fold::None)
        return theme_.icon(entry.fold == TreeEntry::Fold::Open ? "chevron" : "chevron-right", Role::Muted);
    if (entry.kind == Kind::TableFile || entry.kind == Kind::Table)
        return theme_.icon("table", Role::Faint);
    if (entry.kind == Kind::Connection)
        return theme_.icon("database", Role::Faint);
    if (isOneOf(entry.kind, Kind::Board, Kind::View, Kind::Report))
        return theme_.icon(entry.kind == Kind::Board  ? "board"
                           : entry.kind == Kind::View ? "chart"
                                                      : "report",
                           Role::Faint);
    if (isOneOf(entry.kind, Kind::NewConnection, Kind::NewRun, Kind::NewReport))
        return theme_.icon("plus", Role::Faint);
    if (entry.isFile() && !entry.canTick)
        return theme_.icon(entry.kind == Kind::Data ? "data" : "file", Role::Faint);
    QPixmap blank(iconSize());
    blank.fill(Qt::transparent);
    return entry.canTick ? QIcon() : blank;
}

void ProjectTree::describe(QTreeWidgetItem& item) {
    const QScopedValueRollback guard(describing_, true);
    const TreeEntry entry = entryOf(&item);
    item.setIcon(0, iconOf(entry));
    item.setToolTip(0, entry.tip.isEmpty() ? QString() : plainToolTip(entry.tip));
    item.setData(0, Qt::CheckStateRole, entry.canTick ? entry.inRun ? Qt::Checked : Qt::Unchecked : QVariant());
    // The name matters more than a remark which the tick or the icon repeats.
    const int needed = fontMetrics().horizontalAdvance(entry.title + entry.remark) + ornamentsWidth;
    item.setText(1, needed > viewport()->width() && entry.kind != Kind::Run ? QString() : entry.remark);
    item.setData(0, Qt::AccessibleDescriptionRole, entry.remark);
    const bool inFront = entry.isFile() && documents_.current() && documents_.current()->name() == entry.name;
    if (inFront && !hasFocus())
        setCurrentItem(&item);
}

void ProjectTree::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    describeAll();
}

void ProjectTree::mouseReleaseEvent(QMouseEvent* event) {
    const QStringList before = choice_.data();
    QTreeWidget::mouseReleaseEvent(event);
    if (!std::exchange(afterDoubleClick_, false) && event->button() == Qt::LeftButton && choice_.data() == before)
        commands_.click(entryOf(itemAt(event->position().toPoint())));
}

void ProjectTree::mouseDoubleClickEvent(QMouseEvent* event) {
    const TreeEntry entry = entryOf(itemAt(event->position().toPoint()));
    QTreeWidget::mouseDoubleClickEvent(event);
    afterDoubleClick_ = true;
    if (event->button() == Qt::LeftButton && !entry.canTick && entry.fold == TreeEntry::Fold::None)
        commands_.activate(entry);
}

// F2 and Delete belong to the tree while it has the focus.
bool ProjectTree::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride)
        for (const TreeCommand& command : commands_.of(entryOf(currentItem())))
            if (command.key == QKeySequence(static_cast<QKeyEvent*>(event)->keyCombination()))
                event->accept();
    return QTreeWidget::event(event);
}

void ProjectTree::keyPressEvent(QKeyEvent* event) {
    const TreeEntry entry = entryOf(currentItem());
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        return commands_.activate(entry);
    if ((key == Qt::Key_Right && entry.fold == TreeEntry::Fold::Closed) ||
        (key == Qt::Key_Left && entry.fold == TreeEntry::Fold::Open))
        return entries_.toggle(entry);
    for (const TreeCommand& command : commands_.of(entry))
        if (!command.key.isEmpty() && command.key == QKeySequence(event->keyCombination()))
            return command.perform();
    QTreeWidget::keyPressEvent(event);
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const TreeCommand& command : commands_.of(entryOf(byMouse ? itemAt(event->pos()) : currentItem()))) {
        QAction* action = menu->addAction(command.text);
        action->setShortcut(command.key);
        action->setShortcutVisibleInContextMenu(true);
        connect(action, &QAction::triggered, this, command.perform, Qt::QueuedConnection);
    }
    menu->addSeparator();
    menu->addActions(commands_.general());
    menu->popup(event->globalPos());
}

} // namespace mathprog::ui
