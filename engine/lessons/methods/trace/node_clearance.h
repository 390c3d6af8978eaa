#pragma once

#include "engine/pictures/graph_layout.h"

namespace mathprog {

/// Moves the nodes of a small layout up and down within the unit square, until no link runs through a node that it does
/// not end at, as far as that is possible. A student must be able to follow every arc.
std::vector<Point2d> clearedOfLinks(std::vector<Point2d> places, std::span<const GraphLink> links);

} // namespace mathprog
