#include "engine/lessons/methods/trace/network_scene.h"

#include "engine/lessons/methods/trace/node_clearance.h"
#include "engine/pictures/network.h"

#include <algorithm>

namespace mathprog {
namespace {

using BoardLook = NetworkBoard::Look;

Tint tintOfBoardLook(BoardLook look) {
    constexpr int blue = 0;
    constexpr int orange = 1;
    switch (look) {
    case BoardLook::Found: return Tint::of(blue);
    case BoardLook::Strong: return Tint::of(orange);
    case BoardLook::Barrier: return {Tint::Tone::Bad};
    default: return mutedTint;
    }
}

/// Each look differs from the others in shape as well as in colour.
NetworkPicture pictureOfBoard(const NetworkBoard& board, const std::vector<Point2d>& places,
                              const PictureFrame& frame) {
    // The picture keeps a map's proportions, so they are those of the frame within the room for the outer labels.
    const Point2d size{std::max(frame.width - 130, frame.width * 0.75), std::max(frame.height - 60, 1.0)};
    std::vector<NetworkNode> nodes;
    nodes.reserve(board.nodes.size());
    for (const auto& [name, note, look] : board.nodes)
        nodes.push_back({.label = name,
                         .place = Point2d{places[nodes.size()].x * size.x, -places[nodes.size()].y * size.y},
                         .tint = tintOfBoardLook(look),
                         .isHollow = look == BoardLook::Plain,
                         .note = note});
    std::vector<NetworkArc> arcs;
    arcs.reserve(board.arcs.size());
    for (const auto& [from, to, label, look] : board.arcs)
        arcs.push_back({.from = from,
                        .to = to,
                        .weight = look == BoardLook::Found  ? 0.3
                                  : look > BoardLook::Found ? 0.55
                                                            : 0,
                        .look = look == BoardLook::Barrier  ? NetworkArc::Look::Full
                                : look == BoardLook::Strong ? NetworkArc::Look::Strong
                                                            : NetworkArc::Look::Plain,
                        .tint = tintOfBoardLook(look),
                        .label = label,
                        .isDashed = look == BoardLook::Quiet});
    return {std::move(nodes), std::move(arcs)};
}

} // namespace

NetworkScene sceneOfNetwork(const NetworkBoard& board, PictureFrame frame) {
    constexpr int mostTries = 9;
    constexpr double growth = 1.14;
    std::vector<GraphLink> links;
    links.reserve(board.arcs.size());
    for (const NetworkBoard::Arc& arc : board.arcs)
        links.push_back({arc.from, arc.to});
    const std::vector<Point2d> places = clearedOfLinks(layOutGraph(board.nodes.size(), links), links);
    const auto labels = std::ssize(board.nodes) +
                        std::ranges::count_if(board.nodes, [](const auto& node) { return !node.note.empty(); }) +
                        std::ranges::count_if(board.arcs, [](const auto& arc) { return !arc.label.empty(); });
    NetworkScene drawn;
    for (int tries = 0; tries < mostTries && !drawn.hasAllLabels;
         ++tries, frame.width *= growth, frame.height *= growth) {
        drawn.scene = pictureOfBoard(board, places, frame).scene(frame);
        drawn.hasAllLabels =
            std::ranges::count(drawn.scene.marks, SceneMark::Shape::Words, &SceneMark::shape) == labels;
    }
    // The numbers at the nodes are what a lesson is about.
    for (SceneMark& mark : drawn.scene.marks)
        if (mark.shape == SceneMark::Shape::Words)
            mark.fill = textTint;
        else if (mark.shape == SceneMark::Shape::Dot)
            drawn.targets.emplace_back(mark.spots[0], mark.spots[0]);
    for (const NetworkBoard::Arc& arc : board.arcs) {
        const Point2d from = drawn.targets.at(arc.from).first;
        const Point2d to = drawn.targets.at(arc.to).first;
        // A little to the right of its way, like the line, so that it can be told from an arc that leads back.
        const Point2d aside = Point2d{from.y - to.y, to.x - from.x} * 0.015;
        drawn.targets.emplace_back(from + aside, to + aside);
    }
    return drawn;
}

} // namespace mathprog
