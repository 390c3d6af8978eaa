#include "tests/engine/tables/table_fixture.h"

#include "engine/tables/setup/sheet_layouts.h"
#include "engine/text/words.h"

#include <set>

namespace mathprog {
namespace {

class Layouts : public TableTest {
protected:
    std::string matrix(const std::string& text, const Words& fields = {"Plant", "Town", "#Cost"}, Words options = {},
                       const std::string& across = "Town") {
        folder.write("t.csv", text);
        options.insert(options.begin(), {"CSV", "t.csv", "across=" + across, "cells=Cost"});
        return read(options, fields);
    }

    std::string settings(const std::string& text, const Words& fields = {"#budget", "#Carbon price"}) {
        folder.write("t.csv", text);
        return read({"CSV", "t.csv"}, fields);
    }

    /// The model that the dialog would make of `model` for a file, or only the layout where that is a list.
    std::string suggested(const std::string& text, const std::string& model = "") {
        folder.write("costs.csv", text);
        const TableAddress address{DriverKind::Csv, "costs.csv"};
        const TablePreview preview = TableBrowser{folder.path()}.preview(address, 200, {}).value.value();
        const ModelOutline outline(model);
        const SheetLayout layout = guessLayout(preview, outline);
        if (layout == SheetLayout::List)
            return "list";
        const TableMapping mapping = layout == SheetLayout::Matrix
                                         ? matrixMapping(address, preview, guessMatrixShape(preview), outline)
                                         : settingsMapping(address, preview, outline);
        EXPECT_TRUE(TableBrowser{folder.path()}.check(mapping, {}).value) << statementText(mapping);
        const TextEdit edit = outline.editFor(mapping);
        const std::string made = std::string(model).replace(edit.begin, edit.end - edit.begin, edit.text);
        EXPECT_EQ(statementText(ModelOutline(made).tables().back().mapping), statementText(mapping));
        return made;
    }

    const std::string plain = "Arles Lyon 8|Arles Paris 15|Brest Paris 9";
};

TEST_F(Layouts, EachFilledCellOfAMatrixIsARow) {
    EXPECT_EQ(matrix("Plant,Lyon,Paris\nArles,8,15\nBrest,,9\n"), plain);
    EXPECT_THAT(said, HasSubstr("glpsol"));
    EXPECT_EQ(matrix(",Lyon,Paris\nArles,8,15\nBrest, ,9"), plain);
    EXPECT_EQ(matrix("Costs per tonne\n\nFrom\\To;Lyon;Paris\nArles;8,0;15\n;;\nBrest;;9\nSource: tariff\n"), plain);
    EXPECT_EQ(
        matrix("# made today\n,,Lyon,Paris\n,Arles,8,15\n,Brest,-,9\n", {"Plant", "Town", "#Cost"}, {"missing=-"}),
        plain);
    EXPECT_EQ(matrix("Paris,Lyon,Plant\n15,8,Arles\n"), "Arles Paris 15|Arles Lyon 8");
    EXPECT_EQ(matrix("No,Plant,Lyon\n1,Arles,8\n"), "Arles Lyon 8");
    EXPECT_THAT(said, HasSubstr("t.csv:1:1: warning: this column stands before a key"));
    EXPECT_EQ(matrix("Plant,Lyon,Paris\nArles,8,15\n", {"Town", "Plant", "#Cost"}), "Lyon Arles 8|Paris Arles 15");
    EXPECT_EQ(matrix("Plant,2030,2040\nArles,8\n"), "Arles 2030 8");
    EXPECT_EQ(matrix("Lyon,Paris\n8,15\n", {"Town", "#Cost"}), "Lyon 8|Paris 15");
    EXPECT_EQ(matrix(",Lyon,Paris\nArles,x,\nBrest,,x\n", {"Plant", "Town"}), "Arles Lyon|Brest Paris");
    EXPECT_EQ(matrix("Plant,Lyon,Paris\n"), "");
}

TEST_F(Layouts, SeveralKeyColumnsAndHeaderRows) {
    const Words fields = {"Plant", "Fuel", "Year", "Season", "#Cost"};
    const std::string all = "A gas 2030 S 1|A gas 2030 W 2|A gas 2040 S 3|A oil 2030 W 4|B oil 2040 S 5";
    EXPECT_EQ(matrix(",,2030,,2040\nPlant,Fuel,S,W,S\nA,gas,1,2,3\n,oil,,4,\nB,oil,,,5\n", fields, {}, "Year,Season"),
              all);
    // As pandas writes a frame with two indexes on each side.
    EXPECT_EQ(matrix("Year,,2030,2030,2040\nSeason,,S,W,S\nPlant,Fuel,,,\nA,gas,1,2,3\nA,oil,,4,\nB,oil,,,5\n", fields,
                     {}, "Year,Season"),
              all);
    EXPECT_EQ(matrix("Plan\n,,2030,2030,2040\n,,S,W,S\nA,gas,1,2,3\nA,oil,,4,\nB,oil,,,5\n", fields, {}, "Year,Season"),
              all);
    EXPECT_EQ(
        matrix("Year,2030,2030\nSeason,S,W\nPlant,,\nA,1,2\n", {"Plant", "Year", "Season", "#Cost"}, {}, "Year,Season"),
        "A 2030 S 1|A 2030 W 2");
}

TEST_F(Layouts, APivotTableIsReadWithoutItsTotals) {
    const std::string pivot = "Sum of Cost,Column Labels,,\nRow Labels,Lyon,Paris,Grand Total\nArles,8,15,23\n"
                              "Brest,,9,9\nGrand Total,8,24,32\n";
    EXPECT_EQ(matrix(pivot, {"Plant", "Town", "#Cost"}, {"omit=Grand Total"}), plain);
    EXPECT_THAT(said, Not(HasSubstr("warning")));
    matrix(pivot);
    EXPECT_THAT(said, AllOf(HasSubstr("t.csv:2:23: warning: this column looks like a total"),
                            HasSubstr("omit=Grand Total"), HasSubstr("the last row looks like a total")));
    EXPECT_EQ(
        matrix("Sum of Cost,,Town,\nPlant,Fuel,Lyon,Paris\nA,gas,1,2\n,oil,3,\n", {"Plant", "Fuel", "Town", "#Cost"}),
        "A gas Lyon 1|A gas Paris 2|A oil Lyon 3");
}

TEST_F(Layouts, AMistakeInAMatrixIsShownAtItsCell) {
    EXPECT_THAT(matrix("Plant,Lyon,Paris\nArles,8,15\nBrest,7,9 km\n"), HasSubstr("t.csv:3:9: error"));
    EXPECT_THAT(matrix("Plant,Lyon,,Paris\nArles,8,1,15\n"), HasSubstr("t.csv:2:9: error: this cell has no heading"));
    EXPECT_THAT(matrix("Plant,Lyon\nArles,8\n,9\nBrest,1\n"), HasSubstr("t.csv:3:1: error: column Plant is empty"));
    EXPECT_THAT(matrix("Plant\nArles\n"), HasSubstr("error"));
    EXPECT_THAT(matrix("Plant,Lyon\n", {"Plant", "City"}), HasSubstr("the option across names the field Town"));
    EXPECT_THAT(read({"CSV", "t.csv", "across=Town"}, {"Town"}), HasSubstr("needs both options"));
}

TEST_F(Layouts, NamesAndValuesFillScalars) {
    EXPECT_EQ(settings("budget,900\nCarbon price,25.5\n"), "900 25.5");
    EXPECT_EQ(
        settings("Settings\n\nName;Unit;Value;Remark\nBudget;EUR;900;see carbon price\ncarbon_price;EUR/t;25,5;\n"),
        "900 25.5");
    EXPECT_EQ(settings("budget,Carbon price\n900,25.5\n"), "900 25.5");
    EXPECT_EQ(settings("Value,Name\n900,budget\n25.5,Carbon price\n"), "900 25.5");
    EXPECT_EQ(settings("budget,900\nCarbon price,\n"), "900 .");
    EXPECT_THAT(settings("budget,900\nCarbon prize,1\n"), HasSubstr("did you mean 'Carbon prize'"));
    EXPECT_THAT(settings("budget,900\nCarbon price,1\nbudget,2\n"), HasSubstr("two rows named budget"));
    EXPECT_THAT(settings("budget,much\nCarbon price,1\n"), HasSubstr("t.csv:1:8: error"));
    folder.write("t.csv", "Name,Value\nbudget,900\nregion,North\n");
    EXPECT_EQ(generate("param budget; param r symbolic; table t IN 'CSV' 't.csv': [], budget, r ~ region;"
                       "printf '%g %s', budget, r;"),
              "900 North");
}

TEST_F(Layouts, AMatrixIsWrittenAsItIsRead) {
    EXPECT_EQ(write({"CSV", "o.csv", "across=Year", "cells=Cost"}, {"Plant", "Year", "Cost"},
                    {{"A", 2040.0, 1.0}, {"B", 2030.0, 2.5}, {"B", 2040.0, 3.0}}),
              "");
    EXPECT_EQ(folder.read("o.csv"), "\"Plant\",2030,2040\n\"A\",,1\n\"B\",2.5,3\n");
    EXPECT_THAT(write({"CSV", "o.csv", "across=Year", "cells=Cost"}, {"Year", "Cost"}, {{1.0, 1.0}, {1.0, 2.0}}),
                HasSubstr("two records belong in the cell"));

    std::mt19937 random(17);
    const std::array labels = {"a", "b c", "d,e", "Ünï", "f\"g"};
    for (int round = 0; round < 60; ++round) {
        const std::size_t side = 1 + random() % 3;
        const std::size_t across = 1 + random() % 3;
        Words fields;
        for (std::size_t key = 0; key < side + across; ++key)
            fields.push_back("K" + std::to_string(key));
        const Words address = {
            round % 2 == 0 ? "CSV" : "XLSX", std::to_string(round) + (round % 2 == 0 ? ".csv" : ".xlsx"),
            "across=" + joined({fields.begin() + static_cast<std::ptrdiff_t>(side), fields.end()}, ","), "cells=V"};
        Rows rows;
        std::set<std::string> keys;
        std::set<std::string> expected;
        for (std::size_t count = 1 + random() % 12; count > 0; --count) {
            Rows::value_type row;
            std::string text;
            for (std::size_t key = 0; key < fields.size(); ++key) {
                const std::size_t pick = random() % 7;
                row.emplace_back(static_cast<double>(pick));
                if (pick < labels.size())
                    row.back() = labels[pick];
                text += (pick < labels.size() ? quotedText(strings.intern(labels[pick])) : std::to_string(pick)) + ' ';
            }
            if (!keys.insert(text).second)
                continue;
            row.emplace_back(static_cast<double>(count));
            rows.push_back(row);
            expected.insert(text + std::to_string(count));
        }
        fields.emplace_back("V");
        ASSERT_EQ(write(address, fields, rows), "");
        fields.back() = "#V";
        EXPECT_THAT(splitAt(read(address, fields), '|'), testing::UnorderedElementsAreArray(expected))
            << address[2] << '\n'
            << (round % 2 == 0 ? folder.read(address[1]) : address[1]);
    }
}

TEST_F(Layouts, WhatLibreOfficeSavesIsReadAlikeInBothFormats) {
    for (const char* ending : {"ods", "xlsx"})
        shell(std::string("soffice -env:UserInstallation=file://$PWD/profile --headless --convert-to ") + ending +
              " '" TESTS_DIR "/engine/tables/xlsx/study.fods'");
    for (const char* file : {"study.ods", "study.xlsx"}) {
        SCOPED_TRACE(file);
        const Words fields = {"Plant", "Fuel", "Year", "Season", "#Cost"};
        const std::string all = "A gas 2030 S 1|A gas 2030 W 1|A gas 2040 S 2|A oil 2030 W 0.25|'B  2' oil 2040 S 1.5";
        EXPECT_EQ(read({"XLSX", file, "Costs", "across=Year,Season", "cells=Cost"}, fields), all);
        EXPECT_EQ(read({"XLSX", file, "Block", "across=Year,Season", "cells=Cost"}, fields), all);
        EXPECT_EQ(read({"XLSX", file}, {"#budget", "$start", "#strict", "$shift"}), "900 '2030-01-31' 1 '08:30:00'");
        EXPECT_THAT(read({"XLSX", file, "Settings"}, {"#broken"}),
                    AllOf(HasSubstr("Settings!B6"), HasSubstr("#DIV/0!")));
        EXPECT_EQ(TableBrowser{folder.path()}.listTables({DriverKind::Xlsx, file}, {}).value,
                  (Words{"Costs", "Settings", "Block"}));
    }
    const std::string before = folder.read("study.ods");
    EXPECT_THAT(write({"ODS", "study.ods"}, {"a"}, {{1.0}}), HasSubstr("can only be read"));
    EXPECT_EQ(folder.read("study.ods"), before);
    folder.write("cut.ods", before.substr(0, before.size() / 2));
    EXPECT_THAT(read({"ODS", "cut.ods"}, {"a"}), HasSubstr("error"));
}

TEST_F(Layouts, TheDialogsSuggestionForAMatrixRuns) {
    EXPECT_EQ(generate(suggested("From\\To,Lyon,Paris,Total,Remark\nArles,8,15,23,old\nTotal,8,15,23,\n") +
                       "printf{(i, j) in COSTS} '%s %s %g|', i, j, costs[i, j];"),
              "Arles Lyon 8|Arles Paris 15|");
    EXPECT_EQ(generate(suggested("Plan\n,,2030,,2040\nPlant,Fuel,S,W,S\nA,gas,1,2,3\n,oil,,4,\n") +
                       "printf '%g', costs['A', 'oil', 2030, 'W'];"),
              "4");
    EXPECT_THAT(suggested("Year,2030,2030\nSeason,S,W\nPlant,,\nA,1,2\nB,3,4\n"), HasSubstr("[Plant, Year, Season]"));
    // The sheet has the second index down its side.
    EXPECT_EQ(generate(suggested("Plant,2030,2040\nA,1,2\n",
                                 "set YEARS := {2030, 2040}; set PLANTS := {'A'}; param cost{YEARS, PLANTS};\n") +
                       "printf '%g', cost[2040, 'A'];"),
              "2");
    EXPECT_THAT(suggested("Town,Lyon,Paris\nLyon,0,4\nParis,4,0\n"), HasSubstr("across="));
    for (const char* list : {"Item,Price,Most\nTea,5,4\nRice,2,8\n", ",Price,Most\n0,5,4\n1,2,8\n",
                             "A,B,B\nx,1,2\ny,3,4\n", "Tea,5,4\nRice,2,8\n", "Name,Value\nTea,5\nRice,2\n", "K\n1\n"})
        EXPECT_EQ(suggested(list), "list") << list;
}

TEST_F(Layouts, TheDialogsSuggestionForNamesAndValuesRuns) {
    EXPECT_EQ(generate(suggested("Parameter,Unit,Value\nCarbon price,EUR/t,25\nRegion,,North\n") +
                       "printf '%g %s', carbon_price, region;"),
              "25 North");
    EXPECT_EQ(generate(suggested("Budget,900\nTax rate,5\nOther,1\n", "param budget; param taxRate default 1;\n") +
                       "printf '%g %g', budget, taxRate;"),
              "900 5");
}

} // namespace
} // namespace mathprog
