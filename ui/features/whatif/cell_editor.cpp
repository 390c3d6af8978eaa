#include "ui/features/whatif/cell_editor.h"

#include "engine/data/override_text.h"
#include "engine/text/number_text.h"
#include "ui/features/whatif/cell_commands.h"
#include "ui/features/whatif/overrides.h"
#include "ui/parts/grid/grid_model.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/parts/widgets/typed_value.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QKeyEvent>
#include <QToolTip>

#include <set>

namespace mathprog::ui {

CellEditor::CellEditor(GridView& view, Overrides& overrides, RunSession& session)
    : QLineEdit(view.table().viewport()), view_(view), overrides_(overrides), session_(session),
      commands_(new CellCommands(view, overrides, session)) {
    setObjectName("cellEditor");
    setProperty("look", "cell");
    setAlignment(Qt::AlignRight);
    hide();
    view.table().installEventFilter(this);
    view.table().viewport()->installEventFilter(this);
    connect(&session, &RunSession::finished, this, &CellEditor::markOverridden);
    connect(&overrides, &Overrides::changed, this, &CellEditor::showPending);
    markOverridden();
}

void CellEditor::markOverridden() {
    std::vector<MemberPattern> patterns;
    if (session_.last())
        for (const Override& one : session_.last()->options.overrides)
            if (std::optional<MemberPattern> pattern = MemberPattern::tryParse(one.target))
                patterns.push_back(std::move(*pattern));
    static_cast<GridModel*>(view_.table().model())->markOverrides(std::move(patterns));
    showPending();
}

// A slow model must not hide what has just been typed.
void CellEditor::showPending() {
    const bool hadAny = !std::exchange(pending_, {}).empty();
    if (session_.last() && session_.freshness() == RunSession::Freshness::OverridesChanged &&
        session_.last()->moment == FinishedRun::Moment::End) {
        std::set<std::pair<std::string_view, std::string_view>> run;
        for (const Override& one : session_.last()->options.overrides)
            run.emplace(one.target, one.value);
        for (const Override& one : overrides_.all())
            if (one.kind == Override::Kind::Set && !run.contains({one.target, one.value}))
                pending_[singleMemberOf(one.target).value_or(one.target)] = one.value;
    }
    if (!hadAny && pending_.empty())
        return;
    static_cast<GridModel*>(view_.table().model())
        ->showPending([values = pending_](const MemberTable& table, std::uint32_t member) {
            const auto found = values.find(targetOf(table, member));
            return found == values.end() ? QString() : fromUtf8(found->second);
        });
}

std::optional<std::uint32_t> CellEditor::currentMember() const {
    if (!commands_->reading() || std::cmp_less(view_.table().currentIndex().column(), view_.grid()->labelColumns()))
        return std::nullopt;
    return view_.currentMember();
}

std::string CellEditor::currentTarget() const {
    const std::optional<std::uint32_t> member = currentMember();
    return member ? targetOf(view_.grid()->table(), *member) : std::string();
}

bool CellEditor::begin() {
    const std::optional<std::uint32_t> member = currentMember();
    if (!member)
        return false;
    target_ = currentTarget();
    isSymbolic_ = commands_->reading()->isSymbolic;
    before_ = fromUtf8(exactValueText(view_.grid()->table().value(*member, Field::Value)));
    TableView& table = view_.table();
    table.scrollTo(table.currentIndex());
    setGeometry(table.visualRect(table.currentIndex()));
    setAccessibleName(tr("Value of %1").arg(fromUtf8(target_)));
    setText(pending_.contains(target_) ? fromUtf8(pending_[target_]) : before_);
    selectAll();
    show();
    setFocus();
    return true;
}

std::optional<std::string> CellEditor::typed() const {
    std::string value = typedValue(text());
    if (value.empty() || parseNumber(value) || (isSymbolic_ && parseSymbol(value)))
        return value;
    return CellReading{isSymbolic_, QLocale().decimalPoint() == "," ? ',' : '.'}.valueOf(text().toStdString());
}

void CellEditor::end(bool keeps) {
    const std::string target = std::exchange(target_, {});
    if (target.empty())
        return;
    if (hasFocus())
        view_.table().setFocus();
    hide();
    if (const std::optional<std::string> value = keeps ? typed() : std::nullopt)
        overrides_.changeCells({{target, *value, before_}});
}

void CellEditor::moveOn(int down, int across) {
    const std::shared_ptr<const Grid> grid = view_.grid();
    const QModelIndex current = view_.table().currentIndex();
    for (QModelIndex next = current.sibling(current.row() + down, current.column() + across);
         next.isValid() && std::cmp_greater_equal(next.column(), grid->labelColumns());
         next = next.sibling(next.row() + down, next.column() + across)) {
        if (grid->memberAt({static_cast<std::size_t>(next.row()), static_cast<std::size_t>(next.column())}))
            return view_.table().selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
    }
}

bool CellEditor::beginsWith(const QKeyEvent& key) const {
    const QString text = key.text();
    if (text.size() != 1 || (key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)))
        return false;
    return text[0].isDigit() || text == "-" || text == "." ||
           ((text[0].isLetter() || text == "'") && commands_->reading().value_or(CellReading()).isSymbolic);
}

bool CellEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonDblClick)
        return watched == parent() && begin();
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) || !target_.empty())
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool resets = key->key() == Qt::Key_Delete && commands_->reading();
    const bool types = beginsWith(*key);
    if (!resets && ((key->key() != Qt::Key_F2 && !types) || !currentMember()))
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress && resets)
        commands_->resetSelected();
    else if (event->type() == QEvent::KeyPress && begin() && types)
        insert(key->text());
    return true;
}

// Tab would not reach keyPressEvent().
bool CellEditor::event(QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return QLineEdit::event(event);
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool enters = key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter;
    const bool goesUp = key->key() == Qt::Key_Up || (enters && key->modifiers().testFlag(Qt::ShiftModifier));
    const int down = goesUp ? -1 : static_cast<int>(enters || key->key() == Qt::Key_Down);
    const int across = key->key() == Qt::Key_Backtab ? -1 : static_cast<int>(key->key() == Qt::Key_Tab);
    if (key->key() == Qt::Key_Escape) {
        end(false);
    } else if (down == 0 && across == 0) {
        return QLineEdit::event(event);
    } else if (!typed()) {
        selectAll();
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           plainToolTip(tr("%1 needs a number.").arg(fromUtf8(target_))), this);
    } else {
        end(enters || isModified());
        moveOn(down, across);
    }
    event->accept();
    return true;
}

void CellEditor::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        end(isModified());
}

} // namespace mathprog::ui
