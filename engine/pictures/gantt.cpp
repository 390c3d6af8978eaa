#include "engine/pictures/gantt.h"

#include <cmath>
#include <numeric>

namespace mathprog {

void findFloats(std::vector<GanttTask>& tasks, std::span<const GraphLink> links) {
    if (tasks.empty())
        return;
    const double finish = std::ranges::max(tasks, {}, &GanttTask::end).end;
    std::vector<bool> closesCircle;
    const std::vector<std::size_t> layers = layersOf(tasks.size(), links, &closesCircle);
    std::vector<std::size_t> order(links.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](std::size_t link) { return layers[links[link].from]; });
    std::vector<double> latestEnds(tasks.size(), finish);
    for (const std::size_t link : order)
        if (const auto [from, to] = links[link]; !closesCircle[link])
            latestEnds[from] = std::min(latestEnds[from], latestEnds[to] - (tasks[to].end - tasks[to].start));
    for (std::size_t task = 0; task < tasks.size(); ++task) {
        const double slack = latestEnds[task] - tasks[task].end;
        tasks[task].slack = slack <= 1e-7 * std::max(1.0, std::abs(finish)) ? 0 : slack;
    }
}

double GanttPicture::heightFor(double width) const {
    return std::min(95 + 28 * static_cast<double>(lanes_.size()), width * 1.2);
}

PictureScene GanttPicture::scene(const PictureFrame& frame) const {
    using Anchor = SceneMark::Anchor;
    constexpr double tallestLane = 44;
    PictureScene scene;
    Region2d room = drawMargins(scene, frame, caption, legend);
    if (tasks_.empty())
        return scene;
    const double left = std::min(widestOf(lanes_, frame), room.width() / 3);
    room = {room.left + left + 10, room.top, room.right - 14, std::max(room.bottom - labelHeight - 3, room.top + 1)};
    const double lane = std::min(room.height() / static_cast<double>(lanes_.size()), tallestLane);
    const double bottom = room.top + lane * static_cast<double>(lanes_.size());
    const double first = std::ranges::min(tasks_, {}, &GanttTask::start).start;
    const double last = std::ranges::max(tasks_, {}, &GanttTask::end).end;
    Scale time(first > 0 && first < last / 2 ? 0 : first, last, room.width() / 70, false);
    time.place(room.left, room.right);
    for (std::size_t tick = 0; tick < time.ticks().size(); ++tick) {
        const double x = time.at(time.ticks()[tick]);
        scene.line({{x, room.top}, {x, bottom}}, ruleTint);
        scene.words({x, bottom + 12}, time.labels()[tick], Anchor::Middle);
    }
    const auto middleOf = [&](std::size_t number) { return room.top + (static_cast<double>(number) + 0.5) * lane; };
    for (std::size_t number = 0; number < lanes_.size(); number += static_cast<std::size_t>(std::ceil(13 / lane)))
        scene.words({room.left - left - 10, middleOf(number)}, fitted(lanes_[number], left, frame), Anchor::Start,
                    textTint);
    const double half = lane * 0.34;
    for (const GanttTask& task : tasks_) {
        const double y = middleOf(task.lane);
        const bool hasFloat = task.slack > 0;
        const Region2d bar{time.at(task.start), y - half, std::max(time.at(task.end), time.at(task.start) + 1.5),
                           y + half};
        SceneMark& mark = scene.box(bar, Tint::of(task.colour, hasFloat ? 0.4 : 1), std::min(3.0, half));
        mark.stroke = task.isCritical() ? textTint : groundTint;
        mark.text = task.tip;
        mark.member = task.member;
        if (half >= 6 && frame.measure(task.label, 11, false) + 8 < bar.width())
            scene.words({bar.left + 5, y}, task.label, Anchor::Start,
                        hasFloat || task.colour > 4 ? textTint : groundTint, 11);
        if (hasFloat) {
            // Below the bars, since the next one in the lane may lie within the float.
            const double under = y + half + std::min(2.5, lane * 0.08);
            const double end = time.at(task.end + *task.slack);
            scene.line({{bar.right, under}, {end, under}, {end, under - std::min(6.0, half)}}, Tint::of(task.colour),
                       1.2);
        }
    }
    return scene;
}

} // namespace mathprog
