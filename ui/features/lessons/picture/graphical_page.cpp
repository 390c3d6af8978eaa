#include "ui/features/lessons/picture/graphical_page.h"

#include "engine/solve/quiet_solve.h"
#include "engine/text/diagnostic.h"
#include "ui/features/lessons/picture/line_controls.h"
#include "ui/features/lessons/picture/movable_picture.h"
#include "ui/features/lessons/picture/picture_sheet.h"
#include "ui/features/lessons/picture/picture_stage.h"
#include "ui/features/lessons/picture/region_words.h"
#include "ui/parts/widgets/forms.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QTextBrowser>
#include <QTextTable>

#include <algorithm>
#include <ranges>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostOfferedColumns = 2000;
constexpr std::size_t mostSolvedNonZeros = 100'000;
constexpr int sliceSolvingSeconds = 3;

std::shared_ptr<const Solution> solvedForSlice(const std::shared_ptr<const Problem>& problem,
                                               const std::stop_token& stop) {
    if (problem->entryValues.size() > mostSolvedNonZeros)
        return std::make_shared<Solution>();
    return std::make_shared<Solution>(solveQuietly(problem, {.timeLimit = sliceSolvingSeconds}, stop));
}

void insertCornerTable(QTextCursor& cursor, const QList<QStringList>& lines, const QTextCharFormat& strong) {
    QTextTableFormat format;
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setTopMargin(4);
    const QTextTable* table =
        cursor.insertTable(static_cast<int>(lines.size()), static_cast<int>(lines[0].size()), format);
    for (int line = 0; line < table->rows(); ++line)
        for (int column = 0; column < table->columns(); ++column) {
            QTextBlockFormat block;
            block.setRightMargin(14);
            block.setAlignment(column == 1 ? Qt::AlignRight : Qt::AlignLeft);
            block.setNonBreakableLines(column < 2);
            QTextCursor cell = table->cellAt(line, column).firstCursorPosition();
            cell.setBlockFormat(block);
            cell.insertText(lines[line][column],
                            line == 0 || lines[line][1].startsWith("★") ? strong : QTextCharFormat());
        }
}

/// Adds the columns of those names, which in a large model may not be among the most telling.
void offerAlso(const Problem& problem, const std::array<QString, 2>& names, std::vector<std::size_t>& offered,
               const std::stop_token& stop) {
    for (const QString& name : names) {
        const auto isIt = [&, wanted = name.toStdString()](std::size_t column) {
            throwIfStopped(stop);
            return problem.columns.name(column) == wanted;
        };
        if (name.isEmpty() || std::ranges::any_of(offered, isIt))
            continue;
        const auto columns = std::views::iota(std::size_t{0}, problem.columns.size());
        if (const auto found = std::ranges::find_if(columns, isIt); found != columns.end())
            offered.push_back(*found);
    }
}

} // namespace

struct GraphicalPage::Solved {
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Solution> solution;
    /// In the model's order, with their names.
    std::vector<std::size_t> offered;
    QStringList names;
    SliceColumns suggested = {};
};

GraphicalPage::GraphicalPage(const LessonContext& context)
    : sliceRow_(new QWidget), axes_{narrowCombo(), narrowCombo()}, area_(new Panel),
      picture_(new MovablePicture(context.theme)), caption_(new QTextBrowser),
      controls_(new LineControls(*picture_, context.actions)), stage_(new PictureStage(picture_, caption_, controls_)) {
    setObjectName("graphical");
    auto* row = new QHBoxLayout(sliceRow_);
    row->setContentsMargins({});
    addBeside(*row, tr("Across"), axes_[0]);
    addBeside(*row, tr("Up"), axes_[1]);
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        axes_[axis]->setObjectName(axis == 0 ? "sliceAcross" : "sliceUp");
        connect(axes_[axis], &QComboBox::activated, this, [this, axis] { chooseColumn(axis); });
    }
    caption_->setObjectName("pictureCaption");
    caption_->setProperty("look", "card");
    caption_->setAccessibleName(tr("What the picture shows"));
    caption_->document()->setDocumentMargin(7);

    area_->setContent(stage_);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(16, 0, 16, 10);
    layout->addWidget(sliceRow_);
    layout->addWidget(area_, 1);
    setContent(content);
    setFocusProxy(picture_);

    connect(picture_, &MovablePicture::sceneChanged, this, &GraphicalPage::showCaption);
    connect(picture_, &MovablePicture::limitActivated, this, &GraphicalPage::showStatement);
    connect(&task_, &LatestTask::failed, this, &Panel::showHint);
    connect(controls_->corners(), &QAction::toggled, this, &GraphicalPage::showCaption);
}

QWidget* GraphicalPage::makeControls() {
    return controls_->makeExtras();
}

void GraphicalPage::present(const LessonSubject& subject) {
    releaseElsewhere(std::exchange(problem_, subject.problem));
    task_.cancel();
    if (std::exchange(modelName_, subject.name) != subject.name)
        shown_ = {};
    const std::size_t columns = problem_->columns.size();
    if (columns > 3)
        solveToSlice(subject.solution);
    else if (columns < 2)
        showHint(
            columns == 0
                ? tr("The picture needs at least two variables, and no constraint or objective of this model has any yet.")
                : tr("The picture needs at least two variables, and this model uses only one."));
    else if (const std::size_t rows = boundedRowCount(*problem_); rows > mostRegionRows)
        showHint(tr("The picture has room for %1 constraints, and this model has %2.")
                     .arg(shownCount(mostRegionRows), shownCount(rows)));
    else
        showWhole();
}

void GraphicalPage::showWhole() {
    releaseElsewhere(std::exchange(solved_, {}));
    showProblem(std::make_shared<SmallProblem>(makeSmallProblem(*problem_)));
}

void GraphicalPage::showProblem(std::shared_ptr<const SmallProblem> problem) {
    sliceRow_->setVisible(solved_ != nullptr);
    problem ? area_->showContent()
            : area_->showHint(tr("These two variables are in more than %1 constraints, which is more than the picture "
                                 "has room for. Choose others.")
                                  .arg(shownCount(mostRegionRows)));
    picture_->setProblem(std::move(problem));
    showContent();
}

void GraphicalPage::solveToSlice(const std::shared_ptr<const Solution>& known) {
    if (!solved_ || solved_->problem->name != problem_->name)
        showHint(tr("Solving the model, to slice it through the optimum…"));
    const auto solve = [problem = problem_, known, shown = shown_](const std::stop_token& stop) {
        const auto solved = std::make_shared<Solved>(
            Solved{problem, known && known->hasValues() ? known : solvedForSlice(problem, stop)});
        if (solved->solution->hasValues()) {
            solved->offered = columnsToSlice(*problem, solved->solution->columns.values, mostOfferedColumns);
            solved->suggested = bestSlice(*problem, solved->solution->columns.values, solved->offered, stop);
            offerAlso(*problem, shown, solved->offered, stop);
            std::ranges::sort(solved->offered);
            for (const std::size_t column : solved->offered)
                solved->names << fromUtf8(problem->columns.name(column));
        }
        return solved;
    };
    task_.start(LatestTask::unknownEffort, solve, [this](std::shared_ptr<const Solved> solved) {
        releaseElsewhere(std::exchange(solved_, std::move(solved)));
        if (solved_->solution->hasValues())
            return offerColumns();
        const SolutionStatus status = solved_->solution->status;
        showHint(
            status == SolutionStatus::Infeasible
                ? tr("With more than three variables, the picture is a slice through the optimum. This model is infeasible, so it has none.")
            : status == SolutionStatus::Unbounded
                ? tr("With more than three variables, the picture is a slice through the optimum. This model is unbounded, so it has none.")
                : tr("With more than three variables, the picture is a slice through the optimum. Run the model to find it."));
    });
}

void GraphicalPage::offerColumns() {
    const auto columnOf = [this](const QString& name) { return solved_->offered[solved_->names.indexOf(name)]; };
    columns_ = solved_->suggested;
    for (const std::array<QString, 2>& names : {shown_, picked_})
        if (solved_->names.contains(names[0]) && solved_->names.contains(names[1]))
            columns_ = {columnOf(names[0]), columnOf(names[1])};
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        axes_[axis]->clear();
        axes_[axis]->addItems(solved_->names);
        axes_[axis]->setCurrentIndex(
            static_cast<int>(std::ranges::find(solved_->offered, columns_[axis]) - solved_->offered.begin()));
    }
    shown_ = {axes_[0]->currentText(), axes_[1]->currentText()};
    makeSlice();
}

void GraphicalPage::chooseColumn(std::size_t axis) {
    const std::size_t other = 1 - axis;
    const std::size_t old = std::exchange(columns_[axis], solved_->offered[axes_[axis]->currentIndex()]);
    if (columns_[axis] == columns_[other]) {
        columns_[other] = old;
        axes_[other]->setCurrentIndex(
            static_cast<int>(std::ranges::find(solved_->offered, old) - solved_->offered.begin()));
    }
    picked_ = shown_ = {axes_[0]->currentText(), axes_[1]->currentText()};
    // Otherwise a newer problem is being solved, and will be sliced in its turn.
    if (solved_->problem == problem_)
        makeSlice();
}

void GraphicalPage::makeSlice() {
    task_.start(
        solved_->problem->entryValues.size() + solved_->problem->columns.size(),
        [solved = solved_, columns = columns_](const std::stop_token&) {
            return sliceOf(*solved->problem, solved->solution->columns.values, columns, mostRegionRows);
        },
        [this](std::optional<SmallProblem> slice) {
            showProblem(slice ? std::make_shared<SmallProblem>(std::move(*slice)) : nullptr);
        });
}

QString GraphicalPage::sliceRemark() const {
    if (!solved_)
        return {};
    return solved_->solution->status == SolutionStatus::Optimal
               ? tr("This is a slice: the other variables keep their optimal values, so limits and prices are those of the slice alone.")
               : tr("This is a slice: the other variables keep their values in the best solution found.");
}

void GraphicalPage::showCaption() {
    caption_->clear();
    if (!picture_->scene())
        return;
    const RegionScene& scene = *picture_->scene();
    const RegionWords words(scene);
    QTextCharFormat strong;
    strong.setFontWeight(QFont::DemiBold);
    QTextCursor cursor(caption_->document());
    cursor.insertText(words.verdict(solved_ != nullptr), strong);
    picture_->setAccessibleDescription(caption_->toPlainText());
    cursor.insertBlock({}, {});
    const bool isAtRest = !scene.request.chosen && !scene.request.level && scene.request.costs.empty();
    cursor.insertText(solved_ && isAtRest ? sliceRemark()
                      : solved_           ? tr("In this slice: %1").arg(words.detail())
                                          : words.detail());
    if (controls_->corners()->isChecked() && !scene.region.corners.empty())
        insertCornerTable(cursor, words.cornerTable(), strong);
    caption_->moveCursor(QTextCursor::Start);
    stage_->followCaption();
}

void GraphicalPage::showStatement(std::size_t limit) {
    if (task_.isBusy())
        return;
    const RegionScene& scene = *picture_->scene();
    const Limit& shown = scene.region.limits[limit];
    emit placeWanted(shown.isBound ? problem_->columns.blockOf(solved_ ? columns_[shown.index] : shown.index).statement
                                   : problem_->rows.blockOf(scene.request.problem->rows[shown.index].source).statement);
}

std::vector<LessonSheet> GraphicalPage::sheets() const {
    if (!picture_->scene())
        return {};
    return {captionedPicture(picture_->scene(), picture_->lookOnPaper(), sliceRemark())};
}

} // namespace mathprog::ui
