#include "ui/features/project/configurations_dialog.h"

#include "engine/data/member_pattern.h"
#include "engine/project/scenarios.h"
#include "engine/syntax/tree.h"
#include "engine/text/diagnostic.h"
#include "ui/features/project/folder_listing.h"
#include "ui/parts/documents/document.h"
#include "ui/parts/solver/options_form.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/session/project/current_project.h"
#include "ui/session/text/conversions.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

#include <array>

namespace mathprog::ui {
namespace {

/// In the order of their box.
constexpr std::array<std::optional<Language>, 3> dialects = {std::nullopt, Language::MathProg, Language::Ampl};

} // namespace

ConfigurationsDialog::ConfigurationsDialog(CurrentProject& project, std::optional<RunConfiguration> pattern,
                                           QWidget* parent)
    : QDialog(parent), project_(project), pattern_(std::move(pattern)), opened_(project.content().runs),
      list_(new QListWidget), name_(new QLineEdit), model_(narrowCombo()), data_(new QListWidget),
      overrides_(new QPlainTextEdit), options_(new OptionsForm), verdict_(new Verdict),
      buttons_(
          new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults)) {
    setWindowTitle(tr("Run Configurations"));
    auto* columns = new QHBoxLayout;
    columns->setSpacing(18);
    columns->addLayout(makeList());
    columns->addWidget(details_ = makeDetails(), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addWidget(verdict_);
    layout->addWidget(buttons_);
    QPushButton* restore = buttons_->button(QDialogButtonBox::RestoreDefaults);
    needSelection_ << details_ << restore;

    for (const RunConfiguration& run : opened_) {
        edits_.push_back({run, run});
        list_->addItem(fromUtf8(run.name));
    }
    connect(list_, &QListWidget::currentRowChanged, this, &ConfigurationsDialog::load);
    connect(name_, &QLineEdit::textEdited, this, &ConfigurationsDialog::store);
    connect(model_, &QComboBox::activated, this, &ConfigurationsDialog::store);
    connect(data_, &QListWidget::itemChanged, this, &ConfigurationsDialog::store);
    connect(overrides_, &QPlainTextEdit::textChanged, this, &ConfigurationsDialog::store);
    connect(options_, &OptionsForm::edited, this, &ConfigurationsDialog::store);
    connect(restore, &QPushButton::clicked, this, [this] {
        options_->setOptions({});
        store();
    });
    connectButtons(*buttons_, *this);
    load();
    resizeWithinScreen(*this, {820, 620});
}

QLayout* ConfigurationsDialog::makeList() {
    list_->setObjectName("configurations");
    list_->setAccessibleName(tr("Run configurations"));
    list_->setProperty("look", "framed");
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    needSelection_ << sideButton(tr("Copy"), this, [this] { append(edits_[list_->currentRow()].run); })
                   << sideButton(tr("Remove"), this, [this] { removeSelected(); });
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    buttons->addWidget(sideButton(tr("Add"), this, [this] { add(); }));
    for (QWidget* button : needSelection_)
        buttons->addWidget(button);
    auto* layout = new QVBoxLayout;
    layout->setSpacing(6);
    layout->addWidget(list_);
    layout->addLayout(buttons);
    return layout;
}

QWidget* ConfigurationsDialog::makeDetails() {
    name_->setObjectName("name");
    model_->setObjectName("model");
    model_->setAccessibleName(tr("Model"));
    data_->setObjectName("data");
    data_->setAccessibleName(tr("Data files, in the order of reading"));
    data_->setToolTip(tr("The ticked files are read from top to bottom."));
    data_->setProperty("look", "framed");
    overrides_->setObjectName("overrides");
    overrides_->setProperty("look", "framed");
    overrides_->setPlaceholderText(tr("One to a line, such as supply[Arles]=100"));
    overrides_->setTabChangesFocus(true);
    overrides_->setFixedHeight(fontMetrics().height() * 4);
    data_->setFixedHeight(fontMetrics().height() * 5);

    auto* model = new QHBoxLayout;
    model->addWidget(model_, 1);
    model->addWidget(sideButton(tr("Browse…"), this, [this] { browseModel(); }));
    auto* order = new QVBoxLayout;
    order->addWidget(sideButton(tr("Add file…"), this, [this] { browseData(); }));
    order->addWidget(sideButton(tr("Move up"), this, [this] { moveData(-1); }));
    order->addWidget(sideButton(tr("Move down"), this, [this] { moveData(1); }));
    order->addStretch(1);
    auto* data = new QHBoxLayout;
    for (QLayout* line : {model, data})
        line->setSpacing(6);
    order->setSpacing(6);
    data->addWidget(data_, 1);
    data->addLayout(order);
    QFormLayout* form = formLayout();
    addRow(*form, tr("Name"), name_);
    base_ = narrowCombo();
    base_->setObjectName("base");
    base_->setToolTip(
        tr("A scenario has the files, options and overrides of its base, and adds overrides of its own."));
    connect(base_, &QComboBox::activated, this, [this] {
        store();
        load();
    });
    addRow(*form, tr("Scenario on"), base_);
    form->addRow(tr("Model"), model);
    dialect_ = new QComboBox;
    dialect_->setObjectName("runDialect");
    dialect_->addItems({tr("By the name of the file"), "MathProg", "AMPL"});
    connect(dialect_, &QComboBox::activated, this, &ConfigurationsDialog::store);
    addRow(*form, tr("Dialect"), dialect_);
    form->addRow(tr("Data files"), data);
    addRow(*form, tr("Overrides"), overrides_);

    auto* details = new QWidget;
    auto* layout = new QVBoxLayout(details);
    layout->setContentsMargins({});
    layout->addLayout(form);
    layout->addWidget(options_, 1);
    inherited_ = {dialect_, options_};
    for (const QLayout* line : std::initializer_list<const QLayout*>{model, data, order})
        for (int at = 0; at < line->count(); ++at)
            if (QWidget* part = line->itemAt(at)->widget())
                inherited_ << part;
    return details;
}

void ConfigurationsDialog::add() {
    append(pattern_.value_or(RunConfiguration{tr("Run", "noun").toStdString()}));
}

std::ptrdiff_t ConfigurationsDialog::countNamed(const std::string& name) const {
    return std::ranges::count(edits_, name, [](const RunEdit& edit) { return edit.run.name; });
}

void ConfigurationsDialog::append(RunConfiguration run) {
    const std::string stem = run.name;
    for (int number = 2; countNamed(run.name) > 0; ++number)
        run.name = stem + ' ' + std::to_string(number);
    list_->addItem(fromUtf8(run.name));
    edits_.push_back({std::move(run)});
    list_->setCurrentRow(list_->count() - 1);
    store();
    name_->setFocus();
    name_->selectAll();
}

void ConfigurationsDialog::removeSelected() {
    const RunConfiguration gone = edits_[list_->currentRow()].run;
    edits_.erase(edits_.begin() + list_->currentRow());
    for (auto& [run, original] : edits_) {
        if (run.base == gone.name) {
            run.base = gone.base;
            run.overrides.insert(run.overrides.begin(), gone.overrides.begin(), gone.overrides.end());
        }
    }
    {
        const QSignalBlocker halfway(list_);
        delete list_->currentItem();
    }
    load();
}

void ConfigurationsDialog::select(const QString& name) {
    const auto found = list_->findItems(name, Qt::MatchExactly);
    list_->setCurrentRow(found.isEmpty() ? 0 : list_->row(found.first()));
    if (!found.isEmpty())
        name_->setFocus();
}

QString ConfigurationsDialog::selected() const {
    return list_->currentItem() ? list_->currentItem()->text() : QString();
}

/// A run cannot stand on itself, or on one of its own scenarios.
void ConfigurationsDialog::listBases() {
    std::vector<RunConfiguration> runs;
    std::ranges::transform(edits_, std::back_inserter(runs), &RunEdit::run);
    inheritFromBases(runs);
    const int row = list_->currentRow();
    base_->clear();
    base_->addItem(tr("Nothing"));
    for (std::size_t at = 0; at < runs.size() && row >= 0; ++at) {
        edits_[at].run = runs[at];
        if (std::ranges::count(lineOf(runs, runs[at]), &runs[row]) > 0)
            continue;
        base_->addItem(fromUtf8(runs[at].name), fromUtf8(runs[at].name));
        if (runs[at].name == runs[row].base)
            base_->setCurrentIndex(base_->count() - 1);
    }
    for (QWidget* part : std::as_const(inherited_))
        part->setEnabled(base_->currentIndex() == 0);
}

void ConfigurationsDialog::load() {
    listBases();
    const int row = list_->currentRow();
    const RunConfiguration run = row < 0 ? RunConfiguration() : edits_[row].run;
    for (QWidget* widget : needSelection_)
        widget->setEnabled(row >= 0);
    name_->setText(fromUtf8(knownAs_ = run.name));
    dialect_->setCurrentIndex(static_cast<int>(std::ranges::find(dialects, run.dialect) - dialects.begin()));
    options_->setOptions({run.seed, run.options});
    QStringList lines;
    for (const Override& one : run.overrides)
        lines << fromUtf8(overrideText(one));
    const QSignalBlocker notByTheUser(overrides_);
    overrides_->setPlainText(lines.join('\n'));
    overridesProblem_.clear();
    model_->clear();
    data_->clear();
    if (!run.model.empty())
        addModel(documentNameOf(run.model));
    for (const auto& file : run.data)
        addData(documentNameOf(file), true);
    FileKinds files = filesIn(project_.folder());
    for (const QString& name : project_.files())
        files[name] = kindOfFile(name).value_or(FileKind::Table);
    for (auto file = files.begin(); file != files.end(); ++file) {
        if (isRunnable(file.value()))
            addModel(file.key());
        else if (file.value() == FileKind::Data)
            addData(file.key(), false);
    }
    judge();
}

void ConfigurationsDialog::addModel(const QString& name) {
    if (model_->findData(name) < 0)
        model_->addItem(QDir(project_.folder()).relativeFilePath(name), name);
}

void ConfigurationsDialog::addData(const QString& name, bool ticked) {
    const QString title = QDir(project_.folder()).relativeFilePath(name);
    QListWidgetItem* item = data_->findItems(title, Qt::MatchExactly).value(0);
    if (item && !ticked)
        return;
    const QSignalBlocker notByTheUser(data_);
    item = item ? item : new QListWidgetItem(title, data_);
    item->setData(Qt::UserRole, name);
    item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
}

void ConfigurationsDialog::browseModel() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Choose a Model"), project_.folder());
    if (path.isEmpty())
        return;
    addModel(documentName(path));
    model_->setCurrentIndex(model_->findData(documentName(path)));
    store();
}

void ConfigurationsDialog::browseData() {
    for (const QString& path : QFileDialog::getOpenFileNames(this, tr("Choose Data Files"), project_.folder()))
        addData(documentName(path), true);
    store();
}

void ConfigurationsDialog::moveData(int step) {
    const int row = data_->currentRow();
    if (row < 0 || !data_->item(row + step))
        return;
    data_->insertItem(row + step, data_->takeItem(row));
    data_->setCurrentRow(row + step);
    store();
}

std::vector<Override> ConfigurationsDialog::readOverrides() {
    std::vector<Override> overrides;
    overridesProblem_.clear();
    for (const QString& line : overrides_->toPlainText().split('\n')) {
        try {
            if (!line.trimmed().isEmpty())
                overrides.push_back(parseOverride(line.toStdString()));
            if (!overrides.empty() && overrides.back().kind == Override::Kind::Overlay)
                overrides.back().target =
                    (toPath(project_.folder()) / overrides.back().target).lexically_normal().string();
        } catch (const Failure& failure) {
            overridesProblem_ = sentence(failure.diagnostic.message);
        }
    }
    return overrides;
}

void ConfigurationsDialog::store() {
    RunConfiguration& run = edits_[list_->currentRow()].run;
    const RunOptions options = options_->options();
    run = {name_->text().trimmed().toStdString(),
           toPath(model_->currentData().toString()),
           {},
           options.seed,
           options.solver,
           readOverrides(),
           dialects.at(dialect_->currentIndex()),
           base_->currentData().toString().toStdString()};
    // While a name is being typed it may be empty, or another's, and then its scenarios wait for the next.
    if (!run.name.empty() && countNamed(run.name) == 1) {
        for (RunEdit& other : edits_)
            other.run.base = !knownAs_.empty() && other.run.base == knownAs_ ? run.name : other.run.base;
        knownAs_ = run.name;
    }
    for (int row = 0; row < data_->count(); ++row)
        if (data_->item(row)->checkState() == Qt::Checked)
            run.data.push_back(toPath(data_->item(row)->data(Qt::UserRole).toString()));
    list_->currentItem()->setText(fromUtf8(run.name));
    judge();
}

void ConfigurationsDialog::judge() {
    const QString text = problem();
    verdict_->say(Verdict::Tone::Bad, text);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(text.isEmpty());
    // An unfit option must be mended while it is in view.
    list_->setEnabled(options_->problem().isEmpty() && overridesProblem_.isEmpty());
}

QString ConfigurationsDialog::problem() const {
    for (const auto& [run, original] : edits_) {
        if (run.name.empty())
            return tr("Each configuration needs a name.");
        if (countNamed(run.name) > 1)
            return tr("Two configurations are named “%1”.").arg(fromUtf8(run.name));
        if (run.model.empty())
            return tr("Choose a model for “%1”.").arg(fromUtf8(run.name));
    }
    return overridesProblem_.isEmpty() ? options_->problem() : overridesProblem_;
}

void ConfigurationsDialog::accept() {
    std::vector<std::string> names;
    if (!project_.change([&](Project& project) {
            names = applyRunEdits(project.runs, opened_, edits_);
            for (std::size_t at = 0; at < edits_.size(); ++at)
                if (const auto& original = edits_[at].original;
                    original && std::ranges::count(project.runs, original->name, &RunConfiguration::name) == 0)
                    followRename(project, original->name, names[at]);
        }))
        return;
    QStringList renamings;
    for (int row = 0; row < list_->count(); ++row) {
        if (names[row] != edits_[row].run.name)
            renamings << tr("Your “%1” is saved as “%2”.").arg(list_->item(row)->text(), fromUtf8(names[row]));
        list_->item(row)->setText(fromUtf8(names[row]));
    }
    QDialog::accept();
    if (!renamings.isEmpty())
        showFailure(parentWidget(), tr("The project was changed elsewhere meanwhile, so both versions are kept."),
                    renamings.join('\n'));
}

} // namespace mathprog::ui
