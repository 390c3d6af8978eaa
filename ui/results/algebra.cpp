#include "ui/results/algebra.h"

#include "ui/widgets/numbers.h"
#include "ui/widgets/plain_text.h"

#include <QCoreApplication>

namespace mathprog::ui {
namespace {

bool isRange(const Bounds& bounds) {
    return bounds.hasLower() && bounds.hasUpper() && bounds.lower != bounds.upper;
}

void appendSign(QString& text, double value) {
    if (!text.isEmpty())
        text += value < 0 ? " − " : " + ";
    else if (value < 0)
        text += "−";
}

} // namespace

QString limitText(const Bounds& bounds) {
    if (isRange(bounds))
        return shownNumber(bounds.lower) + " … " + shownNumber(bounds.upper);
    if (bounds.hasLower())
        return (bounds.hasUpper() ? "= " : "≥ ") + shownNumber(bounds.lower);
    return bounds.hasUpper() ? "≤ " + shownNumber(bounds.upper) : QString();
}

QString withLimits(const QString& expression, const Bounds& bounds) {
    if (isRange(bounds))
        return shownNumber(bounds.lower) + " ≤ " + expression + " ≤ " + shownNumber(bounds.upper);
    return (expression + ' ' + limitText(bounds)).trimmed();
}

QString rowTerms(const Problem& problem, std::size_t row, std::size_t mostTerms, const TermWriter& write) {
    const std::size_t first = problem.rowStarts[row];
    const std::size_t count = problem.rowStarts[row + 1] - first;
    QString text;
    for (std::size_t entry = first; entry < first + std::min(count, mostTerms); ++entry) {
        const double coefficient = problem.entryValues[entry];
        const std::size_t column = problem.entryColumns[entry];
        QString term = fromUtf8(problem.columns.name(column));
        if (std::abs(coefficient) != 1)
            term.prepend(shownNumber(std::abs(coefficient)) + QChar::Nbsp);
        appendSign(text, coefficient);
        text += write ? write(term, column) : term;
    }
    if (count > mostTerms)
        text += " + … " + QCoreApplication::translate("Algebra", "(%1 more)").arg(shownCount(count - mostTerms));
    if (row == problem.objectiveRow && problem.objectiveConstant != 0) {
        appendSign(text, problem.objectiveConstant);
        text += shownNumber(std::abs(problem.objectiveConstant));
    }
    return text.isEmpty() ? "0" : text;
}

} // namespace mathprog::ui
