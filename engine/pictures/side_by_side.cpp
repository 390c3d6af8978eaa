#include "engine/pictures/side_by_side.h"

#include "engine/pictures/margins.h"

#include <algorithm>
#include <cmath>

namespace mathprog {

PictureScene SideBySide::scene(const PictureFrame& frame) const {
    PictureScene scene;
    const Region2d room = drawMargins(scene, frame, caption);
    const auto cellWith = [&](std::size_t columns) {
        return Point2d{room.width() / static_cast<double>(columns),
                       room.height() / std::ceil(static_cast<double>(parts_.size()) / static_cast<double>(columns))};
    };
    const auto sizeWith = [&](std::size_t columns) { return std::min(cellWith(columns).x, 1.2 * cellWith(columns).y); };
    std::size_t columns = 1;
    for (std::size_t tried = 2; tried <= parts_.size(); ++tried)
        columns = sizeWith(tried) > sizeWith(columns) ? tried : columns;
    const Point2d cell = cellWith(columns);
    for (std::size_t at = 0; at < parts_.size(); ++at) {
        const std::size_t row = at / columns;
        const Point2d corner{room.left + static_cast<double>(at % columns) * cell.x,
                             room.top + static_cast<double>(row) * cell.y};
        for (SceneMark& mark : parts_[at]->scene({.width = cell.x, .height = cell.y, .measure = frame.measure}).marks) {
            for (Point2d& spot : mark.spots)
                spot = spot + corner;
            scene.marks.push_back(std::move(mark));
        }
    }
    return scene;
}

double SideBySide::heightFor(double width) const {
    return 40 + std::ceil(static_cast<double>(parts_.size()) / 2) * width * 0.5;
}

} // namespace mathprog
