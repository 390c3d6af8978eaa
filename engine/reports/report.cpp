#include "engine/reports/report.h"

#include "engine/data/member_pattern.h"
#include "engine/eval/interpreter/make_instance.h"
#include "engine/pictures/chart.h"
#include "engine/reports/range_tables.h"
#include "engine/reports/result_tables.h"
#include "engine/reports/series_tables.h"
#include "engine/reports/svg_scene.h"
#include "engine/run/run.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <array>
#include <charconv>
#include <cmath>

namespace mathprog {
namespace {

struct Verdict {
    Report::Tone tone;
    Message status;
    /// For a run without an objective value.
    Message headline;
};

Verdict verdictOn(const RunResult& run) {
    using enum Report::Tone;
    if (!run.solution)
        return {Neutral, Message::tr("Generated"), Message::tr("Not solved")};
    switch (run.solution->status) {
    case SolutionStatus::Optimal: return {Good, Message::tr("Optimal"), Message::tr("All constraints hold")};
    case SolutionStatus::Feasible: return {Warning, Message::tr("Feasible"), Message::tr("All constraints hold")};
    case SolutionStatus::Infeasible: return {Bad, Message::tr("Infeasible"), Message::tr("No solution exists")};
    case SolutionStatus::Unbounded: return {Bad, Message::tr("Unbounded"), Message::tr("No best solution exists")};
    case SolutionStatus::Undefined: break;
    }
    return {Warning, Message::tr("Not solved"), Message::tr("No solution was found")};
}

/// The problem's name is glpsol's, which ends at a hyphen, a blank or a letter beyond ASCII. A title is whole.
std::string titleOf(const Problem& problem, const Translate& translate) {
    const std::vector<Block>& blocks = problem.columns.blocks;
    if (const SourceFile* model = blocks.empty() ? nullptr : blocks.front().statement.file;
        model && problemName(model->name()) == problem.name)
        return std::filesystem::path(model->name()).stem().string();
    return problem.name.empty() ? Message::tr("Result").text(translate) : problem.name;
}

Report headOf(const RunResult& run, const ExportContext& context) {
    const Translate& translate = context.translate;
    const ExportFacts facts = factsOf(run, context);
    const Verdict verdict = verdictOn(run);
    Report report{titleOf(*run.problem, translate), verdict.status.text(translate), verdict.tone,
                  verdict.headline.text(translate)};
    if (facts.value)
        report.headline = (facts.objective.empty() ? Message::tr("objective").text(translate) : facts.objective) +
                          " = " + numberText(*facts.value);
    std::vector<std::string> parts = {
        Message::tr("Constraints: %1").with(linesWithoutObjectives(run.problem->rows).size()).text(translate),
        Message::tr("Variables: %1").with(run.problem->columns.size()).text(translate)};
    if (!facts.sense.empty())
        parts.insert(parts.begin(),
                     (run.problem->sense == Sense::Minimize ? Message::tr("Minimize") : Message::tr("Maximize"))
                         .text(translate));
    report.details.push_back(joined(parts, " · "));
    if (!facts.solver.empty())
        report.details.push_back(Message::tr("Solver: %1").with(facts.solver).text(translate));
    for (const Override& one : facts.overrides)
        report.details.push_back(Message::tr("Override: %1").with(overrideText(one)).text(translate));
    if (run.explanation)
        report.details.push_back(run.explanation->message.text(translate));
    return report;
}

PlotKind fittingKind(const Grid& grid) {
    constexpr std::size_t fewLabels = 12;
    const GridLayout& layout = grid.layout();
    if (layout.isPivot() && (grid.bodyColumns() > 10 || grid.filledCount() > 240))
        return PlotKind::HeatMap;
    if (layout.rows.size() == 1 && grid.table().dimensions[layout.rows.front()].isNumeric() &&
        grid.bodyRows() > fewLabels)
        return PlotKind::Lines;
    return layout.isPivot() && layout.totals ? PlotKind::StackedBars : PlotKind::Bars;
}

void addChart(ReportSection& section, const Grid& grid, const Translate& translate) {
    if (grid.filledCount() < 2 || grid.largest() == 0 || grid.layout().field == Field::Status ||
        grid.layout().field == Field::Kind)
        return;
    const auto plot = std::make_shared<Plot>(plotOf(grid, fittingKind(grid), translate));
    if (!plot->hasNumbers())
        return;
    section.chartNote = joined(std::exchange(plot->notes, {}), " · ");
    section.chart = svgOf(ChartPicture(plot).scene({.showsTitle = false}));
}

/// To seven digits, or to a whole number where that has more.
double roundedForReading(double value) {
    if (std::abs(value) >= 1e7 && std::abs(value) < 1e15)
        return std::round(value);
    std::array<char, numberTextSize> digits;
    const char* const end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::scientific, 6).ptr;
    return parseNumber({digits.data(), end}).value_or(value);
}

Message captionOf(const ExportTable& table) {
    Message kind = table.kind == "variable"    ? Message::tr("Variable")
                   : table.kind == "objective" ? Message::tr("Objective")
                                               : Message::tr("Constraint");
    return table.rowCount == 1 ? kind : Message::tr("%1 · %2 members").with(kind, table.rowCount);
}

ReportSection sectionOf(const std::shared_ptr<const MemberTable>& members, const ExportContext& context) {
    constexpr std::size_t overviewRows = 100;
    constexpr std::size_t overviewColumns = 30;
    ReportSection section{.table = exportTableOf(members)};
    section.caption = captionOf(section.table).text(context.translate);
    if (!members->has(Field::Value) || members->size < 2)
        return section;
    const auto grid = std::make_shared<Grid>(members, defaultLayout(*members), context.stop);
    addChart(section, *grid, context.translate);
    if (grid->layout().isPivot() && grid->rowCount() <= overviewRows && grid->columnCount() <= overviewColumns)
        section.overview = exportTableOf({members->name, grid}, context.translate);
    return section;
}

void addRanges(Report& report, const RangeTables& ranges, const Translate& translate) {
    for (const ExportTable& table : ranges.tables) {
        std::vector<std::string> words = {
            Message::tr(
                "Sensitivity: how far each limit or cost can increase or decrease before the basis changes. An empty cell means no end.")
                .text(translate)};
        for (const Message& remark : ranges.remarks)
            words.push_back(remark.text(translate));
        const Message title = table.name.starts_with("_constraint") ? Message::tr("Ranges of the limits")
                                                                    : Message::tr("Ranges of the costs");
        report.sections.push_back({.title = title.text(translate), .caption = joined(words, " "), .table = table});
    }
}

} // namespace

std::size_t Report::cellCount() const {
    std::size_t cells = 0;
    for (const ReportSection& section : sections)
        cells += section.table.cellCount() + (section.overview ? section.overview->cellCount() : 0);
    return cells;
}

Report reportOf(const RunResult& run, const ExportContext& context) {
    Report report = headOf(run, context);
    for (const auto& members : memberTablesOf(run, context.stop))
        report.sections.push_back(sectionOf(members, context));
    for (ExportTable& table : seriesTablesOf(run))
        report.sections.push_back({.table = std::move(table)});
    addRanges(report, rangeTablesOf(run, context), context.translate);
    report.legend =
        Message::tr(
            "A constraint’s value is its activity, and its dual is its shadow price. A variable’s dual is its reduced cost. An empty lower or upper means no limit.")
            .text(context.translate);
    return report;
}

Report reportOf(const RunResult& run, const ShownTable& shown, const ExportContext& context) {
    Report report = headOf(run, context);
    ReportSection& section = report.sections.emplace_back();
    section.table = exportTableOf(shown, context.translate);
    if (const auto* grid = dynamic_cast<const Grid*>(shown.sheet.get())) {
        const Plot plot = plotOf(*grid, PlotKind::Bars, context.translate);
        section.caption = plot.title + " · " + plot.valueTitle;
        addChart(section, *grid, context.translate);
    }
    return report;
}

void appendReportCell(std::string& out, Symbol cell, bool rounded) {
    if (cell.isString())
        out += cell.string();
    else if (cell.isNumber())
        appendExactNumber(out, rounded ? roundedForReading(cell.number()) : cell.number());
}

} // namespace mathprog
