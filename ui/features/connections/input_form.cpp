#include "ui/features/connections/input_form.h"

#include "engine/tables/columns.h"
#include "engine/tables/setup/model_fit.h"
#include "engine/text/words.h"
#include "ui/features/connections/column_uses.h"
#include "ui/features/connections/layout_line.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/panel.h"
#include "ui/session/text/conversions.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace mathprog::ui {
namespace {

using Use = ColumnUses::Use;

/// In a wider table, a cell gets its list only when it is clicked.
constexpr int mostOpenLists = 60;

std::optional<std::size_t> columnOf(const TablePreview& preview, const std::string& field) {
    for (const auto name : {&PreviewColumn::field, &PreviewColumn::title}) {
        const auto found = std::ranges::find(preview.columns, field, name);
        if (found != preview.columns.end())
            return found - preview.columns.begin();
    }
    const auto found = std::ranges::find(preview.columns, looseName(field),
                                         [](const PreviewColumn& column) { return looseName(column.title); });
    return found == preview.columns.end() ? std::nullopt : std::optional<std::size_t>(found - preview.columns.begin());
}

/// What was typed as a default, as an expression: a word is a text, and a comma is a decimal mark.
std::string defaultExpression(const std::string& typed, bool symbolic) {
    std::string text(trimmed(typed));
    if (text.empty() || text.starts_with('\'') || text.starts_with('"'))
        return text;
    if (text.find_first_not_of("-0123456789,") == std::string::npos)
        std::ranges::replace(text, ',', '.');
    return symbolic ? enclosed(trimmed(typed), '\'') : text;
}

} // namespace

Panel* asGrid(QTableView& view) {
    view.setShowGrid(false);
    view.setWordWrap(false);
    view.setTabKeyNavigation(false);
    view.setSelectionMode(QAbstractItemView::SingleSelection);
    view.setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                         QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    view.setItemDelegate(new LiveCellEditor({}, &view));
    view.verticalHeader()->hide();
    view.verticalHeader()->setDefaultSectionSize(view.fontMetrics().height() + 13);
    view.horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    view.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    view.horizontalHeader()->setHighlightSections(false);
    view.horizontalHeader()->setSectionsClickable(false);
    QObject::connect(&view, &QTableView::clicked, &view, [&view](const QModelIndex& index) {
        if (index.flags().testFlag(Qt::ItemIsEditable) && !view.isPersistentEditorOpen(index))
            view.edit(index);
    });
    return framedPanel(&view);
}

InputForm::InputForm(const ModelOutline& outline)
    : outline_(outline), uses_(new ColumnUses(outline, this)), view_(new QTableView), layout_(new LayoutLine),
      setPart_(new QWidget), set_(editableCombo()), fillsSet_(new QCheckBox(tr("&Fill it with the keys"))),
      name_(new QLineEdit) {
    view_->setObjectName("columns");
    view_->setAccessibleName(tr("What each column is read as"));
    view_->setModel(uses_);
    panel_ = asGrid(*view_);
    view_->setItemDelegateForColumn(ColumnUses::UseColumn, new LiveCellEditor(ColumnUses::useNames(), this));
    connect(uses_, &ColumnUses::dataChanged, this, &InputForm::touch);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(layout_);
    layout->addWidget(panel_, 1);
    layout->addLayout(makeNames());
    layout_->hide();
    connect(layout_, &LayoutLine::omittedEdited, this, &InputForm::touch);
    connect(layout_, &LayoutLine::layoutChosen, this, [this] {
        isLayoutChosen_ = true;
        suggest();
    });
    connect(layout_, &LayoutLine::shapeChosen, this, [this] {
        suggest(layout_->shape());
        touch();
    });
    dropSuggestion();
}

QLayout* InputForm::makeNames() {
    for (const FillableObject& object : outline_.fillable())
        if (object.isSet)
            set_->addItem(fromUtf8(object.name));
    set_->setCurrentIndex(-1);
    set_->lineEdit()->setObjectName("set");
    fillsSet_->setChecked(true);
    fillsSet_->setToolTip(tr("Without this, the set gets its elements elsewhere. It can then be several, as in I, J."));
    name_->setObjectName("statementName");
    connect(set_->lineEdit(), &QLineEdit::textEdited, this, &InputForm::touch);
    connect(set_, &QComboBox::activated, this, &InputForm::touch);
    connect(fillsSet_, &QCheckBox::clicked, this, &InputForm::touch);
    connect(name_, &QLineEdit::textEdited, this, &InputForm::touch);

    auto* setLine = new QHBoxLayout(setPart_);
    setLine->setContentsMargins(0, 0, 8, 0);
    addBeside(*setLine, tr("Set"), set_);
    setLine->addWidget(fillsSet_);
    auto* line = new QHBoxLayout;
    line->addWidget(setPart_, 2);
    addBeside(*line, tr("Statement"), name_);
    for (const int step : {-1, 1}) {
        QPushButton* button = sideButton(step < 0 ? "↑" : "↓", this, [this, step] { move(step); });
        button->setAccessibleName(step < 0 ? tr("Move up") : tr("Move down"));
        button->setToolTip(tr("Moves the selected column. The keys count from top to bottom."));
        line->addWidget(button);
    }
    return line;
}

void InputForm::touch() {
    isUsersOwn_ = !uses_->rows().isEmpty();
    emit edited();
}

void InputForm::move(int step) {
    const int row = view_->currentIndex().row();
    if (row < 0 || row + step < 0 || row + step >= uses_->rows().size())
        return;
    uses_->swapWithNext(std::min(row, row + step));
    view_->setCurrentIndex(uses_->index(row + step, ColumnUses::TitleColumn));
}

void InputForm::load(const TableMapping& mapping) {
    isUsersOwn_ = isLoaded_ = isLayoutChosen_ = true;
    layout_->setSheetLayout(layoutOf(mapping));
    show(mapping);
}

SheetLayout InputForm::sheetLayout() const {
    return layout_->sheetLayout();
}

void InputForm::showColumns(const TableAddress& address, const TablePreview& preview) {
    const auto isThere = [&](const ColumnUses::Row& row) {
        return row.use == Use::Skip || row.parameter.field == recordNumberField ||
               columnOf(sheetLayout() == SheetLayout::Settings ? settingsAsColumns(preview) : preview,
                        row.parameter.field);
    };
    const bool isSameTable =
        std::exchange(isLoaded_, false) || (address.target == address_.target && address.table == address_.table);
    const bool wasLoaded = preview_.columns.empty() && isSameTable;
    address_ = address;
    preview_ = preview;
    const bool hasLayouts = !preview.topRows.empty();
    layout_->setVisible(hasLayouts);
    layout_->setEnabled(true);
    isLayoutChosen_ &= isSameTable && hasLayouts;
    isUsersOwn_ &=
        wasLoaded || (sheetLayout() == SheetLayout::Matrix ? isSameTable : std::ranges::all_of(uses_->rows(), isThere));
    if (!isUsersOwn_) {
        if (!isLayoutChosen_)
            layout_->setSheetLayout(guessLayout(preview, outline_));
        return suggest();
    }
    TableMapping mapping;
    fill(mapping);
    show(mapping);
    emit edited();
}

bool InputForm::suggestMatrix() {
    if (isUsersOwn_ || isLayoutChosen_ || preview_.topRows.empty())
        return false;
    layout_->setSheetLayout(SheetLayout::Matrix);
    suggest();
    return true;
}

void InputForm::suggest(std::optional<MatrixShape> shape) {
    isUsersOwn_ = false;
    if (sheetLayout() == SheetLayout::Matrix)
        show(matrixMapping(address_, preview_, shape ? *shape : guessMatrixShape(preview_), outline_));
    else if (sheetLayout() == SheetLayout::Settings)
        show(settingsMapping(address_, preview_, outline_));
    else
        show(withDeclaredObjects(suggestMapping(address_, preview_, outline_.taken()), outline_));
    emit edited();
}

void InputForm::show(const TableMapping& mapping) {
    const SheetLayout layout = sheetLayout();
    across_ = layout == SheetLayout::Matrix ? mapping.address.option("across").value_or("") : "";
    cells_ = layout == SheetLayout::Matrix ? mapping.address.option("cells").value_or("") : "";
    if (layout == SheetLayout::Matrix) {
        const std::size_t headerRows = splitAt(across_, ',').size();
        layout_->setMatrix({mapping.keys.size() - std::min(headerRows, mapping.keys.size()), headerRows},
                           mapping.address.option("omit").value_or(""));
        show(mapping, {}, /*hasRecordNumbers=*/false);
    } else if (layout == SheetLayout::Settings) {
        show(mapping, settingsAsColumns(preview_), /*hasRecordNumbers=*/false);
    } else {
        show(mapping, preview_, !preview_.columns.empty() && !speaksSql(address_.driver));
    }
    setPart_->setVisible(layout != SheetLayout::Settings);
}

QString InputForm::titleOf(const std::string& field, const std::string& heading) const {
    const std::vector<std::string> across = splitAt(across_, ',');
    if (!cells_.empty() && field == cells_)
        return tr("(the cells)");
    if (!across_.empty() && std::ranges::count(across, field) > 0)
        return tr("%1 (the headings)").arg(fromUtf8(field));
    return fromUtf8(heading.empty() ? field : heading);
}

void InputForm::dropSuggestion() {
    layout_->setEnabled(false);
    if (isUsersOwn_)
        return;
    show({}, {}, /*hasRecordNumbers=*/false);
    panel_->showHint(tr("The table's columns will be listed here, to be read as keys and parameters."));
}

void InputForm::show(const TableMapping& mapping, const TablePreview& preview, bool hasRecordNumbers) {
    NameSet taken = outline_.taken();
    for (const TableMapping::Parameter& parameter : mapping.parameters)
        taken.insert(parameter.name);
    std::vector<bool> used(preview.columns.size());
    QList<ColumnUses::Row> rows;
    const auto add = [&](Use use, TableMapping::Parameter parameter, std::optional<std::size_t> column) {
        if (parameter.name.empty())
            parameter.name = *taken.insert(validName(foldedCase(parameter.field), taken)).first;
        const bool counts = !column && parameter.field == recordNumberField;
        hasRecordNumbers &= !counts;
        const QString title = titleOf(parameter.field, column ? preview.columns[*column].title : "");
        if (column)
            used[*column] = true;
        rows << ColumnUses::Row{counts ? tr("(the row's number)") : title, use, parameter};
    };
    for (const std::string& key : mapping.keys)
        add(Use::Key, {{}, key}, columnOf(preview, key));
    for (const TableMapping::Parameter& parameter : mapping.parameters)
        add(parameter.symbolic ? Use::Text : Use::Number, parameter, columnOf(preview, parameter.field));
    for (std::size_t column = 0; column < used.size(); ++column)
        if (!used[column])
            add(Use::Skip, {{}, preview.columns[column].field}, column);
    if (hasRecordNumbers && !columnOf(preview, std::string(recordNumberField)))
        add(Use::Skip, {{}, std::string(recordNumberField)}, {});

    uses_->setRows(rows);
    panel_->showContent();
    for (int row = 0; row < rows.size() && rows.size() <= mostOpenLists; ++row)
        view_->openPersistentEditor(uses_->index(row, ColumnUses::UseColumn));
    set_->setCurrentText(fromUtf8(mapping.set));
    fillsSet_->setChecked(mapping.fillsSet);
    name_->setText(fromUtf8(mapping.name));
}

void InputForm::fill(TableMapping& mapping) const {
    mapping.name = name_->text().trimmed().toStdString();
    const bool hasKeys = sheetLayout() != SheetLayout::Settings;
    mapping.set = hasKeys ? set_->currentText().trimmed().toStdString() : "";
    mapping.fillsSet = hasKeys && fillsSet_->isChecked();
    mapping.address.setOption("across", across_);
    mapping.address.setOption("cells", cells_);
    mapping.address.setOption("omit", across_.empty() ? "" : layout_->omitted());
    for (const auto& [title, use, parameter] : uses_->rows()) {
        const std::string name(trimmed(parameter.name));
        const FillableObject* declared = outline_.fillable(name);
        const bool symbolic = declared ? declared->symbolic : use == Use::Text;
        if (use == Use::Key && hasKeys)
            mapping.keys.push_back(parameter.field);
        else if (use != Use::Skip)
            mapping.parameters.push_back(
                {name, parameter.field, symbolic, defaultExpression(parameter.fallback, symbolic)});
    }
}

} // namespace mathprog::ui
