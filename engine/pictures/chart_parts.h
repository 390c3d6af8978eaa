#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/pictures/margins.h"
#include "engine/system/function_ref.h"

namespace mathprog {

// What heat maps have in common with the other charts.

/// Divides the room among a plot's panels, and draws their titles. `left` is kept free before each row of them.
std::vector<Region2d> drawPanels(PictureScene& scene, const PictureFrame& frame, const Plot& plot, Region2d room,
                                 double left);

/// Labels below a chart. They slant when they do not fit side by side, and are thinned out when they would touch.
class BottomLabels {
public:
    BottomLabels(const std::vector<std::string>& labels, const Region2d& room, const PictureFrame& frame);

    double height() const { return height_; }
    void draw(PictureScene& scene, double top, FunctionRef<double(std::size_t)> placeOf) const;

private:
    const std::vector<std::string>& labels_;
    const PictureFrame& frame_;
    double widest_;
    bool slants_;
    double height_;
};

/// These take their room from `room`.
void drawSideTitle(PictureScene& scene, const PictureFrame& frame, const std::string& title, Region2d& room);
void drawBottomTitle(PictureScene& scene, const PictureFrame& frame, const std::string& title, Region2d& room);

/// Gives a mark the tooltip and the member of one value. `line` counts the series of all panels.
void describeValue(SceneMark& mark, const Plot& plot, std::size_t line, std::size_t category);

PictureScene heatMapScene(const Plot& plot, const Caption& caption, const PictureFrame& frame);

} // namespace mathprog
