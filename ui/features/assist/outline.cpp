#include "ui/features/assist/outline.h"

#include "ui/features/assist/navigation.h"
#include "ui/features/assist/run_figures.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/theme/theme.h"
#include "ui/session/documents/span_range.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

using Kind = Statement::Kind;

/// The language's own words, which are not translated.
QString keywordOf(const Statement& statement) {
    switch (statement.kind) {
    case Kind::Set: return "set";
    case Kind::Parameter: return "param";
    case Kind::Variable: return "var";
    case Kind::Constraint: return "s.t.";
    case Kind::Objective: return static_cast<const Declaration&>(statement).maximize ? "max" : "min";
    default: return fromUtf8(statement.keyword.text());
    }
}

/// For what keywordOf() gives, in the colour that such a name has in the editor.
QIcon statementIcon(const QString& keyword, const Theme& theme) {
    static const QHash<QString, std::pair<const char*, Role>> icons = {
        {"set", {"set", Role::Number}},        {"param", {"parameter", Role::Parameter}},
        {"var", {"variable", Role::Variable}}, {"s.t.", {"constraints", Role::Faint}},
        {"max", {"target", Role::Faint}},      {"min", {"target", Role::Faint}},
        {"table", {"table", Role::Faint}}};
    const auto [name, role] = icons.value(keyword, {"model", Role::Faint});
    return theme.icon(name, role);
}

/// Draws the hidden second column at the right of the first, so that each name has all the room that its row leaves.
class RowPainter : public QStyledItemDelegate {
public:
    RowPainter(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), theme_(theme) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int margin = 11;
        constexpr int indent = 8;
        if (!index.parent().isValid())
            return QStyledItemDelegate::paint(painter, option, index);
        if (option.state & QStyle::State_Selected)
            painter->fillRect(option.rect, theme_.colour(Role::Selection));
        const QString detail = index.siblingAtColumn(1).data().toString();
        constexpr int side = 15;
        statementIcon(detail.section(' ', 0, 0), theme_)
            .paint(painter, option.rect.left() + margin, option.rect.center().y() - side / 2, side, side);
        const QRect room = option.rect.adjusted(margin + side + indent + 3, 0, -margin, 0);
        const int left = room.width() - option.fontMetrics.horizontalAdvance(detail) - indent;
        painter->save();
        painter->setPen(theme_.colour(Role::Muted));
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, detail);
        painter->setPen(theme_.colour(Role::Text));
        painter->drawText(room, Qt::AlignVCenter,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideMiddle, left));
        painter->restore();
    }

private:
    const Theme& theme_;
};

} // namespace

Outline::Outline(const Workbench& bench, Navigation& navigation, const RunFigures& figures, const RunSession& session)
    : bench_(bench), navigation_(navigation), figures_(figures), session_(session),
      heading_(new QTreeWidgetItem(this, {tr("Outline")})) {
    setObjectName("outline");
    setAccessibleName(tr("Outline"));
    setProperty("look", "sidebar");
    setHeaderHidden(true);
    setColumnCount(2);
    setIndentation(0);
    setUniformRowHeights(true);
    setItemsExpandable(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hideColumn(1);
    setItemDelegate(new RowPainter(bench.theme, this));
    QFont strong = font();
    strong.setWeight(QFont::DemiBold);
    heading_->setFont(0, strong);
    heading_->setFlags(Qt::ItemIsEnabled);
    heading_->setExpanded(true);

    bench.actions.add("view.outline", {Menu::View, 20}, tr("Out&line"), {QKeySequence("Ctrl+Shift+L")}, [this] {
        setFocus();
        if (currentItem() == nullptr || currentItem() == heading_)
            setCurrentItem(heading_->child(0));
    });
    connect(this, &QTreeWidget::itemClicked, this, &Outline::goTo);
    connect(&bench.live, &LiveCheck::checked, this, &Outline::refresh);
    connect(&figures, &RunFigures::changed, this, &Outline::refresh);
    connect(&bench.documents, &Documents::added, this, [this](Document* document) {
        connect(document, &Document::cursorPositionChanged, this, &Outline::followCaret);
    });
    bench.theme.follow(this, [this] { refresh(); });
}

void Outline::refresh() {
    constexpr std::size_t mostListed = 5000;
    QHash<QString, std::size_t> counts;
    if (session_.freshness() == RunSession::Freshness::Current)
        for (const Figure& figure : figures_.all())
            if (figure.count)
                counts.insert(figure.name, *figure.count);
    const auto& checked = bench_.live.latest();
    statements_ = checked ? checked->analysis->namedStatements() : std::vector<const Statement*>();
    statements_.resize(std::min(statements_.size(), mostListed));

    // The items stay, so that the list keeps its place while the user types.
    while (heading_->childCount() > std::ssize(statements_))
        delete heading_->child(heading_->childCount() - 1);
    QList<QTreeWidgetItem*> added;

    // A signal for each item that moves down a row would take longer than the check.
    QSignalBlocker quiet(model());
    for (int row = 0; row < std::ssize(statements_); ++row) {
        const Statement& statement = *statements_[row];
        const QString name = fromUtf8(statement.name.text());
        const QString detail =
            keywordOf(statement) +
            (statement.isDeclaration() && counts.contains(name) ? " · " + shownCount(counts[name]) : "");
        QTreeWidgetItem* item =
            row < heading_->childCount() ? heading_->child(row) : added.emplace_back(new QTreeWidgetItem);
        if (item->text(0) == name && item->text(1) == detail)
            continue;
        item->setText(0, name);
        item->setText(1, detail);
        viewport()->update();
    }
    quiet.unblock();
    heading_->addChildren(added);
    heading_->setForeground(0, bench_.theme.colour(Role::Muted));
    heading_->setHidden(statements_.empty());

    followCaret();
}

void Outline::followCaret() {
    const auto& checked = bench_.live.latest();
    const Document* document = bench_.documents.current();
    if (hasFocus() || !checked || !document)
        return;
    QTreeWidgetItem* around = nullptr;
    if (const TextVersion* version = checked->versionOf(*document)) {
        const long offset = document->trace(document->caretOffset(), version->revision());
        for (int row = 0; row < std::ssize(statements_); ++row)
            if (const Span& span = statements_[row]->span; span.file == version->text().get() && touches(span, offset))
                around = heading_->child(row);
    }
    setCurrentItem(around);
}

void Outline::goTo(const QTreeWidgetItem* item) {
    const auto checked = bench_.live.latest();
    if (const int row = heading_->indexOfChild(const_cast<QTreeWidgetItem*>(item)); checked && row >= 0)
        navigation_.jumpTo(checked->anchor(statements_[row]->name));
}

void Outline::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        goTo(currentItem());
    else
        QTreeWidget::keyPressEvent(event);
}

namespace {

/// It stops counting at `most`.
int heightOfRows(QTreeWidget& tree, int most) {
    constexpr int gap = 10;
    int height = gap;
    for (QTreeWidgetItemIterator item(&tree); *item && height < most; ++item)
        height += tree.visualItemRect(*item).height();
    return height;
}

class Sidebar : public QWidget {
public:
    Sidebar(QTreeWidget* files, QTreeWidget* outline)
        : files_(files), outline_(outline), layout_(new QVBoxLayout(this)) {
        layout_->setContentsMargins({});
        layout_->setSpacing(0);
        fitting_.setSingleShot(true);
        connect(&fitting_, &QTimer::timeout, this, &Sidebar::share);
        const auto fit = [this] { fitting_.start(); };
        for (QTreeWidget* tree : {files, outline}) {
            layout_->addWidget(tree, 1);
            connect(tree->model(), &QAbstractItemModel::rowsInserted, &fitting_, fit);
            connect(tree->model(), &QAbstractItemModel::rowsRemoved, &fitting_, fit);
            connect(tree->model(), &QAbstractItemModel::modelReset, &fitting_, fit);
            connect(tree, &QTreeWidget::expanded, &fitting_, fit);
            connect(tree, &QTreeWidget::collapsed, &fitting_, fit);
        }
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitting_.start(); }

private:
    void share() {
        const int room = height() - std::min(heightOfRows(*outline_, height()), height() / 3);
        const int forFiles = std::min(heightOfRows(*files_, height()), room);
        layout_->setStretch(0, forFiles);
        layout_->setStretch(1, height() - forFiles);
    }

    QTreeWidget* files_;
    QTreeWidget* outline_;
    QVBoxLayout* layout_;
    QTimer fitting_;
};

} // namespace

QWidget* sidebar(QTreeWidget* files, Outline* outline) {
    return new Sidebar(files, outline);
}

} // namespace mathprog::ui
