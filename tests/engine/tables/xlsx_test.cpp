#include "tests/engine/tables/table_fixture.h"

#include "engine/tables/xlsx/workbook.h"

namespace mathprog {
namespace {

class Xlsx : public TableTest {
protected:
    std::string libreOffice(const std::string& arguments) const {
        return shell("soffice -env:UserInstallation=file://$PWD/profile --headless " + arguments);
    }

    /// Changes one part of t.xlsx, to make what other programs write.
    void setPart(const std::string& part, const std::string& xml) {
        const TableJob job(request({"XLSX", "t.xlsx"}, {}), context);
        ZipArchive archive(job, folder.read("t.xlsx"));
        archive.write(part, xml);
        folder.write("t.xlsx", archive.finish());
    }

    void setSheet(const std::string& rows, const std::string& after = "") {
        write({"XLSX", "t.xlsx", "S"}, {"K"}, {});
        setPart("xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>");
    }
};

// One test, because LibreOffice takes seconds to start.
TEST_F(Xlsx, ExchangesFilesWithLibreOffice) {
    std::filesystem::copy(TESTS_DIR "/engine/tables/stock.fods", folder.path());
    libreOffice("--convert-to xlsx stock.fods");
    const Words fields = {"Item", "#unit_cost", "$Due", "#Ready"};
    const std::string table = "'Köln' 1.5 '2024-01-31' 1|7 3 '2024-02-29 08:30:00' 0|'two fonts' . . .";
    EXPECT_EQ(read({"XLSX", "stock.xlsx"}, fields), table);
    EXPECT_EQ(read({"XLSX", "stock.xlsx", "'Stock list'!B3:C4"}, {"Item", "#unit_cost"}), "'Köln' 1.5");
    EXPECT_EQ(read({"XLSX", "stock.xlsx", "Prices"}, {"Item", "#unit_cost"}), "'Köln' 1.5|7 3");
    EXPECT_THAT(read({"XLSX", "stock.xlsx", "stock list"}, {"Item", "#Ratio"}),
                HasSubstr("stock.xlsx:5 (Stock list!F5): column Ratio holds #DIV/0!"));
    EXPECT_THAT(read({"XLSX", "stock.xlsx"}, {"Item", "#Due"}), HasSubstr("the date or time 2024-01-31"));

    const Rows rows = {{"=1+1", 0.5}, {" <a&b> _x0041_", 2.0}};
    EXPECT_EQ(write({"XLSX", "stock.xlsx", "Plan"}, {"K", "V"}, rows), "");
    EXPECT_EQ(write({"XLSX", "stock.xlsx", "Cover!B2"}, {"K", "V"}, {{"a", 1.0}}), "");
    EXPECT_THAT(write({"XLSX", "stock.xlsx", "Stock list!C3"}, {"V"}, {{1.0}}),
                HasSubstr("formula in cell Stock list!C5"));
    EXPECT_EQ(read({"XLSX", "stock.xlsx", "Stock list"}, fields), table);
    EXPECT_EQ(write({"XLSX", "new.xlsx"}, {"K", "V"}, rows), "");
    libreOffice(
        "--convert-to 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1' stock.xlsx new.xlsx");
    EXPECT_EQ(folder.read("stock-Plan.csv"), "K,V\n=1+1,0.5\n <a&b> _x0041_,2\n");
    EXPECT_EQ(folder.read("new-Results.csv"), folder.read("stock-Plan.csv"));
    EXPECT_EQ(folder.read("stock-Cover.csv"), "Read me,,\n,K,V\n,a,1\n");
    EXPECT_THAT(folder.read("stock-Stock list.csv"), HasSubstr("Köln,1.5"));

    folder.write("towns.csv", "Town,Size,Since\nKöln,1.5,2024-01-31\n");
    libreOffice("--infilter=CSV:44,34,76 --convert-to dbf towns.csv");
    EXPECT_EQ(read({"xBASE", "towns.dbf"}, {"Town", "#Size", "$Since"}), "'Köln' 1.5 '2024-01-31'");
}

TEST_F(Xlsx, SeveralTablesFillOneWorkbook) {
    write({"XLSX", "t.xlsx", "A"}, {"K", "V"}, {{"old", 1.0}, {"older", 2.0}});
    write({"XLSX", "t.xlsx", "Q1"}, {"N"}, {{1.0 / 3}});
    write({"XLSX", "t.xlsx", "a"}, {"K", "V"}, {{"007", 1e-300}, {"a\r\x01\nb", -2.0}});
    EXPECT_EQ(read({"XLSX", "t.xlsx", "A"}, {"K", "#V"}), "'007' 1e-300|'a\r\x01\nb' -2");
    EXPECT_EQ(read({"XLSX", "t.xlsx"}, {"RECNO", "#N"}), "1 0.333333333333333");
    EXPECT_THAT(read({"XLSX", "t.xlsx", "Q2"}, {"N"}), HasSubstr("its sheets are: A, Q1"));
}

TEST_F(Xlsx, ReadsMoreRowsThanOneBatch) {
    Rows rows;
    std::string table;
    for (int row = 1; row <= 3000; ++row) {
        rows.push_back({static_cast<double>(row)});
        table += (row > 1 ? "|" : "") + std::to_string(row);
    }
    write({"XLSX", "t.xlsx"}, {"K"}, rows);
    EXPECT_EQ(read({"XLSX", "t.xlsx"}, {"K"}), table);
    EXPECT_EQ(read({"XLSX", "t.xlsx", "footer=2998"}, {"K"}), "1|2");
}

TEST_F(Xlsx, ARangeReplacesOnlyTheOldTable) {
    write({"XLSX", "t.xlsx", "S!B6"}, {"Below"}, {{"keep"}});
    write({"XLSX", "t.xlsx", "S", "D1:D2"}, {"Beside"}, {{"keep"}});
    write({"XLSX", "t.xlsx", "S!B1"}, {"K", "V"}, {{"a", 1.0}, {"b", 2.0}, {"c", 3.0}});
    EXPECT_EQ(write({"XLSX", "t.xlsx", "S!B1"}, {"K", "V"}, {{"d", 4.0}}), "");
    EXPECT_EQ(read({"XLSX", "t.xlsx", "B1:D5"}, {"K", "#V", "$Beside"}), "d 4 keep");
    const std::string before = folder.read("t.xlsx");
    EXPECT_THAT(write({"XLSX", "t.xlsx", "S!B1"}, {"K"}, Rows(5, {1.0})), HasSubstr("would overwrite cell S!B6"));
    EXPECT_THAT(write({"XLSX", "t.xlsx", "S!B1:B2"}, {"K"}, Rows(2, {1.0})), HasSubstr("room for only 2"));
    EXPECT_THAT(write({"XLSX", "t.xlsx", "a/b"}, {"K"}, {}), HasSubstr("cannot name a sheet"));
    write({"XLSX", "t.xlsx", "S"}, {"K"}, {{1.0}}, false);
    EXPECT_EQ(folder.read("t.xlsx"), before);
    EXPECT_EQ(read({"XLSX", "t.xlsx", "S!B6"}, {"Below"}), "keep");
}

TEST_F(Xlsx, ReadsNumbersThatWereTypedAsText) {
    write({"XLSX", "t.xlsx"}, {"K", "V"}, {{" a ", "1,5"}, {"b", " 1.200 "}, {"Total", "1201,5"}});
    EXPECT_EQ(read({"XLSX", "t.xlsx"}, {"K", "#V"}), "a 1.5|b 1200|Total 1201.5");
    EXPECT_THAT(said, HasSubstr("t.xlsx:4 (Results!A4): the last row looks like a total"));
}

TEST_F(Xlsx, ReadsCellsMergedDownAColumnAndCellsWithoutAddresses) {
    setSheet("<row><c t='str'><v>K</v></c><c t='str'><v>V</v></c></row><row><c><v>7</v></c><c><v>1</v></c></row>"
             "<row><c r='B3'><v>2</v></c></row>",
             "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>");
    EXPECT_EQ(read({"XLSX", "t.xlsx"}, {"K", "V"}), "7 1|7 2");
    EXPECT_THAT(write({"XLSX", "t.xlsx", "S!A3"}, {"K"}, {}), HasSubstr("merged cells at S!A2"));
}

TEST_F(Xlsx, ReadsAndWritesASheetWithPrefixes) {
    setSheet("");
    setPart("xl/worksheets/sheet1.xml",
            "<x:worksheet xmlns:x='s'>\n <x:sheetData>\n  <x:row r='2'><x:c r='A2' t='str'><x:v>K</x:v></x:c></x:row>"
            "<x:row r='3'><x:c r='A3'><x:f>1+1</x:f></x:c></x:row></x:sheetData></x:worksheet>");
    EXPECT_THAT(read({"XLSX", "t.xlsx"}, {"K"}), HasSubstr("column K holds =1+1"));
    write({"XLSX", "t.xlsx", "S"}, {"K"}, {{"a"}});
    write({"XLSX", "t.xlsx", "S!B1"}, {"V"}, {{1.0}});
    EXPECT_EQ(read({"XLSX", "t.xlsx"}, {"K", "#V"}), "a 1");
}

TEST_F(Xlsx, KnowsTheSpreadsheetsOwnTables) {
    write({"XLSX", "t.xlsx", "S"}, {"K", "V"}, {{"a", 1.0}, {"Total", 1.0}});
    setPart("xl/worksheets/_rels/sheet1.xml.rels",
            "<Relationships><Relationship Id='a' Type='x/table' Target='../tables/t.xml'/></Relationships>");
    setPart("xl/tables/t.xml", "<table displayName='Costs' ref='A1:B3' totalsRowCount='1'/>");
    EXPECT_EQ(read({"XLSX", "t.xlsx", "Costs"}, {"K", "#V"}), "a 1");
    EXPECT_THAT(write({"XLSX", "t.xlsx", "S"}, {"K"}, {}), HasSubstr("would break the spreadsheet's table 'Costs'"));
}

TEST_F(Xlsx, RefusesWhatIsNoWorkbookAndLeavesItAlone) {
    setSheet("<row><c t='str'><v>K</v></c></row><row><c><v>1</c></row>");
    EXPECT_THAT(read({"XLSX", "t.xlsx"}, {"K"}), HasSubstr("damaged"));
    const std::vector<std::pair<std::string, const char*>> cases = {
        {folder.read("t.xlsx").substr(0, 900), "cut short"}, {"K,V\n", "\"CSV\""}, {"\xD0\xCF\x11\xE0", ".xls format"}};
    for (const auto& [bytes, cause] : cases) {
        folder.write("t.xlsx", bytes);
        EXPECT_THAT(read({"XLSX", "t.xlsx"}, {"K"}), HasSubstr(cause));
        EXPECT_THAT(write({"XLSX", "t.xlsx"}, {"K"}, {}), HasSubstr(cause));
        EXPECT_EQ(folder.read("t.xlsx"), bytes);
    }
}

} // namespace
} // namespace mathprog
