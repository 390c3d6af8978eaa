#pragma once

#include "engine/pictures/network.h"

namespace mathprog {

/// Flows as bands from left to right, whose heights are their amounts.
class SankeyPicture final : public Picture {
public:
    /// An arc's `weight` is its amount, which must be above 0. A band has the tint of its arc.
    SankeyPicture(std::vector<NetworkNode> nodes, std::vector<NetworkArc> arcs);

    PictureScene scene(const PictureFrame& frame) const override;
    double heightFor(double width) const override;

private:
    std::vector<NetworkNode> nodes_;
    std::vector<NetworkArc> arcs_;
    /// By node: the larger of what comes in and what goes out.
    std::vector<double> amounts_;
    std::vector<std::vector<std::size_t>> layers_;
};

} // namespace mathprog
