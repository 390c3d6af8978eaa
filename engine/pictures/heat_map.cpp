// The tiles lie as the cells of the grid do: a row for each category.

#include "engine/pictures/chart_parts.h"

#include <cmath>

namespace mathprog {
namespace {

/// Blue above zero and orange below, growing with the magnitude.
Tint heatTint(double share) {
    return Tint::of(share < 0 ? 1 : 0, 0.06 + 0.94 * std::min(std::abs(share), 1.0));
}

} // namespace

PictureScene heatMapScene(const Plot& plot, const Caption& caption, const PictureFrame& frame) {
    double low = 0;
    double high = 0;
    for (const auto& line : plot.values) {
        for (const std::optional<double>& value : line) {
            low = std::min(low, value.value_or(0));
            high = std::max(high, value.value_or(0));
        }
    }
    const double largest = high == low ? 1 : std::max(high, -low);
    const Scale levels(low, high, 5, false);
    std::vector<LegendEntry> legend;
    legend.reserve(levels.ticks().size());
    for (std::size_t at = 0; at < levels.ticks().size(); ++at)
        legend.push_back({levels.labels()[at], heatTint(levels.ticks()[at] / largest)});

    PictureScene scene;
    Region2d room = drawMargins(scene, frame, caption, legend);
    drawSideTitle(scene, frame, plot.categoryTitle, room);
    drawBottomTitle(scene, frame, plot.seriesTitle, room);
    const double left = std::min(widestOf(plot.categories, frame), room.width() / 4);
    const std::vector<Region2d> panels = drawPanels(scene, frame, plot, room, left + 8);
    for (std::size_t panel = 0; panel < panels.size(); ++panel) {
        Region2d tiles = panels[panel];
        const BottomLabels labels(plot.series, tiles, frame);
        tiles.bottom = std::max(tiles.bottom - labels.height(), tiles.top + 1);
        const double wide = tiles.width() / static_cast<double>(plot.series.size());
        const double tall = tiles.height() / static_cast<double>(plot.categories.size());
        const auto leftOf = [&](std::size_t series) { return tiles.left + static_cast<double>(series) * wide; };
        labels.draw(scene, tiles.bottom, [&](std::size_t series) { return leftOf(series) + wide / 2; });
        const auto labelStep = static_cast<std::size_t>(std::ceil(0.8 * labelHeight / tall));
        const double seam = std::min(wide, tall) > 8 ? 0.5 : 0;
        for (std::size_t category = 0; category < plot.categories.size(); ++category) {
            const double top = tiles.top + static_cast<double>(category) * tall;
            if (category % labelStep == 0 && tiles.left == panels.front().left)
                scene.words({tiles.left - 6, top + tall / 2}, fitted(plot.categories[category], left, frame),
                            SceneMark::Anchor::End);
            for (std::size_t series = 0; series < plot.series.size(); ++series) {
                const std::size_t line = panel * plot.series.size() + series;
                if (const std::optional<double>& value = plot.values[line][category])
                    describeValue(
                        scene.box({leftOf(series) + seam, top + seam, leftOf(series + 1) - seam, top + tall - seam},
                                  heatTint(*value / largest)),
                        plot, line, category);
            }
        }
    }
    return scene;
}

} // namespace mathprog
