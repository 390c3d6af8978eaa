#pragma once

#include "engine/analysis/members/member_table.h"
#include "engine/project/view.h"

namespace mathprog {

/// What a grid's rows are sorted by.
struct GridSort {
    enum class By { Dimension, Field, Column, Total };

    By by = By::Total;
    std::size_t dimension = 0;
    Field field = Field::Value;
    /// The heading of a pivot table's column.
    std::string column;
    bool descending = false;
};

/// How a table of members is shown. It holds no keys, so it also fits the same declaration in another run.
struct GridLayout {
    /// Each dimension is in one of the three. With none in `columns` the grid is a list, with every field side by side.
    std::vector<std::size_t> rows;
    std::vector<std::size_t> columns;
    std::vector<std::size_t> filters;
    /// By dimension: the one label that a filter lets through. Without it the members are added up over all labels.
    std::vector<std::optional<std::string>> chosen;

    /// What a pivot table shows, and what totals, heat, `hideZeros` and charts go by.
    Field field = Field::Value;
    bool totals = false;
    bool heat = false;
    bool hideZeros = false;
    /// See keepMatching().
    std::string search;
    std::optional<GridSort> sort;
    /// So many of the first `rows` are in the zone Panels. A table shows them as rows.
    std::size_t panelCount = 0;
    /// By dimension, or empty. Grouping is done to the table, before it gets here.
    std::vector<LabelFilter> narrowed;
    /// A stock does not add up over time, so such totals are left out unless they are asked for.
    bool totalsOverTime = false;

    bool isPivot() const { return !columns.empty(); }
    std::span<const std::size_t> in(Zone zone) const;
    const LabelFilter& filterOf(std::size_t dimension) const;
    void narrow(std::size_t dimension, LabelFilter filter);
    Zone zoneOf(std::size_t dimension) const;
    /// `position` counts the others in that zone, and may lie beyond them.
    void move(std::size_t dimension, Zone zone, std::size_t position);
    void makeList();
    /// Puts the most fitting of the rows' dimensions across the top.
    void makePivot(const MemberTable& table);
};

/// Whether a sum of this field means anything.
bool addsUp(Field field);

/// Whether a name has one of these words, as in "start_time" or "StartTime". They are in small letters.
bool hasWord(std::string_view name, std::initializer_list<std::string_view> words);

/// A pivot table where the members fill one well enough, and otherwise a list.
GridLayout defaultLayout(const MemberTable& table);

} // namespace mathprog
