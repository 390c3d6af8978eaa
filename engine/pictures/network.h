#pragma once

#include "engine/pictures/margins.h"

#include <stop_token>

namespace mathprog {

struct NetworkNode {
    std::string label;
    /// Either all nodes have one, which makes a map, or none. y grows upwards.
    std::optional<Point2d> place;
    Tint tint = Tint::of(0);
    /// A square in place of a dot.
    bool isHub = false;
    bool isHollow = false;
    /// A second line below the label, such as a distance.
    std::string note;
    std::string tip;
};

struct NetworkArc {
    enum class Look { Plain, Faint, Strong, Full };

    std::size_t from = 0;
    std::size_t to = 0;
    /// From 0 to 1. The width grows with it.
    double weight = 0;
    /// Full arcs get a bar across them.
    Look look = Look::Plain;
    Tint tint = Tint::of(0);
    /// It is shown where there is room.
    std::string label;
    std::string tip;
    std::optional<std::uint32_t> member;
    bool isDashed = false;
};

/// Nodes and arcs, on a map or laid out automatically. The layout depends only on which arcs there are.
class NetworkPicture final : public Picture {
public:
    /// Throws Stopped.
    NetworkPicture(std::vector<NetworkNode> nodes, std::vector<NetworkArc> arcs, const std::stop_token& stop = {});

    const std::vector<NetworkNode>& nodes() const { return nodes_; }
    const std::vector<NetworkArc>& arcs() const { return arcs_; }
    PictureScene scene(const PictureFrame& frame) const override;
    bool pans() const override { return true; }
    double heightFor(double width) const override { return width * (isMap_ || nodes_.size() > 24 ? 0.72 : 0.48); }

    std::vector<LegendEntry> legend;
    bool hasArrows = true;

private:
    std::vector<NetworkNode> nodes_;
    std::vector<NetworkArc> arcs_;
    bool isMap_;
    /// Within the unit square. A map fills it in one direction only.
    std::vector<Point2d> spots_;
    Point2d extent_{1, 1};
    /// By arc: whether another leads back between the same nodes.
    std::vector<bool> hasReverse_;
};

} // namespace mathprog
