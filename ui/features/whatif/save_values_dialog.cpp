#include "ui/features/whatif/save_values_dialog.h"

#include "engine/eval/inspector.h"
#include "engine/saving/text_destination.h"
#include "ui/features/whatif/overrides.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/editor/splices.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/panel.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

constexpr std::size_t placeColumn = 3;

class ValueChangeSheet final : public Sheet {
public:
    explicit ValueChangeSheet(std::shared_ptr<const SavingPlan> plan) : plan_(std::move(plan)) {}

    std::size_t rowCount() const override { return plan_->changes.size(); }
    std::size_t columnCount() const override { return placeColumn + 1; }
    std::size_t labelColumns() const override { return 1; }

    Cell heading(std::size_t column) const override {
        return std::array{Message::tr("Name"), Message::tr("Old value"), Message::tr("New value"),
                          Message::tr("Saved to")}[column];
    }

    Cell cell(std::size_t row, std::size_t column) const override {
        const ValueChange& change = plan_->changes[row];
        if (column != placeColumn)
            return column == 0 ? change.member : column == 1 ? change.before : change.after;
        return change.destination ? change.place : Message::tr("✕ Cannot be saved: %1").with(change.place);
    }

private:
    std::shared_ptr<const SavingPlan> plan_;
};

Document* editorOf(const Destination& destination, const Documents& documents) {
    if (!destination.text)
        return nullptr;
    Document* const byPath = documents.named(documentName(fromUtf8(destination.text->path.string())));
    return byPath ? byPath : documents.named(fromUtf8(destination.name));
}

} // namespace

class SaveValuesDialog::Model : public SheetModel {
public:
    using SheetModel::setSheet;
    using SheetModel::SheetModel;

protected:
    QVariant cellData(std::size_t row, std::size_t column, int role) const override {
        return role == Qt::TextAlignmentRole ? headingData(column, role) : SheetModel::cellData(row, column, role);
    }

    QVariant headingData(std::size_t column, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>((column == 0 || column == placeColumn ? Qt::AlignLeft : Qt::AlignRight) |
                                    Qt::AlignVCenter);
        if (role == ElasticRole && column == placeColumn)
            return static_cast<int>(Elasticity::Wraps);
        return SheetModel::headingData(column, role);
    }
};

SaveValuesDialog::SaveValuesDialog(Overrides& overrides, RunSession& session, Documents& documents, const Theme& theme)
    : QDialog(documents.window()), overrides_(overrides), session_(session), documents_(documents),
      model_(new Model(this)), parameters_(new QListWidget), remarks_(plainLabel({}, "muted")), verdict_(new Verdict),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Save Changed Values"));
    parameters_->setObjectName("parameters");
    parameters_->setAccessibleName(tr("Parameters to save"));
    parameters_->setProperty("look", "framed");
    parameters_->setFixedWidth(170);
    remarks_->setObjectName("remarks");
    remarks_->setWordWrap(true);
    auto* table = new TableView(theme);
    table->setAccessibleName(tr("What will change"));
    table->setModel(model_);
    panel_ = framedPanel(table);

    auto* lists = new QHBoxLayout;
    lists->addWidget(parameters_);
    lists->addWidget(panel_, 1);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(verdict_, 1);
    bottom->addWidget(buttons_, 0, Qt::AlignBottom | Qt::AlignRight);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->addLayout(lists, 1);
    layout->addWidget(remarks_);
    layout->addLayout(bottom);
    parameters_->hide();
    resize(880, 460);

    connectButtons(*buttons_, *this);
    connect(parameters_, &QListWidget::itemChanged, this, &SaveValuesDialog::plan);
    connect(&session, &RunSession::finished, this, &SaveValuesDialog::plan);
    for (const LatestTask* task : {&planning_, &writing_})
        connect(task, &LatestTask::failed, this, &SaveValuesDialog::showTrouble);
    plan();
}

void SaveValuesDialog::showTrouble(const QString& why) {
    plan_.reset();
    model_->setSheet(nullptr);
    panel_->showHint(why);
    remarks_->hide();
    verdict_->say(Verdict::Tone::Neutral, {});
    buttons_->button(QDialogButtonBox::Save)->setEnabled(false);
}

void SaveValuesDialog::plan() {
    if (writing_.isBusy())
        return;
    planning_.cancel();
    showTrouble(tr("Looking for the values in the data…"));
    const std::shared_ptr<const FinishedRun> run = session_.last();
    if (!run || session_.freshness() != RunSession::Freshness::Current || !run->result.inspector ||
        !run->result.inspector->model() || run->moment != FinishedRun::Moment::End) {
        if (session_.runner().isRunning())
            return;
        if (!std::exchange(hasAskedForRun_, true))
            session_.preview();
        if (!session_.runner().isRunning())
            showTrouble(tr("The model must run with the overrides before their values can be saved."));
        return;
    }
    NameSet leftOut;
    for (int row = 0; row < parameters_->count(); ++row)
        if (parameters_->item(row)->checkState() == Qt::Unchecked)
            leftOut.insert(parameters_->item(row)->text().toStdString());
    planning_.start(
        LatestTask::unknownEffort,
        [request = session_.request(), run, leftOut](const std::stop_token& stop) {
            return planSaving(request, run->result, leftOut, stop);
        },
        [this](SavingPlan made) { showPlan(std::move(made)); });
}

void SaveValuesDialog::showPlan(SavingPlan plan) {
    const auto saved =
        std::ranges::stable_partition(plan.changes, [](const ValueChange& one) { return !one.destination; });
    const std::size_t count = saved.size();
    plan_ = std::make_shared<const SavingPlan>(std::move(plan));
    if (parameters_->count() == 0) {
        const QSignalBlocker notByTheUser(parameters_);
        for (const std::string& name : plan_->parameters)
            (new QListWidgetItem(fromUtf8(name), parameters_))->setCheckState(Qt::Checked);
        parameters_->setVisible(parameters_->count() > 1);
    }
    model_->setSheet(std::make_shared<ValueChangeSheet>(plan_));
    if (plan_->changes.empty())
        panel_->showHint(tr("No value of a parameter differs from its source."));
    else
        panel_->showContent();
    QStringList remarks;
    for (const Destination& destination : plan_->destinations) {
        if (const Document* editor = editorOf(destination, documents_);
            editor && (editor->isModified() || !editor->hasFile()))
            remarks << tr("%1 has unsaved changes, so it is changed only in the editor.").arg(editor->title());
        for (const Message& remark : destination.remarks)
            remarks << translated(remark);
    }
    for (const Message& remark : plan_->remarks)
        remarks << translated(remark);
    remarks_->setText(remarks.join('\n'));
    remarks_->setVisible(!remarks.isEmpty());
    const std::size_t refused = plan_->changes.size() - count;
    if (refused > 0)
        verdict_->say(
            Verdict::Tone::Warning,
            tr("Values to save: %1. Values that stay overrides: %2.").arg(shownCount(count), shownCount(refused)));
    else if (count > 0)
        verdict_->say(Verdict::Tone::Neutral, tr("Values to save: %1.").arg(shownCount(count)));
    buttons_->button(QDialogButtonBox::Save)->setEnabled(count > 0);
}

std::optional<QString> SaveValuesDialog::writeInEditor(const Destination& destination) {
    Document* const editor = editorOf(destination, documents_);
    if (!editor)
        return std::nullopt;
    const bool saves = editor->hasFile() && !editor->isModified();
    if (editor->bytes() != destination.text->before ||
        (saves && editor->checkFile(OpenText::Look::Thorough) != OpenText::FileState::Same))
        return sentence(changedMeanwhile(destination.name).diagnostic.message);
    std::vector<Splice> splices;
    splices.reserve(destination.text->edits.size());
    for (const TextEdit& edit : destination.text->edits)
        splices.push_back({{static_cast<long>(edit.begin), static_cast<long>(edit.end)}, edit.text});
    applySplices(*editor, condensed(std::move(splices), destination.text->before));
    try {
        if (saves)
            editor->saveTo(editor->name(), editor->format());
    } catch (const Failure& failure) {
        editor->undo();
        return sentence(failure.diagnostic.message);
    }
    return QString();
}

void SaveValuesDialog::accept() {
    if (!plan_ || writing_.isBusy())
        return;
    buttons_->button(QDialogButtonBox::Save)->setEnabled(false);
    parameters_->setEnabled(false);
    verdict_->say(Verdict::Tone::Neutral, tr("Saving…"));
    Outcomes done;
    for (const Destination& destination : plan_->destinations)
        done.push_back(writeInEditor(destination));
    const auto write = [plan = plan_, done, stop = stopWriting_.get_token()](const std::stop_token&) {
        Outcomes outcomes = done;
        for (std::size_t number = 0; number < outcomes.size(); ++number) {
            if (outcomes[number])
                continue;
            try {
                throwIfStopped(stop);
                plan->destinations[number].write(stop);
                outcomes[number] = QString();
            } catch (const Failure& failure) {
                outcomes[number] = sentence(failure.diagnostic.message);
            } catch (const Stopped&) {
                outcomes[number] = tr("Stopped.");
            }
        }
        return outcomes;
    };
    writing_.start(LatestTask::unknownEffort, write, [this](const Outcomes& outcomes) { finish(outcomes); });
}

void SaveValuesDialog::reject() {
    if (writing_.isBusy())
        stopWriting_.request_stop();
    else
        QDialog::reject();
}

void SaveValuesDialog::finish(const Outcomes& outcomes) {
    disconnect(&session_, nullptr, this, nullptr);
    std::vector<bool> written;
    QStringList failures;
    for (const std::optional<QString>& outcome : outcomes) {
        if (!outcome->isEmpty())
            failures << tr("%1: %2").arg(titleOf(fromUtf8(plan_->destinations[written.size()].name)), *outcome);
        written.push_back(outcome->isEmpty());
    }
    overrides_.startAnewWith(plan_->overridesAfter(written));
    QDialog::accept();
    if (!failures.isEmpty())
        showFailure(parentWidget(), tr("Some values were not saved. They are still overrides."), failures.join('\n'));
}

QAction* addSaveValues(Overrides& overrides, RunSession& session, Documents& documents, const Theme& theme,
                       Actions& actions) {
    QAction* action = actions.add("data.saveValues", {Menu::Data, 4}, SaveValuesDialog::tr("Save Changed &Values…"), {},
                                  [&] { SaveValuesDialog(overrides, session, documents, theme).exec(); });
    action->setToolTip(
        SaveValuesDialog::tr("Shows how the data would change, and then writes the overridden values to them."));
    const auto enable = [action, &overrides] { action->setEnabled(!overrides.all().empty()); };
    QObject::connect(&overrides, &Overrides::changed, action, enable);
    enable();
    return action;
}

} // namespace mathprog::ui
