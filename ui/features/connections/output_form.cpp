#include "ui/features/connections/output_form.h"

#include "engine/tables/setup/model_fit.h"
#include "engine/text/words.h"
#include "ui/features/connections/input_form.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/panel.h"
#include "ui/session/text/conversions.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMouseEvent>
#include <QTableWidget>

namespace mathprog::ui {
namespace {

using Kind = WritableObject::Kind;

/// A click anywhere on a row ticks it.
class TickList : public QListWidget {
protected:
    void mouseReleaseEvent(QMouseEvent* event) override {
        QListWidgetItem* row = itemAt(event->position().toPoint());
        const Qt::CheckState before = row ? row->checkState() : Qt::Unchecked;
        QListWidget::mouseReleaseEvent(event);
        if (row && row->checkState() == before && event->button() == Qt::LeftButton &&
            (row->flags() & Qt::ItemIsEnabled))
            row->setCheckState(before == Qt::Checked ? Qt::Unchecked : Qt::Checked);
    }
};

auto writes(const std::string& expression) {
    const auto squeezed = [](std::string text) {
        std::erase(text, ' ');
        return text.ends_with(".val") ? text.substr(0, text.size() - 4) : text;
    };
    return [=](const TableMapping::Output& output) { return squeezed(output.expression) == squeezed(expression); };
}

} // namespace

OutputForm::OutputForm(const ModelOutline& outline)
    : outline_(outline), results_(new TickList), columns_(new QTableWidget(0, 2)), domain_(new QLineEdit),
      withoutZeros_(new QCheckBox(tr("Leave out &zeros"))), layout_(narrowCombo()), name_(new QLineEdit) {
    results_->setObjectName("results");
    results_->setAccessibleName(tr("Results to write"));
    results_->setProperty("look", "framed");
    results_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    columns_->setObjectName("columns");
    columns_->setAccessibleName(tr("Columns to write"));
    columns_->setHorizontalHeaderLabels({tr("Column"), tr("Value")});
    panel_ = asGrid(*columns_);
    addChoices();
    auto* lists = new QHBoxLayout;
    lists->addWidget(results_, 2);
    auto* right = new QVBoxLayout;
    right->addWidget(panel_, 1);
    right->addWidget(layout_);
    lists->addLayout(right, 3);
    layout_->setObjectName("layout");
    layout_->setAccessibleName(tr("Layout"));
    layout_->setToolTip(tr("A matrix takes one result that has an index."));
    connect(layout_, &QComboBox::activated, this, &OutputForm::edited);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(lists, 1);
    layout->addLayout(makeLine());

    connect(results_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        toggle(choices_[results_->row(item)], item->checkState() == Qt::Checked);
    });
    connect(columns_, &QTableWidget::itemChanged, this, &OutputForm::showTicks);
    setOutputs({});
    listLayouts({});
}

void OutputForm::addChoices() {
    const auto add = [this](const WritableObject& object, const QString& meaning, const char* suffix = "",
                            const char* field = "") {
        choices_.push_back({&object, suffix, object.name + field});
        (new QListWidgetItem(fromUtf8(object.name) + " · " + meaning, results_))->setCheckState(Qt::Unchecked);
    };
    for (const Kind kind : {Kind::Variable, Kind::Objective, Kind::Constraint, Kind::Parameter, Kind::Set}) {
        for (const WritableObject& object : outline_.objects()) {
            if (object.kind != kind)
                continue;
            add(object, kind == Kind::Constraint  ? tr("activity")
                        : kind == Kind::Parameter ? tr("parameter")
                        : kind == Kind::Set       ? tr("elements")
                                                  : tr("value"));
            if (kind == Kind::Variable)
                add(object, tr("reduced cost"), ".dual", "_reduced_cost");
            if (kind == Kind::Constraint)
                add(object, tr("shadow price"), ".dual", "_price");
        }
    }
}

QLayout* OutputForm::makeLine() {
    domain_->setObjectName("domain");
    name_->setObjectName("statementName");
    withoutZeros_->setToolTip(tr("Writes only the rows in which a ticked variable is not zero."));
    withoutZeros_->setEnabled(false);
    connect(domain_, &QLineEdit::textEdited, this, &OutputForm::showTicks);
    connect(withoutZeros_, &QCheckBox::clicked, this, &OutputForm::edited);
    connect(name_, &QLineEdit::textEdited, this, &OutputForm::edited);
    auto* line = new QHBoxLayout;
    addBeside(*line, tr("Rows"), domain_, 2);
    line->addWidget(withoutZeros_);
    line->addSpacing(8);
    addBeside(*line, tr("Statement"), name_);
    return line;
}

std::optional<std::string> OutputForm::expressionOf(const Choice& choice) const {
    if (choice.object->kind == Kind::Set)
        return domain_->text() == fromUtf8(choice.object->domain) ? std::optional(choice.object->keys[0].expression)
                                                                  : std::nullopt;
    const std::optional<std::string> member = memberIn(domain_->text().toStdString(), *choice.object);
    return member ? std::optional(*member + choice.suffix) : std::nullopt;
}

std::vector<TableMapping::Output> OutputForm::outputs() const {
    std::vector<TableMapping::Output> all;
    for (int row = 0; row < columns_->rowCount(); ++row) {
        const auto text = [&](int column) { return columns_->item(row, column)->text().trimmed().toStdString(); };
        if (!text(0).empty() || !text(1).empty())
            all.push_back({text(1), text(0)});
    }
    return all;
}

// The last row is empty, for a column of the user's own.
void OutputForm::setOutputs(const std::vector<TableMapping::Output>& outputs) {
    const QSignalBlocker notByTheUser(columns_);
    if (!outputs.empty())
        panel_->showContent();
    else
        panel_->showHint(choices_.empty() ? tr("The model declares nothing yet.")
                                          : tr("What you tick on the left becomes a column here."));
    columns_->setRowCount(outputs.empty() ? 0 : static_cast<int>(outputs.size()) + 1);
    for (int row = 0; row < columns_->rowCount(); ++row) {
        const auto output = std::cmp_less(row, outputs.size()) ? outputs[row] : TableMapping::Output();
        columns_->setItem(row, 0, new QTableWidgetItem(fromUtf8(output.field)));
        columns_->setItem(row, 1, new QTableWidgetItem(fromUtf8(output.expression)));
    }
}

void OutputForm::toggle(const Choice& choice, bool ticked) {
    std::vector<TableMapping::Output> all = outputs();
    if (ticked && (all.empty() || !expressionOf(choice))) {
        all = choice.object->keys;
        subject_ = fromUtf8(choice.object->name);
        domain_->setText(fromUtf8(choice.object->domain));
        if (!name_->isModified())
            name_->setText(fromUtf8(validName("write_" + choice.object->name, outline_.taken())));
    }
    NameSet fields;
    for (const TableMapping::Output& output : all)
        fields.insert(output.field);
    if (!ticked)
        std::erase_if(all, writes(*expressionOf(choice)));
    else if (choice.object->kind != Kind::Set)
        all.push_back({*expressionOf(choice), validName(choice.field, fields)});
    const auto isIndex = [](const TableMapping::Output& output) { return isValidName(output.expression); };
    if (!ticked && !choice.object->keys.empty() && std::ranges::all_of(all, isIndex))
        all.clear();
    if (all.empty())
        domain_->clear();
    setOutputs(all);
    showTicks();
}

void OutputForm::showTicks() {
    const QSignalBlocker notByTheUser(results_);
    const std::vector<TableMapping::Output> all = outputs();
    if (!all.empty() && std::cmp_equal(all.size(), columns_->rowCount())) {
        const QSignalBlocker alsoNot(columns_);
        columns_->insertRow(columns_->rowCount());
        for (const int column : {0, 1})
            columns_->setItem(columns_->rowCount() - 1, column, new QTableWidgetItem);
    }
    bool hasVariable = false;
    for (int row = 0; row < results_->count(); ++row) {
        const Choice& choice = choices_[row];
        const std::optional<std::string> expression = expressionOf(choice);
        const bool ticked = expression && std::ranges::any_of(all, writes(*expression));
        const bool fits = expression || all.empty();
        QListWidgetItem* item = results_->item(row);
        item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
        item->setFlags(item->flags().setFlag(Qt::ItemIsEnabled, fits));
        item->setToolTip(fits ? QString() : tr("It has other indexes, so it needs a table of its own."));
        hasVariable |= ticked && choice.object->kind == Kind::Variable && choice.suffix.empty();
    }
    withoutZeros_->setEnabled(hasVariable);
    listLayouts(layout_->currentData().toString());
    emit edited();
}

void OutputForm::offerMatrix(bool offers) {
    layout_->setVisible(offers);
}

void OutputForm::listLayouts(const QString& across) {
    const std::vector<TableMapping::Output> all = outputs();
    QStringList fields;
    QStringList indexes;
    std::vector<std::string> values;
    for (const TableMapping::Output& output : all) {
        fields << fromUtf8(output.field);
        if (isValidName(output.expression) && !outline_.declared().contains(output.expression))
            indexes << fromUtf8(output.field);
        else
            values.push_back(output.field);
    }
    // A statement of the user's own may have any fields across.
    const auto isField = [&](const std::string& name) { return fields.contains(fromUtf8(name)); };
    const bool stillFits = !across.isEmpty() && isField(cells_) &&
                           std::ranges::all_of(splitAt(across.toStdString(), ','), isField) &&
                           (values.size() == 1 || !layout_->isVisible());
    if (values.size() != 1)
        indexes.clear();
    else if (!stillFits)
        cells_ = values.front();
    if (stillFits && !indexes.contains(across))
        indexes << across;
    layout_->clear();
    layout_->addItem(tr("As a list"));
    for (const QString& index : indexes)
        layout_->addItem(tr("As a matrix, with %1 across the top").arg(index), index);
    layout_->setCurrentIndex(std::max(0, across.isEmpty() ? 0 : layout_->findData(across)));
    layout_->setEnabled(!indexes.isEmpty());
}

void OutputForm::load(const TableMapping& mapping) {
    name_->setText(fromUtf8(mapping.name));
    name_->setModified(true);
    domain_->setText(fromUtf8(mapping.domain));
    setOutputs(mapping.outputs);
    cells_ = mapping.address.option("cells").value_or("");
    listLayouts(fromUtf8(mapping.address.option("across").value_or("")));
    showTicks();
}

void OutputForm::fill(TableMapping& mapping) const {
    mapping.name = name_->text().trimmed().toStdString();
    mapping.domain = domain_->text().trimmed().toStdString();
    mapping.outputs = outputs();
    const std::string across = layout_->isHidden() ? "" : layout_->currentData().toString().toStdString();
    mapping.address.setOption("across", across);
    mapping.address.setOption("cells", across.empty() ? "" : cells_);
    std::vector<std::string> conditions;
    for (int row = 0; row < results_->count() && withoutZeros_->isChecked(); ++row) {
        const Choice& choice = choices_[row];
        if (results_->item(row)->checkState() == Qt::Checked && choice.object->kind == Kind::Variable &&
            choice.suffix.empty())
            conditions.push_back("abs(" + *expressionOf(choice) + ") > 1e-9");
    }
    if (!conditions.empty())
        mapping.domain = withCondition(mapping.domain,
                                       conditions.size() == 1 ? conditions[0] : '(' + joined(conditions, " or ") + ')');
}

} // namespace mathprog::ui
