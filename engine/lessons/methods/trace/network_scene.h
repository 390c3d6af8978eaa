#pragma once

#include "engine/lessons/methods/trace/network_board.h"
#include "engine/pictures/scene.h"

namespace mathprog {

struct NetworkScene {
    PictureScene scene;
    /// Both ends of each target, as NetworkBoard numbers them. Those of a node are the same.
    std::vector<std::pair<Point2d, Point2d>> targets;
    bool hasAllLabels = false;
};

/// The board as the network picture. That leaves out a label which finds no room, and a lesson needs them all, so the
/// scene may be up to three times as large as the frame.
NetworkScene sceneOfNetwork(const NetworkBoard& board, PictureFrame frame);

} // namespace mathprog
