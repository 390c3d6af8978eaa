#pragma once

#include "engine/tables/xlsx/workbook.h"

#include <map>
#include <set>

namespace mathprog {

/// Gives single cells of a sheet other values. They keep their formats. It is implemented in sheet_filling.cpp.
class SheetChanges {
public:
    /// Both must outlive this. Throws a Failure.
    SheetChanges(const ZipArchive& archive, const Worksheet& sheet);

    /// The row must have a cell. Throws a Failure, and changes nothing, for a cell that a formula fills, that is
    /// merged with another, or that has been changed before.
    void put(std::size_t row, std::size_t column, Symbol value);
    std::string text() const { return part_.text(); }

private:
    SheetChanges(const ZipArchive& archive, const Worksheet& sheet, const std::string& xml);

    const ZipArchive& archive_;
    const Worksheet& sheet_;
    XmlPart part_;
    std::map<std::size_t, pugi::xml_node> rows_;
    std::set<std::pair<std::size_t, std::size_t>> formulas_;
    std::set<std::pair<std::size_t, std::size_t>> changed_;
    /// The results of array formulas.
    std::vector<CellRange> computed_;
    std::vector<CellRange> merged_;
};

/// Excel and LibreOffice mark an open workbook with a file beside it, which a crash can also leave behind.
bool isOpenInSpreadsheet(const std::filesystem::path& workbook);

} // namespace mathprog
