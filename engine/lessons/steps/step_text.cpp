#include "engine/lessons/steps/step_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace mathprog {
namespace {

constexpr char nameMark = '\1';
constexpr char letterSubscriptMark = '\2';
constexpr char bracketMark = '\3';
constexpr char fractionMark = '\4';
constexpr char endMark = '\5';

bool isStepMark(char c) {
    return c >= nameMark && c <= endMark;
}

/// A subscript that came from a table may hold any character.
std::string withoutControls(std::string_view text) {
    std::string result(text);
    std::ranges::replace_if(result, [](unsigned char c) { return c < ' '; }, ' ');
    return result;
}

/// Calls `visit` with each stretch of text and the mark before it.
template <class Visit>
void forEachStretch(std::string_view marked, const Visit& visit) {
    for (char mark = endMark; !marked.empty();) {
        const auto length = static_cast<std::size_t>(std::ranges::find_if(marked, isStepMark) - marked.begin());
        if (length > 0)
            visit(mark, std::string(marked.substr(0, length)));
        if (length == marked.size())
            break;
        mark = marked[length];
        marked.remove_prefix(length + 1);
    }
}

} // namespace

std::vector<StepTextRun> stepTextRuns(std::string_view marked) {
    using enum StepTextRun::Kind;
    std::vector<StepTextRun> runs;
    forEachStretch(marked, [&](char mark, std::string text) {
        const auto kind = mark == endMark        ? Words
                          : mark == nameMark     ? Name
                          : mark == fractionMark ? Fraction
                                                 : Subscript;
        runs.push_back({kind, std::move(text)});
    });
    return runs;
}

std::string plainStepText(std::string_view marked) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 2> simpler{{{"−", "-"}, {"\u00a0", " "}}};
    std::string plain;
    forEachStretch(marked, [&](char mark, std::string text) {
        for (const auto& [sign, ascii] : simpler)
            for (std::size_t at = text.find(sign); mark == endMark && at != std::string::npos; at = text.find(sign, at))
                text.replace(at, sign.size(), ascii);
        // On one line, 2 ÷ 1/2 would read as 1.
        if (mark == fractionMark && plain.ends_with("÷ "))
            text = '(' + text + ')';
        plain += mark == letterSubscriptMark ? '_' + text : mark == bracketMark ? '[' + text + ']' : text;
    });
    return plain;
}

std::string markedName(std::string_view name, std::string_view accent) {
    const std::size_t bracket = name.ends_with(']') && !name.starts_with('[') ? name.find('[') : std::string_view::npos;
    std::string marked = nameMark + withoutControls(name.substr(0, bracket)).append(accent);
    if (bracket != std::string_view::npos)
        marked += bracketMark + withoutControls(name.substr(bracket + 1, name.size() - bracket - 2));
    return marked + endMark;
}

std::string markedLetter(std::string_view letter, std::string_view subscript) {
    return nameMark + std::string(letter) + letterSubscriptMark + withoutControls(subscript) + endMark;
}

std::string markedNumber(const Fraction& value) {
    if (value.isInteger())
        return value.typeset();
    return std::string(value.sign() < 0 ? "−" : "") + fractionMark + value.abs().text() + endMark;
}

std::string roundedText(const Fraction& value) {
    if (value.isInteger())
        return value.typeset();
    const double size = std::abs(value.toDouble());
    const auto text = [&](std::chars_format format, int precision) {
        std::array<char, 40> room{};
        char* end = std::to_chars(room.data(), room.data() + room.size(), size, format, precision).ptr;
        return (value.sign() < 0 ? "−" : "") + std::string(room.data(), end);
    };
    if (size < 1 || size >= 1e12)
        return text(std::chars_format::general, size < 1 ? 4 : 15);
    std::string rounded = text(std::chars_format::fixed, 2);
    if (rounded.ends_with("00"))
        return text(std::chars_format::fixed, 4);
    if (rounded.ends_with('0'))
        rounded.pop_back();
    return rounded;
}

bool roundsExactly(const Fraction& value) {
    if (value.isInteger())
        return true;
    const std::string text = roundedText(value.abs());
    double shown = 0;
    std::from_chars(text.data(), text.data() + text.size(), shown);
    return std::isfinite(shown) && Fraction::meant(shown) == value.abs();
}

std::string markedTerm(const Fraction& coefficient, std::string_view name, bool first) {
    if (coefficient.isZero())
        return {};
    std::string term = coefficient.sign() < 0 ? (first ? "−" : "− ") : (first ? "" : "+ ");
    if (name.empty() || coefficient.abs() != 1)
        term += markedNumber(coefficient.abs()) + (name.empty() ? "" : " ");
    return term.append(name);
}

Message markedPoint(const SmallProblem& problem, const ExactPoint& point) {
    constexpr std::size_t fewVariables = 6;
    const bool all = point.size() <= fewVariables || std::ranges::count_if(point, &Fraction::isZero) <= 1;
    std::string list;
    for (std::size_t column = 0; column < point.size(); ++column)
        if (all || !point[column].isZero())
            appendListed(list,
                         markedName(problem.variables[column].name) + "\u00a0=\u00a0" + markedNumber(point[column]));
    if (all || list.empty())
        return Message::verbatim(all ? list : "(0,\u00a0…,\u00a00)");
    return Message::tr("%1 (all others 0)").with(list);
}

std::string markedObjective(const SmallProblem& problem) {
    return markedName(problem.objectiveName.empty() ? "z" : problem.objectiveName);
}

void appendListed(std::string& list, std::string_view entry) {
    list.append(list.empty() ? "" : ", ").append(entry);
}

std::string markedLinear(const LinearNumber& value, std::string_view symbol) {
    if (value.times.isZero())
        return markedNumber(value.plain);
    const std::string multiple = markedTerm(value.times, markedName(symbol), value.plain.isZero());
    return value.plain.isZero() ? multiple : markedNumber(value.plain) + ' ' + multiple;
}

std::string markedFactor(const LinearNumber& value, std::string_view symbol) {
    const bool isBare = value.sign() >= 0 && (value.times.isZero() || value.plain.isZero());
    return isBare ? markedLinear(value, symbol) : '(' + markedLinear(value, symbol) + ')';
}

std::string markedSum(const std::vector<Fraction>& coefficients, const std::vector<std::string>& names) {
    std::string sum;
    for (std::size_t index = 0; index < coefficients.size(); ++index) {
        const bool first = sum.empty();
        if (!coefficients[index].isZero())
            sum.append(first ? "" : " ").append(markedTerm(coefficients[index], names[index], first));
    }
    return sum.empty() ? "0" : sum;
}

std::string markedBounds(const ExactBounds& bounds, const std::string& name) {
    const auto join = [](const std::string& left, const char* sign, const std::string& right) {
        return left + "\u00a0" + sign + "\u00a0" + right;
    };
    if (bounds.isFixed())
        return join(name, "=", markedNumber(*bounds.lower));
    if (bounds.lower && bounds.upper)
        return join(join(markedNumber(*bounds.lower), "≤", name), "≤", markedNumber(*bounds.upper));
    if (bounds.lower || bounds.upper)
        return join(name, bounds.lower ? "≥" : "≤", markedNumber(bounds.lower ? *bounds.lower : *bounds.upper));
    return join(join("−∞", "<", name), "<", "∞");
}

void addAsDecimal(std::vector<Message>& sentences, const std::string& name, const Fraction& value) {
    if (!value.isInteger())
        sentences.push_back(
            Message::tr("As a decimal, %1.")
                .with(name + (roundsExactly(value) ? "\u00a0=\u00a0" : "\u00a0≈\u00a0") + roundedText(value)));
}

} // namespace mathprog
