#include "engine/study/kept/kept_curve.h"

#include "engine/study/kept/kept_json.h"

namespace mathprog {
namespace {

using PlotLines = std::vector<std::vector<std::optional<double>>>;

KeptJson jsonOfLines(const PlotLines& lines) {
    KeptJson json = KeptJson::array();
    for (const auto& line : lines) {
        json.push_back(KeptJson::array());
        for (const std::optional<double>& value : line)
            json.back().push_back(value ? KeptJson(*value) : KeptJson());
    }
    return json;
}

PlotLines linesIn(const KeptJson& json, std::size_t length) {
    PlotLines lines;
    for (const KeptJson& line : json) {
        requireSound(line.size() == length);
        lines.emplace_back();
        for (const KeptJson& value : line)
            lines.back().push_back(value.is_null() ? std::nullopt : std::optional(value.get<double>()));
    }
    return lines;
}

} // namespace

std::string curveText(const Plot& plot) {
    KeptJson stretches = KeptJson::array();
    for (const Plot::Stretch& stretch : plot.stretches)
        stretches.push_back({stretch.from, stretch.to, stretch.reason, stretch.isBad});
    return keptText({{"kind", plot.kind},
                     {"titles", {plot.title, plot.subtitle, plot.valueTitle, plot.categoryTitle, plot.seriesTitle}},
                     {"categories", plot.categories},
                     {"positions", plot.positions},
                     {"series", plot.series},
                     {"panels", plot.panels},
                     {"values", jsonOfLines(plot.values)},
                     {"xs", jsonOfLines(plot.xs)},
                     {"strokes", plot.strokes},
                     {"includesZero", plot.includesZero},
                     {"stretches", stretches},
                     {"notes", plot.notes}});
}

Plot readCurve(std::string_view text) {
    return readKept(text, [](const KeptJson& json) {
        Plot plot{.kind = keptChoice(json.at("kind"), PlotKind::Points),
                  .includesZero = json.at("includesZero").get<bool>()};
        std::size_t at = 0;
        for (std::string* title :
             {&plot.title, &plot.subtitle, &plot.valueTitle, &plot.categoryTitle, &plot.seriesTitle})
            json.at("titles").at(at++).get_to(*title);
        json.at("categories").get_to(plot.categories);
        json.at("positions").get_to(plot.positions);
        json.at("series").get_to(plot.series);
        json.at("panels").get_to(plot.panels);
        json.at("notes").get_to(plot.notes);
        plot.values = linesIn(json.at("values"), plot.categories.size());
        plot.xs = linesIn(json.at("xs"), plot.categories.size());
        for (const KeptJson& stroke : json.at("strokes"))
            plot.strokes.push_back(keptChoice(stroke, Plot::Stroke::Marks));
        for (const KeptJson& one : json.at("stretches"))
            plot.stretches.push_back({one.at(0).get<double>(), one.at(1).get<double>(), one.at(2).get<std::string>(),
                                      one.at(3).get<bool>()});
        requireSound(plot.values.size() == plot.series.size() * plot.panelCount() &&
                     (plot.xs.empty() || plot.xs.size() == plot.values.size()) &&
                     (plot.positions.empty() || plot.positions.size() == plot.categories.size()) &&
                     (plot.strokes.empty() || plot.strokes.size() == plot.series.size()));
        for (std::size_t line = 0; line < plot.xs.size(); ++line)
            for (std::size_t category = 0; category < plot.categories.size(); ++category)
                requireSound(plot.xs[line][category] || !plot.values[line][category]);
        return plot;
    });
}

} // namespace mathprog
