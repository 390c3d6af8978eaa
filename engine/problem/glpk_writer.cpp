#include "engine/problem/writers.h"

namespace mathprog {
namespace {

using Kind = Bounds::Kind;

void addBounds(FileText& text, const Bounds& bounds) {
    switch (bounds.kind()) {
    case Kind::Free: text.line(" f"); break;
    case Kind::Lower: text.line(" l ", bounds.lower); break;
    case Kind::Upper: text.line(" u ", bounds.upper); break;
    case Kind::Double: text.line(" d ", bounds.lower, ' ', bounds.upper); break;
    case Kind::Fixed: text.line(" s ", bounds.lower); break;
    }
}

/// Writes, for each row or column, what `describe` adds and then its name.
template <class Describe>
void writeLines(const FileNames& names, const Lines& lines, char letter, ProblemOutput& output, Describe describe) {
    output.write(lines.size(), [&](FileText& text, std::size_t first, std::size_t last) {
        std::string name;
        for (std::size_t index = first; index < last; ++index) {
            describe(text, index);
            name.clear();
            names.append(name, lines, index);
            if (!name.empty())
                text.line("n ", letter, ' ', index + 1, ' ', name);
        }
    });
}

} // namespace

void writeGlpk(const FileNames& names, ProblemOutput& output) {
    const Problem& problem = names.problem();
    const bool isMip = problem.hasIntegers();
    output.line("p ", isMip ? "mip " : "lp ", problem.sense == Sense::Minimize ? "min " : "max ", problem.rows.size(),
                ' ', problem.columns.size(), ' ', problem.entryValues.size());
    if (const std::string name = names.problemName(); !name.empty())
        output.line("n p ", name);
    if (const std::string name = names.objectiveName(); !name.empty())
        output.line("n z ", name);

    // The format's defaults are left out: a row equal to 0, and a binary or, in an LP, a non-negative column.
    writeLines(names, problem.rows, 'i', output, [&](FileText& text, std::size_t row) {
        const Bounds& bounds = problem.rows.bounds[row];
        if (bounds.lower != 0 || bounds.upper != 0)
            addBounds(text << "i " << row + 1, bounds);
    });
    writeLines(names, problem.columns, 'j', output, [&](FileText& text, std::size_t column) {
        const Bounds& bounds = problem.columns.bounds[column];
        if (isMip ? problem.isBinary(column) : bounds.isNonNegativity())
            return;
        text << "j " << column + 1;
        if (isMip)
            text << (problem.isInteger[column] ? " i" : " c");
        addBounds(text, bounds);
    });

    if (problem.objectiveConstant != 0)
        output.line("a 0 0 ", problem.objectiveConstant);
    const Buffer<double> costs = problem.costs();
    output.each(costs.size(), [&](FileText& text, std::size_t column) {
        if (costs[column] != 0)
            text.line("a 0 ", column + 1, ' ', costs[column]);
    });
    output.each(
        problem.rows.size(),
        [&](FileText& text, std::size_t row) {
            for (std::size_t entry = problem.rowStarts[row]; entry < problem.rowStarts[row + 1]; ++entry)
                text.line("a ", row + 1, ' ', problem.entryColumns[entry] + 1, ' ', problem.entryValues[entry]);
        },
        problem.rowStarts.data());
    output.line("e o f");
}

} // namespace mathprog
