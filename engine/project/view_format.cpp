#include "engine/project/view_format.h"

namespace mathprog {
namespace {

using Json = ProjectEntry::Json;

// Each in the order of its enumeration.
constexpr std::array kindWords = {"table",   "bars",  "stacked-bars", "lines",  "heat-map", "areas", "points",
                                  "network", "gantt", "roster",       "sankey", "figure",   "curve"};
constexpr std::array zoneWords = {"rows", "columns", "filters", "panels"};
constexpr std::array acrossWords = {"one", "all", "difference", "percent"};
constexpr std::array styleWords = {"automatic", "fixed", "percent", "scientific", "full"};
constexpr std::array fieldWords = {"value", "lower", "upper", "slack", "dual", "status", "kind"};

template <class Enum>
Enum choiceIn(const ProjectEntry& entry, std::span<const char* const> words) {
    if (!entry)
        return {};
    const auto found = std::ranges::find(words, entry.text());
    if (found == words.end())
        entry.refuse(Message::tr("%2 must be one of: %1").with(joined({words.begin(), words.end()}, ", ")));
    return static_cast<Enum>(found - words.begin());
}

int countIn(const ProjectEntry& entry, int most) {
    const int count = entry ? entry.whole() : 0;
    if (count < 0 || count > most)
        entry.refuse(Message::tr("%2 must be from 0 to %1").with(most));
    return count;
}

std::vector<std::string> textsIn(const ProjectEntry& entry) {
    std::vector<std::string> texts;
    for (const ProjectEntry& item : entry.list())
        texts.push_back(item.anyText());
    return texts;
}

ViewIndex readIndex(const ProjectEntry& entry) {
    entry.allowOnly({"name", "zone", "chosen", "ticked", "pattern", "top", "groupBy"});
    return {entry["name"].anyText(),
            choiceIn<Zone>(entry["zone"], zoneWords),
            entry["chosen"] ? std::optional(entry["chosen"].anyText()) : std::nullopt,
            {textsIn(entry["ticked"]), entry["pattern"].anyText(),
             static_cast<std::size_t>(countIn(entry["top"], INT_MAX)), entry["groupBy"].anyText()}};
}

View readView(const ProjectEntry& entry, std::set<std::string>& names) {
    constexpr int mostDecimals = 15;
    constexpr int largestTile = 4;
    entry.allowOnly({"name",      "kind",   "declaration", "field",   "indexes", "scenarios",      "base",
                     "unit",      "digits", "decimals",    "grouped", "totals",  "totalsOverTime", "heat",
                     "hideZeros", "search", "sort",        "roles",   "width",   "height"});
    View view{.name = entry["name"].newName(names),
              .kind = choiceIn<ViewKind>(entry["kind"], kindWords),
              .declaration = entry["declaration"].anyText(),
              .field = fieldWords[choiceIn<std::size_t>(entry["field"], fieldWords)],
              .across = choiceIn<Across>(entry["scenarios"], acrossWords),
              .base = entry["base"].anyText(),
              .unit = entry["unit"].anyText(),
              .digits = {choiceIn<DigitFormat::Style>(entry["digits"], styleWords),
                         countIn(entry["decimals"], mostDecimals), entry["grouped"].flag()},
              .totals = entry["totals"].flag(),
              .totalsOverTime = entry["totalsOverTime"].flag(),
              .heat = entry["heat"].flag(),
              .hideZeros = entry["hideZeros"].flag(),
              .search = entry["search"].anyText(),
              .sort = entry["sort"].anyText(),
              .width = countIn(entry["width"], largestTile),
              .height = countIn(entry["height"], largestTile)};
    for (const ProjectEntry& index : entry["indexes"].list())
        view.indexes.push_back(readIndex(index));
    if (const ProjectEntry roles = entry["roles"])
        for (const std::string& key : roles.keys())
            view.roles[key] = roles[key].anyText();
    return view;
}

ReportPlan readReport(const ProjectEntry& entry, std::set<std::string>& names) {
    entry.allowOnly({"name", "scenarios", "parts"});
    ReportPlan report{entry["name"].newName(names), textsIn(entry["scenarios"])};
    for (const ProjectEntry& part : entry["parts"].list()) {
        part.allowOnly({"view", "text"});
        if (part["view"])
            part.allowOnly({"view"});
        report.parts.push_back({part["view"].anyText(), part["text"].anyText()});
    }
    return report;
}

/// What has its default is left out.
template <class Value>
void put(Json& json, const char* key, const Value& value) {
    if (value != Value())
        json[key] = value;
}

template <class Enum>
void put(Json& json, const char* key, Enum value, std::span<const char* const> words) {
    if (value != Enum())
        json[key] = words[static_cast<std::size_t>(value)];
}

Json jsonOf(const ViewIndex& index) {
    Json json = {{"name", index.name}, {"zone", zoneWords[static_cast<std::size_t>(index.zone)]}};
    if (index.chosen)
        json["chosen"] = *index.chosen;
    put(json, "ticked", index.filter.ticked);
    put(json, "pattern", index.filter.pattern);
    put(json, "top", index.filter.top);
    put(json, "groupBy", index.filter.groupBy);
    return json;
}

Json jsonOf(const View& view) {
    Json json = {{"name", view.name}, {"kind", kindWords[static_cast<std::size_t>(view.kind)]}};
    put(json, "declaration", view.declaration);
    put(json, "field", view.field == fieldWords.front() ? std::string() : view.field);
    for (const ViewIndex& index : view.indexes)
        json["indexes"].push_back(jsonOf(index));
    put(json, "scenarios", view.across, acrossWords);
    put(json, "base", view.base);
    put(json, "unit", view.unit);
    put(json, "digits", view.digits.style, styleWords);
    put(json, "decimals", view.digits.decimals);
    put(json, "grouped", view.digits.grouped);
    put(json, "totals", view.totals);
    put(json, "totalsOverTime", view.totalsOverTime);
    put(json, "heat", view.heat);
    put(json, "hideZeros", view.hideZeros);
    put(json, "search", view.search);
    put(json, "sort", view.sort);
    put(json, "roles", view.roles);
    put(json, "width", view.width);
    put(json, "height", view.height);
    return json;
}

} // namespace

void readViews(const ProjectEntry& root, Project& project) {
    std::set<std::string> names;
    for (const ProjectEntry& entry : root["views"].list())
        project.views.push_back(readView(entry, names));
    names.clear();
    for (const ProjectEntry& entry : root["reports"].list())
        project.reports.push_back(readReport(entry, names));
    if (const ProjectEntry colours = root["colours"])
        for (const std::string& label : colours.keys())
            project.colours[label] = countIn(colours[label], INT_MAX);
}

void writeViews(const Project& project, Json& root) {
    for (const View& view : project.views)
        root["views"].push_back(jsonOf(view));
    for (const ReportPlan& report : project.reports) {
        Json json = {{"name", report.name}};
        put(json, "scenarios", report.scenarios);
        for (const ReportPlan::Part& part : report.parts)
            json["parts"].push_back(part.view.empty() ? Json{{"text", part.text}} : Json{{"view", part.view}});
        root["reports"].push_back(std::move(json));
    }
    put(root, "colours", project.colours);
}

} // namespace mathprog
