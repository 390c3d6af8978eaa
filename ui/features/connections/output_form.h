#pragma once

#include "ui/features/connections/mapping_form.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QListWidget;
class QTableWidget;

namespace mathprog::ui {

class Panel;

/// Picks the results to write. Those with the same indexes can share a table, and the columns can be edited.
class OutputForm : public MappingForm {
    Q_OBJECT

public:
    explicit OutputForm(const ModelOutline& outline);

    void load(const TableMapping& mapping) override;
    void fill(TableMapping& mapping) const override;
    /// Whether the driver can write a matrix.
    void offerMatrix(bool offers);
    /// The first result that was ticked, as a name for its table.
    const QString& subject() const { return subject_; }

private:
    struct Choice {
        const WritableObject* object;
        /// Such as ".dual".
        std::string suffix;
        std::string field;
    };

    void addChoices();
    QLayout* makeLine();
    /// Nothing when it does not fit the rows that are written.
    std::optional<std::string> expressionOf(const Choice& choice) const;
    std::vector<TableMapping::Output> outputs() const;
    void setOutputs(const std::vector<TableMapping::Output>& outputs);
    void toggle(const Choice& choice, bool ticked);
    void showTicks();
    /// Offers each index to go across, where there is one value to put into the cells.
    void listLayouts(const QString& across);

    const ModelOutline& outline_;
    std::vector<Choice> choices_;
    QListWidget* results_;
    QTableWidget* columns_;
    Panel* panel_ = nullptr;
    QLineEdit* domain_;
    QCheckBox* withoutZeros_;
    QComboBox* layout_;
    /// The field of a matrix's cells.
    std::string cells_;
    QLineEdit* name_;
    QString subject_;
};

} // namespace mathprog::ui
