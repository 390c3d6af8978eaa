#include "engine/lessons/parametric/parametric_line.h"

#include "engine/eval/inspector.h"
#include "engine/lessons/lesson_draft.h"
#include "engine/lessons/simplex/simplex_steps.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace mathprog {
namespace {

using TargetKind = ParametricTarget::Kind;

/// All that may move, in one order.
template <class AnyProblem>
auto movableNumbersOf(AnyProblem& problem) {
    std::vector numbers{&problem.constant};
    const auto addBounds = [&](auto& bounds) {
        for (auto* side : {&bounds.lower, &bounds.upper})
            numbers.push_back(*side ? &**side : nullptr);
    };
    for (auto& variable : problem.variables) {
        numbers.push_back(&variable.cost);
        addBounds(variable.bounds);
    }
    for (auto& row : problem.rows)
        addBounds(row.bounds);
    return numbers;
}

SmallProblem ratesBetween(const SmallProblem& from, SmallProblem to, const Fraction& distance) {
    const std::vector<const Fraction*> before = movableNumbersOf(from);
    const std::vector<Fraction*> after = movableNumbersOf(to);
    for (std::size_t index = 0; index < after.size(); ++index)
        if (after[index])
            *after[index] = (*after[index] - *before[index]) / distance;
    return to;
}

bool haveOneShape(const SmallProblem& one, const SmallProblem& other) {
    const auto isThere = [](const Fraction* number) { return number != nullptr; };
    return std::ranges::equal(one.variables, other.variables, {}, &SmallProblem::Variable::name,
                              &SmallProblem::Variable::name) &&
           std::ranges::equal(one.rows, other.rows, {}, &SmallProblem::Row::name, &SmallProblem::Row::name) &&
           std::ranges::equal(movableNumbersOf(one), movableNumbersOf(other), {}, isThere, isThere);
}

/// A variable that is in no constraint drops out of the problem where its cost is 0.
bool lacksIdleVariable(const SmallProblem& whole, const SmallProblem& other) {
    for (std::size_t index = 0; index < whole.variables.size() && other.rows.size() == whole.rows.size(); ++index)
        if (std::ranges::count(other.variables, whole.variables[index].name, &SmallProblem::Variable::name) == 0)
            return std::ranges::all_of(whole.rows,
                                       [&](const SmallProblem::Row& row) { return row.coefficients[index].isZero(); });
    return false;
}

/// A number such as sqrt(2) has been cut to 15 digits in each.
bool agreeButForRounding(const SmallProblem& one, const SmallProblem& other) {
    return std::ranges::equal(
        movableNumbersOf(one), movableNumbersOf(other), [](const Fraction* left, const Fraction* right) {
            return !left || (*left - *right).abs() * 100'000'000'000 <= left->abs() + right->abs() + 1;
        });
}

std::optional<SmallProblem> generatedWith(RunRequest request, const std::string& name, const Fraction& value,
                                          const std::stop_token& stop) {
    constexpr std::chrono::milliseconds allowance(5000);
    std::array<char, 32> digits{};
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value.toDouble()).ptr;
    std::erase_if(request.translator.overrides, [&](const Override& other) { return other.target == name; });
    request.translator.overrides.push_back({name, std::string(digits.data(), end)});
    const LessonDraft draft = draftLesson(std::move(request), allowance, stop);
    if (!draft.problem)
        return std::nullopt;
    return whyNoSteps(*draft.problem) ? SmallProblem() : makeSmallProblem(*draft.problem);
}

/// Generates the model at values near and far, of which it may refuse some.
std::optional<Message> probeParameter(ParametricLine& line, const RunRequest& request, const std::stop_token& stop) {
    const Fraction& own = line.target.value;
    const std::string name = markedName(line.target.name);
    std::vector<Fraction> tried{own};
    for (const Fraction& value : {own + 1, own - 1, own / 2, own * 2, own + Fraction(1, 4), own * Fraction(9, 10),
                                  Fraction(0), own.abs() * 100 + 1000, own.abs() * -100 - 1000}) {
        if (std::ranges::count(tried, value) > 0)
            continue;
        tried.push_back(value);
        const std::optional<SmallProblem> other = generatedWith(request, line.target.name, value, stop);
        if (!other || lacksIdleVariable(line.problem, *other))
            continue;
        if (!haveOneShape(line.problem, *other))
            return Message::tr(
                       "%1 decides which variables, constraints or bounds there are, so no tableau can follow it.")
                .with(name);
        for (std::size_t row = 0; row < other->rows.size(); ++row)
            if (other->rows[row].coefficients != line.problem.rows[row].coefficients)
                return Message::
                    tr("%1 multiplies a variable in %2. The optimum is then a curve, and not made of straight pieces.")
                        .with(name, markedName(other->rows[row].name));
        if (line.checks++ == 0)
            line.rates = ratesBetween(line.problem, *other, value - own);
        else if (!agreeButForRounding(line.at(value), *other))
            return Message::tr("The limits and costs are not linear in %1.").with(name);
    }
    if (line.checks == 0)
        return Message::tr("The model cannot be generated with another value of %1.").with(name);
    if (line.movesCosts() && line.movesLimits())
        return Message::tr(
                   "%1 changes both costs and limits. The optimum is then a curve, and not made of straight pieces.")
            .with(name);
    return std::nullopt;
}

void addLimitTargets(std::vector<ParametricTarget>& targets, TargetKind kind, const std::string& name,
                     std::size_t index, const ExactBounds& bounds) {
    const bool isBound = kind == TargetKind::Bound;
    if (bounds.isFixed() && !isBound) {
        targets.push_back({kind, name, *bounds.lower, index, true, true});
        return;
    }
    const bool namesSide = isBound || (bounds.lower && bounds.upper);
    if (bounds.lower && !(isBound && bounds.lower->isZero()))
        targets.push_back({kind, name + (namesSide ? ".lb" : ""), *bounds.lower, index, true, false});
    if (bounds.upper)
        targets.push_back({kind, name + (namesSide ? ".ub" : ""), *bounds.upper, index, false, true});
}

void addParameterTargets(std::vector<ParametricTarget>& targets, const Inspector& inspector,
                         const std::stop_token& stop) {
    constexpr std::size_t mostMembers = 500;
    const std::size_t most = targets.size() + mostMembers;
    for (const ModelObject& object : inspector.objects()) {
        if (object.kind != ModelObject::Kind::Parameter || object.isResult || targets.size() >= most)
            continue;
        const MemberList members = inspector.members(object.name, stop, most - targets.size());
        std::vector<Symbol> tuple(members.indexNames.size());
        for (std::size_t member = 0; member < members.count; ++member) {
            const Symbol value = members.values[member];
            if (!value.isNumber() || !(std::abs(value.number()) < 1e300))
                continue;
            std::string name = object.name;
            if (!tuple.empty()) {
                members.tuples->get(member, tuple.data());
                appendSubscripts(name, tuple);
            }
            targets.push_back({TargetKind::Parameter, std::move(name), Fraction::meant(value.number())});
        }
    }
}

bool isMoving(const ExactBounds& rates) {
    return !rates.lower.value_or(0).isZero() || !rates.upper.value_or(0).isZero();
}

} // namespace

std::vector<ParametricTarget> parametricTargets(const SmallProblem& problem, const Inspector* inspector,
                                                const std::stop_token& stop) {
    std::vector<ParametricTarget> targets;
    for (std::size_t row = 0; row < problem.rows.size(); ++row)
        addLimitTargets(targets, TargetKind::Limit, problem.rows[row].name, row, problem.rows[row].bounds);
    for (std::size_t index = 0; index < problem.variables.size(); ++index)
        targets.push_back(
            {TargetKind::Cost, problem.variables[index].name + ".cost", problem.variables[index].cost, index});
    for (std::size_t index = 0; index < problem.variables.size(); ++index)
        addLimitTargets(targets, TargetKind::Bound, problem.variables[index].name, index,
                        problem.variables[index].bounds);
    if (inspector)
        addParameterTargets(targets, *inspector, stop);
    return targets;
}

SmallProblem ParametricLine::at(const Fraction& value) const {
    SmallProblem moved = problem;
    const std::vector<Fraction*> numbers = movableNumbersOf(moved);
    const std::vector<const Fraction*> changes = movableNumbersOf(rates);
    for (std::size_t index = 0; index < numbers.size(); ++index)
        if (numbers[index])
            *numbers[index] += *changes[index] * (value - target.value);
    return moved;
}

bool ParametricLine::movesCosts() const {
    return !std::ranges::all_of(rates.variables, &Fraction::isZero, &SmallProblem::Variable::cost);
}

bool ParametricLine::movesLimits() const {
    return std::ranges::any_of(rates.variables, isMoving, &SmallProblem::Variable::bounds) ||
           std::ranges::any_of(rates.rows, isMoving, &SmallProblem::Row::bounds);
}

std::variant<ParametricLine, Message> parametricLine(const SmallProblem& problem, const ParametricTarget& target,
                                                     const RunRequest* request, const std::stop_token& stop) {
    ParametricLine line{target, problem};
    if (target.kind == TargetKind::Parameter) {
        if (!request)
            return Message::tr("The model cannot be generated with another value of %1.").with(markedName(target.name));
        if (std::optional<Message> obstacle = probeParameter(line, *request, stop))
            return std::move(*obstacle);
        return line;
    }
    SmallProblem raised = problem;
    if (target.kind == TargetKind::Cost)
        raised.variables[target.index].cost += 1;
    ExactBounds& bounds =
        target.kind == TargetKind::Limit ? raised.rows[target.index].bounds : raised.variables[target.index].bounds;
    if (target.lower)
        *bounds.lower += 1;
    if (target.upper)
        *bounds.upper += 1;
    line.rates = ratesBetween(problem, std::move(raised), 1);
    return line;
}

} // namespace mathprog
