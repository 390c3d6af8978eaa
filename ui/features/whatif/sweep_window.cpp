#include "ui/features/whatif/sweep_window.h"

#include "engine/data/member_pattern.h"
#include "engine/pictures/chart.h"
#include "engine/reports/result_tables.h"
#include "engine/reports/table_files.h"
#include "engine/study/curve.h"
#include "engine/text/output_file.h"
#include "ui/features/whatif/member_box.h"
#include "ui/features/whatif/overrides.h"
#include "ui/features/whatif/sweep_verdict.h"
#include "ui/parts/charts/picture_file.h"
#include "ui/parts/charts/picture_view.h"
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
      form_(new SweepForm(session, overrides)),
      plotted_(new MemberBox(session, MemberBox::Offer::Results, tr("The objective"))),
      against_(new MemberBox(session, MemberBox::Offer::Results, tr("What is swept"))),
      start_(new QPushButton(tr("&Start"))), stop_(sideButton(tr("S&top"), this, [this] { job_->stop(); })),
      progress_(new QProgressBar), count_(shrinkingLabel("muted")), verdict_(new Verdict),
      chart_(new PictureView(theme, false)), model_(new SweepModel(this)), table_(new TableView(theme)) {
    setObjectName("sweep");
    setWindowTitle(tr("Sweeps and Trade-Offs"));
    table_->setModel(model_);
    table_->setAccessibleName(tr("Results of the sweep"));
    table_->setProperty("look", "framed");
    chart_->setFocusPolicy(Qt::NoFocus);
    chart_->setMinimumHeight(200);
    chartArea_ = framedPanel(chart_);
    chartArea_->setObjectName("sweepChart");
    chartArea_->setMinimumHeight(chart_->minimumHeight() + 2);
    auto* parts = new QSplitter;
    parts->setProperty("look", "gaps");
    parts->setChildrenCollapsible(false);
    parts->addWidget(chartArea_);
    parts->addWidget(table_);
    parts->setSizes({560, 390});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeHeader());
    layout->addWidget(form_);
    layout->addWidget(verdict_);
    layout->addWidget(parts, 1);
    layout->addLayout(makeChoices());
    layout->addLayout(makeFooter());

    connect(start_, &QPushButton::clicked, this, &SweepWindow::start);
    for (MemberBox* box : {plotted_, against_}) {
        connect(box, &QComboBox::editTextChanged, this, &SweepWindow::makeTable);
        connect(box, &MemberBox::listed, this, &SweepWindow::makeTable);
    }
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

QLayout* SweepWindow::makeHeader() {
    QLabel* subject = shrinkingLabel("muted");
    subject->setObjectName("sweepSubject");
    subject->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto showSubject = [this, subject] {
        subject->setText(subjectText());
        subject->setToolTip(plainToolTip(subject->text()));
    };
    connect(&choice_, &RunChoice::changed, this, showSubject);
    connect(form_, &SweepForm::changed, this, showSubject);
    showSubject();
    start_->setDefault(true);
    auto* line = new QHBoxLayout;
    line->addWidget(form_->modeBox());
    line->addWidget(subject, 1);
    line->addWidget(start_);
    line->addWidget(stop_);
    return line;
}

QLayout* SweepWindow::makeChoices() {
    plotted_->setObjectName("plotted");
    plotted_->setToolTip(tr("The objective, a variable, a constraint or a parameter. A * stands for any subscript."));
    against_->setObjectName("against");
    against_->setToolTip(tr("What goes along the axis: the swept values, or any one result."));
    auto* line = new QHBoxLayout;
    addBeside(*line, tr("Plot"), plotted_, 2);
    addBeside(*line, tr("Against"), against_, 2);
    line->addStretch(2);
    return line;
}

QLayout* SweepWindow::makeFooter() {
    count_->setObjectName("sweepCount");
    count_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    count_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("%1 of %2 done").arg("000", "000")));
    progress_->setTextVisible(false);
    progress_->setFixedWidth(fontMetrics().height() * 5);
    progress_->setAccessibleName(tr("Progress of the sweep"));
    use_ = sideButton(tr("&Use This Value"), this, [this] { useValue(); });
    use_->setToolTip(tr("Makes the overrides that give the selected row."));
    saveTable_ = sideButton(tr("Save Ta&ble…"), this, [this] { saveTable(); });
    saveChart_ = sideButton(tr("Save &Chart…"), this, [this] { savePicture(this, chart_->picture(), tr("sweep")); });
    keep_ = sideButton(tr("&Keep as View…"), this, [this] {
        View view = viewOfSweep(model_->table()->sweep(), choice());
        view.name = plot_->title;
        emit keepWanted(view);
    });
    auto* line = new QHBoxLayout;
    line->addWidget(progress_);
    line->addWidget(count_, 3);
    for (QPushButton* button : {use_, saveTable_, saveChart_, keep_})
        line->addWidget(button);
    return line;
}

QString SweepWindow::subjectText() const {
    QStringList inputs;
    for (const QString& name : choice_.data())
        inputs << titleOf(name);
    QStringList others;
    for (const Override& one : overrides_.all())
        if (!form_->sweeps(one))
            others << fromUtf8(readableOverride(one));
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
        left->second = {job_, form_->state(), choice()};
    sweptModel_ = choice_.model();
    ModelSweep& sweep = sweeps_[sweptModel_];
    if (!sweep.job) {
        sweep.job = std::make_shared<SweepJob>();
        connect(sweep.job.get(), &SweepJob::changed, this, [this] {
            form_->remember(job_->sweep());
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
    plot_ = nullptr;
    chartArea_->showHint(tr("Choose what to sweep, and press Start. The model is solved once for each value, and "
                            "writes no file or database."));
    count_->clear();
    form_->startAfresh(sweep.form, job_->sweep());
    plotted_->startAfresh(fromUtf8(sweep.choice.plotted));
    against_->startAfresh(fromUtf8(sweep.choice.against));
    makeTable();
    showState();
}

void SweepWindow::propose(const Override& change) {
    followModel();
    if (!job_->isRunning())
        form_->propose(change);
}

void SweepWindow::proposeTradeOff() {
    followModel();
    form_->proposeTradeOff();
}

SweepChoice SweepWindow::choice() const {
    const auto unless = [](const MemberBox& box, const QString& usual) {
        return box.currentText().trimmed() == usual ? std::string() : box.target();
    };
    return {unless(*plotted_, tr("The objective")), unless(*against_, tr("What is swept"))};
}

void SweepWindow::start() {
    refusal_.clear();
    try {
        Sweep sweep = form_->sweep();
        sweep.shown = choice().shown();
        sweep.recordsVariables = true;
        // The sweep takes the place of the same change in the bar. A trade-off would be cut short by a limit there.
        const auto isSwept = [sweep](const Override& one) { return sweep.varies(one); };
        RunRequest request = session_.request();
        std::vector<Override>& given = request.translator.overrides;
        const auto own = given.end() - std::ssize(overrides_.all());
        given.erase(std::remove_if(own, given.end(), isSwept), given.end());
        const TableRecord tables(namedTableFiles(choice_, documents_.texts(), request.translator.connections.named),
                                 request.translator);
        const auto others = [this, isSwept] {
            RunOptions options = choice_.options();
            std::erase_if(options.overrides, isSwept);
            return options;
        };
        job_->start(std::move(request), sweep,
                    [this, others, tables, options = others(), inputs = recordInputs(choice_, documents_.texts())] {
                        return others() != options || !areCurrentInputs(inputs, choice_, documents_.texts()) ||
                               !tables.changedFile().isEmpty();
                    });
    } catch (const Failure& failure) {
        refusal_ = sentence(failure.diagnostic.message);
    }
    showState();
}

void SweepWindow::makeTable() {
    if (!job_->sweep())
        return;
    struct Made {
        std::shared_ptr<const SweepTable> table;
        std::shared_ptr<const Plot> plot;
        QString why;
    };
    const auto make = [sweep = *job_->sweep(), points = job_->points(), wanted = choice()](const std::stop_token&) {
        Made made{std::make_shared<const SweepTable>(sweep, points, wanted.shown())};
        try {
            made.plot = std::make_shared<const Plot>(plotOfSweep(*made.table, wanted, translateWord));
        } catch (const Failure& failure) {
            made.why = sentence(failure.diagnostic.message);
        }
        return made;
    };
    tabling_.start(LatestTask::unknownEffort, make,
                   [this](const Made& made) { showTable(made.table, made.plot, made.why); });
}

void SweepWindow::showTable(const std::shared_ptr<const SweepTable>& table, std::shared_ptr<const Plot> plot,
                            const QString& why) {
    const int row = table_->currentIndex().row();
    model_->setSheet(table);
    table_->show();
    if (row >= 0)
        table_->setCurrentIndex(model_->index(row, 0));
    QString hint = whyNoChart(*table);
    if (hint.isEmpty() && (!plot || !plot->hasNumbers()))
        hint = plot ? tr("The model has no objective. Choose a variable under Plot.") : why;
    plot_ = hint.isEmpty() ? std::move(plot) : nullptr;
    if (plot_) {
        chart_->showPicture(std::make_shared<ChartPicture>(plot_));
        chartArea_->showContent();
    } else {
        chartArea_->showHint(hint);
    }
    showState();
}

QString SweepWindow::whyNoChart(const SweepTable& table) const {
    const SweepTable::Points& points = table.points();
    if (std::ranges::none_of(points, [](const auto& point) { return point->names != nullptr; }))
        return job_->isRunning() ? tr("The chart appears with the first solution.")
                                 : tr("No value has given a solution, so there is nothing to plot.");
    for (const std::string& name : choice().shown()) {
        const auto wanted = MemberPattern::tryParse(name);
        const auto coversIt = [&](const std::string& text) {
            return wanted && MemberPattern::tryParse(text).value_or(MemberPattern()).covers(*wanted);
        };
        if (std::ranges::any_of(table.sweep().shown, coversIt) ||
            (std::ranges::count(table.unmatched(), name) == 0 &&
             std::ranges::any_of(points, &SweepPoint::hasAllVariables)))
            continue;
        return (job_->failure().isEmpty() ? tr("This sweep has not recorded “%1”. Press Start to sweep again with it.")
                                          : tr("This sweep has not recorded “%1”. Choose something else under Plot."))
            .arg(fromUtf8(name));
    }
    return {};
}

void SweepWindow::showState() {
    const bool isRunning = job_->isRunning();
    start_->setEnabled(!choice_.model().isEmpty());
    stop_->setEnabled(isRunning);
    use_->setEnabled(table_->currentIndex().isValid());
    saveTable_->setEnabled(model_->rowCount() > 0);
    saveChart_->setEnabled(plot_ != nullptr);
    keep_->setEnabled(plot_ != nullptr);
    progress_->setVisible(isRunning);
    showVerdict();
    if (!job_->sweep())
        return;
    const std::size_t all = job_->sweep()->size();
    const std::size_t done = job_->points().size();
    progress_->setMaximum(static_cast<int>(all));
    progress_->setValue(static_cast<int>(done));
    QStringList parts = {(isRunning || done == all ? tr("%1 of %2 done") : tr("Stopped after %1 of %2"))
                             .arg(shownCount(done), shownCount(all))};
    if (job_->sweep()->tradeOff && model_->table() && !isRunning && model_->table()->rowCount() < done)
        parts << tr("Different solutions: %1").arg(shownCount(model_->table()->rowCount()));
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
    const SweepVerdict verdict = SweepVerdict::of(job_->points());
    verdict_->say(verdict.isError ? Verdict::Tone::Bad : Verdict::Tone::Warning, verdict.text);
}

void SweepWindow::useValue() {
    if (!use_->isEnabled())
        return;
    const std::shared_ptr<const SweepTable> table = model_->table();
    for (const Override& one : table->points()[table_->currentIndex().row()]->overrides)
        overrides_.put(one, form_->lastValueOf(one.target));
    for (const SweepAxis& axis : table->sweep().axes)
        overrides_.chooseSliderRange(axis.with(0), axis.range);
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
    if (!isEnter || focus == form_->modeBox() || form_->isAncestorOf(focus))
        QDialog::keyPressEvent(event);
}

} // namespace mathprog::ui
