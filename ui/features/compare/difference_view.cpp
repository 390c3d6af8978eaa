#include "ui/features/compare/difference_view.h"

#include "ui/features/compare/past_runs.h"
#include "ui/features/compare/shown_change.h"
#include "ui/parts/widgets/choice_box.h"
#include "ui/parts/widgets/panel.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

namespace mathprog::ui {

class DifferenceView::Model : public SheetModel {
public:
    using SheetModel::setSheet;
    using SheetModel::SheetModel;

private:
    QVariant cellData(std::size_t row, std::size_t column, int role) const override {
        const auto& differences = static_cast<const DifferenceSheet&>(*sheet());
        if (role == DimmedRole && differences.isAbsence(row, column))
            return true;
        if (role == Qt::DisplayRole && column + 1 == differences.columnCount())
            return shownChange(differences.cell(row, column));
        return SheetModel::cellData(row, column, role);
    }

    QVariant headingData(std::size_t column, int role) const override {
        return role == ElasticRole && column == 0 ? static_cast<int>(Elasticity::GivesWay)
                                                  : SheetModel::headingData(column, role);
    }
};

DifferenceView::DifferenceView(PastRuns& runs, const Theme& theme)
    : runs_(runs), controls_(new QWidget), from_(new ChoiceBox(tr("Compare from"))),
      to_(new ChoiceBox(tr("Compare to"))), declarations_(new ChoiceBox(tr("Declaration"))),
      fields_(new ChoiceBox(tr("What to compare"))), words_(filterField()), panel_(new Panel), model_(new Model(this)),
      table_(new TableView(theme)), count_(plainLabel({}, "muted")) {
    panel_->setObjectName("differences");
    from_->setObjectName("compareFrom");
    to_->setObjectName("compareTo");
    declarations_->setObjectName("comparedDeclaration");
    fields_->setObjectName("comparedField");
    words_->setObjectName("differenceFilter");
    count_->setObjectName("differenceCount");
    for (const auto& [title, field] : {std::pair(tr("Values"), Field::Value),
                                       {tr("Lower limits"), Field::Lower},
                                       {tr("Upper limits"), Field::Upper},
                                       {tr("Kinds of variable"), Field::Kind},
                                       {tr("Marginals"), Field::Dual},
                                       {tr("Basis status"), Field::Status}})
        fields_->addItem(title, static_cast<int>(field));
    table_->setModel(model_);
    table_->setAccessibleName(tr("Differences"));
    table_->addActions(table_->offerSorting());
    layOut();

    connect(&runs, &PastRuns::changed, this, &DifferenceView::compare);
    connect(from_, &QComboBox::activated, this, [this] { runs_.compareFrom(from_->currentData().toInt()); });
    connect(to_, &QComboBox::activated, this, [this] { runs_.compareTo(to_->currentData().toInt()); });
    connect(fields_, &QComboBox::activated, this, &DifferenceView::compare);
    connect(declarations_, &QComboBox::activated, this, [this] {
        wanted_ = declarations_->currentData().toString();
        query_.sortColumn.reset();
        listMembers();
    });
    connect(words_, &QLineEdit::textEdited, this, &DifferenceView::listMembers);
    connect(table_, &TableView::orderWanted, this, [this](int column, bool descending) {
        query_.sortColumn = column >= 0 ? std::optional<std::size_t>(column) : std::nullopt;
        query_.descending = descending;
        listMembers();
    });
    for (const LatestTask* task : {&comparing_, &listing_}) {
        connect(task, &LatestTask::wentAway, count_, [this] { count_->setText(tr("Comparing…")); });
        connect(task, &LatestTask::failed, panel_, [this](const QString& why) {
            count_->clear();
            panel_->showHint(why);
        });
    }
}

void DifferenceView::layOut() {
    auto* runs = new QHBoxLayout;
    runs->addWidget(from_);
    runs->addWidget(plainLabel("→", "muted"));
    runs->addWidget(to_);
    runs->addStretch();
    auto* members = new QHBoxLayout;
    members->addWidget(declarations_);
    members->addWidget(fields_);
    members->addWidget(words_, 9);
    members->addStretch();
    auto* both = new QVBoxLayout(controls_);
    both->setContentsMargins({});
    both->addLayout(runs);
    both->addLayout(members);
    // However long its table is, it leaves the history its share.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    panel_->setContent(table_);
    count_->setWordWrap(true);
    count_->setMinimumWidth(1);
    count_->setAlignment(Qt::AlignRight);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(controls_);
    layout->addWidget(panel_, 1);
    layout->addWidget(count_);
}

void DifferenceView::showEvent(QShowEvent* /*event*/) {
    compare();
}

void DifferenceView::hideEvent(QHideEvent* /*event*/) {
    if (!comparison_)
        forget();
}

void DifferenceView::forget() {
    comparing_.cancel();
    listing_.cancel();
    if (asked_.from)
        releaseElsewhere(std::make_shared<std::pair<Question, std::shared_ptr<const Comparison>>>(
            std::exchange(asked_, {}), std::move(comparison_)));
}

void DifferenceView::listRuns() {
    for (const auto& [box, chosen] : {std::pair(from_, runs_.from()), {to_, runs_.to()}}) {
        box->clear();
        for (const PastRun& run : runs_.history().runs())
            if (run.result)
                box->insertItem(0, PastRuns::titleOf(run), run.number);
        box->setCurrentIndex(box->findData(chosen->number));
    }
}

void DifferenceView::compare() {
    if (!isVisible() || !runs_.areComparable()) {
        forget();
        model_->setSheet(nullptr);
        count_->clear();
    }
    if (!isVisible())
        return;
    controls_->setVisible(runs_.from() != nullptr);
    if (!runs_.from())
        return panel_->showHint(tr("Change the data or the model and run again, to see here what differs."));
    listRuns();
    for (QWidget* control : std::initializer_list<QWidget*>{declarations_, fields_, words_})
        control->setVisible(runs_.areComparable());
    if (!runs_.areComparable()) {
        return panel_->showHint(tr("These runs are of different models. Run one model twice to see what differs, or "
                                   "choose a run above to compare them all the same."));
    }
    const Question question = {runs_.from()->result, runs_.to()->result,
                               static_cast<Field>(fields_->currentData().toInt())};
    if (question == asked_)
        return listMembers();
    // The old table stays under its own headings until the new one is ready, so that a slider does not make it flicker.
    forget();
    asked_ = question;
    // Listing a parameter may have to wait for another view.
    comparing_.start(
        LatestTask::unknownEffort,
        [question](const std::stop_token& stop) {
            const auto& [from, to, field] = question;
            const auto comparison = std::make_shared<Comparison>(compareRuns(*from, *to, field, stop));
            return std::pair(comparison, comparison->differences.empty() ? findOtherDifferences(*from, *to, field, stop)
                                                                         : OtherDifferences());
        },
        [this](std::pair<std::shared_ptr<Comparison>, OtherDifferences> found) {
            std::tie(comparison_, others_) = std::move(found);
            listDeclarations();
            listMembers();
        });
}

void DifferenceView::listDeclarations() {
    declarations_->clear();
    declarations_->addItem(tr("All differences"));
    for (const Difference& difference : comparison_->differences) {
        // A problem from an LP or MPS file has no declarations.
        const MemberTable& table = difference.either();
        const QString name = !table.name.empty()                  ? fromUtf8(table.name)
                             : table.subject == Subject::Variable ? tr("Variables")
                                                                  : tr("Constraints");
        declarations_->addItem(name + " (" + shownCount(difference.members.size()) + ')', name);
    }
    declarations_->setCurrentIndex(wanted_.isEmpty() ? 0 : std::max(declarations_->findData(wanted_), 0));
}

void DifferenceView::listMembers() {
    if (!comparison_)
        return;
    const int chosen = declarations_->currentIndex();
    query_.declaration = chosen > 0 ? std::optional<std::size_t>(chosen - 1) : std::nullopt;
    query_.words = words_->text().trimmed().toStdString();
    constexpr int widestTitle = 120;
    query_.fromTitle = fontMetrics().elidedText(from_->currentText(), Qt::ElideRight, widestTitle).toStdString();
    query_.toTitle = fontMetrics().elidedText(to_->currentText(), Qt::ElideRight, widestTitle).toStdString();
    std::size_t effort = 0;
    for (const Difference& difference : comparison_->differences)
        effort += difference.either().size + difference.members.size();
    listing_.start(
        effort,
        [comparison = comparison_, query = query_](const std::stop_token& stop) {
            return std::make_shared<DifferenceSheet>(comparison, query, stop);
        },
        [this](const std::shared_ptr<const DifferenceSheet>& sheet) { showMembers(sheet); });
}

void DifferenceView::showMembers(const std::shared_ptr<const DifferenceSheet>& sheet) {
    model_->setSheet(sheet);
    table_->showOrder(query_.sortColumn, query_.descending);
    if (sheet->rowCount() == 0) {
        count_->clear();
        const QString verdict = comparison_->differences.empty() ? likeness() : tr("No difference matches the filter.");
        return panel_->showHint((verdict + ' ' + omissions()).trimmed());
    }
    QStringList parts;
    const auto add = [&](const QString& words, std::size_t count) {
        if (count > 0)
            parts << words.arg(shownCount(count));
    };
    add(tr("changed: %1"), sheet->rowCount() - sheet->onlyInFrom() - sheet->onlyInTo());
    add(tr("added: %1"), sheet->onlyInTo());
    add(tr("removed: %1"), sheet->onlyInFrom());
    count_->setText((parts.join(" · ") + '\n' + omissions()).trimmed());
    panel_->showContent();
}

QString DifferenceView::likeness() const {
    if (comparison_->lacksField && asked_.field != Field::Value)
        return {};
    QStringList fields;
    for (const Field field : others_.fields)
        fields << fields_->itemText(fields_->findData(static_cast<int>(field)));
    QStringList others;
    if (!fields.isEmpty())
        others << tr("To see what does, choose: %1.").arg(fields.join(", "));
    if (others_.coefficients)
        others << tr("The coefficients differ.");
    if (others_.sense)
        others << tr("One run minimizes and the other maximizes.");
    if (runs_.from()->status != runs_.to()->status)
        others << tr("The runs ended differently.");
    if (runs_.from()->options != runs_.to()->options)
        others << tr("The solver or its options differ.");
    if (!others.isEmpty())
        return tr("Nothing differs under “%1”.").arg(fields_->currentText()) + ' ' + others.join(' ');
    return omissions().isEmpty() ? tr("Nothing differs between these two runs.")
                                 : tr("Nothing differs in what could be compared.");
}

QString DifferenceView::omissions() const {
    QStringList sentences;
    if (runs_.from()->model != runs_.to()->model)
        sentences << tr("The runs are of different models, which are matched by their names alone.");
    if (comparison_->lacksField)
        sentences << (asked_.field == Field::Value
                          ? tr("One of the runs has no solution, so only the data are compared.")
                          : tr("This needs two LPs that the simplex method has solved."));
    QStringList names;
    for (const std::string& name : comparison_->unlisted)
        names << fromUtf8(name);
    if (!names.isEmpty())
        sentences << tr("Not compared, because their members cannot all be listed: %1.").arg(names.join(", "));
    return sentences.join(' ');
}

} // namespace mathprog::ui
