#include "engine/lessons/graphical/graphical_steps.h"

#include "engine/lessons/simplex/simplex_tables.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

class GraphicalTeacher {
public:
    GraphicalTeacher(const SmallProblem& problem, const std::stop_token& stop)
        : problem_(problem), stop_(stop), region_(regionOf(problem, stop)), objective_(markedObjective(problem)) {
        for (const SmallProblem::Variable& variable : problem.variables)
            names_.push_back(markedName(variable.name));
    }

    std::vector<PicturedStep> run() && {
        addAxes();
        std::size_t shown = 0;
        for (bool isEmpty = false; shown < problem_.rows.size() && !isEmpty; ++shown)
            isEmpty = !addRow(shown);
        if (region_.status == SolutionStatus::Infeasible) {
            addConflict();
            return std::move(steps_);
        }
        addCorners();
        if (region_.level.hasBoundary()) {
            addLevel();
            addAnswer();
            addTurns();
        }
        return std::move(steps_);
    }

private:
    using Cell = StepTable::Cell;
    using Look = Cell::Look;
    using Align = StepTable::Align;

    bool isFlat() const { return region_.axes() == 2; }

    static std::string tuple(const ExactPoint& point) {
        std::string list;
        for (const Fraction& coordinate : point)
            list.append(list.empty() ? "" : ",\u00a0").append(markedNumber(coordinate));
        return '(' + list + ')';
    }

    std::string stated(const Limit& limit, Limit::Relation relation) const {
        const char* sign = relation == Limit::Relation::Equal    ? " = "
                           : relation == Limit::Relation::AtMost ? " ≤ "
                                                                 : " ≥ ";
        return markedSum(limit.normal, names_) + sign + markedNumber(limit.value);
    }

    std::string nameOf(const Limit& limit) const {
        return limit.isBound ? stated(limit, limit.relation) : markedName(limit.name);
    }

    void addAxes() {
        StepWords words{
            Message::tr("The axes"),
            {Message::tr("Each variable has an axis, so that each plan is a point."), statedBounds(problem_),
             Message::tr("The shaded points keep these bounds. Each constraint will now cut some of them off.")}};
        if (problem_.hasIntegers())
            words.sentences.push_back(
                Message::tr("The method knows nothing of whole numbers. It solves the relaxation, in "
                            "which integer variables may take fractions."));
        steps_.push_back({{std::move(words), statedProblemTable(problem_)}, {.revealedRows = 0}});
    }

    /// The last few constraints, and where each crosses the axes.
    StepTable interceptTable(std::size_t row) const {
        constexpr std::size_t mostRows = 6;
        StepTable table{{{Align::Left}, {Align::Right}}};
        StepTable::Line heading{{{Message::tr("Constraint"), Look::Label}, {}}};
        for (const std::string& name : names_) {
            table.columns.push_back({Align::Centre, true});
            heading.cells.push_back({Message::tr("%1 axis").with(name), Look::Label});
        }
        table.lines.push_back(std::move(heading));
        for (const Limit& limit : region_.limits) {
            if (limit.isBound || limit.index > row || limit.index + mostRows <= row)
                continue;
            StepTable::Line line{{Cell::of(nameOf(limit), Look::Label), Cell::of(stated(limit, limit.relation))},
                                 table.lines.size() == 1};
            for (const Fraction& coefficient : limit.normal)
                line.cells.push_back(coefficient.isZero() ? Cell::of("–", Look::Quiet)
                                                          : Cell::of(markedNumber(limit.value / coefficient)));
            table.markedLine = table.lines.size();
            table.lines.push_back(std::move(line));
        }
        return table;
    }

    /// Tells how a limit is drawn, and asks about it at the step before.
    void explain(const Limit& limit, StepWords& words) {
        std::vector<StepQuestion>& questions = steps_.back().questions;
        const std::string boundary = stated(limit, Limit::Relation::Equal);
        std::string crossings;
        ExactPoint test(region_.axes());
        for (std::size_t axis = 0; axis < region_.axes(); ++axis) {
            if (limit.normal[axis].isZero())
                continue;
            ExactPoint crossing(region_.axes());
            crossing[axis] = limit.value / limit.normal[axis];
            if (limit.value.isZero() && !crossings.empty())
                break;
            test[axis] = limit.value.isZero() ? 1 : 0;
            appendListed(crossings, tuple(crossing));
            questions.push_back(
                {.name = Message::tr("Your turn: where is %1?").with(nameOf(limit)),
                 .text = Message::tr("At which value does %1 cross the %2 axis?").with(boundary, names_[axis]),
                 .number = crossing[axis],
                 .hint = Message::tr("On that axis, all else is 0. Solve for %1.").with(names_[axis]),
                 .solution = Message::verbatim(tuple(crossing))});
        }
        words.sentences.push_back((isFlat() ? Message::tr("Draw the line %1. It meets the axes at %2.")
                                            : Message::tr("Draw the plane %1. It meets the axes at %2."))
                                      .with(boundary, crossings));
        if (limit.relation == Limit::Relation::Equal) {
            words.sentences.push_back(Message::tr("This is an equation, so only the points on it are allowed."));
            return;
        }
        const bool holds = limit.holdsAt(test);
        const Message side =
            (holds ? Message::tr("At %1 the left side is %2, which is allowed. So that side stays.")
                   : Message::tr("At %1 the left side is %2, which is not allowed. So the other side stays."))
                .with(tuple(test), markedNumber(limit.activity(test)));
        words.sentences.push_back(side);
        questions.push_back(
            {Message::tr("Your turn: which side stays?"),
             Message::tr("Which side does %1 allow?").with(stated(limit, limit.relation)),
             {{Message::tr("That of %1").with(tuple(test)), holds ? std::nullopt : std::optional(side), 0},
              {Message::tr("The other"), holds ? std::optional(side) : std::nullopt, 1}}});
    }

    /// Returns whether any point is left.
    bool addRow(std::size_t row) {
        std::vector<Limit> limits = region_.limits;
        std::erase_if(limits, [&](const Limit& limit) { return !limit.isBound && limit.index > row; });
        const Region sofar = regionOf(problem_, std::move(limits), stop_);
        StepWords words{Message::tr("Constraint %1 of %2: %3")
                            .with(row + 1, problem_.rows.size(), markedName(problem_.rows[row].name))};
        bool cutsOff = false;
        for (std::size_t number = 0; number < sofar.limits.size(); ++number) {
            const Limit& limit = sofar.limits[number];
            if (limit.isBound || limit.index != row)
                continue;
            cutsOff = cutsOff || sofar.parts[number] != Region::Part::Redundant;
            if (limit.hasBoundary())
                explain(limit, words);
            else
                words.sentences.push_back(Message::tr("It has no variable, so there is nothing to draw."));
        }
        if (!cutsOff)
            words.remarks.push_back({StepRemark::Tone::Warning, Message::tr("Redundant"),
                                     Message::tr("It cuts off no point that was still allowed.")});
        steps_.push_back({{std::move(words), interceptTable(row)}, {.revealedRows = row + 1}});
        return sofar.dimension >= 0;
    }

    void addConflict() {
        std::string conflict;
        for (std::size_t number = 0; number < region_.limits.size(); ++number)
            if (region_.parts[number] == Region::Part::InConflict)
                appendListed(conflict, nameOf(region_.limits[number]));
        steps_.push_back({{{Message::tr("No point is left"),
                            {},
                            {{StepRemark::Tone::Bad, Message::tr("Infeasible"),
                              Message::tr("No point satisfies all of: %1.").with(conflict)}}},
                           statedProblemTable(problem_)}});
    }

    /// `costs` are empty for a table without the objective's values.
    StepTable cornerTable(const ExactPoint& costs, bool marksBest) const {
        if (region_.corners.empty())
            return statedProblemTable(problem_);
        const Limit form{costs};
        StepTable table{{{Align::Left}, {Align::Left, true}}};
        table.lines.push_back({{{Message::tr("Corner"), Look::Label}, {Message::tr("Where these meet"), Look::Label}}});
        if (!costs.empty()) {
            table.columns.push_back({Align::Right, true});
            table.lines[0].cells.push_back(Cell::of(objective_, Look::Label));
        }
        for (const std::size_t number : cornersInTurn(region_)) {
            const Region::Corner& corner = region_.corners[number];
            const bool isBest = marksBest && form.activity(corner.at) == form.activity(region_.optimum);
            std::string meeting;
            for (const std::size_t limit : corner.limits)
                appendListed(meeting, nameOf(region_.limits[limit]));
            const Look look = isBest ? Look::Strong : Look::Plain;
            StepTable::Line line{{Cell::of(tuple(corner.at), look), Cell::of(meeting, Look::Label)},
                                 table.lines.size() == 1};
            if (!costs.empty())
                line.cells.push_back(
                    Cell::of((isBest ? "★ " : "") + markedNumber(form.activity(corner.at) + region_.constant), look));
            table.lines.push_back(std::move(line));
        }
        return table;
    }

    void addCorners() {
        StepWords words{Message::tr("The corners"), {Message::tr("What is left is the feasible region.")}};
        if (region_.corners.empty())
            words.sentences.push_back(Message::tr("It contains a whole line, so it has no corner."));
        else
            words.sentences.push_back(
                Message::tr("To find a corner, solve the equations of the boundaries that meet there. If there "
                            "is an optimum, then a corner is optimal."));
        if (!region_.level.hasBoundary())
            words.remarks.push_back({StepRemark::Tone::Good, Message::tr("Optimal"),
                                     Message::tr("The model has no objective, so any feasible point will do.")});
        steps_.push_back({{std::move(words), cornerTable({}, false)}});
    }

    void addLevel() {
        constexpr std::size_t mostAsked = 8;
        if (region_.corners.empty())
            return;
        const std::string formula = markedSum(region_.level.normal, names_) + (region_.constant.isZero() ? "" : " ") +
                                    markedTerm(region_.constant, "", false);
        StepQuestion which{
            Message::tr("Your turn: which corner is optimal?"),
            Message::tr("Move the objective in the direction of its arrows, as far as the region allows.")};
        for (const std::size_t number : cornersInTurn(region_)) {
            const Region::Corner& corner = region_.corners[number];
            if (steps_.back().questions.size() < mostAsked)
                steps_.back().questions.push_back(
                    {.name = Message::tr("Your turn: what is this corner worth?"),
                     .text = Message::tr("What is %1 at %2?").with(objective_, tuple(corner.at)),
                     .number = corner.objective,
                     .hint = Message::tr("Put the coordinates into %1.").with(formula),
                     .solution = Message::verbatim(objective_ + " = " + markedNumber(corner.objective))});
            const Message fault = Message::tr("There %1 is %2, and another corner does better.")
                                      .with(objective_, markedNumber(corner.objective));
            which.choices.push_back(
                {Message::verbatim(tuple(corner.at)), corner.isOptimal ? std::nullopt : std::optional(fault), number});
        }
        // A line through a middling corner crosses the region, where that through the worst would only touch it.
        std::vector<Region::Corner> ranked = region_.corners;
        std::ranges::sort(ranked, {}, [&](const Region::Corner& corner) { return region_.meritAt(corner.at); });
        const Region::Corner& start = ranked[(ranked.size() - 1) / 2];
        steps_.push_back(
            {{{Message::tr("The objective"),
               {Message::tr("All points with %1 = %2 are as good as each other. They are drawn dashed.")
                    .with(formula, markedNumber(start.objective)),
                Message::tr("Each other value gives a parallel, and the arrows point to the better ones.")}},
              cornerTable(region_.level.normal, false)},
             {.path = {start.at}}});
        if (region_.status == SolutionStatus::Optimal && which.choices.size() > 1)
            steps_.back().questions.push_back(std::move(which));
    }

    PictureOverlay atOptimum(ExactPoint costs = {}) const {
        return {.path = {region_.optimum}, .incumbent = region_.optimum, .costs = std::move(costs)};
    }

    void addAnswer() {
        if (region_.status == SolutionStatus::Unbounded) {
            steps_.push_back({{{Message::tr("No optimum"),
                                {},
                                {{StepRemark::Tone::Bad, Message::tr("Unbounded"),
                                  Message::tr("%1 improves without end in the direction %2, so no corner is optimal.")
                                      .with(objective_, tuple(region_.ray))}}},
                               cornerTable(region_.level.normal, false)},
                              steps_.back().overlay});
            return;
        }
        const Fraction value = region_.objectiveAt(region_.optimum);
        StepWords words{
            Message::tr("The optimum"),
            {Message::tr("Here the objective only touches the region. Any further, and no feasible point is left.")},
            {{StepRemark::Tone::Good, Message::tr("Optimal"),
              Message::tr("%1 is %2 at %3.")
                  .with(objective_, markedNumber(value), markedPoint(problem_, region_.optimum))}}};
        addAsDecimal(words.sentences, objective_, value);
        if (region_.optimalDimension > 0)
            words.remarks.push_back(
                {StepRemark::Tone::Warning, Message::tr("More than one optimum"),
                 Message::tr("The objective is parallel to a side of the region, and all of that side is optimal.")});
        steps_.push_back({{std::move(words), cornerTable(region_.level.normal, true)}, atOptimum()});
    }

    void addTurns() {
        if (region_.status != SolutionStatus::Optimal || region_.corners.empty())
            return;
        for (std::size_t axis = 0; axis < region_.axes(); ++axis) {
            const ExactBounds range = costRangeOf(region_, axis);
            for (const std::optional<Fraction>& end : {range.lower, range.isFixed() ? std::nullopt : range.upper}) {
                if (!end)
                    continue;
                ExactPoint costs = region_.level.normal;
                costs[axis] = *end;
                StepWords words{
                    Message::tr("Turning the objective: the cost of %1 is %2").with(names_[axis], markedNumber(*end)),
                    {Message::tr("A change in one cost turns the objective about the optimum. As %1, it lies along an "
                                 "edge, whose points are all equally good.")
                         .with(markedSum(costs, names_)),
                     Message::tr("So %1 stays optimal while the cost of %2 is from %3 to %4.")
                         .with(tuple(region_.optimum), names_[axis], range.lower ? markedNumber(*range.lower) : "−∞",
                               range.upper ? markedNumber(*range.upper) : "∞")}};
                steps_.push_back({{std::move(words), cornerTable(costs, true)}, atOptimum(costs)});
            }
        }
    }

    const SmallProblem& problem_;
    const std::stop_token& stop_;
    Region region_;
    std::string objective_;
    std::vector<std::string> names_;
    std::vector<PicturedStep> steps_;
};

} // namespace

std::vector<PicturedStep> graphicalSteps(const SmallProblem& problem, const std::stop_token& stop) {
    std::vector<PicturedStep> steps = GraphicalTeacher(problem, stop).run();
    for (PicturedStep& step : steps)
        step.overlay.namesCorners = true;
    return steps;
}

} // namespace mathprog
