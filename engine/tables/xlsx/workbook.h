#pragma once

#include "engine/tables/xlsx/cell_range.h"
#include "engine/tables/xlsx/xml_part.h"

namespace mathprog {

struct Worksheet {
    std::string name;
    /// Its file in the archive.
    std::string part;
    bool hidden = false;
    /// False for a sheet that is only a chart.
    bool hasCells = true;
};

/// What a table statement names in a workbook.
struct SheetArea {
    /// Empty when the statement names none.
    std::string sheet;
    std::optional<CellRange> range;
};

/// A defined name, or a table in the spreadsheet's sense.
struct NamedArea {
    std::string name;
    SheetArea area;
    bool isTable = false;
};

/// The structure of an .xlsx file. Members throw a Failure at the job's file name.
class Workbook {
public:
    /// Without bytes, a new workbook that has no sheet yet.
    Workbook(const TableJob& job, const std::string& bytes);
    /// Opens the job's file.
    explicit Workbook(const TableJob& job);

    ZipArchive& archive() { return archive_; }
    const ZipArchive& archive() const { return archive_; }
    const std::vector<Worksheet>& sheets() const { return sheets_; }
    /// In any case, and with or without blanks at its ends. Null when there is none.
    const Worksheet* findSheet(std::string_view name) const;
    std::vector<NamedArea> namedAreas() const;
    /// Reads the job's arguments: "Sheet", "Sheet!A1:D9", "A1:D9", a name, or a sheet and then a range.
    SheetArea area() const;

    /// The part of a kind that a workbook has once, such as "styles". Empty when it has none.
    std::string partOfKind(std::string_view kind) const;
    bool countsFrom1904() const;

    /// Adds an empty sheet at the end, and returns its XML for the caller to fill and write.
    std::string addSheet(const std::string& name);
    /// The whole file. It asks the spreadsheet program to compute its formulas again.
    std::string finish();

private:
    struct Relation {
        std::string id;
        std::string kind;
        std::string part;
    };

    std::vector<Relation> relationsOf(const std::string& part) const;
    void readSheets();
    void forgetComputedValues(XmlPart& links, XmlPart& types);

    const TableJob& job_;
    ZipArchive archive_;
    std::string mainPart_;
    std::optional<XmlPart> main_;
    std::vector<Relation> relations_;
    std::vector<Worksheet> sheets_;
    std::vector<Relation> added_;
};

} // namespace mathprog
