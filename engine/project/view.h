#pragma once

#include "engine/text/digit_format.h"

#include <map>
#include <optional>
#include <vector>

namespace mathprog {

/// Where an index is: down the side, across the top, out of the way, or with a chart for each of its labels.
enum class Zone { Rows, Columns, Filters, Panels };

/// Which labels of an index take part, wherever it is. They are grouped first, and the top is taken last.
struct LabelFilter {
    /// Empty for all.
    std::vector<std::string> ticked;
    /// See matchesPattern().
    std::string pattern;
    /// Keeps so many, with the largest sums of magnitudes. 0 keeps all.
    std::size_t top = 0;
    /// A parameter over this index, or a set of pairs, that gives each label its group.
    std::string groupBy;

    bool narrows() const { return !ticked.empty() || !pattern.empty() || top > 0; }

    friend bool operator==(const LabelFilter&, const LabelFilter&) = default;
};

/// The name of the index whose labels are scenarios. No index of a model can have it.
constexpr const char* scenarioIndex = "@scenario";

struct ViewIndex {
    std::string name;
    Zone zone = Zone::Rows;
    /// In the zone Filters: the one label that is let through.
    std::optional<std::string> chosen;
    LabelFilter filter;

    friend bool operator==(const ViewIndex&, const ViewIndex&) = default;
};

enum class ViewKind {
    Table,
    Bars,
    StackedBars,
    Lines,
    HeatMap,
    Areas,
    Points,
    Network,
    Gantt,
    Roster,
    Sankey,
    Figure,
    /// Of a sweep or a trade-off.
    Curve
};

/// Which runs a view shows: the one in hand, all scenarios, or how the others differ from a base.
enum class Across { OneRun, Scenarios, Difference, Percent };

/// A table, chart, picture or figure. It holds only names, so it fits any run of its model.
struct View {
    /// Its title too.
    std::string name;
    ViewKind kind = ViewKind::Table;
    std::string declaration;
    /// Named as the columns of an export are.
    std::string field = "value";
    /// In the order of their zones. An index that is missing here goes into the rows.
    std::vector<ViewIndex> indexes;
    Across across = Across::OneRun;
    /// For differences. Empty means the first scenario.
    std::string base;
    std::string unit;
    DigitFormat digits;
    bool totals = false;
    bool totalsOverTime = false;
    bool heat = false;
    bool hideZeros = false;
    std::string search;
    /// Empty, "total", or "index:", "field:" or "column:" and a name. A leading '-' makes it descend.
    std::string sort;
    /// What a kind of view needs besides, such as "capacity". See docs/project-format.md.
    std::map<std::string, std::string> roles;
    /// Its share of the board, in quarters of the width and in rows. 0 keeps it off the board.
    int width = 0;
    int height = 0;

    std::string role(const std::string& key) const { return roles.contains(key) ? roles.at(key) : std::string(); }

    friend bool operator==(const View&, const View&) = default;
};

/// What goes into a report.
struct ReportPlan {
    /// One of the two is empty.
    struct Part {
        std::string view;
        std::string text;

        friend bool operator==(const Part&, const Part&) = default;
    };

    /// Its title too.
    std::string name;
    /// Empty for all.
    std::vector<std::string> scenarios;
    std::vector<Part> parts;

    friend bool operator==(const ReportPlan&, const ReportPlan&) = default;
};

} // namespace mathprog
