#include "ui/results/line_card.h"

#include "ui/results/algebra.h"
#include "ui/run/run_session.h"
#include "ui/theme/theme.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain_text.h"

namespace mathprog::ui {
namespace {

constexpr std::size_t mostTerms = 200;
constexpr int mostLines = 9;

} // namespace

LineCard::LineCard(const Theme& theme) : theme_(theme) {
    setProperty("look", "card");
    setAccessibleName(tr("The selected row as algebra"));
    setOpenLinks(false);
    document()->setDocumentMargin(11);
}

void LineCard::showLine(const LineSet& set, std::size_t line) {
    const QString name = fromUtf8(set.lines().name(line)).toHtmlEscaped();
    const QString place = RunSession::placeText(set.lines().blockOf(line).statement).toHtmlEscaped();
    setHtml(QString("<div><b>%1</b> &nbsp;<a href='statement' style='color:%2; text-decoration:none'>%3</a></div>"
                    "<div style='margin-top:6px'>%4</div>")
                .arg(name, theme_.colour(Role::Accent).name(), place, algebra(set, line)));
    fitHeight();
}

QString LineCard::algebra(const LineSet& set, std::size_t line) const {
    const Problem& problem = *set.problem;
    const Bounds& bounds = set.lines().bounds[line];
    if (set.side == Side::Variables) {
        const QString name = variable(set, fromUtf8(problem.columns.name(line)), line);
        return bounds.hasLower() || bounds.hasUpper() ? withLimits(name, bounds) : tr("%1 has no bounds").arg(name);
    }
    const QString terms = rowTerms(
        problem, line, mostTerms, [&](const QString& term, std::size_t column) { return variable(set, term, column); });
    if (line == problem.objectiveRow)
        return (problem.sense == Sense::Maximize ? "maximize " : "minimize ") + terms;
    return withLimits(terms, bounds);
}

QString LineCard::variable(const LineSet& set, const QString& text, std::size_t column) const {
    const bool zero = set.solution && withoutNoise(set.solution->columns.values[column]) == 0;
    return QString("<span style='color:%1; font-weight:%2'>%3</span>")
        .arg(theme_.colour(zero ? Role::Muted : Role::Variable).name(), set.solution && !zero ? "600" : "400",
             text.toHtmlEscaped());
}

void LineCard::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitHeight();
}

void LineCard::fitHeight() {
    const int needed = static_cast<int>(std::ceil(document()->size().height())) + 2 * frameWidth();
    setFixedHeight(std::min(needed, mostLines * fontMetrics().lineSpacing()));
}

} // namespace mathprog::ui
