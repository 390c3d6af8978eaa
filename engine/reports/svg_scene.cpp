#include "engine/reports/svg_scene.h"

#include "engine/reports/escapes.h"
#include "engine/text/exact_number.h"

#include <array>
#include <charconv>
#include <cmath>

namespace mathprog {
namespace {

std::string svgLength(double value) {
    return exactNumber(std::round(value * 100) / 100);
}

std::string svgAttribute(const std::string& name, double value) {
    return ' ' + name + "=\"" + svgLength(value) + '"';
}

std::string svgPaint(const std::string& name, Tint tint) {
    if (!tint)
        return ' ' + name + "=\"none\"";
    std::array<char, 8> digits{};
    std::to_chars(digits.data(), digits.data() + digits.size(), paperColour(tint) | 0x1000000U, 16);
    return ' ' + name + "=\"#" + std::string(&digits[1], 6) + '"' +
           (tint.opacity < 1 ? svgAttribute(name + "-opacity", tint.opacity) : "");
}

void appendSvgWords(std::string& svg, const SceneMark& mark) {
    constexpr std::array anchors = {"start", "middle", "end"};
    constexpr double baseline = 0.35;
    svg += "<text transform=\"translate(" + svgLength(mark.spots[0].x) + ' ' + svgLength(mark.spots[0].y) + ')' +
           (mark.turn == 0 ? "" : " rotate(" + std::to_string(mark.turn) + ')') + "\" text-anchor=\"" +
           anchors[static_cast<std::size_t>(mark.anchor)] + '"' + svgAttribute("y", mark.size * baseline) +
           svgAttribute("font-size", mark.size) + (mark.isBold ? " font-weight=\"600\"" : "") +
           svgPaint("fill", mark.fill) + '>' + markup(mark.text) + "</text>\n";
}

void appendSvgShape(std::string& svg, const SceneMark& mark) {
    // In the order of SceneMark::Shape.
    constexpr std::array elements = {"rect", "circle", "polyline", "polygon"};
    const std::string element = elements[static_cast<std::size_t>(mark.shape)];
    const std::vector<Point2d>& spots = mark.spots;
    svg += '<' + element;
    if (mark.shape == SceneMark::Shape::Box) {
        svg += svgAttribute("x", spots[0].x) + svgAttribute("y", spots[0].y) +
               svgAttribute("width", spots[1].x - spots[0].x) + svgAttribute("height", spots[1].y - spots[0].y) +
               (mark.size > 0 ? svgAttribute("rx", mark.size) : "");
    } else if (mark.shape == SceneMark::Shape::Dot) {
        svg += svgAttribute("cx", spots[0].x) + svgAttribute("cy", spots[0].y) + svgAttribute("r", mark.size);
    } else {
        svg += " points=\"";
        for (const Point2d spot : spots)
            svg.append(svgLength(spot.x)).append(",").append(svgLength(spot.y)).append(" ");
        svg += '"';
    }
    svg += svgPaint("fill", mark.fill);
    if (mark.stroke)
        svg += svgPaint("stroke", mark.stroke) + svgAttribute("stroke-width", mark.strokeWidth) +
               (mark.isDashed ? " stroke-dasharray=\"5 4\"" : "");
    svg += mark.text.empty() ? "/>\n" : "><title>" + markup(mark.text) + "</title></" + element + ">\n";
}

} // namespace

std::string svgOf(const PictureScene& scene) {
    std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" role="img")" + svgAttribute("width", scene.width) +
                      svgAttribute("height", scene.height) + " viewBox=\"0 0 " + svgLength(scene.width) + ' ' +
                      svgLength(scene.height) + R"(" font-family="sans-serif" stroke-linejoin="round"><title>)" +
                      markup(scene.description) + "</title>\n";
    for (const SceneMark& mark : scene.marks) {
        if (mark.shape == SceneMark::Shape::Words)
            appendSvgWords(svg, mark);
        else if (mark.fill || mark.stroke)
            appendSvgShape(svg, mark);
    }
    return svg + "</svg>\n";
}

} // namespace mathprog
