#include "ui/features/whatif/sweep_window.h"

#include "engine/data/member_pattern.h"
#include "engine/reports/result_tables.h"
#include "engine/reports/table_files.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"
#include "engine/text/output_file.h"
#include "ui/features/whatif/member_box.h"
#include "ui/features/whatif/overrides.h"
#include "ui/features/whatif/range_fields.h"
#include "ui/features/whatif/sweep_chart.h"
#include "ui/features/whatif/sweep_verdict.h"
#include "ui/parts/charts/picture_file.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/panel.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/runs/current_inputs.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QDir>
#include <QKeyEvent>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

#include <algorithm>

namespace mathprog::ui {
namespace {

constexpr int firstSteps = 50;

} // namespace

class SweepModel : public SheetModel {
public:
    using SheetModel::setSheet;
    using SheetModel::SheetModel;

    std::shared_ptr<const SweepTable> table() const { return std::static_pointer_cast<const SweepTable>(sheet()); }

protected:
    QVariant cellData(std::size_t row, std::size_t column, int role) const override {
        const std::vector<SweepRemark>& remarks = table()->points()[row]->remarks;
        if (role == Qt::ToolTipRole && !remarks.empty())
            return plainToolTip(sentence(remarks.front().message));
        return SheetModel::cellData(row, column, role);
    }
};

SweepWindow::SweepWindow(const Documents& documents, RunChoice& choice, RunSession& session, Overrides& overrides,
                         const Theme& theme, QWidget* parent)
    : QDialog(parent), documents_(documents), choice_(choice), session_(session), overrides_(overrides),
      target_(new MemberBox(session, MemberBox::Offer::Parameters)), range_(new RangeFields),
      plotted_(new MemberBox(session, MemberBox::Offer::Variables, tr("The objective"))),
      start_(new QPushButton(tr("&Start"))), stop_(sideButton(tr("S&top"), this, [this] { job_->stop(); })),
      progress_(new QProgressBar), count_(shrinkingLabel("muted")), verdict_(new Verdict),
      chart_(new SweepChart(theme)), model_(new SweepModel(this)), table_(new TableView(theme)) {
    setObjectName("sweep");
    setWindowTitle(tr("Sweep a Parameter"));
    table_->setModel(model_);
    table_->setAccessibleName(tr("Results of the sweep"));
    table_->setProperty("look", "framed");
    chartArea_ = framedPanel(chart_);
    chartArea_->setObjectName("sweepChart");
    chartArea_->setMinimumHeight(chart_->minimumHeight() + 2);
    auto* parts = new QSplitter;
    parts->setProperty("look", "gaps");
    parts->setChildrenCollapsible(false);
    parts->addWidget(chartArea_);
    parts->addWidget(table_);
    parts->setSizes({620, 330});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeForm());
    QLabel* subject = shrinkingLabel("muted");
    subject->setObjectName("sweepSubject");
    layout->addWidget(subject);
    layout->addWidget(verdict_);
    layout->addWidget(parts, 1);
    layout->addLayout(makeFooter());

    const auto showSubject = [this, subject] {
        subject->setText(subjectText());
        subject->setToolTip(plainToolTip(subject->text()));
    };
    connect(&choice, &RunChoice::changed, this, showSubject);
    connect(target_, &QComboBox::editTextChanged, this, showSubject);
    showSubject();
    connect(start_, &QPushButton::clicked, this, &SweepWindow::start);
    connect(target_, &QComboBox::editTextChanged, this, &SweepWindow::proposeRange);
    connect(target_, &MemberBox::listed, this, [this] {
        if (!hasResults())
            proposeRange();
    });
    connect(plotted_, &QComboBox::editTextChanged, this, &SweepWindow::makeTable);
    connect(plotted_, &MemberBox::listed, this, &SweepWindow::makeTable);
    // Queued, so that a model which has only been renamed is known by its new name first.
    connect(&choice, &RunChoice::changed, this, &SweepWindow::followModel, Qt::QueuedConnection);
    connect(&documents, &Documents::renamed, this, [this](const QString& oldName, const QString& newName) {
        if (auto sweep = sweeps_.extract(oldName))
            sweeps_[newName] = std::move(sweep.mapped());
        if (sweptModel_ == oldName)
            sweptModel_ = newName;
    });
    // A text without a file is gone for good, and the next new one may get its name.
    connect(&documents, &Documents::removed, this, [this](const QString& name) {
        if (!QDir::isAbsolutePath(name))
            sweeps_.erase(name);
    });
    connect(&session, &RunSession::inputsChanged, this, &SweepWindow::showState);
    connect(table_, &TableView::rowOpened, this, &SweepWindow::useValue);
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this, &SweepWindow::showState);
    connect(&tabling_, &LatestTask::failed, chartArea_, &Panel::showHint);
    connect(&saving_, &LatestTask::failed, this,
            [this](const QString& why) { showFailure(this, tr("The table could not be saved."), why); });
    followModel();
    resizeWithinScreen(*this, {980, 600});
}

QLayout* SweepWindow::makeForm() {
    target_->setObjectName("target");
    start_->setDefault(true);
    auto* line = new QHBoxLayout;
    addBeside(*line, tr("Parameter"), target_, 2);
    line->addWidget(range_, 3);
    line->addWidget(start_);
    line->addWidget(stop_);
    return line;
}

QLayout* SweepWindow::makeFooter() {
    plotted_->setObjectName("plotted");
    plotted_->setToolTip(tr("The objective, a variable, a constraint or a parameter. A * stands for any subscript."));
    count_->setObjectName("sweepCount");
    count_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    count_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("%1 of %2 done").arg("000", "000")));
    progress_->setTextVisible(false);
    progress_->setFixedWidth(fontMetrics().height() * 5);
    progress_->setAccessibleName(tr("Progress of the sweep"));
    use_ = sideButton(tr("&Use This Value"), this, [this] { useValue(); });
    use_->setToolTip(tr("Overrides the parameter with the value of the selected row."));
    saveTable_ = sideButton(tr("Save Ta&ble…"), this, [this] { saveTable(); });
    saveChart_ = sideButton(tr("Save &Chart…"), this, [this] { savePicture(this, chart_->picture(), tr("sweep")); });
    auto* line = new QHBoxLayout;
    addBeside(*line, tr("Plot"), plotted_, 2);
    line->addWidget(progress_);
    line->addWidget(count_, 3);
    for (QPushButton* button : {use_, saveTable_, saveChart_})
        line->addWidget(button);
    return line;
}

QString SweepWindow::subjectText() const {
    QStringList inputs;
    for (const QString& name : choice_.data())
        inputs << titleOf(name);
    QStringList others;
    for (const Override& one : overrides_.all())
        if (!isSameTarget(one.target, target_->target()))
            others << fromUtf8(overrideText(one));
    inputs << (others.size() > 3 ? QStringList(tr("%Ln overrides", nullptr, static_cast<int>(others.size()))) : others);
    if (choice_.model().isEmpty())
        return tr("Open a model to sweep it");
    return inputs.isEmpty() ? tr("Runs %1").arg(titleOf(choice_.model()))
                            : tr("Runs %1 with %2").arg(titleOf(choice_.model()), inputs.join(", "));
}

void SweepWindow::followModel() {
    if (job_ && sweptModel_ == choice_.model())
        return;
    if (const auto left = sweeps_.find(sweptModel_); left != sweeps_.end())
        left->second = {job_, target_->currentText(), plotted_->currentText()};
    sweptModel_ = choice_.model();
    ModelSweep& sweep = sweeps_[sweptModel_];
    if (!sweep.job) {
        sweep.job = std::make_shared<SweepJob>();
        connect(sweep.job.get(), &SweepJob::changed, this, [this] {
            if (!job_->isRunning() || !tabling_.isBusy())
                makeTable();
            showState();
        });
    }
    job_ = sweep.job;
    refusal_.clear();
    tabling_.cancel();
    model_->setSheet(nullptr);
    table_->hide();
    chart_->showPlot(plot_ = nullptr);
    chartArea_->showHint(tr("Choose a parameter and a range, and press Start. The model is solved once for each value, "
                            "and writes no file or database."));
    count_->clear();
    range_->showRange(SweepRange::around(0, {}, firstSteps));
    target_->startAfresh(sweep.target);
    plotted_->startAfresh(sweep.plotted);
    proposeRange();
    makeTable();
    showState();
}

void SweepWindow::propose(const std::string& target) {
    followModel();
    if (!target.empty() && !job_->isRunning() && target != target_->target())
        target_->setEditText(fromUtf8(target));
}

void SweepWindow::proposeRange() {
    const std::string target = target_->target();
    const QString original = overrides_.original(target);
    const std::optional<double> value =
        parseNumber((original.isEmpty() ? target_->lastValue() : original).toStdString());
    const bool isSwept = job_->sweep() && job_->sweep()->target == target;
    if (isSwept)
        range_->showRange(job_->sweep()->range);
    else if (range_->isEdited() && !hasResults())
        return;
    else if (const std::optional<SweepRange> chosen = overrides_.chosenRange(target))
        range_->showRange(*chosen);
    else
        range_->showRange(SweepRange::around(value.value_or(0), overrides_.declarationOf(target), firstSteps));
}

std::vector<std::string> SweepWindow::shown() const {
    const QString text = plotted_->currentText().trimmed();
    return text.isEmpty() || text == tr("The objective") ? std::vector<std::string>() : std::vector{text.toStdString()};
}

void SweepWindow::start() {
    refusal_ = target_->target().empty() ? tr("Choose the parameter to sweep.") : QString();
    try {
        if (refusal_.isEmpty()) {
            RunRequest request = session_.request();
            const TableRecord tables(
                namedTableFiles(choice_, documents_.texts(), request.translator.connections.named));
            // The swept parameter's own override plays no part.
            const auto others = [this, target = target_->target()] {
                RunOptions options = choice_.options();
                std::erase_if(options.overrides, [&](const Override& one) { return isSameTarget(one.target, target); });
                return options;
            };
            job_->start(std::move(request), {target_->target(), range_->range(), shown(), true},
                        [this, others, tables, options = others(), inputs = recordInputs(choice_, documents_.texts())] {
                            return others() != options || !areCurrentInputs(inputs, choice_, documents_.texts()) ||
                                   !tables.changedFile().isEmpty();
                        });
        }
    } catch (const Failure& failure) {
        refusal_ = sentence(failure.diagnostic.message);
    }
    showState();
}

void SweepWindow::makeTable() {
    if (!job_->sweep())
        return;
    using Made = std::pair<std::shared_ptr<const SweepTable>, std::shared_ptr<const Plot>>;
    const auto make = [target = job_->sweep()->target, points = job_->points(),
                       wanted = shown()](const std::stop_token&) {
        const auto table = std::make_shared<const SweepTable>(target, points, wanted);
        return Made(table, std::make_shared<const Plot>(SweepChart::plotOf(*table)));
    };
    tabling_.start(LatestTask::unknownEffort, make, [this](const Made& made) { showTable(made.first, made.second); });
}

void SweepWindow::showTable(const std::shared_ptr<const SweepTable>& table, std::shared_ptr<const Plot> plot) {
    const int row = table_->currentIndex().row();
    model_->setSheet(table);
    table_->show();
    if (row >= 0)
        table_->setCurrentIndex(model_->index(row, 0));
    const QString why = whyNoChart(*table);
    plot_ = why.isEmpty() && plot->hasNumbers() ? std::move(plot) : nullptr;
    chart_->showPlot(plot_);
    if (plot_)
        chartArea_->showContent();
    else
        chartArea_->showHint(why.isEmpty() ? tr("The model has no objective. Choose a variable under Plot.") : why);
    showState();
}

QString SweepWindow::whyNoChart(const SweepTable& table) const {
    const SweepTable::Points& points = table.points();
    if (std::ranges::none_of(points, [](const auto& point) { return point->names != nullptr; }))
        return job_->isRunning() ? tr("The chart appears with the first solution.")
                                 : tr("No value has given a solution, so there is nothing to plot.");
    if (shown().empty())
        return {};
    const auto wanted = MemberPattern::tryParse(shown().front());
    const auto coversIt = [&](const std::string& text) {
        return wanted && MemberPattern::tryParse(text).value_or(MemberPattern()).covers(*wanted);
    };
    const bool wasAsked = job_->sweep() && std::ranges::any_of(job_->sweep()->shown, coversIt);
    if (table.unmatched().empty() && (wasAsked || std::ranges::any_of(points, &SweepPoint::hasAllVariables)))
        return {};
    const QString name = fromUtf8(shown().front());
    if (wasAsked)
        return tr("“%1” names no member that has a number.").arg(name);
    return job_->failure().isEmpty()
               ? tr("This sweep has not recorded “%1”. Press Start to sweep again with it.").arg(name)
               : tr("This sweep has not recorded “%1”. Choose something else under Plot.").arg(name);
}

void SweepWindow::showState() {
    const bool isRunning = job_->isRunning();
    start_->setEnabled(!choice_.model().isEmpty());
    stop_->setEnabled(isRunning);
    use_->setEnabled(table_->currentIndex().isValid());
    saveTable_->setEnabled(model_->rowCount() > 0);
    saveChart_->setEnabled(plot_ != nullptr);
    progress_->setVisible(isRunning);
    showVerdict();
    if (!job_->sweep())
        return;
    const std::size_t all = job_->sweep()->range.size();
    const std::size_t done = job_->points().size();
    progress_->setMaximum(static_cast<int>(all));
    progress_->setValue(static_cast<int>(done));
    QStringList parts = {(isRunning || done == all ? tr("%1 of %2 done") : tr("Stopped after %1 of %2"))
                             .arg(shownCount(done), shownCount(all))};
    if (plot_ && plot_->allSeries > plot_->series.size())
        parts << tr("%1 of %2 members drawn").arg(shownCount(plot_->series.size()), shownCount(plot_->allSeries));
    count_->setText(parts.join(" · "));
}

void SweepWindow::showVerdict() {
    QStringList sentences;
    if (const QString mistake = refusal_.isEmpty() ? job_->failure() : refusal_; !mistake.isEmpty())
        sentences << mistake;
    const bool isMistaken = !sentences.isEmpty();
    if (isMistaken && !job_->points().empty())
        sentences << tr("The results below are from the sweep before.");
    if (job_->isOutOfDate())
        sentences << tr("Out of date: the model, its data, options or overrides have changed. Press Start to update.");
    if (!sentences.isEmpty())
        return verdict_->say(isMistaken ? Verdict::Tone::Bad : Verdict::Tone::Warning, sentences.join(' '));
    const SweepVerdict verdict =
        job_->sweep() ? SweepVerdict::of(job_->sweep()->target, job_->points()) : SweepVerdict();
    verdict_->say(verdict.isError ? Verdict::Tone::Bad : Verdict::Tone::Warning, verdict.text);
}

void SweepWindow::useValue() {
    if (!use_->isEnabled() || !job_->sweep())
        return;
    const Sweep& sweep = *job_->sweep();
    const double value = model_->table()->points()[table_->currentIndex().row()]->value;
    overrides_.put({sweep.target, exactNumber(value)}, target_->target() == sweep.target ? target_->lastValue() : "");
    overrides_.chooseSliderRange(sweep.target, sweep.range);
}

void SweepWindow::saveTable() {
    const std::shared_ptr<const SweepTable> table = model_->table();
    const QString suggestion = QFileInfo(sweptModel_).absoluteDir().filePath(tr("sweep"));
    const std::optional<ExportTarget> file =
        askForFile(this, suggestion,
                   {{ExportFormat::Csv, tr("CSV file"), "csv"}, {ExportFormat::Xlsx, tr("Excel workbook"), "xlsx"}});
    if (!file)
        return;
    saving_.start([table, path = toPath(file->path), format = file->type.format](const std::stop_token& stop) {
        if (format == ExportFormat::Csv)
            saveFile(path, table->csv());
        else
            writeWorkbook({{}, {exportTableOf({"sweep", table}, translateWord)}, false}, path, {.stop = stop});
        return LatestTask::Delivery([] {});
    });
}

void SweepWindow::reject() {
    for (const auto& [model, sweep] : sweeps_)
        sweep.job->stop();
    QDialog::reject();
}

// Enter starts a sweep from the form above the results only. In the Plot field it just ends the typing.
void SweepWindow::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const QWidget* const focus = focusWidget();
    if (!isEnter || focus == target_ || target_->isAncestorOf(focus) || range_->isAncestorOf(focus))
        QDialog::keyPressEvent(event);
}

} // namespace mathprog::ui
