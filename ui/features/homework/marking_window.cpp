#include "ui/features/homework/marking_window.h"

#include "engine/marking/feedback.h"
#include "engine/marking/mark_tables.h"
#include "engine/marking/marking.h"
#include "engine/text/output_file.h"
#include "ui/features/homework/path_field.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/panel.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/session/settings/settings.h"
#include "ui/session/text/conversions.h"

#include <QDir>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSplitter>
#include <QStandardItemModel>
#include <QTextBrowser>

#include <numeric>

namespace mathprog::ui {
namespace {

using Outcome = marking::Verdict;

constexpr const char* pointsKey = "marking/points";

QString signedTitle(Outcome verdict) {
    const char* const sign = verdict == Outcome::Equivalent    ? "✓ "
                             : verdict == Outcome::SameOptimum ? "≈ "
                             : verdict == Outcome::Different   ? "≠ "
                                                               : "✕ ";
    return sign + translated(marking::verdictTitle(verdict));
}

} // namespace

MarkingWindow::MarkingWindow(Documents& documents, Settings& settings, const Theme& theme, QWidget* parent)
    : QDialog(parent), documents_(documents), settings_(settings), theme_(theme), status_(new Verdict) {
    setObjectName("marking");
    setWindowTitle(tr("Marking"));
    auto* all = new QVBoxLayout(this);
    all->addLayout(makeForm());
    all->addWidget(status_);
    all->addWidget(makeResults(theme), 1);
    all->addLayout(makeButtons());
    resizeWithinScreen(*this, {1180, 760});

    connect(&poll_, &QTimer::timeout, this, [this] {
        if (progress_->all > 0)
            status_->say(Verdict::Tone::Neutral,
                         tr("Marked %1 of %2…").arg(progress_->done.load()).arg(progress_->all.load()));
    });
    connect(&task_, &LatestTask::failed, this, [this](const QString& why) {
        settle();
        status_->say(Verdict::Tone::Bad, why);
    });
    connect(this, &QDialog::finished, this, &MarkingWindow::settle);
    theme.follow(this, [this] { showFeedback(); });
    settle();
}

QLayout* MarkingWindow::makeForm() {
    auto* grid = new QGridLayout;
    int count = 0;
    const auto add = [&](const char* name, const QString& title, const QString& placeholder) {
        auto* field = new PathField(name, title, placeholder);
        QLabel* label = plainLabel(title);
        label->setIndent(count % 2 * 14);
        grid->addWidget(label, count / 2, count % 2 * 2);
        grid->addWidget(field, count / 2, count % 2 * 2 + 1);
        ++count;
        return field;
    };
    submissions_ = add("markSubmissions", tr("Submissions"), tr("A folder or a zip file"));
    submissions_->offerFolder(tr("Folder…"));
    submissions_->offerFile(tr("Zip File…"), tr("Zip files (*.zip)"));
    key_ = add("markKey", tr("Key"), tr("The correct model"));
    key_->offerFile(tr("Choose…"), tr("Models (*.mod *.lp *.mps)"));
    assignment_ = add("markAssignment", tr("Assignment"), tr("Only if numbers differ for each student"));
    assignment_->offerFile(tr("Choose…"), tr("Assignments (*.mpassign)"));
    data_ = add("markData", tr("Data sets"), tr("Those beside the key"));
    data_->offerFiles(tr("Choose…"), tr("Data files (*.dat)"));
    start_ = new QPushButton;
    start_->setProperty("look", "primary");
    start_->setDefault(true);
    connect(start_, &QPushButton::clicked, this, [this] {
        if (!task_.isBusy())
            return start();
        settle();
        status_->say(Verdict::Tone::Neutral, tr("Marking was stopped."));
    });
    grid->addWidget(start_, 0, 4);
    grid->setColumnStretch(1, 5);
    grid->setColumnStretch(3, 4);
    return grid;
}

QWidget* MarkingWindow::makeResults(const Theme& theme) {
    groupList_ = new QListWidget;
    groupList_->setObjectName("markGroups");
    groupList_->setAccessibleName(tr("Verdicts and mistakes"));
    groupList_->setProperty("look", "framed");
    groupList_->setWordWrap(true);
    groupList_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    rows_ = new QStandardItemModel(this);
    rows_->setHorizontalHeaderLabels({tr("Student"), tr("Verdict"), tr("Reason")});
    for (int column = 0; column < rows_->columnCount(); ++column)
        rows_->horizontalHeaderItem(column)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    rows_->horizontalHeaderItem(2)->setData(static_cast<int>(Elasticity::GivesWay), ElasticRole);
    table_ = new TableView(theme);
    table_->setObjectName("markTable");
    table_->setAccessibleName(tr("Submissions"));
    table_->setProperty("look", "framed");
    table_->setModel(rows_);
    feedback_ = new QTextBrowser;
    feedback_->setObjectName("markFeedback");
    feedback_->setAccessibleName(tr("Feedback"));
    feedback_->setProperty("look", "framed");
    feedback_->setOpenLinks(false);
    feedback_->document()->setDocumentMargin(12);

    auto* right = new QSplitter(Qt::Vertical);
    right->addWidget(table_);
    right->addWidget(feedback_);
    right->setSizes({250, 250});
    auto* columns = new QSplitter;
    columns->addWidget(groupList_);
    columns->addWidget(right);
    columns->setSizes({270, 880});
    for (QSplitter* splitter : {right, columns}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
    }
    results_ = new Panel;
    results_->setContent(columns);
    results_->showHint(tr("Choose the submissions and the key, and press Mark. Each model is judged by its meaning, "
                          "whatever its names, order or scaling. A download from Moodle or Canvas works as it is."));
    connect(groupList_, &QListWidget::currentRowChanged, this, &MarkingWindow::showGroup);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &MarkingWindow::showFeedback);
    connect(table_, &TableView::rowOpened, this, &MarkingWindow::openChosen);
    return results_;
}

QLayout* MarkingWindow::makeButtons() {
    auto* line = new QHBoxLayout;
    const auto add = [&](const QString& text, void (MarkingWindow::*perform)()) {
        needResults_ << sideButton(text, this, [this, perform] { (this->*perform)(); });
        line->addWidget(needResults_.back());
    };
    add(tr("Open a Copy"), &MarkingWindow::openChosen);
    line->addStretch();
    points_ = new QLineEdit(settings_.value(pointsKey, "100, 50, 0, 0").toString());
    points_->setObjectName("markPoints");
    points_->setToolTip(tr("For equivalent, same optimum, different, and does not run"));
    points_->setMaximumWidth(fontMetrics().horizontalAdvance("100, 100, 100, 100") + 24);
    addBeside(*line, tr("Points"), points_, 0);
    add(tr("Save Gradebook…"), &MarkingWindow::saveGradebook);
    add(tr("Save Feedback…"), &MarkingWindow::saveFeedback);
    add(tr("Save Table…"), &MarkingWindow::saveTable);
    line->addWidget(sideButton(tr("Close"), this, [this] { reject(); }));
    return line;
}

void MarkingWindow::present(const QString& model) {
    if (key_->path().isEmpty() && QFileInfo(model).isAbsolute())
        key_->setPaths({model});
    show();
    raise();
    activateWindow();
}

void MarkingWindow::start() {
    if (submissions_->path().isEmpty() || key_->path().isEmpty())
        return status_->say(Verdict::Tone::Warning, tr("Choose the submissions and the key first."));
    if (const Document* open = documents_.named(documentName(key_->path())); open && open->isModified())
        return status_->say(Verdict::Tone::Warning, tr("The key has changes. Save it first."));
    progress_ = std::make_shared<Progress>();
    marking::MarkingRequest request = {.submissions = toPath(submissions_->path()),
                                       .key = toPath(key_->path()),
                                       .assignment = toPath(assignment_->path()),
                                       .progress = [progress = progress_](std::size_t done, std::size_t all) {
                                           progress->done = done;
                                           progress->all = all;
                                       }};
    for (const QString& path : data_->paths())
        request.data.push_back(toPath(path));
    status_->say(Verdict::Tone::Neutral, tr("Reading the submissions…"));
    start_->setText(tr("Stop"));
    poll_.start(200);
    task_.start(
        LatestTask::unknownEffort,
        [request](const std::stop_token& stop) {
            return std::make_shared<const marking::Marking>(marking::markSubmissions(request, stop));
        },
        [this](std::shared_ptr<const marking::Marking> result) { showMarking(std::move(result)); });
}

void MarkingWindow::settle() {
    task_.cancel();
    poll_.stop();
    start_->setText(tr("Mark"));
    for (QWidget* button : std::as_const(needResults_))
        button->setEnabled(marking_ != nullptr);
}

void MarkingWindow::showMarking(std::shared_ptr<const marking::Marking> result) {
    groupList_->clear();
    groups_.clear();
    shown_.clear();
    marking_ = std::move(result);
    settle();
    const std::vector<marking::Mark>& marks = marking_->marks;
    const auto addGroup = [&](const QString& title, std::vector<std::size_t> members) {
        groupList_->addItem(tr("%1 (%2)").arg(title, QString::number(members.size())));
        groups_.push_back(std::move(members));
    };
    std::vector<std::size_t> everyone(marks.size());
    std::iota(everyone.begin(), everyone.end(), 0);
    addGroup(tr("All submissions"), everyone);
    for (const Outcome verdict : {Outcome::Equivalent, Outcome::SameOptimum, Outcome::Different, Outcome::Error}) {
        std::vector<std::size_t> members = everyone;
        std::erase_if(members, [&](std::size_t at) { return marks[at].verdict() != verdict; });
        addGroup(signedTitle(verdict), std::move(members));
    }
    if (!marking_->groups.empty()) {
        std::vector<std::size_t> mistaken = everyone;
        std::erase_if(mistaken, [&](std::size_t at) { return marks[at].comparison.findings.empty(); });
        addGroup(tr("Mistakes"), std::move(mistaken));
        QFont strong = groupList_->font();
        strong.setWeight(QFont::DemiBold);
        for (const int heading : {0, groupList_->count() - 1})
            groupList_->item(heading)->setFont(strong);
    }
    for (const marking::MistakeGroup& group : marking_->groups)
        addGroup(translated(group.mistake), group.marks);
    results_->showContent();
    groupList_->setCurrentRow(0);
    status_->say(Verdict::Tone::Good, tr("Equivalent to the key: %1 of %2. Data: %3.")
                                          .arg(QString::number(marking_->count(Outcome::Equivalent)),
                                               QString::number(marks.size()), fromUtf8(marking_->dataSets).join(", ")));
}

void MarkingWindow::showGroup(int group) {
    shown_.clear();
    rows_->removeRows(0, rows_->rowCount());
    if (group < 0)
        return;
    shown_ = groups_[static_cast<std::size_t>(group)];
    const std::vector<marking::Mark>& marks = marking_->marks;
    for (const std::size_t at : shown_) {
        const marking::Mark& mark = marks[at];
        QString name = fromUtf8(mark.student);
        if (std::ranges::count(marks, mark.student, &marking::Mark::student) > 1)
            name += " · " + QFileInfo(fromUtf8(mark.path)).fileName();
        QList<QStandardItem*> cells;
        for (const QString& text : {name, signedTitle(mark.verdict()), translated(mark.comparison.reason())}) {
            cells << new QStandardItem(text);
            cells.back()->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
            cells.back()->setToolTip(plainToolTip(text));
        }
        rows_->appendRow(cells);
    }
    table_->setCurrentIndex(rows_->index(0, 0));
    showFeedback();
}

const marking::Mark* MarkingWindow::chosen() const {
    const auto row = static_cast<std::size_t>(table_->currentIndex().row());
    return row < shown_.size() ? &marking_->marks[shown_[row]] : nullptr;
}

void MarkingWindow::showFeedback() {
    feedback_->document()->setDefaultStyleSheet(
        withColours(".note { color: @muted } .equivalent { color: @good } .same-optimum { color: @warning } "
                    ".different, .error { color: @bad } .marked { background-color: @warningGround } ",
                    theme_.scheme()) +
        QString("pre { font-family: '%1' }").arg(Theme::codeFont().family()));
    const marking::Mark* const mark = chosen();
    feedback_->setHtml(mark ? fromUtf8(marking::feedbackMarkup(*mark, true, translateWord)) : QString());
}

void MarkingWindow::openChosen() {
    if (const marking::Mark* const mark = chosen(); mark && !mark->modelText.empty()) {
        Document* copy = documents_.create(fromUtf8(mark->student).replace('/', ' ') + ".mod", mark->modelText);
        if (const auto& findings = mark->comparison.findings; !findings.empty() && findings.front().line > 0)
            copy->goTo(copy->offsetOf({findings.front().line, 1}));
        documents_.activateWindow();
    }
}

QString MarkingWindow::suggestion(const QString& name) const {
    return QFileInfo(key_->path()).dir().filePath(name);
}

void MarkingWindow::write(const QString& path, const std::function<void()>& perform) {
    try {
        perform();
        status_->say(Verdict::Tone::Good, tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
    } catch (const Failure& failure) {
        status_->say(Verdict::Tone::Bad, sentence(failure.diagnostic.message));
    }
}

void MarkingWindow::saveGradebook() {
    marking::Points points = {};
    try {
        points = marking::parsePoints(points_->text().toStdString());
    } catch (const Failure& failure) {
        return status_->say(Verdict::Tone::Bad, sentence(failure.diagnostic.message));
    }
    settings_.setValue(pointsKey, points_->text());
    if (const auto target = askForFile(this, suggestion("gradebook"), {{ExportFormat::Csv, tr("CSV text"), "csv"}}))
        write(target->path,
              [&] { saveFile(toPath(target->path), marking::gradebook(*marking_, points, translateWord)); });
}

void MarkingWindow::saveTable() {
    if (const auto target = askForFile(this, suggestion("marks"), {{ExportFormat::Csv, tr("CSV text"), "csv"}}))
        write(target->path, [&] { saveFile(toPath(target->path), marking::markTable(*marking_, translateWord)); });
}

void MarkingWindow::saveFeedback() {
    if (const auto target = askForFolder(this, suggestion("feedback"), {ExportFormat::Html, tr("Web page"), "html"}))
        write(target->path, [&] { marking::writeFeedback(*marking_, toPath(target->path), translateWord); });
}

} // namespace mathprog::ui
