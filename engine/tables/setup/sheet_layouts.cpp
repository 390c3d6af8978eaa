#include "engine/tables/setup/sheet_layouts.h"

#include "engine/tables/columns.h"
#include "engine/tables/setup/model_fit.h"
#include "engine/tables/written_number.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog {
namespace {

using Labels = std::vector<std::string>;

bool readsAsNumber(const std::string& label) {
    const WrittenNumber written = readWrittenNumber(label);
    return written.withPoint || written.withComma;
}

/// The first rows without a title above them, and without their empty columns.
class TopRows {
public:
    explicit TopRows(const TablePreview& preview) {
        const std::vector<Labels>& all = preview.topRows;
        const std::size_t full = all.empty() ? 0 : all.front().size();
        const auto isNoTitle = [&](const Labels& row) {
            const NameSet different(row.begin(), row.end());
            return filledWidth(row) * 2 > full + 1 && (different.size() - different.count("") > 1 || row[0].empty());
        };
        const std::span<const Labels> below(std::ranges::find_if(all, isNoTitle), all.end());
        rows.resize(below.size());
        for (std::size_t column = 0; column < full; ++column) {
            if (std::ranges::all_of(below, [&](const Labels& row) { return row[column].empty(); }))
                continue;
            for (std::size_t row = 0; row < rows.size(); ++row)
                rows[row].push_back(below[row][column]);
            ++width;
        }
    }

    bool holdsNumbers(std::size_t column, std::size_t firstRow) const {
        std::ptrdiff_t balance = 0;
        for (std::size_t row = firstRow; row < rows.size(); ++row)
            if (!rows[row][column].empty())
                balance += readsAsNumber(rows[row][column]) ? 1 : -1;
        return balance >= 0;
    }

    /// Whether the header rows tell all columns apart, where an upper label goes on to the right.
    bool tellsColumnsApart(const MatrixShape& shape) const {
        std::set<Labels> seen;
        Labels heading(shape.headerRows);
        for (std::size_t column = shape.keyColumns; column < width; ++column) {
            for (std::size_t row = 0; row < shape.headerRows; ++row)
                if (!rows[row][column].empty())
                    heading[row] = rows[row][column];
            if (!seen.insert(heading).second)
                return false;
        }
        return true;
    }

    std::vector<Labels> rows;
    std::size_t width = 0;
};

/// "From\To" gives two.
Labels partsOfCorner(const std::string& corner) {
    Labels parts = splitAt(corner, corner.find('\\') == std::string::npos ? '/' : '\\');
    return parts.size() == 2 && !looseName(parts[0]).empty() && !looseName(parts[1]).empty() ? parts : Labels();
}

/// As "Town" and "TOWNS" are.
bool areAlike(std::string_view one, std::string_view other) {
    const std::string first = looseName(one);
    const std::string second = looseName(other);
    return first == second ||
           (std::min(first.size(), second.size()) > 2 && (first.starts_with(second) || second.starts_with(first)));
}

const FillableObject* parameterNamed(const ModelOutline& model, std::string_view label, std::size_t keys) {
    const auto found = std::ranges::find_if(model.fillable(), [&](const FillableObject& object) {
        return !object.isSet && object.keys == keys && looseName(object.name) == looseName(label);
    });
    return found == model.fillable().end() ? nullptr : &*found;
}

bool hasShapeOfMatrix(const TablePreview& preview, const ModelOutline& model) {
    const TopRows top(preview);
    const MatrixShape shape = guessMatrixShape(preview);
    if (top.width < shape.keyColumns + 2 || top.rows.size() <= shape.headerRows)
        return false;
    const Labels& headings = top.rows[shape.headerRows - 1];
    std::size_t across = 0;
    std::size_t numbers = 0;
    std::size_t rowLabels = 0;
    std::size_t parameters = 0;
    for (std::size_t column = shape.keyColumns; column < top.width; ++column) {
        if (!top.holdsNumbers(column, shape.headerRows) || isTotalLabel(headings[column]))
            continue;
        ++across;
        numbers += readsAsNumber(headings[column]);
        parameters += parameterNamed(model, headings[column], shape.keyColumns) != nullptr;
        rowLabels += std::any_of(top.rows.begin() + 1, top.rows.end(),
                                 [&](const Labels& row) { return !row[0].empty() && row[0] == headings[column]; });
    }
    // A list from pandas has an empty corner too, above the numbers of its rows.
    const bool hasCorner = (headings[0].empty() && !top.holdsNumbers(0, 1)) || !partsOfCorner(headings[0]).empty();
    // A file without a header starts with numbers as well, but they rarely ascend from a whole one.
    const auto firstHeading = headings.begin() + static_cast<std::ptrdiff_t>(shape.keyColumns);
    const bool areSteps = numbers == across && !readsAsNumber(headings[0]) &&
                          std::is_sorted(firstHeading, firstHeading + static_cast<std::ptrdiff_t>(across),
                                         [](const std::string& a, const std::string& b) {
                                             return std::pair(a.size(), a) < std::pair(b.size(), b);
                                         });
    return across >= 2 && 2 * parameters < across &&
           (shape.headerRows > 1 || hasCorner || areSteps || 2 * rowLabels > across);
}

std::string titleOf(const TableAddress& address) {
    return address.table.empty() || address.table.find(':') != std::string::npos
               ? std::filesystem::path(address.target).stem().string()
               : address.table;
}

/// The one that the title names, or else the only one with that many subscripts.
const FillableObject* parameterForMatrix(const ModelOutline& model, const std::string& title, std::size_t keys) {
    const NameSet filled = filledByTables(model);
    std::vector<const FillableObject*> fitting;
    for (const FillableObject& object : model.fillable()) {
        if (object.isSet || object.keys != keys || filled.contains(object.name))
            continue;
        if (areAlike(object.name, title))
            return &object;
        fitting.push_back(&object);
    }
    return fitting.size() == 1 ? fitting.front() : nullptr;
}

Labels labelsToOmit(const TopRows& top, const MatrixShape& shape, const ModelOutline& model, bool wantsNumbers) {
    Labels omitted;
    const auto omit = [&](const std::string& label) {
        if (!label.empty() && label.find(',') == std::string::npos && std::ranges::count(omitted, label) == 0)
            omitted.push_back(label);
    };
    for (std::size_t row = 0; row < top.rows.size(); ++row) {
        for (std::size_t column = 0; column < top.width; ++column) {
            const std::string& label = top.rows[row][column];
            const bool isHeading = row < shape.headerRows && column >= shape.keyColumns;
            if ((isHeading || column < shape.keyColumns) && isTotalLabel(label))
                omit(label);
            if (isHeading && row + 1 == shape.headerRows &&
                ((wantsNumbers && !top.holdsNumbers(column, shape.headerRows)) ||
                 parameterNamed(model, label, shape.keyColumns)))
                omit(label);
        }
    }
    return omitted;
}

} // namespace

SheetLayout layoutOf(const TableMapping& mapping) {
    return mapping.address.option("across")                             ? SheetLayout::Matrix
           : mapping.keys.empty() && !speaksSql(mapping.address.driver) ? SheetLayout::Settings
                                                                        : SheetLayout::List;
}

SheetLayout guessLayout(const TablePreview& preview, const ModelOutline& model) {
    const TopRows top(preview);
    if (top.width < 2)
        return SheetLayout::List;
    const std::vector<PreviewColumn> names = settingsAsColumns(preview).columns;
    const auto isScalar = [&](const PreviewColumn& name) { return parameterNamed(model, name.title, 0) != nullptr; };
    const std::size_t declared = std::ranges::count_if(names, isScalar);
    static constexpr std::array headings = {"parameter", "param",     "setting",   "einstellung",
                                            "parámetro", "parâmetro", "parametro", "paramètre"};
    const bool hasHeadings =
        std::ranges::count(headings, looseName(top.rows[0][0])) > 0 && std::ranges::any_of(top.rows[0], isValueHeading);
    if (hasHeadings || declared > 1 || (declared == 1 && names.size() <= 2))
        return SheetLayout::Settings;
    return hasShapeOfMatrix(preview, model) ? SheetLayout::Matrix : SheetLayout::List;
}

MatrixShape guessMatrixShape(const TablePreview& preview) {
    constexpr std::size_t mostHeaderRows = 4;
    const TopRows top(preview);
    MatrixShape shape;
    // The lower half lies below any header.
    const std::size_t body = std::max<std::size_t>(top.rows.size() / 2, 1);
    while (shape.keyColumns + 1 < top.width && !top.holdsNumbers(shape.keyColumns, body))
        ++shape.keyColumns;
    if (shape.keyColumns + 1 >= top.width)
        return {};
    for (; shape.headerRows < std::min(top.rows.size(), mostHeaderRows + 1); ++shape.headerRows) {
        const Labels& lowest = top.rows[shape.headerRows - 1];
        const bool isHeader = top.rows[0][0].empty() || !readsAsNumber(lowest[shape.keyColumns]);
        if (top.tellsColumnsApart(shape) && isHeader)
            return shape;
        if (top.tellsColumnsApart(shape))
            break;
    }
    return {shape.keyColumns, 1};
}

TableMapping matrixMapping(const TableAddress& address, const TablePreview& preview, const MatrixShape& shape,
                           const ModelOutline& model) {
    const TopRows top(preview);
    const auto label = [&](std::size_t row, std::size_t column) {
        return row < top.rows.size() && column < top.width ? top.rows[row][column] : std::string();
    };
    const std::string title = titleOf(address);
    const FillableObject* const declared = parameterForMatrix(model, title, shape.keyColumns + shape.headerRows);
    const std::size_t last = shape.headerRows - 1;
    // pandas names the header rows in the corner, and the key columns in a row of their own.
    const bool namesBelow = last + 1 < top.rows.size() && filledWidth(top.rows[last + 1]) <= shape.keyColumns;
    const Labels corner = partsOfCorner(label(last, 0));

    TableMapping mapping{.address = address};
    NameSet fields;
    const auto addKey = [&](const std::string& wanted, const char* otherwise) {
        mapping.keys.push_back(*fields.insert(validName(looseName(wanted).empty() ? otherwise : wanted, fields)).first);
    };
    for (std::size_t column = 0; column < shape.keyColumns; ++column)
        addKey(column == 0 && !corner.empty() ? corner[0] : label(last + namesBelow, column), "Row");
    Labels sets = declared ? splitAt(declared->sets, ',') : Labels();
    const bool isTurned = sets.size() == 2 && declared->keys == 2 && areAlike(sets[1], mapping.keys[0]) &&
                          !areAlike(sets[0], mapping.keys[0]);
    if (isTurned)
        std::swap(sets[0], sets[1]);
    for (std::size_t row = 0; row < shape.headerRows; ++row) {
        std::string name = namesBelow ? label(row, 0) : row == last && !corner.empty() ? corner[1] : "";
        if (name.empty() && sets.size() == shape.keyColumns + shape.headerRows &&
            isValidName(sets[mapping.keys.size()]))
            name = sets[mapping.keys.size()];
        addKey(name, "Heading");
    }
    mapping.address.setOption(
        "across",
        joined({mapping.keys.end() - static_cast<std::ptrdiff_t>(shape.headerRows), mapping.keys.end()}, ","));
    if (isTurned)
        std::swap(mapping.keys[0], mapping.keys[1]);

    NameSet taken = model.taken();
    const std::string name = declared ? declared->name : *taken.insert(validName(foldedCase(title), taken)).first;
    const bool isText = declared
                            ? declared->symbolic
                            : top.width > shape.keyColumns && !top.holdsNumbers(shape.keyColumns, shape.headerRows);
    mapping.parameters = {{name, validName(name, fields), isText, declared ? declared->fallback : ""}};
    mapping.address.setOption("cells", mapping.parameters[0].field);
    mapping.address.setOption("omit", joined(labelsToOmit(top, shape, model, !isText), ","));
    mapping.set = declared ? declared->sets : *taken.insert(validName(upperCase(title), taken)).first;
    mapping.fillsSet = !declared || (model.fillable(mapping.set) && !filledByTables(model).contains(mapping.set));
    mapping.name = validName("read_" + foldedCase(title), taken);
    return mapping;
}

TablePreview settingsAsColumns(const TablePreview& preview) {
    const TopRows top(preview);
    TablePreview turned;
    if (top.width < 2)
        return turned;
    const auto heading = std::find_if(top.rows[0].begin() + 1, top.rows[0].end(), isValueHeading);
    const bool hasHeader = heading != top.rows[0].end();
    const std::size_t values = hasHeader ? heading - top.rows[0].begin() : 1;
    NameSet fields;
    for (const Labels& row : std::span(top.rows).subspan(hasHeader))
        if (!looseName(row[0]).empty() && !readsAsNumber(row[0]) && !row[values].empty() &&
            fields.insert(validName(row[0])).second)
            turned.columns.push_back({row[0], validName(row[0]), readsAsNumber(row[values])});
    return turned;
}

TableMapping settingsMapping(const TableAddress& address, const TablePreview& preview, const ModelOutline& model) {
    TableMapping mapping{.address = address, .fillsSet = false};
    const std::vector<PreviewColumn> names = settingsAsColumns(preview).columns;
    const NameSet filled = filledByTables(model);
    for (const PreviewColumn& name : names)
        if (const FillableObject* declared = parameterNamed(model, name.title, 0);
            declared && !filled.contains(declared->name))
            mapping.parameters.push_back({declared->name, name.field, declared->symbolic, declared->fallback});
    NameSet taken = model.taken();
    if (mapping.parameters.empty())
        for (const PreviewColumn& name : names)
            mapping.parameters.push_back(
                {*taken.insert(validName(foldedCase(name.field), taken)).first, name.field, !name.numeric});
    mapping.name = validName("read_" + foldedCase(titleOf(address)), taken);
    return mapping;
}

} // namespace mathprog
