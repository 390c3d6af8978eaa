#include "engine/lessons/graphical/region_scene.h"

#include "engine/lessons/branching/branch_and_bound.h"
#include "engine/text/diagnostic.h"

#include <algorithm>

namespace mathprog {
namespace {

constexpr std::size_t mostFlatLattice = 2500;
constexpr std::size_t mostSolidLattice = 700;

SmallProblem withLimitValues(SmallProblem problem, const std::vector<Limit>& limits) {
    for (const Limit& limit : limits) {
        ExactBounds& bounds = limit.isBound ? problem.variables[limit.index].bounds : problem.rows[limit.index].bounds;
        if (limit.relation != Limit::Relation::AtMost)
            bounds.lower = limit.value;
        if (limit.relation != Limit::Relation::AtLeast)
            bounds.upper = limit.value;
    }
    return problem;
}

/// The bounds of a node that are not the model's own.
std::vector<Limit> branchLimits(const SmallProblem& problem, const std::vector<ExactBounds>& bounds) {
    std::vector<Limit> limits;
    for (std::size_t axis = 0; axis < bounds.size(); ++axis) {
        const SmallProblem::Variable& variable = problem.variables[axis];
        const auto add = [&](const auto& value, const auto& own, Limit::Relation relation) {
            if (value && value != own)
                limits.emplace_back(Limit::along(axis, bounds.size(), relation, *value)).name = variable.name;
        };
        add(bounds[axis].lower, variable.bounds.lower, Limit::Relation::AtLeast);
        add(bounds[axis].upper, variable.bounds.upper, Limit::Relation::AtMost);
    }
    return limits;
}

std::vector<ExactPoint> markedPoints(const RegionScene& scene) {
    std::vector<ExactPoint> points;
    if (const auto& overlay = scene.request.overlay) {
        points = overlay->path;
        if (overlay->incumbent)
            points.push_back(*overlay->incumbent);
    }
    if (scene.bestWhole && !scene.bestWhole->point.empty())
        points.push_back(scene.bestWhole->point);
    return points;
}

SmallProblem withAskedCosts(const SceneRequest& request) {
    SmallProblem problem = *request.problem;
    const ExactPoint& costs = request.overlay ? request.overlay->costs : request.costs;
    for (std::size_t axis = 0; axis < costs.size(); ++axis)
        problem.variables[axis].cost = costs[axis];
    return problem;
}

/// Fixes the window, and then takes away the rows that are not yet revealed.
void hideUnrevealed(SceneRequest& request, const std::stop_token& stop) {
    if (!request.overlay || !request.overlay->revealedRows)
        return;
    if (!request.window)
        request.window = windowFor(regionOf(*request.problem, stop));
    auto shown = std::make_shared<SmallProblem>(*request.problem);
    shown->rows.resize(std::min(shown->rows.size(), *request.overlay->revealedRows));
    request.problem = std::move(shown);
}

void addNode(RegionScene& scene, const RegionFigure& figure, const std::stop_token& stop) {
    std::vector<Limit> limits = scene.region.limits;
    for (const Limit& limit : branchLimits(*scene.request.problem, scene.request.overlay->bounds)) {
        scene.branches.push_back({limit, figure.boundaryOf(limit)});
        limits.push_back(limit);
    }
    for (const Limit& cut : scene.request.overlay->cuts) {
        scene.branches.push_back({cut, figure.boundaryOf(cut), true});
        limits.push_back(cut);
    }
    scene.node = regionOf(*scene.request.problem, std::move(limits), stop);
    scene.nodeBody = RegionFigure(*scene.node, scene.window).body();
}

std::optional<Fraction> defaultLevel(const RegionScene& scene) {
    const Region& region = scene.node ? *scene.node : scene.region;
    if (const auto& overlay = scene.request.overlay; overlay && !overlay->path.empty())
        return region.objectiveAt(overlay->path.back());
    if (scene.request.overlay && !scene.node)
        return std::nullopt;
    if (scene.bestWhole && !scene.bestWhole->point.empty())
        return region.objectiveAt(scene.bestWhole->point);
    if (region.status == SolutionStatus::Optimal)
        return region.objectiveAt(region.optimum);
    if (region.status == SolutionStatus::Infeasible)
        return std::nullopt;
    const auto [least, greatest] = scene.window.extentOf(region.level);
    const Fraction step = exactStep((greatest - least) / 20);
    return ((Fraction::meant((least + greatest) / 2) + region.constant) / step).floor() * step;
}

void addLevel(RegionScene& scene, const RegionFigure& figure, const std::stop_token& stop) {
    scene.level = scene.request.level ? scene.request.level : defaultLevel(scene);
    if (!scene.level)
        return;
    std::vector<Limit> limits = scene.region.limits;
    Limit& level = limits.emplace_back(scene.region.level);
    level.value = *scene.level - scene.region.constant;
    scene.levelBoundary = figure.boundaryOf(level);
    scene.levelSection = figure.sectionBy(level);
    throwIfStopped(stop);
    scene.levelIsReached =
        !scene.levelSection.empty() || !cutBy(enclosingBox(limits, scene.region.axes()), limits).isEmpty();
}

} // namespace

RegionScene sceneFor(SceneRequest request, const std::stop_token& stop) {
    hideUnrevealed(request, stop);
    RegionScene scene{.request = std::move(request)};
    const SmallProblem problem = withAskedCosts(scene.request);
    const std::vector<Limit> own = limitsOf(problem);
    std::vector<Limit> limits = own;
    for (const auto& [number, value] : scene.request.moves)
        limits[number].value = value;
    scene.region = regionOf(problem, limits, stop);
    const Region& region = scene.region;
    if (problem.hasIntegers() && !scene.request.overlay && region.status == SolutionStatus::Optimal) {
        const BranchTree tree = branchAndBound(withLimitValues(problem, limits), {}, stop);
        scene.bestWhole = {tree.status, tree.best() ? tree.best()->point : ExactPoint()};
    }

    scene.window = scene.request.window ? *scene.request.window : windowFor(region, markedPoints(scene));
    const RegionFigure figure(region, scene.window);
    scene.body = figure.body();
    for (std::size_t number = 0; number < limits.size(); ++number) {
        scene.boundaries.push_back(figure.boundaryOf(limits[number]));
        if (limits[number].value != own[number].value)
            scene.originalBoundaries.push_back(figure.boundaryOf(own[number]));
        if (region.parts[number] == Region::Part::InConflict && region.axes() == 2)
            scene.conflictSides[number] = figure.sideOf(limits[number]);
    }
    if (region.optimalDimension > 0 && !scene.request.overlay && !scene.bestWhole)
        scene.optimalFace = figure.sectionBy(region.level);
    if (scene.request.chosen && region.status == SolutionStatus::Optimal)
        scene.price = priceOf(region, *scene.request.chosen);

    if (scene.request.overlay && !scene.request.overlay->bounds.empty())
        addNode(scene, figure, stop);
    if (problem.hasIntegers() && (!scene.request.overlay || scene.request.overlay->path.empty() || scene.node)) {
        std::vector<bool> isInteger(region.axes());
        for (std::size_t axis = 0; axis < isInteger.size(); ++axis)
            isInteger[axis] = problem.variables[axis].isInteger;
        const std::size_t most = region.axes() == 2 ? mostFlatLattice : mostSolidLattice;
        scene.lattice = RegionFigure(scene.node ? *scene.node : region, scene.window).lattice(isInteger, most, stop);
    }
    if (region.level.hasBoundary())
        addLevel(scene, figure, stop);
    return scene;
}

} // namespace mathprog
