#include "engine/tables/xlsx/sheet_filling.h"

#include "engine/tables/xlsx/sheet_cells.h"
#include "engine/tables/xlsx/sheet_changes.h"
#include "engine/tables/xlsx/sheet_text.h"
#include "engine/text/utf8.h"

#include <array>
#include <charconv>
#include <map>

namespace mathprog {

void requireRoomInCell(Symbol value, Span where) {
    constexpr std::size_t longestText = 32'767;
    if (value.isString() && value.string().size() > longestText && characterCount(value.string()) > longestText)
        throw Failure(where, Message::tr("a cell can hold at most 32767 characters"));
}

void appendCell(std::string& xml, const std::string& prefix, std::size_t row, std::size_t column, Symbol value,
                unsigned style) {
    xml.append("<").append(prefix).append("c r=\"").append(cellName(row, column));
    if (style != 0)
        xml.append("\" s=\"").append(std::to_string(style));
    if (value.isString()) {
        xml.append(R"(" t="inlineStr"><)")
            .append(prefix)
            .append("is><")
            .append(prefix)
            .append(R"(t xml:space="preserve">)");
        appendSheetText(xml, value.string());
        xml.append("</").append(prefix).append("t></").append(prefix).append("is>");
    } else if (value.isNumber()) {
        std::array<char, 32> digits;
        xml.append("\"><").append(prefix).append("v>");
        xml.append(digits.data(),
                   std::to_chars(digits.data(), digits.data() + digits.size(), value.number() + 0.0).ptr);
        xml.append("</").append(prefix).append("v>");
    } else {
        xml.append("\">");
    }
    xml.append("</").append(prefix).append("c>");
}

namespace {

void addColumnWidths(pugi::xml_node data, const SheetFilling& table) {
    constexpr std::size_t rowsMeasured = 1000;
    pugi::xml_node columns = data.parent().insert_child_before(nameLike(data, "cols").c_str(), data);
    for (std::size_t column = 0; column < table.width; ++column) {
        std::size_t widest = 10;
        for (std::size_t row = 0; row < std::min(table.height(), rowsMeasured); ++row) {
            if (const Symbol value = table.values[row * table.width + column]; value.isString())
                widest = std::clamp<std::size_t>(characterCount(value.string()), widest, 60);
        }
        const pugi::xml_node node = columns.append_child(nameLike(data, "col").c_str());
        setAttribute(node, "min", std::to_string(column + 1));
        setAttribute(node, "max", std::to_string(column + 1));
        setAttribute(node, "width", std::to_string(widest + 2));
        setAttribute(node, "customWidth", "1");
    }
}

/// The styles that the sheet gives to whole columns, for `count` columns from `first` on. A cell does not inherit its
/// style, so a new one must be given it.
std::vector<unsigned> columnStyles(pugi::xml_node sheet, std::size_t first, std::size_t count) {
    std::vector<unsigned> styles(count);
    for (const pugi::xml_node list : childrenNamed(sheet, "cols")) {
        for (const pugi::xml_node columns : list) {
            const std::size_t last = std::min<std::size_t>(columns.attribute("max").as_uint(), first + count);
            for (std::size_t number = std::max<std::size_t>(columns.attribute("min").as_uint(), first + 1);
                 number <= last; ++number)
                styles[number - 1 - first] = columns.attribute("style").as_uint();
        }
    }
    return styles;
}

/// The cells that the formula in a cell fills, where it is an array formula or a data table.
std::optional<CellRange> resultBlock(pugi::xml_node cell) {
    const pugi::xml_node formula = childNamed(cell, "f");
    const std::string_view type = formula.attribute("t").value();
    return type == "array" || type == "dataTable" ? parseCellBlock(formula.attribute("ref").value()) : std::nullopt;
}

/// The rows of a sheet or the cells of a row, by their numbers.
class Numbered {
public:
    Numbered(pugi::xml_node parent, const char* name, std::size_t (*number)(pugi::xml_node, std::size_t))
        : parent_(parent) {
        std::size_t next = 0;
        for (const pugi::xml_node child : childrenNamed(parent, name)) {
            next = number(child, next) + 1;
            nodes[next - 1] = child;
        }
    }

    /// Moves a new child of the parent to its place, in exchange for the one that had its number.
    void put(std::size_t number, pugi::xml_node child) {
        if (const auto after = nodes.lower_bound(number); after != nodes.end())
            parent_.insert_move_before(child, after->second);
        else if (!nodes.empty())
            parent_.insert_move_after(child, nodes.rbegin()->second);
        parent_.remove_child(nodes[number]);
        nodes[number] = child;
    }

    std::map<std::size_t, pugi::xml_node> nodes;

private:
    pugi::xml_node parent_;
};

struct CellChange {
    std::size_t row = 0;
    std::size_t column = 0;
    Symbol value;
};

/// The cell keeps the style that it or its row has, and else takes its column's.
void putCell(pugi::xml_node rowNode, Numbered& cells, const CellChange& change, unsigned columnStyle) {
    const auto old = cells.nodes.find(change.column);
    const unsigned style = old != cells.nodes.end()                      ? old->second.attribute("s").as_uint()
                           : rowNode.attribute("customFormat").as_bool() ? rowNode.attribute("s").as_uint()
                                                                         : columnStyle;
    std::string text;
    appendCell(text, nameLike(rowNode.parent(), ""), change.row, change.column, change.value, style);
    rowNode.append_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
    cells.put(change.column, rowNode.last_child());
}

/// Empties the old table, and gives every row and cell its number so that others can be put between them.
void clearOldTable(const SheetFilling& table, const Numbered& rows, const CellRange& range, const CellRange& written) {
    const auto refuse = [&](Message message, std::size_t row, std::size_t column) {
        throw Failure(table.job.request.arguments.back().span,
                      std::move(message).with(table.sheet.name + '!' + cellName(row, column)));
    };
    const Message overwritesResult =
        Message::tr("the table would overwrite the result of the formula in cell %1, so nothing was written");
    std::vector<CellRange> results;
    std::size_t oldEnd = range.endRow < sheetRows ? range.endRow : range.row;
    for (const auto& [row, rowNode] : rows.nodes) {
        setAttribute(rowNode, "r", std::to_string(row + 1));
        pugi::xml_node(rowNode).remove_attribute("spans");
        const Numbered cells(rowNode, "c", columnNumber);
        for (auto [column, cell] : cells.nodes) {
            setAttribute(cell, "r", cellName(row, column));
            if (const std::optional<CellRange> block = resultBlock(cell); block && block->overlaps(range)) {
                if (block->overlaps(written))
                    refuse(overwritesResult, row, column);
                results.push_back(*block);
            }
            if (!range.contains(row, column) || !cell.first_child())
                continue;
            if (row == oldEnd)
                ++oldEnd;
            if (row >= oldEnd && written.contains(row, column))
                refuse(Message::tr("the table has grown and would overwrite cell %1, so nothing was written"), row,
                       column);
            if (row >= oldEnd)
                continue;
            if (childNamed(cell, "f"))
                refuse(Message::tr("the table would overwrite the formula in cell %1, so nothing was written"), row,
                       column);
            for (const CellRange& block : results)
                if (block.contains(row, column))
                    refuse(overwritesResult, block.row, block.column);
            cell.remove_children();
            for (const char* describesValue : {"t", "cm", "vm"})
                cell.remove_attribute(describesValue);
        }
    }
}

} // namespace

std::string SheetFilling::intoSheet(const ZipArchive& archive, const std::string& xml) const {
    const std::optional<ElementText> old = findElement(xml, "sheetData");
    if (!old)
        archive.failDamaged(sheet.part);
    const std::string prefix(old->prefix);
    const std::size_t start = old->whole.data() - xml.data();
    const XmlPart frame(archive, sheet.part,
                        xml.substr(0, start) + '<' + prefix + "sheetData/>" + xml.substr(start + old->whole.size()));
    for (const char* stale : {"dimension", "mergeCells", "hyperlinks"})
        frame.root().remove_child(childNamed(frame.root(), stale));
    if (!childNamed(frame.root(), "cols"))
        addColumnWidths(childNamed(frame.root(), "sheetData"), *this);

    const std::vector<unsigned> styles = columnStyles(frame.root(), 0, width);
    const std::string outer = frame.text();
    const std::string_view gap = findElement(outer, "sheetData").value_or(ElementText{outer}).whole;
    std::string filled = outer.substr(0, gap.data() - outer.data()) + '<' + prefix + "sheetData>";
    for (std::size_t row = 0; row < height(); ++row) {
        throwIfStopped(job.context.stop);
        filled.append("<").append(prefix).append("row r=\"").append(std::to_string(row + 1)).append("\">");
        for (std::size_t column = 0; column < width; ++column)
            appendCell(filled, prefix, row, column, values[row * width + column], styles[column]);
        filled.append("</").append(prefix).append("row>");
    }
    return std::move(filled) + "</" + prefix + "sheetData>" + outer.substr(gap.data() - outer.data() + gap.size());
}

std::string SheetFilling::intoRange(const ZipArchive& archive, const std::string& xml, CellRange range) const {
    const CellRange written{range.row, range.column, range.row + height(), range.column + width};
    if (range.endColumn == sheetColumns)
        range.endColumn = written.endColumn;
    for (const CellRange& merged : mergedRanges(xml)) {
        if (merged.overlaps(written))
            throw Failure(job.request.arguments.back().span,
                          Message::tr("the table would overwrite the merged cells at %1, so nothing was written")
                              .with(sheet.name + '!' + cellName(merged.row, merged.column)));
    }
    const XmlPart part(archive, sheet.part, xml);
    part.root().remove_child(childNamed(part.root(), "dimension"));
    pugi::xml_node data = childNamed(part.root(), "sheetData");
    if (!data)
        archive.failDamaged(sheet.part);
    Numbered rows(data, "row", rowNumber);
    clearOldTable(*this, rows, range, written);

    const std::string prefix = nameLike(data, "");
    const std::vector<unsigned> styles = columnStyles(part.root(), written.column, width);
    auto value = values.begin();
    for (std::size_t row = written.row; row < written.endRow; ++row) {
        throwIfStopped(job.context.stop);
        if (!rows.nodes.contains(row)) {
            rows.put(row, data.append_child((prefix + "row").c_str()));
            setAttribute(rows.nodes[row], "r", std::to_string(row + 1));
        }
        const pugi::xml_node rowNode = rows.nodes[row];
        Numbered cells(rowNode, "c", columnNumber);
        for (std::size_t column = written.column; column < written.endColumn; ++column)
            putCell(rowNode, cells, {row, column, *value++}, styles[column - written.column]);
    }
    return part.text();
}

SheetChanges::SheetChanges(const ZipArchive& archive, const Worksheet& sheet)
    : SheetChanges(archive, sheet, readXml(archive, sheet.part)) {}

SheetChanges::SheetChanges(const ZipArchive& archive, const Worksheet& sheet, const std::string& xml)
    : archive_(archive), sheet_(sheet), part_(archive, sheet.part, xml),
      rows_(Numbered(childNamed(part_.root(), "sheetData"), "row", rowNumber).nodes), merged_(mergedRanges(xml)) {
    for (const auto& [row, rowNode] : rows_) {
        for (const auto& [column, cell] : Numbered(rowNode, "c", columnNumber).nodes) {
            setAttribute(cell, "r", cellName(row, column));
            if (const std::optional<CellRange> block = resultBlock(cell))
                computed_.push_back(*block);
            else if (childNamed(cell, "f"))
                formulas_.emplace(row, column);
        }
    }
}

void SheetChanges::put(std::size_t row, std::size_t column, Symbol value) {
    const auto holds = [&](const CellRange& range) { return range.contains(row, column); };
    const std::string name = sheet_.name + '!' + cellName(row, column);
    requireRoomInCell(value, {});
    if (formulas_.contains({row, column}) || std::ranges::any_of(computed_, holds))
        throw Failure({}, Message::tr("a formula gives the cell %1 its value").with(name));
    if (std::ranges::any_of(merged_, holds))
        throw Failure({}, Message::tr("the cell %1 is merged with others").with(name));
    if (!changed_.emplace(row, column).second)
        throw Failure({}, Message::tr("its cell also gives other values"));
    if (!rows_.contains(row))
        archive_.failDamaged(sheet_.part);
    rows_[row].remove_attribute("spans");
    Numbered cells(rows_[row], "c", columnNumber);
    putCell(rows_[row], cells, {row, column, value}, columnStyles(part_.root(), column, 1).front());
}

bool isOpenInSpreadsheet(const std::filesystem::path& workbook) {
    const std::string name = workbook.filename().string();
    std::error_code ignored;
    return std::filesystem::exists(workbook.parent_path() / ("~$" + name), ignored) ||
           std::filesystem::exists(workbook.parent_path() / (".~lock." + name + '#'), ignored);
}

} // namespace mathprog
