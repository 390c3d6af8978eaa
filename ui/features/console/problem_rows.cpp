#include "ui/features/console/problem_rows.h"

#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/parts/widgets/plain_text.h"

#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace mathprog::ui {
namespace {

constexpr int besideProblem = 12;
constexpr int betweenParts = 8;
constexpr int aboveProblem = 6;

QIcon severityIcon(Severity severity, const Theme& theme) {
    switch (severity) {
    case Severity::Error: return theme.icon("error", Role::Bad);
    case Severity::Warning: return theme.icon("warning", Role::Warning);
    case Severity::Note: break;
    }
    return theme.icon("note", Role::Muted);
}

} // namespace

class ProblemRows::Painter : public QStyledItemDelegate {
public:
    Painter(ProblemRows& list, const Theme& theme) : QStyledItemDelegate(&list), list_(list), theme_(theme) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {list_.viewport()->width(), list_.partsOf(index.row()).height};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Row& row = list_.rows_[index.row()];
        const Parts parts = list_.partsOf(index.row());
        if (option.state & (QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver))
            painter->fillRect(option.rect,
                              theme_.colour(option.state & QStyle::State_Selected ? Role::Selection : Role::Band));
        painter->save();
        painter->translate(option.rect.topLeft());
        if (row.severity) {
            if (index.row() > 0)
                painter->fillRect(0, 0, option.rect.width(), 1, theme_.colour(Role::Rule));
            severityIcon(*row.severity, theme_).paint(painter, parts.icon);
        }
        painter->setPen(theme_.colour(row.severity ? Role::Text : Role::Muted));
        painter->drawText(parts.message, Qt::TextWordWrap, row.message);
        painter->setPen(theme_.colour(Role::Muted));
        painter->drawText(parts.place, Qt::AlignRight,
                          list_.fontMetrics().elidedText(row.place, Qt::ElideMiddle, parts.place.width()));
        painter->restore();
    }

private:
    const ProblemRows& list_;
    const Theme& theme_;
};

ProblemRows::ProblemRows(const Theme& theme) {
    setItemDelegate(new Painter(*this, theme));
    setResizeMode(QListView::Adjust);
    setVerticalScrollMode(QListView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);
}

void ProblemRows::setRows(std::vector<Row> rows) {
    const QString selected = currentItem() ? currentItem()->text() : QString();
    const int scrolled = verticalScrollBar()->value();
    clear();
    rows_ = std::move(rows);
    buttonWidth_ = 0;
    for (const Row& row : rows_)
        if (!row.fix.isEmpty())
            buttonWidth_ = std::max(buttonWidth_, fontMetrics().horizontalAdvance(row.fixLabel) + 2 * besideProblem);
    for (const Row& row : rows_) {
        auto* item = new QListWidgetItem(row.spoken, this);
        if (row.severity && row.spoken == selected)
            setCurrentItem(item);
    }
    verticalScrollBar()->setValue(scrolled);
    placeButtons();
}

ProblemRows::Parts ProblemRows::partsOf(int row) const {
    const Row& shown = rows_[row];
    const QFontMetrics metrics = fontMetrics();
    const int top = shown.severity ? aboveProblem : 0;
    const int side = scaledWithType(iconSide);
    Parts parts = {.icon = {besideProblem, top + (metrics.height() - side) / 2, side, side}};
    int right = viewport()->width() - besideProblem;
    if (!shown.fix.isEmpty()) {
        parts.button = {right - buttonWidth_, top - 3, buttonWidth_, metrics.height() + 6};
        right -= buttonWidth_ + betweenParts;
    }
    if (!shown.place.isEmpty()) {
        const int width = std::min(metrics.horizontalAdvance(shown.place) + 1, viewport()->width() / 3);
        parts.place = {right - width, top, width, metrics.height()};
        right -= width + betweenParts;
    }
    const int left = besideProblem + side + betweenParts;
    parts.message = {left, top, std::max(right - left, side), 0};
    parts.message.setHeight(metrics.boundingRect(parts.message, Qt::TextWordWrap, shown.message).height());
    const bool hasNote = row + 1 < std::ssize(rows_) && !rows_[row + 1].severity;
    parts.height = top + parts.message.height() + (hasNote ? 3 : aboveProblem);
    return parts;
}

int ProblemRows::fullHeight() const {
    int height = 0;
    for (int row = 0; row < count(); ++row)
        height += partsOf(row).height;
    return height;
}

void ProblemRows::placeButtons() {
    // Asking for a row's place may lay the list out, which leads here again.
    QList<int> inView;
    for (int row = 0; row < count(); ++row) {
        const QRect room = rows_[row].fix.isEmpty() ? QRect() : visualItemRect(item(row));
        if (room.intersects(viewport()->rect()))
            inView << row;
    }
    buttonRows_ = inView;
    while (buttons_.size() < buttonRows_.size()) {
        auto* button = new QPushButton(viewport());
        button->setProperty("look", "inline");
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this,
                [this, number = buttons_.size()] { emit fixWanted(buttonRows_[number]); });
        setTabOrder(buttons_.isEmpty() ? static_cast<QWidget*>(this) : buttons_.last(), button);
        buttons_ << button;
    }
    for (qsizetype number = 0; number < buttons_.size(); ++number) {
        QPushButton* button = buttons_[number];
        if (const int row = buttonRows_.value(number, -1); row >= 0) {
            button->setText(rows_[row].fixLabel);
            button->setToolTip(plainToolTip(rows_[row].fix));
            button->setAccessibleDescription(rows_[row].fix);
            button->setGeometry(partsOf(row).button.translated(visualItemRect(item(row)).topLeft()));
        }
        button->setVisible(number < buttonRows_.size());
    }
}

void ProblemRows::updateGeometries() {
    QListWidget::updateGeometries();
    placeButtons();
}

void ProblemRows::scrollContentsBy(int across, int down) {
    QListWidget::scrollContentsBy(across, down);
    placeButtons();
}

} // namespace mathprog::ui
