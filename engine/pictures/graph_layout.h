#pragma once

#include "engine/pictures/scene.h"

#include <span>
#include <stop_token>

namespace mathprog {

struct GraphLink {
    std::size_t from = 0;
    std::size_t to = 0;
};

/// For each node, the length of the longest chain of links that leads to it. Links that close a circle are passed over,
/// and `closesCircle` then gets a true for each of them.
std::vector<std::size_t> layersOf(std::size_t nodes, std::span<const GraphLink> links,
                                  std::vector<bool>* closesCircle = nullptr);

/// The nodes of each layer, in an order that lets few links cross.
std::vector<std::vector<std::size_t>> orderedLayers(const std::vector<std::size_t>& layers,
                                                    std::span<const GraphLink> links);

/// Places within the unit square: from left to right where the links form no circle, and otherwise so that distances in
/// the plane resemble those along the links. The same graph always gets the same places. Throws Stopped.
std::vector<Point2d> layOutGraph(std::size_t nodes, std::span<const GraphLink> links, const std::stop_token& stop = {});

} // namespace mathprog
