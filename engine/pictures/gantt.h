#pragma once

#include "engine/pictures/graph_layout.h"
#include "engine/pictures/margins.h"

namespace mathprog {

struct GanttTask {
    std::size_t lane = 0;
    double start = 0;
    double end = 0;
    /// How much later it could start without delaying the end of all. Nothing where that is not known.
    std::optional<double> slack;
    int colour = 0;
    /// Inside the bar, where there is room.
    std::string label;
    std::string tip;
    std::optional<std::uint32_t> member;

    bool isCritical() const { return slack == 0; }
};

/// Gives each task its float, where each link says that one task ends before another starts.
void findFloats(std::vector<GanttTask>& tasks, std::span<const GraphLink> links);

/// Tasks as bars along the time. Critical ones are dark and outlined, and a thin line is float.
class GanttPicture final : public Picture {
public:
    GanttPicture(std::vector<std::string> lanes, std::vector<GanttTask> tasks)
        : lanes_(std::move(lanes)), tasks_(std::move(tasks)) {}

    const std::vector<GanttTask>& tasks() const { return tasks_; }
    PictureScene scene(const PictureFrame& frame) const override;
    double heightFor(double width) const override;

    std::vector<LegendEntry> legend;

private:
    std::vector<std::string> lanes_;
    std::vector<GanttTask> tasks_;
};

} // namespace mathprog
