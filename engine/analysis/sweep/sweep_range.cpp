#include "engine/analysis/sweep/sweep_range.h"

#include "engine/analysis/plot/plot_drawing.h"
#include "engine/syntax/parser.h"
#include "engine/text/diagnostic.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <climits>
#include <cmath>

namespace mathprog {
namespace {

/// The shortest decimal that reads back as a double.
struct DecimalNumber {
    explicit DecimalNumber(double value) {
        std::array<char, numberTextSize> room{};
        std::string text(
            room.data(),
            std::to_chars(room.data(), room.data() + room.size(), value, std::chars_format::scientific).ptr);
        std::erase(text, '.');
        const std::size_t mark = text.find('e');
        digits = std::stoll(text);
        const int decimals = static_cast<int>(mark) - (value < 0 ? 2 : 1);
        // Zero is a whole number of any unit.
        exponent = digits == 0 ? INT_MAX : std::stoi(text.substr(mark + 1)) - decimals;
    }

    /// Doubles tell all numbers of 15 digits apart, and no more.
    std::int64_t inUnits(int unit) const {
        constexpr std::int64_t limit = 1'000'000'000'000'000;
        std::int64_t units = digits;
        for (int power = exponent; units != 0 && power > unit && std::abs(units) < limit; --power)
            units *= 10;
        if (std::abs(units) >= limit)
            throw Failure({}, Message::tr("the values of that range would need more than 15 digits"));
        return units;
    }

    std::int64_t digits = 0;
    int exponent = 0;
};

/// What a declaration says of its values, as far as that needs no data.
struct LiteralConditions {
    explicit LiteralConditions(std::string_view text) {
        const SourceFile file({}, std::string(text));
        Diagnostics ignored;
        const std::unique_ptr<Model> model = parseModel(file, ignored);
        if (model->statements.empty() ||
            !isOneOf(model->statements[0]->kind, Statement::Kind::Parameter, Statement::Kind::Variable))
            return;
        const auto& declaration = static_cast<const Declaration&>(*model->statements[0]);
        whole = declaration.integer || declaration.binary;
        if (declaration.binary)
            limits = {{Op::AtLeast, 0}, {Op::AtMost, 1}};
        if (const auto lower = declaration.lower ? parseNumber(declaration.lower->span.text()) : std::nullopt)
            limits.emplace_back(Op::AtLeast, *lower);
        if (const auto upper = declaration.upper ? parseNumber(declaration.upper->span.text()) : std::nullopt)
            limits.emplace_back(Op::AtMost, *upper);
        for (const Declaration::Condition& condition : declaration.conditions)
            if (const auto limit = condition.limit ? parseNumber(condition.limit->span.text()) : std::nullopt)
                limits.emplace_back(condition.relation, *limit);
    }

    bool whole = false;
    std::vector<std::pair<Op, double>> limits;
};

double roundedTo15Digits(double value) {
    return parseNumber(numberText(value)).value_or(value);
}

} // namespace

SweepRange::SweepRange(double from, double to, double step) {
    if (step == 0)
        throw Failure({}, Message::tr("the step of a range cannot be 0"));
    if (step < 0 && from < to)
        throw Failure({}, Message::tr("a step of %1 does not lead from %2 to %3").with(step, from, to));
    const DecimalNumber first(from);
    const DecimalNumber last(to);
    const DecimalNumber stride(to < from ? -std::abs(step) : step);
    exponent_ = std::min({first.exponent, last.exponent, stride.exponent});
    from_ = first.inUnits(exponent_);
    step_ = stride.inUnits(exponent_);
    size_ = static_cast<std::size_t>((last.inUnits(exponent_) - from_) / step_) + 1;
    if (size_ > mostValues)
        throw Failure(
            {},
            Message::tr("that range has %1 values, and the most is %2; take a longer step").with(size_, mostValues));
}

SweepRange SweepRange::parse(std::string_view from, std::string_view to, std::string_view step) {
    const auto number = [](std::string_view text) {
        if (const std::optional<double> value = parseNumber(trimmed(text)))
            return *value;
        throw Failure({}, Message::tr("a range needs three numbers, and '%1' is not one").with(text));
    };
    return {number(from), number(to), number(step)};
}

SweepRange SweepRange::parse(std::string_view text) {
    const std::vector<std::string> parts = splitAt(text, ':');
    if (parts.size() != 3)
        throw Failure({}, Message::tr("'%1' does not have the form FROM:TO:STEP, as in 0:100:5").with(text));
    return parse(parts[0], parts[1], parts[2]);
}

SweepRange SweepRange::around(double value, std::string_view declaration, int steps) {
    constexpr double extreme = 1e100;
    constexpr double smallRadius = 5;
    const LiteralConditions conditions(declaration);
    if (!(std::abs(value) < extreme && std::abs(value) > 1 / extreme))
        value = 0;
    for (const auto& [relation, limit] : conditions.limits) {
        if (isOneOf(relation, Op::AtLeast, Op::Above))
            value = std::max(value, limit);
        else if (relation != Op::Unequal)
            value = std::min(value, limit);
    }
    const double radius = value == 0 || conditions.whole ? std::max(std::abs(value), smallRadius) : std::abs(value);
    double low = value < 0 ? -2 * radius : 0;
    double high = low + 2 * radius;
    for (const auto& [relation, limit] : conditions.limits) {
        if ((relation == Op::AtLeast || relation == Op::Above) && limit > low && limit < high)
            low = limit;
        if ((relation == Op::AtMost || relation == Op::Below) && limit < high && limit > low)
            high = limit;
    }
    const bool staysWhole =
        conditions.whole || (value == std::floor(value) && radius >= smallRadius && high - low > smallRadius);
    const double step = roundedTo15Digits(std::max(roundStep((high - low) / steps), staysWhole ? 1.0 : 0.0));
    double first = std::ceil(roundedTo15Digits(low / step));
    double last = std::floor(roundedTo15Digits(high / step));
    for (const auto& [relation, limit] : conditions.limits) {
        if (relation == Op::Above && roundedTo15Digits(first * step) == limit)
            ++first;
        if (relation == Op::Below && roundedTo15Digits(last * step) == limit)
            --last;
    }
    try {
        return {roundedTo15Digits(first * step), roundedTo15Digits(std::max(first, last) * step), step};
    } catch (const Failure&) {
        // Its bounds are too close together for steps of 15 digits.
        return around(value, {}, steps);
    }
}

SweepRange SweepRange::forChange(Override::Kind kind, std::optional<double> before, std::optional<double> value,
                                 std::string_view declaration, int steps) {
    using enum Override::Kind;
    if (isOneOf(kind, Plus, Minus)) {
        const double reach = std::max(std::abs(before.value_or(0)) / 2, std::abs(value.value_or(0)));
        const SweepRange half =
            around(reach, LiteralConditions(declaration).whole ? "param p integer;" : "", steps / 2);
        return {-half.back(), half.back(), half.step()};
    }
    if (isRelative(kind)) {
        before = 1;
        declaration = kind == Over ? "param p > 0;" : "";
    }
    const SweepRange usual = around(before.value_or(value.value_or(0)), declaration, steps);
    if (!value || usual.nearest(*value))
        return usual;
    const SweepRange wider = around(*value, declaration, steps);
    return wider.nearest(*value) ? wider : usual;
}

double SweepRange::valueOf(std::int64_t units) const {
    return parseNumber(std::to_string(units) + 'e' + std::to_string(exponent_)).value_or(0);
}

double SweepRange::at(std::size_t number) const {
    return valueOf(from_ + static_cast<std::int64_t>(number) * step_);
}

std::optional<std::size_t> SweepRange::nearest(double value) const {
    if (value < std::min(front(), back()) || value > std::max(front(), back()))
        return std::nullopt;
    return static_cast<std::size_t>(std::min(std::round((value - front()) / step()), static_cast<double>(size_ - 1)));
}

} // namespace mathprog
