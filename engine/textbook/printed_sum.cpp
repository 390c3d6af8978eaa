#include "engine/textbook/printed_sum.h"

#include "engine/text/words.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace mathprog::textbook {
namespace {

constexpr int deepestBrackets = 50;

/// Whether `mark` parts a number into thousands, as in "12,500".
bool groupsThousands(std::string_view whole, char mark) {
    const std::vector<std::string> groups = splitAt(whole, mark);
    const auto isFull = [](const std::string& group) { return group.size() == 3; };
    return groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(), isFull);
}

std::string plainNumber(const Piece& piece, PrintedProblem& problem) {
    std::string text = piece.text;
    if (text.find('/') != std::string::npos)
        return '(' + text + ')';
    const char grouping = problem.hasDecimalCommas ? '.' : ',';
    const char point = problem.hasDecimalCommas ? ',' : '.';
    if (groupsThousands(std::string_view(text).substr(0, text.find(point)), grouping))
        std::erase(text, grouping);
    std::ranges::replace(text, ',', '.');
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size())
        throw Failure(piece.span, Message::tr("'%1' cannot be read as a number").with(piece.span.text()));
    if (text != piece.text)
        problem.assume(Message::tr("'%1' is read as '%2' here").with(piece.text, text));
    return text.starts_with('.') ? '0' + text : text;
}

class SumReader {
public:
    SumReader(Scanner& scanner, PrintedProblem& problem) : scanner_(scanner), problem_(problem) {}

    // sum ::= [ sign ] term { sign term }
    PrintedSum sum(SumPlace place) {
        PrintedSum whole;
        do {
            bool isNegative = false;
            while (scanner_.peek().isAnyOf({"+", "-"}))
                isNegative = scanner_.take().is("-") != isNegative;
            const PrintedSum next = term();
            whole.text += whole.text.empty() ? (isNegative ? "-" : "") : (isNegative ? " - " : " + ");
            whole.text += next.text;
            whole.hasVariables = whole.hasVariables || next.hasVariables;
        } while (goesOn(place, whole));
        return whole;
    }

private:
    /// A line that starts with a sign is either the rest of a long sum, or a constraint such as "-x + y <= 1".
    bool goesOn(SumPlace place, const PrintedSum& soFar) const {
        const Piece& sign = scanner_.peek();
        if (!sign.isAnyOf({"+", "-"}))
            return false;
        if (!sign.startsLine || place == SumPlace::Left)
            return true;
        if (place == SumPlace::Right && !soFar.hasVariables)
            return false;
        for (std::size_t ahead = 1; !scanner_.peek(ahead).startsLine && subjectToSize(scanner_, ahead) == 0; ++ahead)
            if (scanner_.peek(ahead).isRelation())
                return false;
        return true;
    }

    /// Whether a factor follows a number with no `*` between them.
    bool atSilentFactor() const {
        const Piece& next = scanner_.peek();
        if (next.startsLine || subjectToSize(scanner_) > 0 || next.isAnyOf({"and", "und", "end", "with", "where"}))
            return false;
        return next.isWord() || (next.isAnyOf({"(", "["}) && remarkSize(scanner_, problem_) == 0);
    }

    // term ::= factor { [ "*" | "/" ] factor }
    PrintedSum term() {
        const Span start = scanner_.peek().span;
        PrintedSum whole = factor();
        for (;;) {
            const bool divides = scanner_.accept({"/"});
            if (!divides && !scanner_.accept({"*"}) && (whole.hasVariables || !atSilentFactor()))
                break;
            const PrintedSum next = factor();
            if (next.hasVariables && (divides || whole.hasVariables))
                throw Failure(start.through(scanner_.all()[scanner_.place - 1].span),
                              Message::tr("this term is not linear: a variable can only be multiplied by a number"));
            whole.text.append(divides ? "/" : " * ").append(next.text);
            whole.hasVariables = whole.hasVariables || next.hasVariables;
        }
        if (scanner_.peek().isAnyOf({"^", "²", "³"}))
            throw Failure(start.through(scanner_.peek().span),
                          Message::tr("this term is not linear: a variable can only be multiplied by a number"));
        return whole;
    }

    // factor ::= number | name | "(" sum ")"
    PrintedSum factor() {
        const Piece& first = scanner_.peek();
        if (first.isNumber())
            return {plainNumber(scanner_.take(), problem_)};
        if (first.isWord() && subjectToSize(scanner_) == 0) {
            PrintedProblem::Variable& variable = problem_.variable(first.text, scanner_.take().span);
            ++variable.uses;
            return {variable.name, true};
        }
        if (!first.isAnyOf({"(", "["}) || depth_ == deepestBrackets)
            throw scanner_.unexpected(Message::tr("a number or a variable"));
        scanner_.take();
        ++depth_;
        const PrintedSum inner = sum(SumPlace::Left);
        --depth_;
        if (!scanner_.accept({")", "]"}))
            throw scanner_.unexpected(Message::verbatim("')'"));
        return {'(' + inner.text + ')', inner.hasVariables};
    }

    Scanner& scanner_;
    PrintedProblem& problem_;
    int depth_ = 0;
};

} // namespace

PrintedSum readSum(Scanner& scanner, PrintedProblem& problem, SumPlace place) {
    return SumReader(scanner, problem).sum(place);
}

std::optional<std::string> readConstant(Scanner& scanner, PrintedProblem& problem) {
    if (!scanner.peek(scanner.peek().isAnyOf({"+", "-"}) ? 1 : 0).isNumber())
        return std::nullopt;
    std::string text = scanner.peek().is("-") ? "-" : "";
    scanner.accept({"+", "-"});
    text += plainNumber(scanner.take(), problem);
    if (scanner.peek(1).isNumber() && scanner.accept({"/"}))
        text += '/' + plainNumber(scanner.take(), problem);
    return text;
}

std::size_t subjectToSize(const Scanner& scanner, std::size_t ahead) {
    // Of two that start alike, the longer comes first.
    static const std::vector<std::vector<std::string>> spellings = [] {
        std::vector<std::vector<std::string>> all;
        for (const char* phrase : {"subject to the restrictions",
                                   "subject to the constraints",
                                   "subject to",
                                   "subj to",
                                   "such that",
                                   "s . t",
                                   "s / t",
                                   "st",
                                   "constraints",
                                   "restrictions",
                                   "sujeto a las restricciones",
                                   "sujeto a",
                                   "sujeta a",
                                   "sujeito as restricoes",
                                   "sujeito a",
                                   "sujeita a",
                                   "s . a",
                                   "restricciones",
                                   "restricoes",
                                   "unter den nebenbedingungen",
                                   "nebenbedingungen",
                                   "u . d . nb",
                                   "u . d . n",
                                   "so dass",
                                   "sodass"})
            all.push_back(splitAt(phrase, ' '));
        return all;
    }();
    for (const std::vector<std::string>& words : spellings) {
        std::size_t size = 0;
        while (size < words.size() && scanner.peek(ahead + size).is(words[size]))
            ++size;
        // "s/t" and "st" could be arithmetic, but not after a sign or before a relation.
        const Piece& after = scanner.peek(ahead + size);
        if (size < words.size() || after.isRelation() || (after.is("+") && !after.startsLine))
            continue;
        size += after.is(".") ? 1 : 0;
        return size + (scanner.peek(ahead + size).is(":") ? 1 : 0);
    }
    return 0;
}

std::size_t remarkSize(const Scanner& scanner, PrintedProblem& problem) {
    constexpr std::size_t longest = 30;
    if (!scanner.peek().isAnyOf({"(", "["}) || !scanner.peek().followsBlank || scanner.peek().startsLine)
        return 0;
    bool hasVariable = false;
    bool isProse = false;
    bool hasSum = false;
    std::size_t size = 1;
    for (; !scanner.peek(size).isAnyOf({")", "]"}); ++size) {
        const Piece& piece = scanner.peek(size);
        if (piece.startsLine || size == longest)
            return 0;
        hasVariable = hasVariable || (piece.isWord() && problem.find(piece.text));
        isProse = isProse || (piece.isWord() && scanner.peek(size + 1).isWord());
        hasSum = hasSum || piece.isAnyOf({"+", "*"}) || (piece.is("-") && piece.followsBlank);
    }
    const Piece& after = scanner.peek(++size);
    const bool endsRow = after.startsLine || after.isAnyOf({",", ";", "."});
    return endsRow && (isProse || (!hasVariable && !hasSum)) ? size : 0;
}

} // namespace mathprog::textbook
