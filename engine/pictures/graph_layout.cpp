#include "engine/pictures/graph_layout.h"

#include "engine/text/diagnostic.h"

#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

namespace mathprog {
namespace {

using Neighbours = std::vector<std::vector<std::size_t>>;

Neighbours neighboursOf(std::size_t nodes, std::span<const GraphLink> links) {
    Neighbours neighbours(nodes);
    for (const GraphLink& link : links) {
        neighbours[link.from].push_back(link.to);
        neighbours[link.to].push_back(link.from);
    }
    return neighbours;
}

/// In links. A node that cannot be reached counts as a little farther than all others.
std::vector<double> hopsFrom(std::size_t start, const Neighbours& neighbours) {
    std::vector<double> hops(neighbours.size(), -1);
    std::vector<std::size_t> queue = {start};
    hops[start] = 0;
    for (std::size_t at = 0; at < queue.size(); ++at) {
        for (const std::size_t next : neighbours[queue[at]]) {
            if (hops[next] < 0) {
                hops[next] = hops[queue[at]] + 1;
                queue.push_back(next);
            }
        }
    }
    const double beyond = hops[queue.back()] + 1.5;
    std::ranges::replace(hops, -1.0, beyond);
    return hops;
}

struct Spring {
    std::size_t moved;
    std::size_t other;
    double length;
    bool movesBoth;
};

/// A spring for each link, and from each node to up to 80 that lie far apart.
std::vector<Spring> springsOf(const Neighbours& neighbours, std::span<const GraphLink> links) {
    constexpr std::size_t mostPivots = 80;
    constexpr std::size_t mostSprings = 400'000;
    const std::size_t nodes = neighbours.size();
    std::vector<Spring> springs;
    for (const GraphLink& link : links)
        if (link.from != link.to)
            springs.push_back({link.from, link.to, 1, true});
    std::vector<double> nearest(nodes, HUGE_VAL);
    std::size_t pivot = 0;
    for (std::size_t left = std::min({nodes, mostPivots, mostSprings / nodes + 4}); left > 0; --left) {
        const std::vector<double> hops = hopsFrom(pivot, neighbours);
        for (std::size_t node = 0; node < nodes; ++node) {
            nearest[node] = std::min(nearest[node], hops[node]);
            if (hops[node] > 1)
                springs.push_back({node, pivot, hops[node], false});
        }
        pivot = std::ranges::max_element(nearest) - nearest.begin();
    }
    return springs;
}

/// Stochastic gradient descent on the stress.
std::vector<Point2d> relaxed(std::size_t nodes, std::span<const GraphLink> links, const std::stop_token& stop) {
    constexpr int rounds = 30;
    std::vector<Spring> springs = springsOf(neighboursOf(nodes, links), links);
    std::vector<Point2d> spots;
    for (std::size_t node = 0; node < nodes; ++node) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(node) / static_cast<double>(nodes);
        spots.push_back({std::cos(angle), std::sin(angle)});
    }
    // std::shuffle differs between libraries.
    std::minstd_rand random(1);
    for (std::size_t at = springs.size(); at > 1; --at)
        std::swap(springs[at - 1], springs[random() % at]);
    const double longest = springs.empty() ? 1 : std::ranges::max(springs, {}, &Spring::length).length;
    for (int round = 0; round < rounds; ++round) {
        throwIfStopped(stop);
        const double rate = longest * longest * std::pow(0.05 / (longest * longest), round / (rounds - 1.0));
        for (const Spring& spring : springs) {
            const Point2d apart = spots[spring.moved] - spots[spring.other];
            const double distance = std::max(std::sqrt(apart.x * apart.x + apart.y * apart.y), 1e-9);
            const Point2d step = apart * (std::min(rate / (spring.length * spring.length), 1.0) *
                                          (distance - spring.length) / distance / 2);
            spots[spring.moved] = spots[spring.moved] - step;
            if (spring.movesBoth)
                spots[spring.other] = spots[spring.other] + step;
        }
    }
    return spots;
}

/// Lays the longest direction across, with the first node on the left, and fills the unit square.
void normalise(std::vector<Point2d>& spots) {
    const Point2d centre =
        std::accumulate(spots.begin(), spots.end(), Point2d()) * (1.0 / static_cast<double>(spots.size()));
    double product = 0;
    double excess = 0;
    for (Point2d& spot : spots) {
        spot = spot - centre;
        product += spot.x * spot.y;
        excess += spot.x * spot.x - spot.y * spot.y;
    }
    double angle = std::atan2(2 * product, excess) / 2;
    if (spots[0].x * std::cos(angle) + spots[0].y * std::sin(angle) > 0)
        angle += std::numbers::pi;
    for (Point2d& spot : spots)
        spot = {spot.x * std::cos(angle) + spot.y * std::sin(angle),
                spot.y * std::cos(angle) - spot.x * std::sin(angle)};
    for (double Point2d::* axis : {&Point2d::x, &Point2d::y}) {
        const auto [least, most] = std::ranges::minmax(spots, {}, axis);
        const double extent = most.*axis - least.*axis;
        for (Point2d& spot : spots)
            spot.*axis = extent < 0.2 ? 0.5 : (spot.*axis - least.*axis) / extent;
    }
}

} // namespace

std::vector<std::size_t> layersOf(std::size_t nodes, std::span<const GraphLink> links,
                                  std::vector<bool>* closesCircle) {
    Neighbours leaving(nodes);
    std::vector<std::size_t> waiting(nodes);
    for (std::size_t link = 0; link < links.size(); ++link) {
        leaving[links[link].from].push_back(link);
        ++waiting[links[link].to];
    }
    if (closesCircle)
        closesCircle->assign(links.size(), false);
    std::vector<std::size_t> layers(nodes);
    std::vector<bool> isQueued(nodes);
    std::vector<std::size_t> queue;
    const auto enter = [&](std::size_t node) {
        isQueued[node] = true;
        queue.push_back(node);
    };
    for (std::size_t node = 0; node < nodes; ++node)
        if (waiting[node] == 0)
            enter(node);
    // Where all that is left waits on a circle, a node that has been reached goes first.
    std::vector<std::size_t> reached;
    for (std::size_t at = 0, nextReached = 0, unreached = 0; at < nodes; ++at) {
        for (; at == queue.size() && nextReached < reached.size(); ++nextReached)
            if (!isQueued[reached[nextReached]])
                enter(reached[nextReached]);
        for (; at == queue.size(); ++unreached)
            if (!isQueued[unreached])
                enter(unreached);
        for (const std::size_t link : leaving[queue[at]]) {
            const std::size_t to = links[link].to;
            if (isQueued[to] && closesCircle)
                (*closesCircle)[link] = true;
            if (isQueued[to])
                continue;
            layers[to] = std::max(layers[to], layers[queue[at]] + 1);
            reached.push_back(to);
            if (--waiting[to] == 0)
                enter(to);
        }
    }
    return layers;
}

std::vector<std::vector<std::size_t>> orderedLayers(const std::vector<std::size_t>& layers,
                                                    std::span<const GraphLink> links) {
    constexpr int sweeps = 4;
    std::vector<std::vector<std::size_t>> ordered(layers.empty() ? 0 : std::ranges::max(layers) + 1);
    for (std::size_t node = 0; node < layers.size(); ++node)
        ordered[layers[node]].push_back(node);
    std::vector<double> heights(layers.size());
    const auto space = [&](const std::vector<std::size_t>& layer) {
        for (std::size_t at = 0; at < layer.size(); ++at)
            heights[layer[at]] = (static_cast<double>(at) + 0.5) / static_cast<double>(layer.size());
    };
    std::ranges::for_each(ordered, space);
    const Neighbours neighbours = neighboursOf(layers.size(), links);
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        // The first layer keeps the model's order.
        for (std::size_t number = 1; number < ordered.size(); ++number) {
            for (const std::size_t node : ordered[number]) {
                double sum = heights[node] * 1e-3;
                double count = 1e-3;
                for (const std::size_t other : neighbours[node]) {
                    const bool counts = layers[other] < number || (sweep > 0 && layers[other] > number);
                    sum += counts ? heights[other] : 0;
                    count += counts;
                }
                heights[node] = sum / count;
            }
            std::ranges::stable_sort(ordered[number], {}, [&](std::size_t node) { return heights[node]; });
            space(ordered[number]);
        }
    }
    return ordered;
}

std::vector<Point2d> layOutGraph(std::size_t nodes, std::span<const GraphLink> links, const std::stop_token& stop) {
    constexpr std::size_t mostLayers = 12;
    if (nodes == 0)
        return {};
    std::vector<bool> closesCircle;
    const std::vector<std::size_t> layers = layersOf(nodes, links, &closesCircle);
    const std::size_t last = std::ranges::max(layers);
    if (std::ranges::count(closesCircle, true) > 0 || last == 0 || last >= mostLayers) {
        std::vector<Point2d> spots = relaxed(nodes, links, stop);
        normalise(spots);
        return spots;
    }
    std::vector<Point2d> spots(nodes);
    const bool skipsLayers =
        std::ranges::any_of(links, [&](const GraphLink& link) { return layers[link.to] > layers[link.from] + 1; });
    for (const std::vector<std::size_t>& layer : orderedLayers(layers, links)) {
        for (std::size_t at = 0; at < layer.size(); ++at) {
            const std::size_t number = layers[layer[at]];
            // Lone nodes stand off the middle in turn, so that a link past one does not run through it.
            const double offset =
                skipsLayers && layer.size() % 2 == 1 && number > 0 && number < last ? (number % 2 ? -0.36 : 0.36) : 0;
            spots[layer[at]] = {static_cast<double>(number) / static_cast<double>(last),
                                (static_cast<double>(at) + 0.5 + offset) / static_cast<double>(layer.size())};
        }
    }
    return spots;
}

} // namespace mathprog
