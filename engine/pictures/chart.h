#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/pictures/scene.h"

namespace mathprog {

/// A plot with titled axes, a legend, its notes, and a tooltip for each value. The plot must have numbers.
class ChartPicture final : public Picture {
public:
    explicit ChartPicture(std::shared_ptr<const Plot> plot);

    const std::shared_ptr<const Plot>& plot() const { return plot_; }
    PictureScene scene(const PictureFrame& frame) const override;
    double heightFor(double width) const override;

    /// For charts above one another: the least room for the labels on the left, and whether this one has a legend.
    double leftMargin = 0;
    bool hasLegend = true;

private:
    std::shared_ptr<const Plot> plot_;
};

} // namespace mathprog
