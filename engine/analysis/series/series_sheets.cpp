#include "engine/analysis/series/series_sheets.h"

#include "engine/solve/series/next_best.h"

#include <algorithm>
#include <cmath>

namespace mathprog {
namespace {

/// Of the last stage that was begun.
const Solution& finalSolution(const Series& series) {
    const auto last = std::find_if(series.stages.rbegin(), series.stages.rend(),
                                   [](const Series::Stage& stage) { return stage.answer.has_value(); });
    return *last->answer->solution;
}

} // namespace

Cell StageSheet::heading(std::size_t column) const {
    switch (column) {
    case Number: return Message::tr("Priority");
    case Name: return Message::tr("Objective");
    case Status: return Message::tr("Status");
    case Optimum: return Message::tr("Best value");
    case Limit: return Message::tr("Held to");
    default: return Message::tr("Final value");
    }
}

Cell StageSheet::cell(std::size_t row, std::size_t column) const {
    const Series::Stage& stage = series_->stages[row];
    switch (column) {
    case Number: return static_cast<double>(row + 1);
    case Name: return series_->stages[0].answer->problem->rows.name(stage.objective.row);
    case Status: return stage.answer ? statusName(stage.answer->solution->status) : Message::tr("Not solved");
    case Optimum:
        return stage.answer && stage.answer->solution->hasValues() ? Cell(stage.answer->solution->objective) : Cell();
    case Limit: return stage.limit ? Cell(*stage.limit) : Cell();
    default: break;
    }
    const Solution& last = finalSolution(*series_);
    return last.hasValues() ? Cell(valueOf(stage.objective, last)) : Cell();
}

Cell SolutionSheet::heading(std::size_t column) const {
    switch (column) {
    case Number: return Message::tr("Solution");
    case Value: return Message::tr("Objective");
    case Loss: return Message::tr("Worse by");
    default: return Message::tr("Changes from the best");
    }
}

Cell SolutionSheet::cell(std::size_t row, std::size_t column) const {
    const SeriesAnswer& answer = series_->solutions[row];
    const double best = series_->solutions[0].solution->objective;
    const double loss = std::abs(answer.solution->objective - best);
    switch (column) {
    case Number: return static_cast<double>(row + 1);
    case Value: return answer.solution->objective;
    case Loss: return loss <= 1e-12 * (1 + std::abs(best)) ? 0 : loss;
    default: return changesIn(answer);
    }
}

Cell SolutionSheet::changesIn(const SeriesAnswer& answer) const {
    constexpr std::size_t mostNamed = 6;
    const std::vector<double>& best = series_->solutions[0].solution->columns.values;
    const std::vector<double>& values = answer.solution->columns.values;
    std::string text;
    std::size_t count = 0;
    for (const std::uint32_t column : declaredIntegers(*answer.problem)) {
        if (values[column] == best[column] || ++count > mostNamed)
            continue;
        text.append(count > 1 ? ", " : "").append(answer.problem->columns.name(column)).append(" = ");
        text += notation_.number(values[column]);
    }
    return count > mostNamed ? Cell(Message::tr("%1, and %2 more").with(text, count - mostNamed)) : Cell(text);
}

std::vector<const SeriesAnswer*> answersOf(const Series& series) {
    std::vector<const SeriesAnswer*> answers;
    answers.reserve(std::max(series.solutions.size(), series.stages.size()));
    for (const SeriesAnswer& solution : series.solutions)
        answers.push_back(&solution);
    for (const Series::Stage& stage : series.stages)
        if (stage.answer && series.solutions.empty())
            answers.push_back(&*stage.answer);
    return answers;
}

std::size_t placeOfResult(const Series& series) {
    return series.solutions.empty() ? answersOf(series).size() - 1 : 0;
}

std::vector<Message> remarksOn(const Series& series) {
    std::vector<Message> remarks;
    if (series.shortfall)
        remarks.push_back(*series.shortfall);
    if (series.ranked < series.solutions.size())
        remarks.push_back(Message::tr("from solution %1 on, better ones may be missing").with(series.ranked + 1));
    if (series.isExhausted)
        remarks.push_back(Message::tr("there are no more solutions that differ in an integer variable"));
    return remarks;
}

Message statusName(SolutionStatus status) {
    switch (status) {
    case SolutionStatus::Optimal: return Message::tr("Optimal");
    case SolutionStatus::Feasible: return Message::tr("Feasible");
    case SolutionStatus::Infeasible: return Message::tr("Infeasible");
    case SolutionStatus::Unbounded: return Message::tr("Unbounded");
    case SolutionStatus::Undefined: break;
    }
    return Message::tr("Not solved");
}

} // namespace mathprog
