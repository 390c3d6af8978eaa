#include "engine/reports/result_tables.h"

#include "engine/data/member_pattern.h"
#include "engine/run/run.h"
#include "engine/solve/session/programs.h"
#include "engine/text/exact_number.h"

#include <algorithm>
#include <cmath>

namespace mathprog {
namespace {

ExportColumn columnFor(Field field) {
    using enum ExportColumn::Holds;
    switch (field) {
    case Field::Value: break;
    case Field::Lower: return {"lower", Numbers};
    case Field::Upper: return {"upper", Numbers};
    case Field::Slack: return {"slack", Numbers};
    case Field::Dual: return {"dual", Numbers};
    case Field::Status: return {"status", Words};
    case Field::Kind: return {"kind", Words};
    }
    return {"value", Numbers};
}

/// Makes the rows of a table of members.
class MemberRows {
public:
    explicit MemberRows(std::shared_ptr<const MemberTable> members) : members_(std::move(members)) {}

    void fill(std::size_t member, std::span<Symbol> cells) {
        auto cell = cells.begin();
        for (const Dimension& dimension : members_->dimensions)
            *cell++ = dimension.names ? wholeName(member) : dimension.labels[dimension.keys[member]];
        if (!members_->has(Field::Value))
            *cell++ = Symbol::none();
        for (const Field field : members_->fields) {
            const Symbol value = members_->value(member, field);
            if (field == Field::Status || field == Field::Kind)
                *cell++ = word(value, field);
            else
                *cell++ = std::abs(value.number()) == noBound ? Symbol::none() : value;
        }
    }

private:
    Symbol wholeName(std::size_t member) {
        const std::string name = members_->memberName(member);
        return name.empty() ? Symbol(members_->lines[member] + 1.0) : strings_.intern(name);
    }

    Symbol word(Symbol code, Field field) {
        std::vector<Symbol>& known = field == Field::Status ? statuses_ : kinds_;
        while (static_cast<double>(known.size()) <= code.number())
            known.push_back(strings_.intern(cellText(cellOf(Symbol(static_cast<double>(known.size())), field))));
        return known[static_cast<std::size_t>(code.number())];
    }

    std::shared_ptr<const MemberTable> members_;
    StringPool strings_;
    std::vector<Symbol> statuses_;
    std::vector<Symbol> kinds_;
};

const char* kindOf(const MemberTable& members) {
    if (members.subject == Subject::Variable)
        return "variable";
    const std::optional<std::size_t> block = members.source.blockNamed(members.name);
    return block && members.source.lines().blocks[*block].isObjective ? "objective" : "constraint";
}

Symbol symbolOf(const Cell& cell, StringPool& strings, const Translate& translate) {
    if (const auto* number = std::get_if<double>(&cell))
        return std::abs(*number) < noBound ? Symbol(*number) : strings.intern(*number < 0 ? "-Infinity" : "Infinity");
    return std::holds_alternative<std::monostate>(cell) ? Symbol::none() : strings.intern(cellText(cell, translate));
}

} // namespace

const char* statusWord(SolutionStatus status) {
    switch (status) {
    case SolutionStatus::Optimal: return "optimal";
    case SolutionStatus::Feasible: return "feasible";
    case SolutionStatus::Infeasible: return "infeasible";
    case SolutionStatus::Unbounded: return "unbounded";
    case SolutionStatus::Undefined: break;
    }
    return "undefined";
}

std::string unusedName(const Problem& problem, std::string name) {
    while (std::ranges::count(problem.rows.blocks, name, &Block::name) > 0 ||
           std::ranges::count(problem.columns.blocks, name, &Block::name) > 0)
        name += '_';
    return name;
}

ExportFacts factsOf(const RunResult& run, const ExportContext& context) {
    const Problem& problem = *run.problem;
    ExportFacts facts{problem.name, run.solution ? statusWord(run.solution->status) : "generated",
                      problem.objectiveName()};
    if (problem.objectiveRow || !problem.separateCosts.empty()) {
        facts.sense = problem.sense == Sense::Minimize ? "minimize" : "maximize";
        if (run.solution && run.solution->hasValues())
            facts.value = run.solution->objective;
    }
    if (run.solvedBy != SolverOptions::Program::Glpk)
        facts.solver = programTitle(run.solvedBy);
    facts.overrides = withoutHidden(context.overrides);
    return facts;
}

std::vector<std::shared_ptr<const MemberTable>> memberTablesOf(const RunResult& run, const std::stop_token& stop) {
    std::vector<std::shared_ptr<const MemberTable>> tables;
    for (const Side side : {Side::Variables, Side::Constraints}) {
        const LineSet set(side, run.problem, run.solution);
        const std::vector<Block>& blocks = set.lines().blocks;
        if (!blocks.empty() && blocks.front().name.empty()) {
            const auto all = std::make_shared<MemberTable>(tableOfLines(set, linesWithoutObjectives(set.lines())));
            all->name = side == Side::Variables ? "variables" : "constraints";
            all->dimensions.front().name = "name";
            tables.push_back(all);
            continue;
        }
        for (std::size_t block = 0; block < blocks.size(); ++block)
            tables.push_back(std::make_shared<MemberTable>(tableOfBlock(set, block, stop)));
    }
    return tables;
}

ExportTable exportTableOf(const std::shared_ptr<const MemberTable>& members) {
    ExportTable table{members->name, kindOf(*members), {}, members->dimensions.size(), members->size};
    for (const Dimension& dimension : members->dimensions)
        table.columns.push_back({dimension.name});
    if (!members->has(Field::Value))
        table.columns.push_back(columnFor(Field::Value));
    for (const Field field : members->fields)
        table.columns.push_back(columnFor(field));
    table.fill = std::bind_front(&MemberRows::fill, std::make_shared<MemberRows>(members));
    return table;
}

ExportTable exportTableOf(const ShownTable& shown, const Translate& translate) {
    constexpr std::size_t mostCells = 500'000'000;
    const Sheet& sheet = *shown.sheet;
    if (sheet.rowCount() * sheet.columnCount() > mostCells)
        throw Failure({},
                      Message::tr("%1 rows by %2 columns are too many cells for a file; export a list, or the problem")
                          .with(sheet.rowCount(), sheet.columnCount()));
    ExportTable table{shown.name, "view", {}, sheet.labelColumns(), sheet.rowCount()};
    for (std::size_t column = 0; column < sheet.columnCount(); ++column) {
        const Cell heading = sheet.heading(column);
        const auto* number = std::get_if<double>(&heading);
        table.columns.push_back({number ? exactNumber(*number) : cellText(heading, translate)});
    }
    table.fill = [sheet = shown.sheet, strings = std::make_shared<StringPool>(), translate](std::size_t row,
                                                                                            std::span<Symbol> cells) {
        for (std::size_t column = 0; column < cells.size(); ++column)
            cells[column] = symbolOf(sheet->cell(row, column), *strings, translate);
    };
    return table;
}

ExportContent contentOf(const RunResult& run, const ExportContext& context) {
    ExportContent content{factsOf(run, context)};
    for (const auto& members : memberTablesOf(run, context.stop))
        content.tables.push_back(exportTableOf(members));
    return content;
}

} // namespace mathprog
