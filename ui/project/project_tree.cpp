#include "ui/project/project_tree.h"

#include "ui/actions/actions.h"
#include "ui/editor/documents.h"
#include "ui/project/run_choice.h"
#include "ui/theme/theme.h"
#include "ui/widgets/plain_text.h"

#include <QDir>
#include <QDirIterator>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace mathprog::ui {
namespace {

constexpr int nameRole = Qt::UserRole;
/// The tick or icon, and the padding of both columns.
constexpr int ornamentsWidth = 72;
/// A model may lie in a folder of downloads, which must not hold up the window.
constexpr int mostEntries = 5000;
constexpr int mostSniffed = 100;

std::optional<FileKind> sniff(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    return kindByText(file.read(1 << 14).toStdString());
}

QString nameOf(const QTreeWidgetItem* item) {
    return item ? item->data(0, nameRole).toString() : QString();
}

} // namespace

ProjectTree::ProjectTree(Documents& documents, RunChoice& choice, const Theme& theme, Actions& actions)
    : documents_(documents), choice_(choice), theme_(theme) {
    setProperty("look", "sidebar");
    setAccessibleName(tr("Project files"));
    setColumnCount(2);
    setHeaderHidden(true);
    setIndentation(0);
    setItemsExpandable(false);
    setIconSize({20, 10});
    setTextElideMode(Qt::ElideMiddle);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    addActions(actions);

    rescan_.setSingleShot(true);
    rescan_.setInterval(200);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &rescan_, qOverload<>(&QTimer::start));
    connect(&rescan_, &QTimer::timeout, this, [this] {
        scanFolder();
        refresh();
    });
    // Queued, because a refresh may delete the item whose click caused it.
    connect(&choice, &RunChoice::changed, this, &ProjectTree::refresh, Qt::QueuedConnection);
    connect(&theme, &Theme::changed, this, &ProjectTree::rebuild);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        if (!describing_)
            choice_.setAttached(nameOf(item), item->checkState(0) == Qt::Checked);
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

void ProjectTree::scanFolder() {
    beside_.clear();
    if (folder_.isEmpty())
        return;
    QDirIterator entries(folder_, QDir::Files);
    for (int seen = 0, sniffed = 0; entries.hasNext() && seen < mostEntries; ++seen) {
        const QString path = entries.next();
        auto kind = kindByName(path);
        if (!kind && path.endsWith(".txt", Qt::CaseInsensitive) && sniffed++ < mostSniffed)
            kind = sniff(path);
        if (kind && kind != FileKind::Table)
            beside_[path] = *kind;
    }
}

void ProjectTree::refresh() {
    const Document* anchor = choice_.model().isEmpty() ? documents_.current() : documents_.named(choice_.model());
    const QString folder = anchor && anchor->hasFile() ? QFileInfo(anchor->name()).path() : QString();
    const bool moved = folder != folder_;
    if (moved) {
        if (!folder_.isEmpty())
            watcher_.removePath(folder_);
        folder_ = folder;
        if (!folder_.isEmpty())
            watcher_.addPath(folder_);
        scanFolder();
    }
    Files files = beside_;
    for (const QString& name : choice_.data())
        files[name] = FileKind::Data;
    for (const Document* document : documents_.all())
        files[document->name()] = document->kind();
    if (moved || files != listed_) {
        listed_ = files;
        rebuild();
    } else {
        describeAll();
    }
}

void ProjectTree::describeAll() {
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable); *item; ++item)
        describe(**item);
}

void ProjectTree::rebuild() {
    const QScopedValueRollback guard(describing_, true);
    clear();
    QMap<QString, QTreeWidgetItem*> sections;
    const auto sectionOf = [&](const QString& folder) {
        QTreeWidgetItem*& section = sections[folder];
        if (section)
            return section;
        section = new QTreeWidgetItem(this, {folder.isEmpty() ? tr("Not saved yet") : QDir(folder).dirName()});
        QFont strong = font();
        strong.setWeight(QFont::DemiBold);
        section->setFont(0, strong);
        section->setForeground(0, theme_.colour(Role::Muted));
        section->setFlags(Qt::ItemIsEnabled);
        section->setSizeHint(0, {0, fontMetrics().height() + 18});
        section->setTextAlignment(0, Qt::AlignLeft | Qt::AlignBottom);
        section->setFirstColumnSpanned(true);
        section->setExpanded(true);
        if (!folder.isEmpty())
            section->setToolTip(0, plainToolTip(QDir::toNativeSeparators(folder)));
        return section;
    };
    if (!folder_.isEmpty())
        sectionOf(folder_);
    for (const FileKind kind : {FileKind::Model, FileKind::Lp, FileKind::Mps, FileKind::Glp, FileKind::Data}) {
        for (const QString& name : listed_.keys(kind)) {
            const QString folder = QDir::isAbsolutePath(name) ? QFileInfo(name).path() : QString();
            auto* item = new QTreeWidgetItem(sectionOf(folder), {titleOf(name)});
            item->setData(0, nameRole, name);
            item->setToolTip(0, plainToolTip(QDir::toNativeSeparators(name)));
            item->setForeground(1, theme_.colour(Role::Muted));
            item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
            describe(*item);
        }
    }
}

void ProjectTree::describe(QTreeWidgetItem& item) {
    const QScopedValueRollback guard(describing_, true);
    const QString name = nameOf(&item);
    const bool inRun = name == choice_.model() || choice_.data().contains(name);
    if (isRunnable(listed_.value(name)))
        item.setIcon(0, theme_.icon("run", inRun ? Role::Accent : Role::Border));
    else if (choice_.model().isEmpty() || isProblemFile(listed_.value(choice_.model())))
        item.setData(0, Qt::CheckStateRole, {});
    else
        item.setCheckState(0, inRun ? Qt::Checked : Qt::Unchecked);
    const bool onOffer = item.data(0, Qt::CheckStateRole).isValid() && choice_.data().isEmpty();
    item.setText(1, inRun ? tr("in this run") : onOffer ? tr("tick to use") : QString());
    // The name matters more than the remark, which the tick or the icon repeats.
    const int needed = fontMetrics().horizontalAdvance(item.text(0) + item.text(1)) + ornamentsWidth;
    if (needed > viewport()->width())
        item.setText(1, {});
    if (item.isFirstColumnSpanned() != item.text(1).isEmpty())
        item.setFirstColumnSpanned(item.text(1).isEmpty());
    const bool inFront = documents_.current() && documents_.current()->name() == name;
    if (inFront && !hasFocus())
        setCurrentItem(&item);
}

void ProjectTree::openItem(const QTreeWidgetItem* item) {
    if (const QString name = nameOf(item); !name.isEmpty())
        documents_.open(name);
}

void ProjectTree::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    describeAll();
}

void ProjectTree::mouseReleaseEvent(QMouseEvent* event) {
    const QStringList before = choice_.data();
    QTreeWidget::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && choice_.data() == before)
        openItem(itemAt(event->position().toPoint()));
}

void ProjectTree::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        openItem(currentItem());
        return;
    }
    // Space ticks only in the first column.
    if (currentItem() && currentColumn() != 0)
        setCurrentItem(currentItem(), 0);
    QTreeWidget::keyPressEvent(event);
}

} // namespace mathprog::ui
