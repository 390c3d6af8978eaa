#include "engine/pictures/chart_parts.h"

#include "engine/text/digit_format.h"

#include <cmath>

namespace mathprog {

using Anchor = SceneMark::Anchor;

std::vector<Region2d> drawPanels(PictureScene& scene, const PictureFrame& frame, const Plot& plot, Region2d room,
                                 double left) {
    constexpr double gap = 18;
    room.left = std::min(room.left + left, room.right - 1);
    if (plot.panels.empty())
        return {room};
    const std::size_t count = plot.panels.size();
    const auto rowsFor = [count](std::size_t columns) { return (count + columns - 1) / columns; };
    // Side by side their heights can be compared, so a row may have narrow ones.
    const auto sizeWith = [&](std::size_t columns) {
        return std::min(room.width() / static_cast<double>(columns),
                        0.8 * (room.height() / static_cast<double>(rowsFor(columns)) - 40));
    };
    std::size_t columns = 1;
    for (std::size_t tried = 2; tried <= count; ++tried)
        columns = sizeWith(tried) > sizeWith(columns) ? tried : columns;
    const double width = (room.width() + gap) / static_cast<double>(columns);
    const double height = room.height() / static_cast<double>(rowsFor(columns));
    std::vector<Region2d> places;
    for (std::size_t at = 0; at < count; ++at) {
        const std::size_t row = at / columns;
        const Point2d corner{room.left + static_cast<double>(at % columns) * width,
                             room.top + static_cast<double>(row) * height};
        scene
            .words({corner.x, corner.y + 8}, fitted(plot.panels[at], width - gap, frame, labelSize, true),
                   Anchor::Start, textTint)
            .isBold = true;
        places.push_back({corner.x, corner.y + labelHeight, corner.x + std::max(width - gap, 1.0),
                          corner.y + std::max(height, labelHeight + 1)});
    }
    return places;
}

BottomLabels::BottomLabels(const std::vector<std::string>& labels, const Region2d& room, const PictureFrame& frame)
    : labels_(labels), frame_(frame), widest_(widestOf(labels, frame)) {
    constexpr double shortLabel = 42;
    constexpr double longestSlanted = 130;
    slants_ = widest_ + 4 > room.width() / static_cast<double>(labels.size()) && widest_ > shortLabel;
    if (slants_)
        widest_ = std::min({widest_, longestSlanted, std::max(room.height() * 0.55, shortLabel)});
    height_ = labelHeight + 3 + (slants_ ? widest_ * 0.57 : 0);
}

void BottomLabels::draw(PictureScene& scene, double top, FunctionRef<double(std::size_t)> placeOf) const {
    double free = -HUGE_VAL;
    for (std::size_t at = 0; at < labels_.size(); ++at) {
        const double x = placeOf(at);
        if (x < free)
            continue;
        if (slants_) {
            scene.words({x + 3, top + 9}, fitted(labels_[at], std::min(widest_, x / 0.82), frame_), Anchor::End).turn =
                -35;
        } else {
            const double half = frame_.measure(labels_[at], labelSize, false) / 2;
            scene.words({std::max(std::min(x, frame_.width - half), half), top + 12}, labels_[at], Anchor::Middle);
        }
        const bool nextFits = at + 1 < labels_.size() && placeOf(at + 1) - x >= widest_ + 4;
        free = x + (slants_ ? 1.35 * labelHeight : nextFits ? 0 : widest_ + 12);
    }
}

void drawSideTitle(PictureScene& scene, const PictureFrame& frame, const std::string& title, Region2d& room) {
    if (title.empty())
        return;
    scene.words({room.left + 7, room.centre().y}, fitted(title, room.height(), frame), Anchor::Middle).turn = -90;
    room.left += labelHeight;
}

void drawBottomTitle(PictureScene& scene, const PictureFrame& frame, const std::string& title, Region2d& room) {
    if (title.empty())
        return;
    scene.words({room.centre().x + 15, room.bottom - 8}, fitted(title, room.width() - 30, frame), Anchor::Middle);
    room.bottom -= labelHeight;
}

void describeValue(SceneMark& mark, const Plot& plot, std::size_t line, std::size_t category) {
    mark.text = plot.panels.empty() ? "" : plot.panels[line / plot.series.size()] + ", ";
    mark.text += plot.categories[category];
    if (!plot.seriesTitle.empty() || plot.series.size() > 1)
        mark.text += ", " + plot.series[line % plot.series.size()];
    mark.text += ": ";
    if (!plot.xs.empty())
        mark.text += readableNumber(*plot.xs[line][category]) + "; ";
    mark.text += readableNumber(*plot.values[line][category]);
    if (!plot.members.empty())
        mark.member = plot.members[line][category];
}

} // namespace mathprog
