#include "ui/features/homework/assignment_dialog.h"

#include "engine/marking/assignment/assignment_file.h"
#include "engine/text/input_file.h"
#include "engine/text/number_text.h"
#include "engine/text/output_file.h"
#include "ui/features/homework/path_field.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/session/text/conversions.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QTableWidget>

namespace mathprog::ui {

using marking::Assignment;

AssignmentDialog::AssignmentDialog(Documents& documents, QWidget* parent)
    : QDialog(parent), documents_(documents), status_(new Verdict) {
    setObjectName("newAssignment");
    setWindowTitle(tr("New Assignment"));
    auto* columns = new QHBoxLayout;
    columns->setSpacing(20);
    columns->addLayout(makeTexts(), 6);
    columns->addLayout(makeNumbers(), 5);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    QPushButton* save = sideButton(tr("Save Assignment…"), this, [this] { this->save(); });
    save->setProperty("look", "primary");
    buttons->addWidget(save);
    buttons->addWidget(sideButton(tr("Close"), this, [this] { reject(); }));
    auto* all = new QVBoxLayout(this);
    all->addLayout(columns, 1);
    all->addWidget(status_);
    all->addLayout(buttons);
    resizeWithinScreen(*this, {1040, 580});

    for (const PathField* field : {key_, data_})
        connect(field, &PathField::settled, this, &AssignmentDialog::listParameters);
    for (const LatestTask* task : {&listing_, &saving_})
        connect(task, &LatestTask::failed, this, [this](const QString& why) { status_->say(Verdict::Tone::Bad, why); });
}

QLayout* AssignmentDialog::makeTexts() {
    QFormLayout* form = formLayout();
    title_ = new QLineEdit;
    title_->setObjectName("assignmentTitle");
    addRow(*form, tr("Title"), title_);
    key_ = new PathField("assignmentKey", tr("Key"), tr("The correct model"));
    key_->offerFile(tr("Choose…"), tr("Models (*.mod *.lp *.mps)"));
    addRow(*form, tr("Key"), key_);
    data_ = new PathField("assignmentData", tr("Its data"), tr("Its own, or those beside it"));
    data_->offerFile(tr("Choose…"), tr("Data files (*.dat)"));
    addRow(*form, tr("Its data"), data_);
    files_ = new PathField("assignmentFiles", tr("Starting files"), tr("None, for an empty model"));
    files_->offerFiles(tr("Choose…"), tr("Starting files (*.mod *.dat *.csv *.txt)"));
    addRow(*form, tr("Starting files"), files_);
    task_ = new QPlainTextEdit;
    task_->setObjectName("assignmentTask");
    task_->setProperty("look", "framed");
    task_->setTabChangesFocus(true);
    task_->setPlaceholderText(tr("What the students are to model. Here and in the starting files, {{hours}} stands for "
                                 "each student’s value of the parameter hours."));
    QSizePolicy tall = task_->sizePolicy();
    tall.setVerticalStretch(1);
    task_->setSizePolicy(tall);
    addRow(*form, tr("Task"), task_);
    return form;
}

QLayout* AssignmentDialog::makeNumbers() {
    auto* column = new QVBoxLayout;
    column->addWidget(plainLabel(tr("Numbers that differ for each student"), "strong"));
    auto* adding = new QHBoxLayout;
    parameter_ = narrowCombo();
    parameter_->setObjectName("assignmentParameter");
    parameter_->setPlaceholderText(tr("The key has no parameters"));
    addBeside(*adding, tr("Parameter"), parameter_);
    adding->addWidget(sideButton(tr("Add"), this, [this] { addNumber(); }));
    adding->addWidget(sideButton(tr("Remove"), this, [this] { numbers_->removeRow(numbers_->currentRow()); }));
    column->addLayout(adding);
    numbers_ = new QTableWidget(0, 4);
    numbers_->setObjectName("assignmentNumbers");
    numbers_->setAccessibleName(tr("Numbers that differ for each student"));
    numbers_->setProperty("look", "framed");
    numbers_->setTabKeyNavigation(false);
    numbers_->setHorizontalHeaderLabels({tr("Parameter"), tr("From"), tr("To"), tr("Step")});
    numbers_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    numbers_->verticalHeader()->hide();
    column->addWidget(numbers_, 1);

    QFormLayout* form = formLayout();
    versions_ = new QSpinBox;
    versions_->setRange(1, Assignment::mostVersions);
    versions_->setValue(static_cast<int>(marking::AssignmentPlan().versions));
    addRow(*form, tr("Most versions"), versions_);
    checking_ = narrowCombo();
    checking_->setObjectName("assignmentChecking");
    // In the order of Assignment::Checking.
    checking_->addItems({tr("None"), tr("Compares the optimal value"), tr("Gives hints"),
                         tr("Gives hints that name the key’s constraints")});
    addRow(*form, tr("Check button"), checking_);
    column->addLayout(form);
    QLabel* reveals = plainLabel({}, "banner");
    reveals->setObjectName("assignmentReveals");
    reveals->setProperty("tone", "neutral");
    reveals->setWordWrap(true);
    column->addWidget(reveals);
    connect(checking_, &QComboBox::currentIndexChanged, reveals, [reveals](int index) {
        reveals->setText(translated(marking::whatItReveals(static_cast<Assignment::Checking>(index))));
    });
    checking_->setCurrentIndex(static_cast<int>(Assignment::Checking::Hints));
    return column;
}

void AssignmentDialog::present(const QString& model, const QStringList& data) {
    if (key_->path().isEmpty() && QFileInfo(model).isAbsolute()) {
        data_->setPaths(data);
        key_->setPaths({model});
    }
    show();
    raise();
    activateWindow();
}

std::function<marking::AnswerKey(const std::stop_token&)> AssignmentDialog::keyLoader() const {
    std::vector<std::filesystem::path> data;
    for (const QString& path : data_->paths())
        data.push_back(toPath(path));
    return [key = toPath(key_->path()), data](const std::stop_token& stop) {
        return marking::loadAnswerKey(key, data, false, {}, stop);
    };
}

void AssignmentDialog::listParameters() {
    constexpr std::size_t mostListed = 2'000;
    const QString paths = key_->path() + '\n' + data_->path();
    if (key_->path().isEmpty() || (std::exchange(listed_, paths) == paths && parameter_->count() > 0))
        return;
    parameter_->clear();
    status_->say(Verdict::Tone::Neutral, {});
    listing_.start(
        LatestTask::unknownEffort,
        [load = keyLoader()](const std::stop_token& stop) { return marking::numbersOfKey(load(stop), mostListed); },
        [this](const std::vector<std::pair<std::string, double>>& numbers) {
            for (const auto& [name, value] : numbers)
                parameter_->addItem(fromUtf8(name), value);
            parameter_->setCurrentIndex(0);
        });
}

void AssignmentDialog::addNumber() {
    if (parameter_->currentIndex() < 0)
        return status_->say(Verdict::Tone::Warning, tr("Only a parameter can differ. In the key, write a number as a "
                                                       "param with data, as in “param hours default 96;”."));
    // A fifth either way mostly keeps the character of the problem.
    const double value = parameter_->currentData().toDouble();
    const double size = value == 0 ? 10 : std::fabs(value);
    const double fine = std::pow(10, std::floor(std::log10(size / 20)));
    const double step = value == std::round(value) ? std::max(1.0, fine) : fine;
    const double reach = std::max(1.0, std::round(size / 5 / step)) * step;
    const int row = numbers_->rowCount();
    numbers_->insertRow(row);
    numbers_->setItem(row, 0, new QTableWidgetItem(parameter_->currentText()));
    int column = 1;
    for (const double number : {value == 0 ? 0 : value - reach, value + reach, step})
        numbers_->setItem(row, column++, new QTableWidgetItem(fromUtf8(numberText(marking::withoutNoise(number)))));
    numbers_->setCurrentCell(row, 1);
    parameter_->setCurrentIndex(std::min(parameter_->currentIndex() + 1, parameter_->count() - 1));
}

marking::AssignmentPlan AssignmentDialog::plan() const {
    marking::AssignmentPlan plan = {.title = title_->text().trimmed().toStdString(),
                                    .task = task_->toPlainText().toStdString(),
                                    .versions = static_cast<std::size_t>(versions_->value()),
                                    .checking = static_cast<Assignment::Checking>(checking_->currentIndex())};
    for (const QString& path : files_->paths())
        plan.files.push_back({QFileInfo(path).fileName().toStdString(), readBytes(toPath(path))});
    for (int row = 0; row < numbers_->rowCount(); ++row) {
        const auto cell = [&](int column) { return numbers_->item(row, column)->text().trimmed().toStdString(); };
        plan.varied.push_back({cell(0), SweepRange::parse(cell(1), cell(2), cell(3))});
    }
    return plan;
}

void AssignmentDialog::save() {
    if (key_->path().isEmpty() || title_->text().trimmed().isEmpty())
        return status_->say(Verdict::Tone::Warning, tr("Give the assignment a title and a key first."));
    for (const QString& path : files_->paths() + data_->paths() + QStringList(key_->path()))
        if (const Document* open = documents_.named(documentName(path)); open && open->isModified())
            return status_->say(Verdict::Tone::Warning, tr("%1 has changes. Save it first.").arg(open->title()));
    marking::AssignmentPlan wanted;
    try {
        wanted = plan();
    } catch (const Failure& failure) {
        return status_->say(Verdict::Tone::Bad, sentence(failure.diagnostic.message));
    }
    const QString name = title_->text().replace(QRegularExpression(R"([/\\.:*?"<>|])"), " ").simplified();
    const auto target =
        askForFile(this, QFileInfo(key_->path()).dir().filePath(name), {{{}, tr("Assignment"), "mpassign"}});
    if (!target)
        return;
    status_->say(Verdict::Tone::Neutral, tr("Solving the key for each version…"));
    saving_.start(
        LatestTask::unknownEffort,
        [wanted, load = keyLoader(), path = toPath(target->path)](const std::stop_token& stop) {
            const Assignment made = marking::makeAssignment(wanted, load(stop), stop);
            saveFile(path, marking::assignmentText(made));
            return made.versions.size();
        },
        [this, name = QFileInfo(target->path).fileName()](std::size_t versions) {
            status_->say(Verdict::Tone::Good,
                         tr("Saved as %1. Versions: %2. Hand out that file, and keep it for marking.")
                             .arg(name, QString::number(versions)));
        });
}

} // namespace mathprog::ui
