#include "engine/reports/export.h"

#include "engine/pictures/chart.h"
#include "engine/reports/result_tables.h"
#include "engine/reports/svg_scene.h"
#include "engine/tables/table_driver.h"
#include "tests/engine/analysis/solved.h"
#include "tests/engine/scratch_folder.h"
#include "tests/engine/stop_when.h"

#include <cmath>
#include <map>
#include <regex>

namespace mathprog {
namespace {

namespace fs = std::filesystem;
using enum ExportFormat;
using testing::HasSubstr;

constexpr const char* shipping = R"(set From := {'=1+1', 'b'}; set To := {'Zürich', '<b>'};
    var ship{From, To} >= 0; minimize cost: sum{f in From, t in To} ship[f,t];
    s.t. least{f in From, t in To}: ship[f,t] >= length(f) / 10 + if t = '<b>' then 0.2;)";

/// Its cells come from a function, and its headings are "c0", "c1" and so on.
struct MadeSheet final : Sheet {
    MadeSheet(std::size_t height, std::size_t width, std::function<Cell(std::size_t)> byRow)
        : rows(height), columns(width), make(std::move(byRow)) {}

    std::size_t rowCount() const override { return rows; }
    std::size_t columnCount() const override { return columns; }
    std::size_t labelColumns() const override { return 1; }
    Cell heading(std::size_t column) const override { return 'c' + std::to_string(column); }
    Cell cell(std::size_t row, std::size_t /*column*/) const override { return make(row); }

    std::size_t rows;
    std::size_t columns;
    std::function<Cell(std::size_t)> make;
};

class ExportTest : public testing::Test {
protected:
    fs::path at(const std::string& name) const { return folder.path() / name; }

    void write(const MadeSheet& sheet, ExportFormat format, const std::string& name) const {
        exportShown(solved.result, {"t", std::make_shared<MadeSheet>(sheet)}, format, at(name), {});
    }

    std::string refusal(const MadeSheet& sheet, ExportFormat format) const {
        try {
            write(sheet, format, "refused");
        } catch (const Failure& failure) {
            EXPECT_TRUE(fs::is_empty(folder.path()));
            return failure.diagnostic.message.text();
        }
        return "";
    }

    /// A column, as a model's table statement gets it.
    std::vector<Symbol> read(const std::vector<std::string>& arguments, const std::string& column) {
        TableRequest request{{arguments.front()}, {}, {{column, {}, TableField::Use::Key}}};
        for (std::size_t index = 1; index < arguments.size(); ++index)
            request.arguments.push_back({arguments[index]});
        TableContext context{strings, sources, folder.path()};
        const std::unique_ptr<TableReader> reader = openTableReader(request, context);
        std::vector<Symbol> values;
        for (Symbol value = Symbol::none(); reader->next({&value, 1});)
            values.push_back(value);
        return values;
    }

    std::map<std::string, std::string> files() const {
        std::map<std::string, std::string> found;
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path()))
            found[entry.path().string()] = entry.is_directory() ? "" : folder.read(entry.path().string());
        return found;
    }

    void shell(const std::string& command) const {
        ASSERT_EQ(std::system(("cd '" + folder.path().string() + "' && " + command + " >log 2>&1").c_str()), 0)
            << command;
    }

    ScratchFolder folder;
    StringPool strings;
    Sources sources;
    Solved solved{shipping};
};

TEST_F(ExportTest, AnyNumberReadsBackToTheLastBit) {
    std::mt19937_64 random(1);
    std::vector<Symbol> numbers = {Symbol(0.0), Symbol(0.1 + 0.2), Symbol(100000.0), Symbol(0x1p53 + 2), Symbol(1e300)};
    for (int count = 0; count < 2000; ++count) {
        const int range = count % 2 ? 1000 : 60;
        numbers.emplace_back(std::ldexp(std::uniform_real_distribution(-1.0, 1.0)(random),
                                        std::uniform_int_distribution(-range, range)(random)));
    }
    const MadeSheet sheet(numbers.size(), 2, [&](std::size_t row) { return numbers[row].number(); });
    write(sheet, Csv, "@t.csv");
    write(sheet, Xbase, "t.dbf");
    write(sheet, Xlsx, "t.xlsx");
    write(sheet, Sqlite, "t.sqlite");
    EXPECT_EQ(read({"CSV", "./@t.csv"}, "c1"), numbers);
    EXPECT_EQ(read({"xBASE", "t.dbf"}, "c1"), numbers);
    EXPECT_EQ(read({"XLSX", "t.xlsx", "t"}, "c1"), numbers);
    EXPECT_EQ(read({"SQLite", "t.sqlite", "t"}, "c1"), numbers);
}

TEST_F(ExportTest, AGridIsWrittenAsItIsShown) {
    const auto members = solved.table("ship");
    GridLayout layout = defaultLayout(*members);
    layout.sort = GridSort{.by = GridSort::By::Total};
    exportShown(solved.result, {"ship", std::make_shared<Grid>(members, layout)}, Csv, at("t.csv"), {});
    EXPECT_EQ(folder.read("t.csv"), "From,Zürich,<b>,Total\n\"b\",0.1,0.30000000000000004,0.4\n"
                                    "\"'=1+1\",0.4,0.6000000000000001,1\n\"Total\",0.5,0.9000000000000001,1.4\n");
}

TEST_F(ExportTest, XbaseCutsNamesButKeepsThemApart) {
    const Solved model("set Destinations := {'Zürich'}; set Destination := {'=1+1'};"
                       "var x{Destinations, Destination}; c{a in Destinations, b in Destination}: x[a,b] = 1/3;");
    exportResult(model.result, Xbase, at("out"), {});
    EXPECT_EQ(read({"xBASE", "out/x.dbf"}, "Destinatio"), std::vector{strings.intern("Zürich")});
    EXPECT_EQ(read({"xBASE", "out/x.dbf"}, "Destinat_2"), std::vector{strings.intern("=1+1")});
    EXPECT_EQ(read({"xBASE", "out/c.dbf"}, "value"), std::vector{Symbol(1.0 / 3)});
    EXPECT_EQ(folder.read("out/x.cpg"), "UTF-8");
}

TEST_F(ExportTest, ASpreadsheetProgramTakesFormulasForText) {
    const MadeSheet sheet(1, 1, [](std::size_t) { return std::string("=1+1"); });
    write(sheet, Xlsx, "a.xlsx");
    write(sheet, Csv, "b.csv");
    write(sheet, Xbase, "c.dbf");
    shell(
        "soffice -env:UserInstallation=file://$PWD/profile --headless --convert-to csv --outdir back a.xlsx b.csv c.dbf");
    for (const char* name : {"back/a.csv", "back/b.csv", "back/c.csv"})
        EXPECT_THAT(folder.read(name), HasSubstr("=1+1")) << name;
}

TEST_F(ExportTest, ATableTooLongForASheetIsSplit) {
    constexpr std::size_t room = 1'048'575;
    write({room + 2, 1,
           [](std::size_t row) { return row == 0 || row + 1 >= room ? Cell(static_cast<double>(row)) : Cell(); }},
          Xlsx, "t.xlsx");
    EXPECT_EQ(read({"XLSX", "t.xlsx", "t!A1:A1048576"}, "c0"), (std::vector{Symbol(0.0), Symbol(room - 1.0)}));
    EXPECT_EQ(read({"XLSX", "t.xlsx", "t (2)"}, "c0"), (std::vector{Symbol(room + 0.0), Symbol(room + 1.0)}));
}

TEST_F(ExportTest, WhatDoesNotFitIsRefusedAndLeavesNoFile) {
    const auto text = [](std::size_t size) { return [size](std::size_t) { return std::string(size, 'x'); }; };
    EXPECT_THAT(refusal({1, 16'385, text(1)}, Xlsx), HasSubstr("room for only 16384"));
    EXPECT_THAT(refusal({1, 2001, text(1)}, Sqlite), HasSubstr("room for only 2000"));
    EXPECT_THAT(refusal({1, 256, text(1)}, Xbase), HasSubstr("room for only 255"));
    EXPECT_THAT(refusal({1, 1, text(32'768)}, Xlsx), HasSubstr("at most 32767"));
    EXPECT_THAT(refusal({1, 1, text(255)}, Xbase), HasSubstr("does not fit"));
    EXPECT_THAT(refusal({1'000'000, 1'000'000, text(1)}, Csv), HasSubstr("too many cells"));
}

TEST_F(ExportTest, ACancelledExportChangesNothing) {
    const Solved large("var ship{i in 1..5000} >= i; minimize cost: sum{i in 1..5000} ship[i];");
    for (const ExportFormat format : {Csv, Xbase, Xlsx, Sqlite, Json, Html}) {
        const fs::path old = at(std::to_string(static_cast<int>(format)));
        exportResult(solved.result, format, old, {});
        const auto before = files();
        for (const fs::path& path : {old, at("new")}) {
            std::stop_source stop;
            std::vector<double> shares;
            const auto stopHalfway = [&](double share) {
                if (shares.emplace_back(share) > 0.5)
                    stop.request_stop();
            };
            EXPECT_THROW(exportResult(large.result, format, path, {stop.get_token(), stopHalfway}), Stopped);
            EXPECT_TRUE(std::ranges::is_sorted(shares));
            EXPECT_EQ(files(), before);
        }
    }
}

TEST_F(ExportTest, AStopWhileASolversFileIsWrittenLeavesTheFolderAsItWas) {
    const Solved large("var ship{i in 1..20000} >= i; minimize cost: sum{i in 1..20000} ship[i];");
    folder.write("old", "as it was");
    const auto before = files();
    const auto restore = [&] {
        folder.write("old", "as it was");
        fs::remove(at("new"));
    };
    for (const ExportFormat format : {SolutionReport, CplexLp}) {
        for (const fs::path& path : {at("old"), at("new")}) {
            const auto work = [&](const std::stop_token& stop) { exportResult(large.result, format, path, {stop}); };
            EXPECT_TRUE(canBeStoppedMidway(work, restore));
            EXPECT_EQ(files(), before);
        }
    }
}

TEST_F(ExportTest, ADatabaseWithAJournalIsLeftAlone) {
    folder.write("t.sqlite", "old");
    folder.write("t.sqlite-wal", "changes");
    EXPECT_THROW(exportResult(solved.result, Sqlite, at("t.sqlite"), {}), Failure);
    EXPECT_EQ(folder.read("t.sqlite"), "old");
}

TEST_F(ExportTest, ReportsAndProblemFilesAreGlpsols) {
    struct Case {
        std::string model;
        std::string flags;
        SolverOptions options;
    };
    // A run keeps no value below 1e-9, and the last lines of a report measure just such noise.
    const auto steady = [&](const std::string& name) {
        const std::string text = folder.read(name);
        return std::regex_replace(text.substr(0, text.find("Karush")),
                                  std::regex(R"( -?\d[.\d]*e-(1\d|2\d)| -0(?=\s))"), " 0");
    };
    for (const Case& given :
         {Case{"transp.mod"}, Case{"diet.mod"}, Case{"gap.mod"}, Case{"gap.mod", "--nomip", {.relaxIntegers = true}},
          Case{"plan.mod", "--interior", {.method = SolverOptions::Method::Interior}}}) {
        SCOPED_TRACE(given.model + ' ' + given.flags);
        const std::string model = GLPK_EXAMPLES "/" + given.model;
        RunListener listener;
        const RunResult result = run({.model = {model}, .solver = given.options}, listener, {});
        for (const auto& [format, flag] : std::map<ExportFormat, std::string>{{SolutionReport, "-o"},
                                                                              {PlainSolution, "-w"},
                                                                              {Ranges, "--ranges"},
                                                                              {CplexLp, "--wlp"},
                                                                              {FreeMps, "--wfreemps"},
                                                                              {FixedMps, "--wmps"}}) {
            fs::remove(at("theirs"));
            shell(std::string("glpsol -m ")
                      .append(model)
                      .append(" ")
                      .append(given.flags)
                      .append(" ")
                      .append(flag)
                      .append(" theirs"));
            ASSERT_EQ(fs::exists(at("theirs")), !whyNoExport(result, format)) << flag;
            if (!fs::exists(at("theirs")))
                continue;
            exportResult(result, format, at("ours"), {});
            EXPECT_EQ(steady("ours"), steady("theirs")) << flag;
        }
    }
}

TEST_F(ExportTest, AReportGivesTheRunsOwnAnswerAmongEqualOnes) {
    RunResult result = Solved("var x >= 0; var y >= 0; minimize z: x + y; c: x + y >= 4;").result;
    Solution other = *result.solution;
    std::ranges::reverse(other.columns.values);
    std::ranges::reverse(other.columns.statuses);
    exportResult(result, PlainSolution, at("first"), {});
    result.solution = std::make_shared<Solution>(other);
    exportResult(result, PlainSolution, at("second"), {});
    EXPECT_THAT(folder.read("first") + folder.read("second"),
                AllOf(HasSubstr("j 1 b 4 0\nj 2 l 0 0"), HasSubstr("j 1 l 0 0\nj 2 b 4 0")));
}

std::string svgChart(const Plot& plot) {
    return svgOf(ChartPicture(std::make_shared<Plot>(plot)).scene({}));
}

TEST(SvgChart, BarsAreInProportionAndLabelsStayText) {
    const std::string svg = svgChart({.title = "x",
                                      .valueTitle = "Value",
                                      .categoryTitle = "S",
                                      .categories = {"<b>&", "b"},
                                      .series = {"Value"},
                                      .values = {{3.0, -1.0}}});
    const auto bar = [&](const std::string& tip) {
        std::smatch found;
        EXPECT_TRUE(std::regex_search(svg, found,
                                      std::regex(R"re( y="([\d.]+)"[^>]* height="([\d.]+)"[^>]*><title>)re" + tip)));
        return std::pair(std::stod(found[1]), std::stod(found[2]));
    };
    const auto [upTop, upHeight] = bar("&lt;b&gt;&amp;: 3<");
    const auto [downTop, downHeight] = bar("b: −1<");
    EXPECT_NEAR(upHeight, 3 * downHeight, 0.3);
    EXPECT_NEAR(upTop + upHeight, downTop, 0.2);
    EXPECT_THAT(svg, Not(HasSubstr("<b>")));
}

TEST(SvgChart, ExtremeNumbersGiveFiniteCoordinates) {
    for (const PlotKind kind : {PlotKind::Bars, PlotKind::StackedBars, PlotKind::Lines, PlotKind::HeatMap})
        for (const double value : {0.0, 1e-307, -1e-307, 1e308, -1e308})
            EXPECT_THAT(svgChart({.kind = kind,
                                  .categories = {"a", "b"},
                                  .series = {"p", "q"},
                                  .values = {{value, {}}, {value, -value}}}),
                        Not(testing::ContainsRegex("nan|inf")));
}

} // namespace
} // namespace mathprog
