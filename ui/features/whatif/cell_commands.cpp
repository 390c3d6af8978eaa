#include "ui/features/whatif/cell_commands.h"

#include "engine/data/override_text.h"
#include "engine/eval/inspector.h"
#include "engine/syntax/tree.h"
#include "ui/features/whatif/overrides.h"
#include "ui/parts/grid/grid_model.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QApplication>
#include <QClipboard>

#include <unordered_set>

namespace mathprog::ui {
namespace {

GridPlace gridPlace(int row, int column) {
    return {static_cast<std::size_t>(row), static_cast<std::size_t>(column)};
}

/// The members that have an override of their own.
std::unordered_set<std::string> overriddenMembers(const Overrides& overrides) {
    std::unordered_set<std::string> members;
    for (const Override& one : overrides.all())
        members.insert(singleMemberOf(one.target).value_or(one.target));
    return members;
}

} // namespace

CellCommands::CellCommands(GridView& view, Overrides& overrides, RunSession& session)
    : QObject(&view.table()), view_(view), overrides_(overrides), session_(session) {
    view.table().setProperty("editCommands", QVariant::fromValue<QObject*>(this));
}

std::optional<CellReading> CellCommands::reading() const {
    const std::shared_ptr<const Grid> grid = view_.grid();
    if (!static_cast<const GridModel*>(view_.table().model())->takesOverrides() || !session_.last() ||
        session_.freshness() == RunSession::Freshness::OtherModel)
        return std::nullopt;
    const MemberTable& table = grid->table();
    const Inspector* const inspector = session_.last()->result.inspector.get();
    const ModelObject* object = inspector ? inspector->find(table.name) : nullptr;
    if (!object || object->isResult || object->indexNames.size() != table.dimensions.size())
        return std::nullopt;
    CellReading reading{.decimal = QLocale().decimalPoint() == "," ? ',' : '.'};
    if (const Model* model = inspector->model())
        reading.isSymbolic = (*std::ranges::find(model->declarations, object->statement, &Statement::span))->symbolic;
    else
        reading.isSymbolic = std::ranges::any_of(table.values, &Symbol::isString);
    return reading;
}

void CellCommands::undo() {
    overrides_.undo();
}

void CellCommands::redo() {
    overrides_.redo();
}

void CellCommands::paste() {
    const std::optional<CellReading> how = reading();
    const QModelIndex current = view_.table().currentIndex();
    if (!how)
        return showFailure(&view_, tr("Nothing was pasted."), tr("Only the values of a parameter can be changed."));
    const QItemSelection selection = view_.table().selectionModel()->selection();
    const QItemSelectionRange range =
        selection.size() == 1 ? selection.first()
                              : QItemSelectionRange(current.isValid() ? current : view_.table().model()->index(0, 0));
    if (!range.isValid())
        return;
    const std::shared_ptr<const Grid> grid = view_.grid();
    const std::unordered_set<std::string> overridden = overriddenMembers(overrides_);
    std::vector<Overrides::CellChange> changes;
    try {
        for (PastedValue& pasted :
             placePasted(QApplication::clipboard()->text().toStdString(), *grid, gridPlace(range.top(), range.left()),
                         gridPlace(range.bottom(), range.right()), *how)) {
            std::string target = targetOf(grid->table(), pasted.member);
            const std::string before = exactValueText(grid->table().value(pasted.member, Field::Value));
            if (pasted.value != before || overridden.contains(target))
                changes.push_back({std::move(target), std::move(pasted.value), fromUtf8(before)});
        }
    } catch (const Failure& failure) {
        return showFailure(&view_, tr("Nothing was pasted."), sentence(failure.diagnostic.message));
    }
    overrides_.changeCells(changes);
}

void CellCommands::resetSelected() {
    const std::shared_ptr<const Grid> grid = view_.grid();
    std::unordered_set<std::string> overridden = overriddenMembers(overrides_);
    if (!reading() || overridden.empty())
        return;
    std::vector<Overrides::CellChange> changes;
    for (const QItemSelectionRange& range : view_.table().selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            for (int column = range.left(); column <= range.right(); ++column)
                if (const auto member = grid->memberAt(gridPlace(row, column)))
                    if (std::string target = targetOf(grid->table(), *member); overridden.erase(target) > 0)
                        changes.push_back({std::move(target)});
    overrides_.changeCells(changes);
}

} // namespace mathprog::ui
