#include "engine/textbook/textbook_reader.h"

#include "engine/text/words.h"
#include "engine/textbook/printed_sum.h"
#include "engine/textbook/restriction.h"

#include <algorithm>

namespace mathprog::textbook {
namespace {

bool isForeignSense(const Piece& piece) {
    return piece.isAnyOf({"maximiere", "maximieren", "maximizar", "minimiere", "minimieren", "minimizar"});
}

bool isSense(const Piece& piece) {
    return isForeignSense(piece) || piece.isAnyOf({"max", "maximize", "maximise", "min", "minimize", "minimise"});
}

/// The number of pieces in a heading such as "Objective function:" that a sense follows, or 0.
std::size_t headingSize(const Scanner& scanner) {
    constexpr std::size_t mostWords = 3;
    std::size_t size = 0;
    while (size < mostWords && scanner.peek(size).isWord() && !isSense(scanner.peek(size)))
        ++size;
    return scanner.peek(size).is(":") && isSense(scanner.peek(size + 1)) ? size + 1 : 0;
}

/// Whether the line from here on is an objective, with its sense first or, as in "z = 3x -> max", last.
bool atObjective(const Scanner& scanner) {
    const std::size_t size = scanner.restOfLine();
    return isSense(scanner.peek(headingSize(scanner))) ||
           (size > 2 && scanner.peek(size - 2).is("->") && isSense(scanner.peek(size - 1)));
}

/// The words of a label as one name, or nothing when they make a poor one.
std::string nameFrom(const Scanner& scanner, std::size_t first, std::size_t end) {
    constexpr std::size_t mostWords = 3;
    std::vector<std::string> words;
    for (std::size_t ahead = first; ahead < end; ++ahead) {
        const Piece& piece = scanner.peek(ahead);
        if (piece.isWord() || parseCount(piece.text))
            words.push_back(piece.text);
        else if (!piece.is("-"))
            return {};
    }
    if (words.size() > 1 && lowerCase(words.back()) == "constraint")
        words.pop_back();
    return words.empty() || words.size() > mostWords || parseCount(words[0].substr(0, 1)) ? std::string()
                                                                                          : joined(words, "_");
}

class ProblemReader {
public:
    explicit ProblemReader(const SourceFile& file) : scanner_(file) {}

    // problem ::= { prose } objective [ "subject to" ] { constraint | restriction } [ "END" { command } ]
    PrintedProblem read() {
        noteConventions();
        readProse();
        readObjective();
        while (skipJoiners(), !scanner_.atEnd() && !atEndWord())
            readStatement();
        scanner_.accept({"end"});
        while (skipJoiners(), !scanner_.atEnd())
            readLindoCommand(scanner_, problem_);
        problem_.closingComments = scanner_.takeComments();
        refuseProducts();
        for (const Piece* word : remarks_)
            if (problem_.find(word->text))
                throw Failure(word->span, Message::tr("'%1' could be a remark or a variable; write brackets around it, "
                                                      "or '*' before it")
                                              .with(word->span.text()));
        return std::move(problem_);
    }

private:
    void noteConventions() {
        const std::vector<Piece>& pieces = scanner_.all();
        for (std::size_t at = 0; at + 1 < pieces.size(); ++at) {
            const Piece& next = pieces[at + 1];
            problem_.isLindo = problem_.isLindo || (pieces[at].is("end") && (next.startsLine || next.isWord()));
            problem_.hasDecimalCommas =
                problem_.hasDecimalCommas || isForeignSense(pieces[at]) ||
                pieces[at].isAnyOf({"sujeto", "sujeta", "sujeito", "sujeita", "nebenbedingungen"}) ||
                (at > 1 && pieces[at - 1].is(".") &&
                 ((pieces[at - 2].is("s") && pieces[at].is("a")) || (pieces[at - 2].is("u") && pieces[at].is("d"))));
        }
    }

    bool atEndWord() { return scanner_.peek().is("end") && !problem_.find("end"); }

    /// The lines above the objective become comments. One with a relation would lose a constraint that way.
    void readProse() {
        std::vector<std::string>& comments = problem_.objective.comments;
        for (;;) {
            for (std::string& comment : scanner_.takeComments())
                comments.push_back(std::move(comment));
            if (atObjective(scanner_))
                return;
            const std::size_t size = scanner_.restOfLine();
            bool hasInequality = false;
            for (std::size_t ahead = 0; ahead < size; ++ahead)
                hasInequality = hasInequality || scanner_.peek(ahead).isAnyOf({"<=", ">=", "<", ">"});
            if (size == 0 || hasInequality)
                throw scanner_.unexpected(Message::tr("an objective, such as 'max 3x + 5y'"));
            comments.emplace_back(scanner_.peek().span.through(scanner_.peek(size - 1).span).text());
            scanner_.place += size;
        }
    }

    // objective ::= sense [ [ words ] ( "=" | ":" ) ] sum | [ name "=" ] sum "->" sense
    void readObjective() {
        scanner_.place += headingSize(scanner_);
        const bool isSenseFirst = isSense(scanner_.peek());
        problem_.maximizes = scanner_.peek(isSenseFirst ? 0 : scanner_.restOfLine() - 1).lower.starts_with("max");
        if (isSenseFirst) {
            scanner_.take();
            scanner_.accept({"."});
            scanner_.accept({":"});
        }
        for (std::size_t ahead = 0, size = scanner_.restOfLine(); ahead < size; ++ahead) {
            const Piece& piece = scanner_.peek(ahead);
            if (piece.isAnyOf({"+", "-", ";"}) || subjectToSize(scanner_, ahead) > 0)
                break;
            if (!piece.isAnyOf({"=", ":"}))
                continue;
            problem_.objective.name = nameFrom(scanner_, 0, scanner_.peek(1).is("(") ? 1 : ahead);
            scanner_.place += ahead + 1;
            break;
        }
        problem_.objective.formula = readSum(scanner_, problem_, SumPlace::Objective).text;
        if (!isSenseFirst && scanner_.accept({"->"}))
            scanner_.take();
        readRemark(problem_.objective);
        requireEndOfRow();
    }

    void skipJoiners() {
        for (;;) {
            scanner_.place += subjectToSize(scanner_);
            if (const std::size_t size = subjectToSize(scanner_, 1);
                size > 0 && scanner_.peek().is("(") && scanner_.peek(size + 1).is(")"))
                scanner_.place += size + 2;
            const Piece& piece = scanner_.peek();
            // "y" and "e" are "and" in Spanish and Portuguese, and also good names for variables.
            const bool isAnd = piece.isAnyOf({"y", "e"}) && (scanner_.peek(1).isWord() || scanner_.peek(1).startsLine);
            if (problem_.find(piece.text) ||
                !(isAnd || piece.isAnyOf({",", ";", ".", "and", "with", "where", "und", "con", "com", "mit"})))
                return;
            scanner_.take();
        }
    }

    // label ::= number "." | words ( ":" | ")" ) | "(" words ")" | "[" words "]"
    void readLabel(PrintedProblem::Row& row) {
        if (scanner_.peek().startsLine && scanner_.peek().isNumber() && scanner_.peek(1).is("."))
            scanner_.place += 2;
        const std::size_t first = scanner_.peek().isAnyOf({"(", "["}) ? 1 : 0;
        std::size_t end = first;
        while ((scanner_.peek(end).isWord() || scanner_.peek(end).isNumber()) && !scanner_.peek(end + 1).startsLine)
            ++end;
        if (end == first || !scanner_.peek(end).isAnyOf({":", ")", "]"}))
            return;
        // "(2)x" and "(x) + y" are arithmetic.
        if (const Piece& after = scanner_.peek(end + 1);
            first == 1 && (!after.followsBlank || after.isAnyOf({"*", "/"}) || problem_.find(scanner_.peek(1).text)))
            return;
        row.name = nameFrom(scanner_, first, end);
        scanner_.place += end + 1;
    }

    /// The number of words from `ahead` to the end of the line, if they read as prose, as in "<= 40 hours a week".
    std::size_t proseSize(std::size_t ahead) {
        const Piece& first = scanner_.peek(ahead);
        if (!first.isWord() || !first.followsBlank || first.text.size() < 2 ||
            first.text.find_first_of("0123456789") != std::string::npos || problem_.find(first.text))
            return 0;
        std::size_t size = 0;
        for (; !scanner_.peek(ahead + size).startsLine; ++size)
            if (const Piece& piece = scanner_.peek(ahead + size); !piece.isWord() || problem_.find(piece.text))
                return 0;
        return first.isAnyOf({"and", "und", "end", "with", "where"}) ? 0 : size;
    }

    // remark ::= { "..." } ( "(" words ")" | words )
    void readRemark(PrintedProblem::Row& row) {
        if (!scanner_.peek().startsLine && scanner_.accept({"..."}))
            while (!scanner_.peek().startsLine && scanner_.accept({"...", "."})) {
            }
        const std::size_t bracketed = remarkSize(scanner_, problem_);
        const std::size_t size = bracketed > 0 ? bracketed : proseSize(0);
        const std::size_t first = bracketed > 0 ? 1 : 0;
        if (const std::size_t end = size - first; end > first) {
            const std::string_view words = scanner_.peek(first).span.through(scanner_.peek(end - 1).span).text();
            const bool isNumbering = end == 2 && first == 1 && words.find_first_not_of("0123456789.ivx") == words.npos;
            const std::string name = row.name.empty() ? nameFrom(scanner_, first, end) : std::string();
            if (!isNumbering)
                (name.empty() ? row.remark : row.name) = name.empty() ? std::string(words) : name;
            if (bracketed == 0) {
                problem_.assume(Message::tr("'%1' is read as a remark, and not as a variable").with(words));
                remarks_.push_back(&scanner_.peek());
            }
        }
        scanner_.place += size;
    }

    void readStatement() {
        PrintedProblem::Row row = {.comments = scanner_.takeComments()};
        readLabel(row);
        const bool isRestriction = readRestriction(scanner_, problem_);
        if (!isRestriction)
            row.formula = readConstraint();
        readRemark(row);
        if (isRestriction)
            std::ranges::move(row.comments, std::back_inserter(problem_.objective.comments));
        else
            problem_.rows.push_back(std::move(row));
        if (!problem_.isLindo)
            requireEndOfRow();
    }

    std::string relation() {
        if (!scanner_.peek().isRelation())
            throw scanner_.unexpected(Message::tr("an operator such as '*', or '<=', '>=' or '='"));
        const std::string& sign = scanner_.take().text;
        if (sign != "<" && sign != ">")
            return sign;
        if (!problem_.isLindo)
            problem_.assume(Message::tr("'%1' is read as '%2' here").with(sign, sign + '='));
        return sign + '=';
    }

    // constraint ::= sum relation sum [ relation sum ]
    std::string readConstraint() {
        const Span start = scanner_.peek().span;
        const PrintedSum left = readSum(scanner_, problem_, SumPlace::Left);
        const std::string sign = relation();
        const PrintedSum right = readRightSide(left.hasVariables);
        std::string formula = left.text + ' ' + sign + ' ' + right.text;
        if (!scanner_.peek().isRelation())
            return formula;
        const bool isAlike = relation() == sign && sign != "=";
        const PrintedSum last = readRightSide(true);
        if (!isAlike || left.hasVariables || last.hasVariables)
            throw Failure(start.through(scanner_.all()[scanner_.place - 1].span),
                          Message::tr("a double inequality reads 'a <= ... <= b' or 'b >= ... >= a'"));
        return formula + ' ' + sign + ' ' + last.text;
    }

    PrintedSum readRightSide(bool mayBeConstant) {
        const std::size_t start = scanner_.place;
        // LINDO needs nothing between two constraints, as in "X < 10 Y < 12".
        if (const auto limit = problem_.isLindo && mayBeConstant ? readConstant(scanner_, problem_) : std::nullopt) {
            for (std::size_t ahead = 0; !scanner_.peek(ahead).startsLine; ++ahead)
                if (scanner_.peek(ahead).isRelation())
                    return {*limit};
            scanner_.place = start;
        }
        if (const auto limit = mayBeConstant ? readConstant(scanner_, problem_) : std::nullopt;
            limit && proseSize(0) > 0)
            return {*limit};
        scanner_.place = start;
        return readSum(scanner_, problem_, SumPlace::Right);
    }

    void requireEndOfRow() const {
        const Piece& next = scanner_.peek();
        if (!next.startsLine && subjectToSize(scanner_) == 0 &&
            !next.isAnyOf({",", ";", ".", "and", "und", "y", "e", "with", "where", "end"}))
            throw scanner_.unexpected(Message::tr("'+', '-' or the end of the line"));
    }

    /// "x1x2" looks like a name, and would silently become one more variable.
    void refuseProducts() {
        for (const PrintedProblem::Variable& variable : problem_.variables) {
            const std::string_view name = variable.name;
            for (std::size_t cut = 1; cut < name.size() && variable.uses == 1; ++cut)
                if (problem_.find(name.substr(0, cut)) && problem_.find(name.substr(cut)))
                    throw Failure(
                        variable.first,
                        Message::tr("this term is not linear: a variable can only be multiplied by a number"));
        }
    }

    Scanner scanner_;
    PrintedProblem problem_;
    /// The first word of each remark that has no brackets.
    std::vector<const Piece*> remarks_;
};

} // namespace

PrintedProblem readPrintedProblem(const SourceFile& file) {
    return ProblemReader(file).read();
}

bool mayBePrintedProblem(const SourceFile& file) {
    bool hasObjective = false;
    for (Scanner scanner(file); !scanner.atEnd(); scanner.take()) {
        const Piece& piece = scanner.peek();
        if (!piece.startsLine && !scanner.all()[scanner.place - 1].is(";"))
            continue;
        if (piece.text == "var" || piece.text == "param" || piece.text == "set")
            return false;
        hasObjective = hasObjective || (piece.startsLine && atObjective(scanner));
    }
    return hasObjective;
}

} // namespace mathprog::textbook
