#pragma once

#include "engine/tables/setup/sheet_layouts.h"
#include "ui/features/connections/mapping_form.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QTableView;

namespace mathprog::ui {

class ColumnUses;
class LayoutLine;
class Panel;

/// Maps the columns of a table to the keys of a set and to parameters.
class InputForm : public MappingForm {
    Q_OBJECT

public:
    explicit InputForm(const ModelOutline& outline);

    void load(const TableMapping& mapping) override;
    void fill(TableMapping& mapping) const override;
    /// Suggests a mapping for a table, unless the user's own still fits it.
    void showColumns(const TableAddress& address, const TablePreview& preview);
    /// For when the table is no longer in view. The user's own mapping stays.
    void dropSuggestion();
    SheetLayout sheetLayout() const;
    /// Takes the table for a matrix, unless the user has settled how to read it. Returns whether it does.
    bool suggestMatrix();

private:
    QLayout* makeNames();
    void suggest(std::optional<MatrixShape> shape = {});
    void show(const TableMapping& mapping);
    void show(const TableMapping& mapping, const TablePreview& preview, bool hasRecordNumbers);
    QString titleOf(const std::string& field, const std::string& heading) const;
    void move(int step);
    void touch();

    const ModelOutline& outline_;
    ColumnUses* uses_;
    Panel* panel_ = nullptr;
    QTableView* view_;
    LayoutLine* layout_;
    /// With its title.
    QWidget* setPart_;
    QComboBox* set_;
    QCheckBox* fillsSet_;
    QLineEdit* name_;
    /// The table that was last in view.
    TableAddress address_;
    TablePreview preview_;
    /// The options of a matrix.
    std::string across_;
    std::string cells_;
    bool isLayoutChosen_ = false;
    bool isUsersOwn_ = false;
    /// The mapping is the model's, and has not met a preview yet.
    bool isLoaded_ = false;
};

/// Makes a view a grid of cells to edit in place, with columns of equal width, and puts it in a framed panel.
Panel* asGrid(QTableView& view);

} // namespace mathprog::ui
