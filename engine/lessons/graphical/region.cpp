#include "engine/lessons/graphical/region.h"

#include "engine/text/diagnostic.h"

#include <algorithm>
#include <numeric>

namespace mathprog {
namespace {

using Vertex = Polytope::Vertex;

/// Each round finds the limit that empties the region, and starts the next round with it.
void markConflict(Region& region, const Polytope& box) {
    Polytope culprits = box;
    while (!culprits.isEmpty()) {
        Polytope rest = culprits;
        for (std::size_t number = 0; !rest.isEmpty(); ++number) {
            if (region.parts[number] == Region::Part::InConflict)
                continue;
            rest.cut(region.limits[number], number);
            if (rest.isEmpty()) {
                region.parts[number] = Region::Part::InConflict;
                culprits.cut(region.limits[number], number);
            }
        }
    }
}

bool followsFromTheOthers(const Region& region, std::size_t number, Polytope others) {
    for (std::size_t other = 0; other < region.limits.size(); ++other)
        if (other != number && region.parts[other] != Region::Part::Redundant)
            others.cut(region.limits[other], other);
    return std::ranges::all_of(others.vertices(),
                               [&](const Vertex& vertex) { return region.limits[number].holdsAt(vertex.at); });
}

void markRedundant(Region& region, const Polytope& shape, const Polytope& box, const std::stop_token& stop) {
    const bool isSolid = region.dimension == static_cast<int>(region.axes());
    std::vector<std::vector<std::size_t>> touched(region.limits.size());
    for (std::size_t number = 0; number < region.limits.size(); ++number) {
        for (std::size_t vertex = 0; vertex < shape.vertices().size(); ++vertex)
            if (shape.vertices()[vertex].isOnLimit(number))
                touched[number].push_back(vertex);
        if (!region.limits[number].hasBoundary() || touched[number].size() < (isSolid ? region.axes() : 1))
            region.parts[number] = Region::Part::Redundant;
    }
    // Where several would do, a bound stays rather than a row, and an earlier row rather than a later one.
    std::vector<std::size_t> order(region.limits.size());
    std::iota(order.rbegin(), order.rend(), 0);
    std::stable_partition(order.begin(), order.end(),
                          [&](std::size_t number) { return !region.limits[number].isBound; });
    for (const std::size_t number : order) {
        throwIfStopped(stop);
        const bool hasItsOwnSide = isSolid && std::ranges::count(touched, touched[number]) == 1;
        if (region.parts[number] == Region::Part::Plain && !hasItsOwnSide && followsFromTheOthers(region, number, box))
            region.parts[number] = Region::Part::Redundant;
    }
}

/// The directions in which the region goes on for ever, cut off by a cube.
Polytope directionsOf(const Region& region) {
    std::vector<Limit> cone = region.limits;
    for (Limit& limit : cone)
        limit.value = 0;
    return cutBy({ExactPoint(region.axes(), -1), ExactPoint(region.axes(), 1)}, cone);
}

void findOpenEnds(Region& region) {
    const Polytope directions = directionsOf(region);
    for (const Vertex& direction : directions.vertices()) {
        for (std::size_t axis = 0; axis < region.axes(); ++axis) {
            region.openEnds[axis].first |= direction.at[axis].sign() < 0;
            region.openEnds[axis].second |= direction.at[axis].sign() > 0;
        }
        if (region.meritAt(direction.at) > (region.ray.empty() ? 0 : region.meritAt(region.ray)))
            region.ray = direction.at;
    }
}

void findCorners(Region& region, const Polytope& shape) {
    for (const Vertex& vertex : shape.vertices()) {
        if (Polytope::hasWall(vertex.on))
            continue;
        Region::Corner corner{.at = vertex.at, .objective = region.objectiveAt(vertex.at)};
        for (std::size_t number = 0; number < region.limits.size(); ++number)
            if (vertex.isOnLimit(number) && region.limits[number].hasBoundary())
                corner.limits.push_back(number);
        region.corners.push_back(std::move(corner));
    }
    std::ranges::sort(region.corners, {}, &Region::Corner::at);
}

/// A face without corners gets some once it is cut at the zero of each coordinate, on whichever side it lies.
ExactPoint pointOfCornerless(Polytope face, std::size_t firstFreeCut) {
    const auto isInner = [](const Vertex& vertex) { return !Polytope::hasWall(vertex.on); };
    const std::size_t axes = face.vertices().front().at.size();
    for (std::size_t axis = 0; axis < axes; ++axis) {
        Polytope half = face;
        half.cut(Limit::along(axis, axes, Limit::Relation::AtLeast, 0), firstFreeCut + axis);
        Polytope::Cuts common = Polytope::Cuts().set();
        for (const Vertex& vertex : half.vertices())
            common &= vertex.on;
        if (Polytope::hasWall(common))
            face.cut(Limit::along(axis, axes, Limit::Relation::AtMost, 0), firstFreeCut + axis);
        else
            face = std::move(half);
    }
    const auto inner = std::ranges::find_if(face.vertices(), isInner);
    return (inner == face.vertices().end() ? face.vertices().front() : *inner).at;
}

void findOptimum(Region& region, Polytope shape) {
    const auto merit = [&](const Vertex& vertex) { return region.meritAt(vertex.at); };
    region.level.value = region.level.activity(std::ranges::max_element(shape.vertices(), {}, merit)->at);
    shape.cut(region.level, region.limits.size());
    region.optimalDimension = shape.dimension();
    for (Region::Corner& corner : region.corners)
        corner.isOptimal = region.level.holdsAt(corner.at);
    const auto first = std::ranges::find_if(region.corners, &Region::Corner::isOptimal);
    region.optimum =
        first != region.corners.end() ? first->at : pointOfCornerless(std::move(shape), region.limits.size() + 1);
}

} // namespace

bool Region::isOpen() const {
    return std::ranges::any_of(openEnds, [](const auto& ends) { return ends.first || ends.second; });
}

Fraction Region::meritAt(const ExactPoint& point) const {
    return sense == Sense::Maximize ? level.activity(point) : -level.activity(point);
}

Region regionOf(const SmallProblem& problem, const std::stop_token& stop) {
    return regionOf(problem, limitsOf(problem), stop);
}

Region regionOf(const SmallProblem& problem, std::vector<Limit> limits, const std::stop_token& stop) {
    Region region{.limits = std::move(limits),
                  .level = {.relation = Limit::Relation::Equal, .name = problem.objectiveName},
                  .sense = problem.sense,
                  .constant = problem.constant};
    for (const SmallProblem::Variable& variable : problem.variables)
        region.level.normal.push_back(variable.cost);
    region.parts.resize(region.limits.size());
    region.openEnds.resize(region.axes());

    const Polytope box = enclosingBox(region.limits, region.axes());
    Polytope shape = cutBy(box, region.limits);
    region.dimension = shape.dimension();
    if (shape.isEmpty()) {
        markConflict(region, box);
        return region;
    }
    markRedundant(region, shape, box, stop);
    findCorners(region, shape);
    findOpenEnds(region);
    region.status = region.ray.empty() ? SolutionStatus::Optimal : SolutionStatus::Unbounded;
    if (region.ray.empty())
        findOptimum(region, std::move(shape));
    return region;
}

ExactBounds costRangeOf(const Region& region, std::size_t axis) {
    ExactBounds range;
    // No move from the optimum, to a corner or for ever, may come to gain.
    const auto forbid = [&](const ExactPoint& move) {
        if (move[axis].isZero())
            return;
        const Fraction even = region.level.normal[axis] - region.level.activity(move) / move[axis];
        if ((move[axis].sign() > 0) == (region.sense == Sense::Maximize))
            range.upper = std::min(range.upper.value_or(even), even);
        else
            range.lower = std::max(range.lower.value_or(even), even);
    };
    for (const Region::Corner& corner : region.corners) {
        ExactPoint move = corner.at;
        for (std::size_t other = 0; other < move.size(); ++other)
            move[other] -= region.optimum[other];
        forbid(move);
    }
    const Polytope directions = directionsOf(region);
    for (const Vertex& direction : directions.vertices())
        forbid(direction.at);
    return range;
}

std::vector<std::size_t> cornersInTurn(const Region& region) {
    std::vector<std::size_t> order(region.corners.size());
    std::iota(order.begin(), order.end(), 0);
    if (region.axes() == 2 && !order.empty())
        std::sort(order.begin() + 1, order.end(), [&](std::size_t one, std::size_t other) {
            const auto away = [&](std::size_t corner, std::size_t axis) {
                return region.corners[corner].at[axis] - region.corners.front().at[axis];
            };
            return away(one, 0) * away(other, 1) > away(one, 1) * away(other, 0);
        });
    return order;
}

} // namespace mathprog
