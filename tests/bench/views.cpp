// Times the views of results in the real window, on views.mod. It prints the lines of timeStep().

#include "engine/pictures/chart.h"
#include "engine/run/run.h"
#include "engine/study/kept/results_file.h"
#include "tests/bench/step_timer.h"
#include "tests/ui/support/studio.h"
#include "ui/features/console/text_panel.h"
#include "ui/features/matrix/matrix_picture.h"
#include "ui/features/results/constraints_panel.h"
#include "ui/features/results/solution_panel.h"
#include "ui/parts/charts/chart_panel.h"
#include "ui/parts/charts/picture_view.h"
#include "ui/parts/grid/grid_model.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/text/conversions.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace mathprog::ui {
namespace {

class ViewBench {
public:
    explicit ViewBench(const QString& model) : model_(QFileInfo(model).absoluteFilePath()) {
        studio_.window.openFiles({model});
    }

    void run() {
        const auto solve = [this] { studio_.trigger("run.run"); };
        time("Run, and show the first grid", "other", solve);
        grids();
        charts();
        rows();
        matrix();
        studio_.clickTab("Solution");
        time("Run again, and compare", "other", solve, [this] { return changesAreKnown(); });
        output();
        progress();
        keptRun();
        network();
    }

private:
    bool changesAreKnown() const { return studio_.find<GridModel>()->changes() != nullptr; }

    bool isBusy() const {
        return studio_.isRunning() || view_.isBusy() || rows_.isBusy() || studio_.find<MatrixPicture>()->isBusy();
    }

    void time(const char* step, const char* kind, const std::function<void()>& act,
              const std::function<bool()>& done = {}) {
        timeStep(step, kind, act, [&] { return !isBusy() && (!done || done()); });
    }

    std::function<void()> entry(const char* name) const {
        return [this, name] { view_.menu().findChild<QAction*>(name)->trigger(); };
    }

    std::function<void()> filter(const char* panel, const char* text) const {
        return [field = studio_.findIn<QLineEdit>(panel), text] {
            field->selectAll();
            field->insert(text);
        };
    }

    std::function<void()> tab(const char* name) const {
        return [this, name] { studio_.find<QTabWidget>("resultTabs")->setCurrentWidget(studio_.find<QWidget>(name)); };
    }

    std::function<void()> open(const char* name) const {
        return [this, name] { studio_.find<SolutionPanel>()->showDeclaration(name); };
    }

    static std::function<void()> sort(TableView& table, int column) {
        return [&table, column] { emit table.orderWanted(column, true); };
    }

    void grids() {
        TableView& table = view_.table();
        time("Open a constraint as a pivot table", "open", open("capacity"));
        time("Open a parameter with a million texts", "open", open("weight"));
        time("Sort a million texts", "change", sort(table, 0));
        time("Filter a million texts", "change", filter("variables", "m77"));
        time("Open a variable as a pivot table", "open", open("make"));
        time("Sort the pivot table", "change", sort(table, 5));
        time("Swap rows and columns", "change", entry("grid.swap"));
        time("Make it a list", "change", entry("grid.list"));
        time("Sort the list by value", "change", sort(table, 3));
        time("Sort the list by an index", "change", sort(table, 1));
        time("Filter the list", "change", filter("variables", "t1"));
        time("Clear the filter", "change", filter("variables", ""));
        time("Go to the last row", "other", [&] { QTest::keyClick(&table, Qt::Key_End, Qt::ControlModifier); });
        time("Select all", "other", [&] { table.selectAll(); });
        time(
            "Copy a million rows", "other", [&] { table.copy(); },
            [&] { return !table.testAttribute(Qt::WA_SetCursor); });
        QApplication::clipboard()->clear();
        time("Hide zeros", "change", entry("grid.hideZeros"));
        time("Pivot the list", "change", entry("grid.pivot"));
        entry("grid.reset")();
        time("Open the parameter, sorted and filtered", "change", open("weight"));
        time("Reset its layout", "change", entry("grid.reset"));
        time("Pivot to a million columns", "change", entry("grid.pivot"));
        time("Go to the last column", "other", [&] { QTest::keyClick(&table, Qt::Key_End, Qt::ControlModifier); });
        time("Open the variable again", "open", open("make"));
    }

    void charts() {
        const auto shows = [this](PlotKind kind) {
            return [this, kind] {
                const PictureView& picture = view_.chart().pictureView();
                return picture.scene() && static_cast<const ChartPicture&>(*picture.picture()).plot()->kind == kind;
            };
        };
        const auto choose = [this](const char* kind) {
            return [this, kind] { studio_.find<QComboBox>("chartKind")->setCurrentText(kind); };
        };
        time("Open a chart", "open", entry("grid.chart"),
             [this] { return view_.chart().pictureView().scene() != nullptr; });
        time("Open a bar chart", "open", choose("Bars"), shows(PlotKind::Bars));
        time("Open a line chart", "open", choose("Lines"), shows(PlotKind::Lines));
        time("Open a heat map", "open", choose("Heat map"), shows(PlotKind::HeatMap));
        time("Close the chart", "other", entry("grid.chart"));
    }

    void rows() {
        TableView& table = *rows_.findChild<TableView*>();
        time("Open the Constraints tab", "open", tab("constraints"));
        time("Sort the rows by slack", "change", sort(table, 6));
        time("Filter the rows", "change", filter("constraints", "t1"));
        time("Binding only", "change", [this] { studio_.click("Binding only"); });
        time("Open the rows of a variable", "open", [this] { rows_.showRowsOf(500'000); });
        time("Open all constraints, sorted", "change", [this] { rows_.showDeclaration(""); });
        time("Filter them by name", "change", filter("constraints", "plant7,"));
    }

    void matrix() {
        time("Open the matrix as a picture", "open", tab("matrix"));
        time("Zoom in", "change", [this] { studio_.find<MatrixPicture>()->zoom(2); });
        time("Open the matrix as a table", "open", [this] { studio_.click("Table"); });
    }

    void output() {
        const auto* panel = studio_.find<TextPanel>("output");
        const auto settled = [panel] { return !panel->isBusy(); };
        const auto run = [this] { studio_.trigger("run.run"); };
        studio_.open("printed.mod", "printf{i in 1..1000000} 'line %d of a million, with %g\\n', i, Uniform01(); end;");
        time("Print a million lines", "other", run, settled);
        time("Find a text in them", "change", filter("output", "99999"), settled);
        time("Find a text that each has", "other", filter("output", "million"), settled);
        time("Print them again, while searching", "other", run, settled);
        filter("output", "")();
        studio_.open("blocks.mod", "for{i in 1..500000} display i; end;");
        time("Display half a million blocks", "other", run, settled);
        studio_.open("members.mod", "param p{1..1000, 1..1000} := Uniform01(); display p; end;");
        time("Display a million members", "other", run, settled);
        time(
            "Open them as a grid", "open", [this] { studio_.trigger("output.grid"); },
            [this] { return !studio_.findIn<GridView>("displayGrid")->isBusy(); });
        studio_.find<QWidget>("displayGrid")->close();
    }

    void progress() {
        studio_.open("split.mod", "var x{1..70} binary; var miss{1..8} >= 0; minimize z: sum{i in 1..8} miss[i];\n"
                                  "c{i in 1..8}: sum{j in 1..70} floor(Uniform(0, 100)) * x[j] + miss[i] = 1700; end;");
        tab("progress")();
        QTimer::singleShot(5000, [this] { studio_.trigger("run.stop"); });
        time("Watch five seconds of branch-and-bound", "other", [this] { studio_.trigger("run.run"); });
    }

    void keptRun() {
        QFile::copy(model_, studio_.path("kept.mod"));
        const QString project = studio_.write(
            "kept.mpproj",
            R"({"format": "mathprog-project", "version": 1, "runs": [{"name": "A", "model": "kept.mod"}]})");
        const ResultsFile file(toPath(project));
        RunListener silent;
        RunRecipe recipe{loadProject(toPath(project)).runs.front()};
        recipe.stamp({{recipe.run.model.string()}}, {});
        file.keep({newRunId(), recipe}, mathprog::run({.model = {recipe.run.model.string()}}, silent, {}));
        tab("variables")();
        time(
            "Open a project, and show its kept run", "change", [&] { studio_.window.openFiles({project}); },
            [this] { return view_.grid() && view_.grid()->table().name == "make"; });
        studio_.trigger("project.close");
    }

    void network() {
        studio_.open(
            "arcs.mod",
            "set N := 1..1000; set A := setof{i in N, k in {1, 2, 31, 32, 33}} (i, (i + k - 1) mod 1000 + 1);\n"
            "var flow{(i, j) in A} >= 1 + i * j mod 7, <= 7; minimize z: sum{(i, j) in A} flow[i, j]; end;");
        const PictureView& picture = view_.chart().pictureView();
        const auto isDrawn = [&] { return picture.scene() && picture.scene()->marks.size() >= 5000; };
        time("Run a model with 5,000 arcs", "other", [this] { studio_.trigger("run.run"); });
        time(
            "Open its network", "open",
            [this] { studio_.find<SolutionPanel>()->showView({.kind = ViewKind::Network, .declaration = "flow"}); },
            isDrawn);
        for (const auto& [step, key] :
             {std::pair("Zoom into the network", Qt::Key_Plus), {"Pan it", Qt::Key_Left}, {"Pan it again", Qt::Key_Up}})
            time(
                step, "change", [this, key] { QTest::keyClick(&view_.chart().pictureView(), key); },
                [&] { return picture.scene() != nullptr; });
    }

    QString model_;
    Studio studio_;
    GridView& view_ = studio_.find<SolutionPanel>()->view();
    ConstraintsPanel& rows_ = *studio_.find<ConstraintsPanel>();
};

} // namespace

void timeSteps() {
    ViewBench(QApplication::arguments().value(1, VIEWS_MODEL)).run();
}

} // namespace mathprog::ui
