#include "engine/lessons/simplex/simplex_tables.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

using StepLook = StepTable::Cell::Look;

/// Lines of a label, terms, a relation and a right side. While there are few variables, each has a column of its own.
class EquationTable {
public:
    explicit EquationTable(std::vector<std::string> names) : names_(std::move(names)) {
        table_.isAlgebra = true;
        table_.columns.resize((isPacked() ? 2 : names_.size()) + 3);
        table_.columns.front().align = StepTable::Align::Left;
        table_.columns[table_.columns.size() - 2].align = StepTable::Align::Centre;
    }

    /// In the next line, the terms from `first` on are multiples of M.
    void penaliseFrom(std::size_t first) { firstPenalised_ = first; }

    /// Terms from `firstNew` on stand out.
    void add(Message label, const std::vector<Fraction>& coefficients, std::string_view relation,
             std::string_view right, std::size_t firstNew) {
        const bool isFirstConstraint = added_ == 1;
        ++added_;
        const std::size_t firstPenalised = std::exchange(firstPenalised_, std::nullopt).value_or(names_.size());
        const auto startLine = [&](Message heading, bool ruled) {
            table_.lines.push_back({std::vector<StepTable::Cell>(table_.columns.size()), ruled});
            table_.lines.back().cells.front() = {std::move(heading), StepLook::Label};
        };
        startLine(std::move(label), isFirstConstraint);
        std::size_t count = 0;
        const auto total = static_cast<std::size_t>(
            std::count_if(coefficients.begin(), coefficients.begin() + static_cast<std::ptrdiff_t>(firstNew),
                          [](const Fraction& one) { return !one.isZero(); }));
        for (std::size_t column = 0; column < names_.size(); ++column) {
            if (coefficients[column].isZero())
                continue;
            const bool isNew = column >= firstNew;
            const std::size_t packedColumn = isNew ? 1 : 0;
            if (isPacked() && count + 1 < total && count > 0 && count % termsInLine == 0)
                startLine({}, false);
            StepTable::Cell& cell = table_.lines.back().cells[1 + (isPacked() ? packedColumn : column)];
            std::string terms = cell.text.text();
            terms += terms.empty() ? "" : " ";
            terms += markedTerm(coefficients[column],
                                column < firstPenalised ? names_[column]
                                                        : markedName("M").append(" ").append(names_[column]),
                                count == 0);
            ++count;
            cell = StepTable::Cell::of(terms, isNew ? StepLook::Strong : StepLook::Plain);
        }
        std::vector<StepTable::Cell>& cells = table_.lines.back().cells;
        if (count == 0 && !names_.empty())
            cells[1] = StepTable::Cell::of("0");
        cells[cells.size() - 2] = StepTable::Cell::of(relation);
        cells.back() = StepTable::Cell::of(right);
    }

    void addObjective(Sense sense, const std::string& name, const std::vector<Fraction>& costs,
                      const Fraction& constant) {
        add((sense == Sense::Maximize ? Message::tr("maximize %1") : Message::tr("minimize %1")).with(name), costs, "",
            markedTerm(constant, "", false), names_.size());
    }

    StepTable take() { return std::move(table_); }

private:
    static constexpr std::size_t termsInLine = 4;

    bool isPacked() const { return names_.size() > 6; }

    std::vector<std::string> names_;
    std::size_t added_ = 0;
    std::optional<std::size_t> firstPenalised_;
    StepTable table_;
};

} // namespace

StepTable statedProblemTable(const SmallProblem& problem) {
    std::vector<std::string> names;
    std::vector<Fraction> costs;
    for (const SmallProblem::Variable& variable : problem.variables) {
        names.push_back(markedName(variable.name));
        costs.push_back(variable.cost);
    }
    EquationTable table(names);
    table.addObjective(problem.sense, markedObjective(problem), costs, problem.constant);
    for (const SmallProblem::Row& row : problem.rows) {
        const auto add = [&](const char* relation, const Fraction& right) {
            table.add(Message::verbatim(markedName(row.name)), row.coefficients, relation, markedNumber(right),
                      names.size());
        };
        if (row.bounds.lower)
            add(row.bounds.isFixed() ? "=" : "≥", *row.bounds.lower);
        if (row.bounds.upper && !row.bounds.isFixed())
            add("≤", *row.bounds.upper);
    }
    return table.take();
}

Message statedBounds(const SmallProblem& problem) {
    std::string list;
    bool usual = true;
    for (const SmallProblem::Variable& variable : problem.variables) {
        appendListed(list, markedBounds(variable.bounds, markedName(variable.name)));
        usual = usual && variable.bounds.lower == 0 && !variable.bounds.upper;
    }
    return usual ? Message::tr("Every variable is at least 0 already.") : Message::tr("The bounds are %1.").with(list);
}

namespace {

StepTable substitutionTable(const SimplexTrace& trace) {
    using enum StepTable::Align;
    StepTable table{{{Left}, {Left, true}, {Left, true}}};
    table.lines.push_back({{{Message::tr("Bounds"), StepLook::Label},
                            {Message::tr("Substitution"), StepLook::Label},
                            {Message::tr("At least 0"), StepLook::Label}}});
    for (std::size_t index = 0; index < trace.problem.variables.size(); ++index) {
        const StandardForm::Substitution& substitution = trace.form.substitutions[index];
        if (substitution.kind == StandardForm::Substitution::Kind::Same)
            continue;
        const std::string name = markedName(trace.problem.variables[index].name);
        std::string sum =
            substitution.terms.empty() ? markedNumber(substitution.offset) : markedTerm(substitution.offset, "", true);
        std::string fresh;
        for (const auto& [column, factor] : substitution.terms) {
            const bool first = sum.empty();
            sum.append(first ? "" : " ").append(markedTerm(factor, trace.form.columnNames[column], first));
            appendListed(fresh, trace.form.columnNames[column]);
        }
        table.lines.push_back(
            {{StepTable::Cell::of(markedBounds(trace.problem.variables[index].bounds, name)),
              StepTable::Cell::of(std::string(name).append(" = ").append(sum)), StepTable::Cell::of(fresh)},
             table.lines.size() == 1});
    }
    return table;
}

StepTable standardFormTable(const StandardForm& form, bool withArtificials, bool usesBigM) {
    std::vector<std::string> names = form.columnNames;
    if (!withArtificials)
        names.resize(form.firstArtificial);
    EquationTable table(names);
    if (withArtificials && usesBigM) {
        std::vector<Fraction> costs = form.costs;
        costs.resize(form.firstArtificial);
        costs.resize(names.size(), form.sense == Sense::Maximize ? -1 : 1);
        table.penaliseFrom(form.firstArtificial);
        table.addObjective(form.sense, form.objectiveName, costs, form.constant);
    } else if (withArtificials) {
        std::vector<Fraction> sum(form.firstArtificial);
        sum.resize(names.size(), 1);
        table.addObjective(Sense::Minimize, form.standInName, sum, 0);
    } else {
        table.addObjective(form.sense, form.objectiveName, form.costs, form.constant);
    }
    for (const StandardForm::Equation& equation : form.equations)
        table.add(Message::verbatim(markedName(equation.name)), equation.coefficients, "=",
                  markedNumber(equation.right), withArtificials ? form.firstArtificial : form.firstSlack);
    return table.take();
}

/// How to read the first table of a layout.
std::vector<Message> layoutSentences(Sense sense, const SimplexStyle& style) {
    const bool raises = sense == Sense::Maximize;
    if (style.layout == SimplexLayout::Dictionary)
        return {};
    if (style.layout == SimplexLayout::Revised)
        return {Message::tr("The revised method keeps only B⁻¹, the inverse of the basic columns. It gives the values "
                            "B⁻¹b, and with the basic costs the prices y."),
                Message::tr("Below, each other variable has its cost c and its column a as the equations state them. "
                            "One unit of it changes the objective by c − y a.")};
    if (style.objectiveOnTop)
        return {
            raises
                ? Message::tr(
                      "The top row has the objective's terms moved to the left, so a negative entry there shows a way to raise it.")
                : Message::tr(
                      "The top row has the objective's terms moved to the left, so a positive entry there shows a way to lower it.")};
    return {
        raises
            ? Message::tr(
                  "The last row has the objective's terms moved to the left, so a negative entry there shows a way to raise it.")
            : Message::tr(
                  "The last row has the objective's terms moved to the left, so a positive entry there shows a way to lower it.")};
}

} // namespace

StepPage simplexPage(const SimplexTrace& trace, const SimplexStep& step, const SimplexStyle& style) {
    using Kind = SimplexStep::Kind;
    StepPage page{step.words};
    std::vector<Message>& sentences = page.words.sentences;
    if (step.kind == Kind::Problem) {
        page.table = statedProblemTable(trace.problem);
        sentences.insert(sentences.begin() + 1, statedBounds(trace.problem));
    } else if (step.kind == Kind::Substitutions) {
        page.table = substitutionTable(trace);
    } else if (step.kind == Kind::Ranges) {
        page.table = rangesTable(trace.ranges);
    } else if (step.kind == Kind::Range) {
        // Its words speak of a tableau's rows and columns.
        page.table = basisTable(trace.form, step, {.objectiveOnTop = style.objectiveOnTop});
    } else if (!step.tableau) {
        page.table = standardFormTable(trace.form, step.kind == Kind::Artificials, trace.usesBigM);
    } else {
        page.table = basisTable(trace.form, step, style);
        const SimplexStep& first = *std::ranges::find(trace.steps, Kind::Basis, &SimplexStep::kind);
        if (step.tableau == first.tableau && step.words.title.id() == first.words.title.id()) {
            const std::vector<Message> layout = layoutSentences(step.tableau->sense, style);
            sentences.insert(sentences.begin() + 1, layout.begin(), layout.end());
        }
        if (step.pivot && style.layout == SimplexLayout::Revised)
            sentences.front() = Message::tr(
                "The row operations that make B⁻¹a into a unit column have made the old inverse into the new one.");
    }
    return page;
}

std::vector<SimplexStep> handoutSteps(const SimplexTrace& trace) {
    using Kind = SimplexStep::Kind;
    std::vector<SimplexStep> merged;
    for (const SimplexStep& step : trace.steps) {
        if (!step.tableau || step.kind == Kind::Basis) {
            merged.push_back(step);
            continue;
        }
        // The ranges' working goes below their table.
        if (step.kind == Kind::Range && merged.back().kind != Kind::Ranges)
            merged.push_back(trace.steps.back());
        if (step.kind == Kind::Ranges)
            continue;
        SimplexStep& last = merged.back();
        StepWords& words = last.words;
        words.sentences.insert(words.sentences.end(), step.words.sentences.begin(), step.words.sentences.end());
        words.remarks.insert(words.remarks.end(), step.words.remarks.begin(), step.words.remarks.end());
        if (step.kind != Kind::Range)
            last = {step.kind, std::move(words), step.tableau,    step.method,
                    step.row,  step.column,      step.pathLength, last.pivot};
    }
    return merged;
}

} // namespace mathprog
