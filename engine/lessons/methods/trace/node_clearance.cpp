#include "engine/lessons/methods/trace/node_clearance.h"

#include <algorithm>
#include <cmath>

namespace mathprog {
namespace {

/// Distances are judged in a picture that is so much wider than high.
constexpr double usualNetworkAspect = 2.2;

double crowding(Point2d apart, double wanted) {
    const double shortfall = std::max(1 - std::sqrt(apart.x * apart.x + apart.y * apart.y) / wanted, 0.0);
    return shortfall * shortfall;
}

double crowdingByLink(Point2d node, Point2d from, Point2d to) {
    const Point2d along = to - from;
    const Point2d offset = node - from;
    const double share =
        (offset.x * along.x + offset.y * along.y) / std::max(along.x * along.x + along.y * along.y, 1e-9);
    return crowding(offset - along * std::clamp(share, 0.0, 1.0), 0.3);
}

bool linksCross(Point2d a, Point2d b, Point2d c, Point2d d) {
    const auto turn = [](Point2d from, Point2d to, Point2d point) {
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    };
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/// All that depends on one node's place.
double clutterAround(std::size_t node, const std::vector<Point2d>& places, std::span<const GraphLink> links) {
    constexpr double crossingWeight = 0.25;
    double clutter = 0;
    for (std::size_t other = 0; other < places.size(); ++other)
        clutter += other == node ? 0 : 3 * crowding(places[other] - places[node], 0.55);
    for (const auto [from, to] : links) {
        if (from != node && to != node) {
            clutter += crowdingByLink(places[node], places[from], places[to]);
            continue;
        }
        for (std::size_t other = 0; other < places.size(); ++other)
            clutter += other == from || other == to ? 0 : crowdingByLink(places[other], places[from], places[to]);
        for (const GraphLink& link : links)
            clutter += linksCross(places[from], places[to], places[link.from], places[link.to]) ? crossingWeight : 0;
    }
    return clutter;
}

} // namespace

std::vector<Point2d> clearedOfLinks(std::vector<Point2d> places, std::span<const GraphLink> links) {
    constexpr int sweeps = 4;
    constexpr int levels = 8;
    constexpr double costOfMoving = 0.02;
    for (Point2d& place : places)
        place.x *= usualNetworkAspect;
    for (int sweep = 0; sweep < sweeps; ++sweep)
        for (std::size_t node = 0; node < places.size(); ++node) {
            double best = places[node].y;
            double least = clutterAround(node, places, links) - costOfMoving;
            for (int level = 0; level <= levels; ++level) {
                places[node].y = static_cast<double>(level) / levels;
                if (const double clutter = clutterAround(node, places, links); clutter < least) {
                    least = clutter;
                    best = places[node].y;
                }
            }
            places[node].y = best;
        }
    for (Point2d& place : places)
        place.x /= usualNetworkAspect;
    return places;
}

} // namespace mathprog
