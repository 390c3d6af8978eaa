#include "engine/eval/inspect/value_origins.h"

#include "engine/eval/compile/evaluator.h"
#include "engine/eval/compile/loop.h"
#include "engine/eval/statements/statements.h"
#include "engine/eval/store/parameter.h"
#include "engine/eval/store/store.h"
#include "engine/tables/table_driver.h"

namespace mathprog {
namespace {

bool isLoneVariable(const Expr& expr) {
    return expr.op == Op::Member && expr.type == Type::Linear;
}

/// Whether a linear expression can have a term without a variable.
bool hasConstant(const Expr& expr) {
    if (expr.type != Type::Linear)
        return true;
    const auto isLinearWithConstant = [](const Expr* part) { return part->type == Type::Linear && hasConstant(*part); };
    const auto isConstant = [](const Expr* part) { return part->type != Type::Logical && hasConstant(*part); };
    if (isOneOf(expr.op, Op::Multiply, Op::Divide))
        return std::ranges::any_of(expr.operands, isLinearWithConstant);
    return isOneOf(expr.op, Op::Chain, Op::Plus, Op::Minus, Op::Sum, Op::Conditional) &&
           std::ranges::any_of(expr.operands, isConstant);
}

bool namesParameter(const Expr& expr) {
    bool names = expr.op == Op::Member && expr.declaration->kind == Statement::Kind::Parameter;
    forEachChild(expr, [&](const Expr& child) { names = names || namesParameter(child); });
    return names;
}

/// Follows the constant part of an expression to its parameters, with the derivative by each.
class LimitWalk {
public:
    using Slope = std::optional<double>;

    explicit LimitWalk(Context& context) : context_(context) {}

    void follow(const Expr& expr, Slope slope) {
        context_.tick();
        if (slope == 0 || !hasConstant(expr))
            return;
        if (expr.op == Op::Member)
            followMember(expr, slope);
        else if (!forEachTerm(expr, [&](const Expr& term, double factor) { follow(term, times(slope, factor)); }))
            followOperands(expr, slope);
    }

    std::vector<LimitData::Datum> data;

private:
    static Slope times(Slope slope, double factor) { return slope ? Slope(*slope * factor) : slope; }

    const Scalar& scalar(const Expr& expr) {
        Scalar& compiled = scalars_[&expr];
        if (!compiled)
            compiled = Compiler(context_).scalar(expr);
        return compiled;
    }

    /// Returns false for an expression that is no sum of its parts.
    bool forEachTerm(const Expr& expr, FunctionRef<void(const Expr&, double)> visit) {
        switch (expr.op) {
        case Op::Plus:
        case Op::Minus: visit(*expr.operands[0], expr.op == Op::Minus ? -1 : 1); return true;
        case Op::Chain:
            if (std::ranges::count(expr.operands, Op::Less, &Expr::join) > 0)
                return false;
            for (const Expr* term : expr.operands)
                visit(*term, term->join == Op::Subtract ? -1 : 1);
            return true;
        case Op::Sum:
            Compiler(context_).loop(*expr.indexing).forEach([&] { visit(*expr.operands[0], 1); });
            return true;
        case Op::Conditional:
            if (const std::size_t branch = Compiler(context_).test(*expr.operands[0]).run() ? 1 : 2;
                branch < expr.operands.size())
                visit(*expr.operands[branch], 1);
            return true;
        default: return false;
        }
    }

    double constantOf(const Expr& expr) {
        if (expr.type != Type::Linear)
            return scalar(expr).number();
        double sum = 0;
        if (!hasConstant(expr) || forEachTerm(expr, [&](const Expr& term, double by) { sum += by * constantOf(term); }))
            return sum;
        const double left = constantOf(*expr.operands[0]);
        return expr.op == Op::Multiply ? left * constantOf(*expr.operands[1]) : left / constantOf(*expr.operands[1]);
    }

    void followOperands(const Expr& expr, Slope slope) {
        if (expr.op == Op::Multiply) {
            follow(*expr.operands[0], times(slope, constantOf(*expr.operands[1])));
            follow(*expr.operands[1], times(slope, constantOf(*expr.operands[0])));
        } else if (expr.op == Op::Divide) {
            follow(*expr.operands[0], times(slope, 1 / constantOf(*expr.operands[1])));
            follow(*expr.operands[1], constantOf(*expr.operands[0]) == 0 ? Slope(0) : std::nullopt);
        } else if (!expr.indexing) {
            const bool picksOne = isOneOf(expr.op, Op::Min, Op::Max);
            for (const Expr* operand : expr.operands)
                if (operand->type == Type::Number && (!picksOne || constantOf(*operand) == constantOf(expr)))
                    follow(*operand, std::nullopt);
        }
    }

    void followMember(const Expr& reference, Slope slope) {
        constexpr int deepest = 12;
        const Declaration& declaration = *reference.declaration;
        if (declaration.kind != Statement::Kind::Parameter || declaration.symbolic)
            return;
        std::vector<Symbol> member;
        for (const Expr* subscript : reference.operands)
            member.push_back(scalar(*subscript).value());
        auto& parameter = context_.store.object<Parameter>(declaration);
        const double value = parameter.get(context_, {member}).number();
        if (const Expr* formula = parameter.formulaOf(member);
            formula && namesParameter(*formula) && depth_ < deepest) {
            ++depth_;
            parameter.withMember(context_, {member}, [&](Definition&) { follow(*formula, slope); });
            --depth_;
            return;
        }
        const auto [known, isNew] = places_.try_emplace(memberText(declaration.name.text(), member), data.size());
        if (isNew)
            data.push_back({std::string(declaration.name.text()), std::move(member), value, slope});
        else if (Slope& sum = data[known->second].slope; sum)
            sum = slope ? Slope(*sum + *slope) : slope;
    }

    Context& context_;
    std::unordered_map<const Expr*, Scalar> scalars_;
    std::unordered_map<std::string, std::size_t> places_;
    int depth_ = 0;
};

void followLimit(LimitWalk& walk, const Declaration& line, bool isUpper) {
    if (line.kind == Statement::Kind::Variable) {
        if (const Expr* bound = isUpper ? line.upper : line.lower)
            walk.follow(*bound, 1);
    } else if (line.operands.size() == 2) {
        walk.follow(*line.operands[1], 1);
        walk.follow(*line.operands[0], -1);
    } else if (line.operands.size() == 3) {
        walk.follow(*line.operands[isUpper == (line.relation == Op::AtMost) ? 2 : 0], 1);
        walk.follow(*line.operands[1], -1);
    }
}

/// The request of the statement that fills a parameter, with only that one's field after the keys.
std::shared_ptr<const TableRequest> tableFilling(Context& context, const Declaration& parameter) {
    for (const auto& statement : context.store.model.statements) {
        if (statement->kind != Statement::Kind::TableIn)
            continue;
        const auto& table = static_cast<const Table&>(*statement);
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            if (table.columns[column].value->declaration != &parameter)
                continue;
            auto request = std::make_shared<TableRequest>(requestFor(context, table));
            // The other fields stay, since they keep their columns out of a matrix.
            std::swap(request->fields[table.keys.size()], request->fields[table.keys.size() + column]);
            return request;
        }
    }
    return nullptr;
}

} // namespace

std::optional<ValueSource> findSource(Store& store, const Declaration& declaration, Tuple member) {
    Evaluator context(store);
    auto& parameter = store.object<Parameter>(declaration);
    ValueSource source{&declaration, parameter.origin()};
    const bool isKnown = std::cmp_equal(member.size(), declaration.subscriptCount()) && Context::completes([&] {
                             parameter.prepare(context);
                             source.table = tableFilling(context, declaration);
                         });
    if (!isKnown)
        return std::nullopt;
    if (const std::optional<DataPlace> place = parameter.placeOf(member)) {
        source.isGiven = true;
        source.place = *place;
        source.cell = place->cell;
    } else {
        const Expr* const formula = declaration.assigned ? declaration.assigned : declaration.fallback;
        source.place = formula ? formula->span : source.block.file ? source.block : declaration.name;
    }
    if (const ResolvedOverride* one = parameter.overrides().last(member)) {
        source.isOverridden = true;
        source.overlay = one->origin;
    }
    return source;
}

OverriddenValues findOverridden(Store& store, const Declaration& declaration, std::size_t most) {
    Evaluator context(store);
    auto& parameter = store.object<Parameter>(declaration);
    const OverrideList& overrides = parameter.overrides();
    OverriddenValues found;
    std::size_t passedOver = 0;
    const auto add = [&](Tuple tuple) {
        const ResolvedOverride* const last = overrides.last(tuple);
        passedOver += !last || last->origin.file;
        if (!last || last->origin.file)
            return;
        OverriddenValues::Member member{{tuple.begin(), tuple.end()}};
        member.value = parameter.get(context, {member.subscripts});
        member.isGiven = parameter.recordOf(member.subscripts).has_value();
        if (!member.isGiven)
            Context::completes([&] {
                parameter.withMember(context, {member.subscripts},
                                     [&](Definition& its) { member.fallback = parameter.plainValue(its); });
            });
        if (member.fallback != member.value || !found.overlays.empty() || declaration.assigned)
            found.members.push_back(std::move(member));
        if (found.members.size() > most)
            throw Failure({}, Message::tr("more than %1 of its values have changed").with(most));
    };
    for (const ResolvedOverride& one : overrides)
        if (one.origin.file && (found.overlays.empty() || found.overlays.back() != one.origin))
            found.overlays.push_back(one.origin);
    try {
        parameter.prepare(context);
        if (!declaration.assigned && std::ranges::all_of(overrides, &ResolvedOverride::namesOne)) {
            for (const ResolvedOverride& one : overrides)
                add(one.subscripts);
            return found;
        }
        // The default of a sparse parameter may stand for more members than could be visited.
        const bool keepsZeros =
            parameter.sharedDefault() == Symbol(0.0) && std::ranges::all_of(overrides, [](const ResolvedOverride& one) {
                return isOneOf(one.kind, Override::Kind::Times, Override::Kind::Over) ||
                       (one.namesOne() && one.kind == Override::Kind::Set);
            });
        parameter.forEachMember(context, keepsZeros ? Object::Reach::Stored : Object::Reach::Domain, add);
        found.coversAll = !keepsZeros && passedOver == 0;
    } catch (const Failure& failure) {
        found.shortfall = failure.diagnostic.message;
    }
    return found;
}

LimitData findLimitData(Store& store, const Declaration& declaration, Tuple member, bool isUpper) {
    constexpr std::uint64_t mostSteps = 1 << 20;
    Evaluator context(store);
    context.limitSteps(mostSteps);
    LimitWalk walk(context);
    const bool isWhole = Context::completes([&] {
        store.object<Object>(declaration).withMember(context, {member}, [&](Definition&) {
            followLimit(walk, declaration, isUpper);
        });
    });
    const auto& sides = declaration.operands;
    return {isWhole ? std::move(walk.data) : std::vector<LimitData::Datum>(),
            declaration.kind == Statement::Kind::Constraint && declaration.relation == Op::Equal && sides.size() == 2 &&
                (isLoneVariable(*sides[0]) || isLoneVariable(*sides[1]))};
}

} // namespace mathprog
