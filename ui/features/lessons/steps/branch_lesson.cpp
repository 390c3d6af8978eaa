#include "ui/features/lessons/steps/branch_lesson.h"

#include "engine/lessons/branching/branch_practice.h"
#include "engine/lessons/branching/branch_words.h"
#include "ui/features/lessons/steps/tree_view.h"

#include <array>

namespace mathprog::ui {
namespace {

StepWords branchWordsAt(const BranchTree& tree, std::size_t node, std::size_t solved) {
    if (node == tree.solvedCount)
        return conclusionWords(tree);
    StepWords words = nodeWords(tree, node);
    words.sentences.push_back(standingAfter(tree, solved - 1));
    return words;
}

/// The result is shown by its best node.
std::optional<std::size_t> markedBranchNode(const BranchTree& tree, std::size_t node) {
    return node < tree.solvedCount ? node : tree.nodes[node - 1].best;
}

} // namespace

BranchLesson::BranchLesson(const LessonContext& context, StepCommands& commands)
    : BranchLesson(context, commands, new BranchTreeView(context.theme)) {}

BranchLesson::BranchLesson(const LessonContext& context, StepCommands& commands, BranchTreeView* view)
    : QuizLesson(context, commands, view, tr("Branch and Bound")), view_(view) {
    setObjectName("branching");
    addChoice({{"learn.branching.best", tr("&Best Bound First")},
               {"learn.branching.depth", tr("&Depth First")},
               {"learn.branching.breadth", tr("B&readth First")}},
              [this](int index) {
                  using enum BranchOptions::Order;
                  options_.order = std::array{BestBound, DepthFirst, BreadthFirst}.at(index);
                  compute(false);
              });
    addChoice({{"learn.branching.fractional", tr("Branch on the &Most Fractional Variable")},
               {"learn.branching.first", tr("Branch on the &First Fractional Variable")}},
              [this](int index) {
                  using enum BranchOptions::Variable;
                  options_.variable = std::array{MostFractional, First}.at(index);
                  compute(false);
              });
    addPractice(tr("Decide about each node yourself"));
    connect(view, &BranchTreeView::nodeWanted, this, &BranchLesson::select);
}

std::optional<QString> BranchLesson::objection(const Problem& problem) const {
    if (problem.hasIntegers())
        return std::nullopt;
    return tr("Branch and bound needs an integer or binary variable, and this model has none. Add the word integer to "
              "a variable's declaration to see the tree.");
}

bool BranchLesson::asksAt(int step) const {
    return std::cmp_less(step, tree_->solvedCount);
}

bool BranchLesson::follow(std::size_t question, std::size_t choice, int wanted) {
    const auto node = static_cast<std::size_t>(step());
    const BranchQuestion::Kind kind = branchQuestions(*tree_, node)[question].kind;
    if (kind == BranchQuestion::Kind::Outcome ||
        choice == (kind == BranchQuestion::Kind::Variable ? tree_->nodes[node].variable : node + 1))
        return false;
    options_ = withBranchChoice(options_, *tree_, node, kind, choice);
    grow(wanted);
    return true;
}

bool BranchLesson::forgetChoices() {
    if (options_.variables.empty() && options_.nodes.empty())
        return false;
    compute(false);
    return true;
}

std::function<std::vector<StepPage>()> BranchLesson::pagesForLatex() const {
    return [tree = tree_] {
        std::vector<StepPage> pages;
        pages.reserve(tree->solvedCount + 1);
        for (std::size_t node = 0; node <= tree->solvedCount; ++node)
            pages.push_back({branchWordsAt(*tree, node, node + 1)});
        pages.back().table = outlineTable(*tree);
        return pages;
    };
}

void BranchLesson::compute(bool /*isNewModel*/) {
    options_.variables.clear();
    options_.nodes.clear();
    grow({});
}

void BranchLesson::grow(std::optional<int> wanted) {
    if (!problem())
        return;
    task().start(
        LatestTask::unknownEffort,
        [problem = problem(), options = options_](const std::stop_token& stop) {
            return std::make_shared<const BranchTree>(branchAndBound(*problem, options, stop));
        },
        [this, wanted](std::shared_ptr<const BranchTree> tree) {
            if (!wanted)
                restartQuiz();
            view_->setTree(tree);
            releaseElsewhere(std::exchange(tree_, std::move(tree)));
            setStepCount(tree_->solvedCount + 1, wanted);
        });
}

PictureOverlay BranchLesson::overlayOf(std::size_t node, std::size_t solved) const {
    PictureOverlay overlay{.bounds = tree_->nodes[markedBranchNode(*tree_, node).value_or(0)].bounds};
    if (const std::optional<std::size_t> best = solved > 0 ? tree_->nodes[solved - 1].best : std::nullopt)
        overlay.incumbent = tree_->nodes[*best].relaxation.point;
    return overlay;
}

void BranchLesson::showStep() {
    select(static_cast<std::size_t>(step()));
}

void BranchLesson::select(std::size_t node) {
    const std::size_t solved = std::min(static_cast<std::size_t>(step()) + 1, tree_->solvedCount);
    selected_ = node;
    const std::vector<BranchQuestion> questions =
        isPractising() ? branchQuestions(*tree_, step()) : std::vector<BranchQuestion>();
    const BranchQuestion* open = answered() < questions.size() ? &questions[answered()] : nullptr;
    // Until the student has decided about the last node, nothing may show what becomes of it.
    const bool isUndecided = open && open->kind != BranchQuestion::Kind::NextNode;
    const bool isLast = std::cmp_equal(node, step());
    const std::size_t decided = solved - (isUndecided ? 1 : 0);
    view_->setMoment({solved, markedBranchNode(*tree_, node), isUndecided});
    tell(isUndecided && isLast ? relaxationWords(*tree_, node) : branchWordsAt(*tree_, node, decided),
         overlayOf(node, decided), open && isLast ? std::optional(open->question) : std::nullopt,
         questions.size() - answered());
}

StepPage BranchLesson::currentPage() const {
    return {branchWordsAt(*tree_, selected_, selected_ + 1), showsTable() ? outlineTable(*tree_) : StepTable()};
}

StepScene BranchLesson::sceneOf(std::size_t node, bool withTree) const {
    const std::size_t solved = std::min(node + 1, tree_->solvedCount);
    const auto content = [tree = tree_, node, solved, withTree](const StepInk& ink) {
        StepScene::Content made{branchWordsAt(*tree, node, solved)};
        if (withTree) {
            const TreeDrawing drawing(tree, ink);
            made.figure = {drawing.size(),
                           [drawing, solved, marked = markedBranchNode(*tree, node)](QPainter& painter) {
                               drawing.paint(painter, {{}, drawing.size()}, {solved, marked});
                           }};
        }
        return made;
    };
    return {content, pictureWith(overlayOf(node, solved))};
}

std::vector<LessonSheet> BranchLesson::sheets() const {
    std::vector<StepScene> scenes;
    scenes.reserve(stepCount());
    for (std::size_t node = 0; node < static_cast<std::size_t>(stepCount()); ++node)
        scenes.push_back(sceneOf(node, true));
    return slidesOf(scenes, font(), true);
}

std::vector<LessonSheet> BranchLesson::pdfPages() const {
    if (stepCount() == 0)
        return {};
    std::vector<StepScene> scenes{sceneOf(tree_->solvedCount, true)};
    for (std::size_t node = 0; node < tree_->solvedCount; ++node)
        scenes.push_back(sceneOf(node, false));
    return handoutOf(scenes, font(), false);
}

} // namespace mathprog::ui
