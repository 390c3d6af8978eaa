#include "ui/parts/grid/dimension_menu.h"

#include "engine/analysis/members/search.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/session/text/conversions.h"

#include <QLineEdit>
#include <QWidgetAction>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostListed = 12;

} // namespace

DimensionMenu::DimensionMenu(std::shared_ptr<const MemberTable> table, GridLayout layout, std::size_t dimension,
                             QWidget* parent)
    : QMenu(parent), table_(std::move(table)), layout_(std::move(layout)), dimension_(dimension) {
    setAttribute(Qt::WA_DeleteOnClose);
    const Zone zone = layout_.zoneOf(dimension);
    const std::span<const std::size_t> beside = layout_.in(zone);
    const std::size_t position = std::ranges::find(beside, dimension) - beside.begin();
    const std::size_t last = table_->dimensions.size();
    if (zone != Zone::Rows)
        addMove(tr("Move to &Rows"), Zone::Rows, last);
    if (zone != Zone::Columns)
        addMove(tr("Move to &Columns"), Zone::Columns, last);
    if (zone != Zone::Panels)
        addMove(tr("Move to &Panels"), Zone::Panels, last);
    if (zone != Zone::Filters && position > 0)
        addMove(tr("Move &Earlier"), zone, position - 1);
    if (zone != Zone::Filters && position + 1 < beside.size())
        addMove(tr("Move &Later"), zone, position + 1);

    addSeparator();
    addAction(tr("Choose or &Group Labels…"), this, [this] { emit labelsWanted(dimension_); });
    QAction* all = addAction(tr("Filter: &All, Added Up"), this, [this] { choose(std::nullopt); });
    all->setEnabled(!table_->dimensions[dimension].isScenario);
    all->setCheckable(true);
    all->setChecked(zone == Zone::Filters && !layout_.chosen[dimension]);
    if (table_->dimensions[dimension].labels.size() > mostListed) {
        QLineEdit* field = filterField();
        field->setMaximumWidth(QWIDGETSIZE_MAX);
        field->setPlaceholderText(tr("Find a label…"));
        auto* entry = new QWidgetAction(this);
        entry->setDefaultWidget(field);
        addAction(entry);
        connect(field, &QLineEdit::textChanged, this, &DimensionMenu::findLabels);
        connect(field, &QLineEdit::returnPressed, this, [this] {
            if (!labels_.isEmpty() && !finding_.isBusy())
                labels_.first()->trigger();
            close();
        });
        field->setFocus();
    }
    listLabels(numbersFrom(0, std::min(mostListed, table_->dimensions[dimension].labels.size())));
}

void DimensionMenu::addMove(const QString& text, Zone zone, std::size_t position) {
    addAction(text, this, [this, zone, position] {
        layout_.move(dimension_, zone, position);
        emit chosen(layout_);
    });
}

void DimensionMenu::findLabels(const QString& text) {
    finding_.start(
        table_->dimensions[dimension_].labels.size(),
        [table = table_, dimension = dimension_, text = text.toStdString()](const std::stop_token& stop) {
            return labelsContaining(table->dimensions[dimension], text, mostListed, stop);
        },
        [this](const Numbers& keys) { listLabels(keys); });
}

void DimensionMenu::listLabels(const Numbers& keys) {
    qDeleteAll(std::exchange(labels_, {}));
    for (const std::uint32_t key : keys) {
        const std::string label = table_->dimensions[dimension_].labelText(key);
        const QString text = fontMetrics().elidedText(fromUtf8(label).simplified(), Qt::ElideMiddle, 300);
        QAction* entry = addAction(tr("Only %1").arg(withoutMnemonics(text)), this, [this, label] { choose(label); });
        entry->setCheckable(true);
        entry->setChecked(layout_.zoneOf(dimension_) == Zone::Filters && layout_.chosen[dimension_] == label);
        labels_ << entry;
    }
}

void DimensionMenu::choose(const std::optional<std::string>& label) {
    if (layout_.zoneOf(dimension_) != Zone::Filters)
        layout_.move(dimension_, Zone::Filters, table_->dimensions.size());
    layout_.chosen[dimension_] = label;
    emit chosen(layout_);
}

} // namespace mathprog::ui
