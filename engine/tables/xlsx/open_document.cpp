#include "engine/tables/xlsx/open_document.h"

#include "engine/system/memory_budget.h"
#include "engine/tables/xlsx/cell_range.h"
#include "engine/tables/xlsx/sheet_text.h"
#include "engine/tables/xlsx/xml_part.h"
#include "engine/tables/xlsx/zip_archive.h"
#include "engine/text/input_file.h"
#include "engine/text/words.h"

#include <set>

namespace mathprog {
namespace {

constexpr const char* contentPart = "content.xml";
/// A few bytes can repeat a cell a billion times.
constexpr std::size_t mostBytes = std::size_t{1} << 30;
constexpr int deepestNesting = 64;

std::string_view attribute(pugi::xml_node node, std::string_view name) {
    for (const pugi::xml_attribute one : node.attributes())
        if (const std::string_view full = one.name(); full.substr(full.find(':') + 1) == name)
            return one.value();
    return {};
}

std::size_t countIn(pugi::xml_node node, std::string_view name) {
    return std::clamp<std::size_t>(parseCount(attribute(node, name)).value_or(1), 1, sheetRows);
}

void appendWords(std::string& text, pugi::xml_node parent, int depth) {
    constexpr std::size_t mostBlanks = 255;
    for (const pugi::xml_node child : parent) {
        if (child.type() == pugi::node_pcdata)
            text += child.value();
        else if (isNamed(child, "s"))
            text.append(std::min(countIn(child, "c"), mostBlanks), ' ');
        else if (isNamed(child, "tab") || isNamed(child, "line-break"))
            text += isNamed(child, "tab") ? '\t' : '\n';
        else if (!isNamed(child, "annotation") && depth < deepestNesting)
            appendWords(text, child, depth + 1);
    }
}

std::string element(const char* type, const char* name, std::string_view text) {
    std::string xml = std::string(" t=\"") + type + "\"><" + name + '>';
    appendSheetText(xml, text);
    return xml + "</" + name + "></c>";
}

/// What follows `<c r="A1"` for a cell. Empty for an empty one.
std::string cellContent(pugi::xml_node cell) {
    const std::string_view type = attribute(cell, "value-type");
    std::string text;
    for (const pugi::xml_node paragraph : childrenNamed(cell, "p"))
        appendWords(text.append(text.empty() ? "" : "\n"), paragraph, 0);
    if (std::string_view(cell.attribute("calcext:value-type").value()) == "error")
        return element("e", "v", text);
    if (type == "float" || type == "percentage" || type == "currency")
        return element("n", "v", attribute(cell, "value"));
    if (type == "boolean")
        return element("b", "v", attribute(cell, "boolean-value"));
    if (type == "date" || type == "time")
        return element("d", "v", attribute(cell, std::string(type) + "-value"));
    if (const std::string_view given = attribute(cell, "string-value"); !given.empty())
        text = given;
    return text.empty() ? text : element("str", "v", text);
}

class SheetConverter {
public:
    SheetConverter(const TableJob& job, std::size_t& room) : job_(job), room_(room) {}

    std::string convert(pugi::xml_node table) {
        addRows(table, 0);
        room_ -= rows_.size();
        return "<worksheet><sheetData>" + rows_ + "</sheetData><mergeCells>" + merges_ + "</mergeCells></worksheet>";
    }

private:
    void addRows(pugi::xml_node parent, int depth) {
        for (const pugi::xml_node child : parent) {
            if (isNamed(child, "table-row"))
                addRow(child);
            else if (depth < deepestNesting && (isNamed(child, "table-header-rows") ||
                                                isNamed(child, "table-row-group") || isNamed(child, "table-rows")))
                addRows(child, depth + 1);
        }
    }

    void addRow(pugi::xml_node row) {
        std::vector<std::pair<CellRange, std::string>> cells;
        std::size_t column = 0;
        for (const pugi::xml_node cell : row) {
            const bool isCovered = isNamed(cell, "covered-table-cell");
            if (!isCovered && !isNamed(cell, "table-cell"))
                continue;
            const std::size_t end = std::min(column + countIn(cell, "number-columns-repeated"), sheetColumns);
            if (std::string content = isCovered ? "" : cellContent(cell); !content.empty() && column < end) {
                cells.emplace_back(CellRange{.column = column, .endColumn = end}, std::move(content));
                addMerge(cell, column);
            }
            column = end;
        }
        const std::size_t end = std::min(row_ + countIn(row, "number-rows-repeated"), sheetRows);
        for (; row_ < end && !cells.empty(); ++row_) {
            throwIfStopped(job_.context.stop);
            rows_ += "<row r=\"" + std::to_string(row_ + 1) + "\">";
            for (const auto& [range, content] : cells)
                for (column = range.column; column < range.endColumn; ++column)
                    addCell(column, content);
            rows_ += "</row>";
        }
        row_ = end;
    }

    void addCell(std::size_t column, const std::string& content) {
        rows_.append("<c r=\"").append(cellName(row_, column)).append("\"").append(content);
        MemoryBudget::poll();
        if (rows_.size() > room_)
            throw Failure(
                job_.target().span,
                Message::tr("'%1' has too many cells to be read as .ods; save it as .xlsx").with(job_.target().text));
    }

    void addMerge(pugi::xml_node cell, std::size_t column) {
        const std::size_t endRow = std::min(row_ + countIn(cell, "number-rows-spanned"), sheetRows);
        const std::size_t endColumn = std::min(column + countIn(cell, "number-columns-spanned"), sheetColumns);
        if (row_ < endRow && (endRow > row_ + 1 || endColumn > column + 1))
            merges_ +=
                "<mergeCell ref=\"" + cellName(row_, column) + ':' + cellName(endRow - 1, endColumn - 1) + "\"/>";
    }

    const TableJob& job_;
    std::size_t& room_;
    std::string rows_;
    std::string merges_;
    std::size_t row_ = 0;
};

/// "$Sheet.$A$1:.$C$9" becomes "Sheet!$A$1:$C$9".
std::string formulaOf(std::string_view address) {
    address.remove_prefix(address.starts_with('$'));
    const std::size_t dot = address.find('.', address.starts_with('\'') ? address.find("'.") : 0);
    if (dot == address.npos)
        return "#REF!";
    const std::string_view first = address.substr(dot + 1, address.find(':', dot) - dot - 1);
    const std::string_view last = address.substr(address.rfind('.') + 1);
    return std::string(address.substr(0, dot)) + '!' + std::string(first) +
           (address.rfind('.') == dot ? "" : ':' + std::string(last));
}

void addNames(pugi::xml_node names, pugi::xml_node owner, std::optional<std::size_t> sheet) {
    const auto add = [&](pugi::xml_node range, std::string_view address) {
        pugi::xml_node name = names.append_child("definedName");
        setAttribute(name, "name", std::string(attribute(range, "name")));
        if (sheet)
            setAttribute(name, "localSheetId", std::to_string(*sheet));
        name.text().set(formulaOf(attribute(range, address)).c_str());
    };
    for (const pugi::xml_node range : childrenNamed(childNamed(owner, "named-expressions"), "named-range"))
        add(range, "cell-range-address");
    for (const pugi::xml_node range : childrenNamed(childNamed(owner, "database-ranges"), "database-range"))
        if (!attribute(range, "name").starts_with("__Anonymous"))
            add(range, "target-range-address");
}

std::set<std::string_view> hiddenStyles(pugi::xml_node content) {
    std::set<std::string_view> names;
    for (const pugi::xml_node style : childNamed(content, "automatic-styles"))
        if (attribute(childNamed(style, "table-properties"), "display") == "false")
            names.insert(attribute(style, "name"));
    return names;
}

std::string link(const std::string& id, const char* kind, const std::string& target) {
    return "<Relationship Id=\"" + id + "\" Type=\"/" + kind + "\" Target=\"" + target + "\"/>";
}

} // namespace

bool isOpenDocument(const TableJob& job, std::string_view bytes) {
    const ZipArchive archive(job, bytes);
    return archive.has("mimetype") &&
           archive.read("mimetype").starts_with("application/vnd.oasis.opendocument.spreadsheet");
}

std::string workbookOfOpenDocument(const TableJob& job, std::string_view bytes) {
    const ZipArchive document(job, bytes);
    if (const char* list = "META-INF/manifest.xml";
        document.has(list) && document.read(list).find("encryption-data") != std::string::npos)
        throw Failure(job.target().span,
                      Message::tr("'%1' is protected by a password; save it without one").with(job.target().text));
    const XmlPart content(document, contentPart, readXml(document, contentPart), XmlPart::Blanks::AreText);
    const pugi::xml_node spreadsheet = childNamed(childNamed(content.root(), "body"), "spreadsheet");
    const std::set<std::string_view> hidden = hiddenStyles(content.root());

    ZipArchive archive(job, {});
    const XmlPart book(archive, "workbook.xml", "<workbook><sheets/><definedNames/></workbook>");
    const pugi::xml_node names = book.root().last_child();
    std::string links;
    std::size_t room = mostBytes;
    std::size_t number = 0;
    for (const pugi::xml_node table : childrenNamed(spreadsheet, "table")) {
        const std::string part = "sheet" + std::to_string(number) + ".xml";
        archive.write(part, SheetConverter(job, room).convert(table));
        links += link(part, "worksheet", part);
        const pugi::xml_node sheet = book.root().first_child().append_child("sheet");
        setAttribute(sheet, "name", std::string(attribute(table, "name")));
        setAttribute(sheet, "r:id", part);
        if (hidden.contains(attribute(table, "style-name")))
            setAttribute(sheet, "state", "hidden");
        addNames(names, table, number++);
    }
    addNames(names, spreadsheet, std::nullopt);
    book.save(archive);
    archive.write("_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    archive.write("_rels/.rels",
                  "<Relationships>" + link("book", "officeDocument", "workbook.xml") + "</Relationships>");
    return archive.finish();
}

void refuseOpenDocument(const TableJob& job) {
    bool isOne = lowerCase(job.path().extension().string()) == ".ods";
    if (std::error_code missing; !isOne && std::filesystem::is_regular_file(job.path(), missing)) {
        const std::string bytes = readBytes(job.path(), job.target().span);
        isOne = bytes.starts_with("PK") && isOpenDocument(job, bytes);
    }
    if (isOne)
        throw Failure(job.target().span,
                      Message::tr("'%1' is an .ods spreadsheet, which can only be read; write to an .xlsx workbook")
                          .with(job.target().text));
}

} // namespace mathprog
