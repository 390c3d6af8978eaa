#include "engine/pictures/scene.h"

#include "engine/analysis/plot/label_colours.h"
#include "engine/analysis/plot/plot_drawing.h"
#include "engine/text/utf8.h"

#include <cmath>
#include <ranges>

namespace mathprog {
namespace {

double distanceToSegment(Point2d pointer, Point2d from, Point2d to) {
    const Point2d along = to - from;
    const Point2d offset = pointer - from;
    const double squared = along.x * along.x + along.y * along.y;
    const double share = squared == 0 ? 0 : std::clamp((offset.x * along.x + offset.y * along.y) / squared, 0.0, 1.0);
    return std::hypot(offset.x - along.x * share, offset.y - along.y * share);
}

bool encloses(const std::vector<Point2d>& outline, Point2d pointer) {
    bool isInside = false;
    for (std::size_t at = 0, before = outline.size() - 1; at < outline.size(); before = at++) {
        const Point2d a = outline[at];
        const Point2d b = outline[before];
        if ((a.y > pointer.y) != (b.y > pointer.y) && pointer.x < a.x + (pointer.y - a.y) / (b.y - a.y) * (b.x - a.x))
            isInside = !isInside;
    }
    return isInside;
}

/// 0 inside the mark.
double distanceTo(const SceneMark& mark, Point2d pointer) {
    const std::vector<Point2d>& spots = mark.spots;
    double least = HUGE_VAL;
    switch (mark.shape) {
    case SceneMark::Shape::Box:
        return std::hypot(std::max({spots[0].x - pointer.x, pointer.x - spots[1].x, 0.0}),
                          std::max({spots[0].y - pointer.y, pointer.y - spots[1].y, 0.0}));
    case SceneMark::Shape::Dot: return std::max(distanceToSegment(pointer, spots[0], spots[0]) - mark.size, 0.0);
    case SceneMark::Shape::Line:
        for (std::size_t at = 1; at < spots.size(); ++at)
            least = std::min(least, distanceToSegment(pointer, spots[at - 1], spots[at]));
        return std::max(least - mark.strokeWidth / 2, 0.0);
    case SceneMark::Shape::Area: return !spots.empty() && encloses(spots, pointer) ? 0 : least;
    case SceneMark::Shape::Words: break;
    }
    return least;
}

} // namespace

double typicalWidth(std::string_view text, double size, bool isBold) {
    constexpr std::string_view narrow = " .,:;'!|iljI()[]ftr-";
    constexpr std::string_view wide = "mwMW%@";
    constexpr char32_t firstSquare = 0x2E80;
    double ems = 0;
    while (!text.empty()) {
        const Character letter = firstCharacter(text);
        ems += letter.code >= firstSquare                   ? 1.05
               : narrow.find(text.front()) != narrow.npos   ? 0.35
               : wide.find(text.front()) != wide.npos       ? 0.93
               : text.front() >= 'A' && text.front() <= 'Z' ? 0.7
                                                            : 0.62;
        text.remove_prefix(std::max(letter.size, 1));
    }
    return ems * size * (isBold ? 1.07 : 1);
}

SceneMark& PictureScene::box(const Region2d& place, Tint fill, double rounding) {
    return marks.emplace_back(
        SceneMark{.shape = SceneMark::Shape::Box,
                  .spots = {{std::min(place.left, place.right), std::min(place.top, place.bottom)},
                            {std::max(place.left, place.right), std::max(place.top, place.bottom)}},
                  .fill = fill,
                  .size = rounding});
}

SceneMark& PictureScene::dot(Point2d centre, double radius, Tint fill) {
    return marks.emplace_back(
        SceneMark{.shape = SceneMark::Shape::Dot, .spots = {centre}, .fill = fill, .size = radius});
}

SceneMark& PictureScene::line(std::vector<Point2d> spots, Tint stroke, double strokeWidth) {
    return marks.emplace_back(SceneMark{
        .shape = SceneMark::Shape::Line, .spots = std::move(spots), .stroke = stroke, .strokeWidth = strokeWidth});
}

SceneMark& PictureScene::area(std::vector<Point2d> outline, Tint fill) {
    return marks.emplace_back(SceneMark{.shape = SceneMark::Shape::Area, .spots = std::move(outline), .fill = fill});
}

SceneMark& PictureScene::words(Point2d at, std::string text, SceneMark::Anchor anchor, Tint tint, double size) {
    std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\t' || c == '\r'; }, ' ');
    return marks.emplace_back(SceneMark{.shape = SceneMark::Shape::Words,
                                        .spots = {at},
                                        .fill = tint,
                                        .size = size,
                                        .text = std::move(text),
                                        .anchor = anchor});
}

const SceneMark* PictureScene::markAt(Point2d pointer) const {
    const SceneMark* nearest = nullptr;
    double least = 6;
    for (const SceneMark& mark : std::views::reverse(marks)) {
        if (const double distance = mark.text.empty() ? least : distanceTo(mark, pointer); distance < least) {
            least = distance;
            nearest = &mark;
        }
    }
    return nearest;
}

std::uint32_t paperColour(Tint tint) {
    constexpr std::array<std::uint32_t, 8> tones = {0,        0x1d2433, 0x586174, 0xe3e6eb,
                                                    0xffffff, 0xf4f5f7, 0x9a5b0a, 0xb42318};
    constexpr int hues = colourCount / 2;
    if (tint.tone != Tint::Tone::Series)
        return tones[static_cast<std::size_t>(tint.tone)];
    if (tint.series < 0)
        return paperColours.back();
    const std::uint32_t full = paperColours[tint.series % hues];
    // Halfway to white.
    return tint.series % colourCount < hues ? full : ((full & 0xfefefe) >> 1) + 0x808080;
}

} // namespace mathprog
