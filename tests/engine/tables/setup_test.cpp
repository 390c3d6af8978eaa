#include "tests/engine/tables/table_fixture.h"

#include "engine/tables/setup/table_browser.h"

namespace mathprog {
namespace {

using testing::ElementsAre;

class TableSetup : public TableTest {
protected:
    TablePreview previewText(std::string_view text) {
        folder.write("lanes.csv", text);
        return browser.preview(lanes, 10, {}).value.value();
    }

    TableBrowser browser{folder.path()};
    const TableAddress lanes{DriverKind::Csv, "lanes.csv"};
};

TEST_F(TableSetup, ANamedConnectionGivesTheFileAndItsOptions) {
    folder.write("t.csv", "K;V\na;1,234\n");
    context.connections.named = {{"costs", "CSV", "t.csv", {"decimal=,"}}};
    EXPECT_EQ(read({"CSV", "@costs"}, {"K", "#V"}), "a 1.234");
    EXPECT_EQ(read({"@costs", "decimal=."}, {"K", "#V"}), "a 1234");
    EXPECT_THAT(read({"XLSX", "@costs"}, {"K"}), HasSubstr("is for the driver \"CSV\""));
    EXPECT_THAT(read({"CSV", "@cost"}, {"K"}), HasSubstr("did you mean 'costs'?"));
}

TEST_F(TableSetup, AFileWhoseNameStartsWithAnAtSignIsStillAFile) {
    EXPECT_EQ(write({"CSV", "@t.csv"}, {"K"}, {{1.0}}), "");
    EXPECT_EQ(read({"CSV", "@t.csv", "seperator=;"}, {"K"}), "1");
    EXPECT_THAT(said, HasSubstr("did you mean the option \"separator=...\"?"));
}

TEST_F(TableSetup, NamesTheDriversAfterAnUnknownOne) {
    EXPECT_THAT(read({"csv", "t.csv"}, {"K"}), HasSubstr("\"CSV\", \"xBASE\", \"XLSX\", \"SQLite\""));
    EXPECT_THAT(read({"CSV"}, {"K"}), HasSubstr("the name of a file"));
}

TEST_F(TableSetup, APreviewSaysWhatWasDetected) {
    const TablePreview preview =
        previewText("Lanes, by cost\n\nFrom;To;Unit cost;in\nK\xF6ln;a;1,5;x\nK\xF6ln;b;2,5;\n");
    EXPECT_EQ(preview.encoding, "WINDOWS-1252");
    EXPECT_EQ(preview.separator, ';');
    EXPECT_EQ(preview.headerRow, 3U);
    EXPECT_THAT(preview.rows[0], ElementsAre("Köln", "a", "1,5", "x"));
    EXPECT_FALSE(preview.hasMore);
    const TableMapping mapping = suggestMapping(lanes, preview, {"unit_cost"});
    EXPECT_EQ(declarationsText(mapping) + statementText(mapping),
              "set LANES dimen 2;\n"
              "param unit_cost_2{LANES};\n"
              "param in_{LANES} symbolic default '';\n"
              "table read_lanes IN \"CSV\" \"lanes.csv\":\n"
              "    LANES <- [From, To], unit_cost_2 ~ Unit_cost, in_;");
    EXPECT_EQ(browser.check(mapping, {}).value, 2U);
}

TEST_F(TableSetup, ColumnsWithoutDistinctTitlesAreRenamed) {
    const TableMapping mapping = suggestMapping(lanes, previewText(",2024,cost $,cost €\na,1,2,3\n"));
    EXPECT_THAT(mapping.address.options, ElementsAre("columns=column1,,cost,cost_2"));
    EXPECT_EQ(mapping.parameters[0].field, "_2024");
    EXPECT_EQ(browser.check(mapping, {}).value, 1U);
}

TEST_F(TableSetup, ChecksAMappingAgainstTheWholeTable) {
    TableMapping mapping = suggestMapping(lanes, previewText("A,B,V\na,x,1\na,y,2\nb,x,12 kg\n"));
    EXPECT_EQ(browser.check(mapping, {}).diagnostics.back().message.text(),
              "lanes.csv:4: '12 kg' in column V is not a number");
    mapping.keys.pop_back();
    EXPECT_THAT(browser.check(mapping, {}).diagnostics.back().message.text(),
                HasSubstr("lanes.csv:3: the key a occurs twice"));
    stopper.request_stop();
    EXPECT_TRUE(browser.check(mapping, stopper.get_token()).stopped);
}

TEST_F(TableSetup, ListsSheetsAndReportsAMissingFile) {
    write({"XLSX", "t.xlsx", "One"}, {"K"}, {});
    write({"XLSX", "t.xlsx", "Two"}, {"K"}, {});
    EXPECT_THAT(browser.listTables({DriverKind::Xlsx, "t.xlsx"}, {}).value.value(), ElementsAre("One", "Two"));
    const auto answer = browser.listTables(lanes, {});
    EXPECT_FALSE(answer.value);
    EXPECT_THAT(answer.diagnostics.back().message.text(), HasSubstr("No such file"));
}

TEST_F(TableSetup, GlpsolRunsTheStatementsThatWeWrite) {
    folder.write("it's \"x\".csv", "K,V\na,1\n");
    const TableAddress address{DriverKind::Csv, "it's \"x\".csv"};
    const TableMapping in = suggestMapping(address, browser.preview(address, 10, {}).value.value());
    const TableMapping out{.direction = TableMapping::Direction::Out,
                           .name = "t",
                           .address = lanes,
                           .domain = "{k in " + in.set + '}',
                           .outputs = {{"k", "k"}, {"2 * v[k]", "twice"}}};
    folder.write("m.mod", declarationsText(in) + statementText(in) + statementText(out) + "end;\n");
    shell("glpsol --check -m m.mod");
    EXPECT_EQ(folder.read("lanes.csv"), "k,twice\n\"a\",2\n");
}

TEST(TableAddress, SpreadsSqlOverArguments) {
    const std::string list = "a IN (" + std::string(70, '1') + ", '--;  " + std::string(40, 'x') + "')";
    const TableAddress address{DriverKind::MySql,
                               "@db",
                               "-- cheap ones\nSELECT *\n  FROM t -- all\nWHERE " + list,
                               {emptyingStatement(DriverKind::MySql, "a`b")}};
    for (const std::string& argument : argumentsOf(address))
        EXPECT_LE(argument.size(), 100U);
    const TableAddress back = addressOf(DriverKind::MySql, argumentsOf(address));
    EXPECT_EQ(back.table, "SELECT * FROM t WHERE " + list);
    EXPECT_THAT(back.before, ElementsAre("DELETE FROM `a``b`"));
}

TEST(TableMapping, SaysWhatIsMissingOrInvalid) {
    TableMapping mapping{.name = "t", .address = {DriverKind::Sqlite, "t.db"}, .set = "S"};
    EXPECT_EQ(mappingProblem(mapping)->text(), "choose a table");
    mapping.address.table = "t";
    EXPECT_THAT(mappingProblem(mapping)->text(), HasSubstr("key"));
    mapping.keys = {"K"};
    EXPECT_FALSE(mappingProblem(mapping));
    mapping.parameters = {{"S", "V"}};
    EXPECT_THAT(mappingProblem(mapping)->text(), HasSubstr("twice"));
    mapping.parameters = {{"unit cost", "V"}};
    EXPECT_THAT(mappingProblem(mapping)->text(), HasSubstr("'unit_cost' would be"));
}

} // namespace
} // namespace mathprog
