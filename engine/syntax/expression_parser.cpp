#include "engine/syntax/expression_parser.h"

#include <algorithm>
#include <cfloat>

namespace mathprog {

namespace {

using Kind = TokenKind;

bool startsOperand(Kind kind) {
    return kind == Kind::Name || kind == Kind::Number || kind == Kind::LeftParen;
}

} // namespace

void ExpressionParser::Nesting::deepen(int weight) {
    parser_.depth_ += weight;
    if (parser_.depth_ > deepest)
        throw Failure(parser_.tokens_.span(),
                      Message::tr("this expression is nested more than %1 levels deep").with(deepest / weight));
}

Expr* ExpressionParser::logical() {
    return isAmpl() ? implication() : parse(Precedence::Or);
}

Expr* ExpressionParser::set() {
    return parse(Precedence::Union);
}

Expr* ExpressionParser::scalar() {
    return parse(Precedence::Concatenate);
}

Expr* ExpressionParser::make(Op op, const Span& mark, CompactVector<Expr*> operands) {
    Expr& expr = model_.expressions.emplace_back();
    expr.op = op;
    expr.mark = mark;
    expr.language = isAmpl() ? Language::Ampl : Language::MathProg;
    expr.span = (!operands.empty() && operands[0]->span.begin < mark.begin ? operands[0]->span : mark)
                    .through(tokens_.previous());
    expr.operands = std::move(operands);
    return &expr;
}

std::optional<Op> ExpressionParser::comparison() const {
    const Op op = infixOperator(tokens_.kind()).op;
    return isComparison(op) ? std::optional(op) : std::nullopt;
}

void ExpressionParser::refuseForeignOperator() const {
    const auto first = [&](std::uint32_t size) {
        return Span{tokens_.span().file, tokens_.span().begin, tokens_.span().begin + size};
    };
    if (!isAmpl() && (tokens_.reads("==>") || tokens_.reads("<==")))
        throw Failure(
            errorAt(first(3), Message::tr("implication is AMPL; MathProg has no logical constraints"))
                .note(Message::tr(
                    "switch a constraint on with a binary variable b and a large number M, as in 'x <= M * b'; "
                    "for conditions on data, write 'not A or B'")));
    if (tokens_.reads("=<") || tokens_.reads("=>")) {
        const std::string meant = tokens_.reads("=<") ? "<=" : ">=";
        throw Failure(errorAt(first(2), Message::tr("write '%1' instead of '%2'").with(meant, first(2).text()))
                          .mend(first(2), meant));
    }
    if (tokens_.at(Kind::Arrow))
        throw Failure(errorAt(first(2), Message::tr("'<-' is the arrow of a table statement; write '< -' with a space"))
                          .mend(first(2), "< -"));
    if (tokens_.at(Kind::Bar))
        throw Failure(first(1), Message::tr("'|' has no meaning in MathProg; a condition on indexes follows ':', "
                                            "and an absolute value is 'abs(...)'"));
    if (tokens_.atWord("complements") && tokens_.peek().kind != Kind::Colon)
        throw Failure(tokens_.span(), isAmpl()
                                          ? Message::tr("'complements' is not supported, because it is not linear")
                                          : Message::tr("'complements' is AMPL; MathProg has linear constraints only"));
}

std::optional<Op> ExpressionParser::binaryOperator(Precedence level) const {
    const InfixOperator found = infixOperator(tokens_.kind());
    return found.precedence == level ? std::optional(found.op) : std::nullopt;
}

// level ::= tighter { operator tighter }
Expr* ExpressionParser::parse(Precedence level) {
    if (level == Precedence::Not || level == Precedence::Sign)
        return prefixed(level);
    const Precedence tighter = nextTighter(level);
    Expr* left = parse(tighter);
    if (level == Precedence::Relation)
        return relation(left);
    if (level == Precedence::Range)
        return range(left);
    if (level == Precedence::Add)
        return chain(left);
    Nesting nesting(*this);
    while (const auto op = binaryOperator(level)) {
        nesting.deepen();
        const Span mark = tokens_.advance();
        left = make(*op, mark, {left, parse(tighter)});
    }
    return left;
}

// negation ::= [ "not" ] relation        signed ::= [ "+" | "-" ] power
Expr* ExpressionParser::prefixed(Precedence level) {
    const auto atPrefix = [&] {
        return level == Precedence::Not ? tokens_.at(Kind::Not) : tokens_.at(Kind::Plus) || tokens_.at(Kind::Minus);
    };
    if (!atPrefix())
        return level == Precedence::Not ? parse(Precedence::Relation) : power();
    Nesting nesting(*this);
    nesting.deepen();
    const Op op = level == Precedence::Not ? Op::Not : tokens_.at(Kind::Plus) ? Op::Plus : Op::Minus;
    const Span mark = tokens_.advance();
    if (atPrefix())
        tokens_.diagnostics().add(beyondGlpsol(tokens_.span(), Message::tr("two signs or negations in a row")));
    return make(op, mark, {prefixed(level)});
}

// sum ::= product { ( "+" | "-" | "less" ) product }
Expr* ExpressionParser::chain(Expr* first) {
    if (!binaryOperator(Precedence::Add))
        return first;
    const Span mark = tokens_.span();
    CompactVector<Expr*> operands = {first};
    while (const auto op = binaryOperator(Precedence::Add)) {
        tokens_.advance();
        operands.push_back(parse(Precedence::Multiply));
        operands.back()->join = *op;
    }
    return make(Op::Chain, mark, std::move(operands));
}

// range ::= scalar [ ".." scalar [ "by" scalar ] ]
Expr* ExpressionParser::range(Expr* from) {
    if (!tokens_.at(Kind::Dots))
        return from;
    const Span mark = tokens_.advance();
    CompactVector<Expr*> operands = {from, scalar()};
    if (tokens_.accept(Kind::By))
        operands.push_back(scalar());
    return make(Op::Range, mark, std::move(operands));
}

// relation ::= set [ ( comparison | [ "not" ] ( "in" | "within" ) ) set ]
Expr* ExpressionParser::relation(Expr* left) {
    refuseForeignOperator();
    const Span mark = tokens_.span();
    std::optional<Op> op = comparison();
    if (!op) {
        const bool negated = tokens_.accept(Kind::Not);
        if (tokens_.at(Kind::In))
            op = negated ? Op::NotIn : Op::In;
        else if (tokens_.at(Kind::Within))
            op = negated ? Op::NotWithin : Op::Within;
        else if (negated)
            throw Failure(tokens_.unexpected(Message::tr("'in' or 'within' after 'not'")));
        else
            return left;
    }
    const Span whole = mark.through(tokens_.advance());
    const std::uint32_t middle = tokens_.current().begin;
    Expr* expr = make(*op, whole, {left, set()});
    if (comparison() && isAmpl() && isComparison(*op))
        return chainedComparison(expr, middle);
    if (comparison()) {
        refuseForeignOperator();
        throw Failure(tokens_.span(), Message::tr("comparisons cannot be chained here; write 'a < b and b < c'"));
    }
    return expr;
}

// power ::= primary [ "^" signed ]
Expr* ExpressionParser::power() {
    Nesting nesting(*this);
    nesting.deepen();
    Expr* base = primary();
    if (!tokens_.at(Kind::Power))
        return base;
    const Span mark = tokens_.advance();
    return make(Op::Power, mark, {base, parse(Precedence::Sign)});
}

/// Keywords are not reserved, so one that opens a line is a statement only if the text has not used it as a name.
bool ExpressionParser::atNextStatement(TokenKind next) const {
    if ((next != Kind::Name && next != Kind::String && next != Kind::Semicolon) || !isKeyword(tokens_.text()) ||
        !tokens_.startsLine())
        return false;
    const std::string_view word = tokens_.text();
    return (findStatementWord(word) || endsModelSection(word)) &&
           std::none_of(model_.statements.begin(), model_.statements.end(),
                        [&](const auto& one) { return one->name.file && one->name.text() == word; }) &&
           std::none_of(model_.expressions.begin(), model_.expressions.end(),
                        [&](const Expr& one) { return one.op == Op::Name && one.mark.text() == word; });
}

Expr* ExpressionParser::primary() {
    if (Expr* const found = isAmpl() ? amplPrimary() : nullptr)
        return found;
    switch (tokens_.kind()) {
    case Kind::Number:
    case Kind::Infinity: {
        const double value = tokens_.at(Kind::Number) ? tokens_.current().number : DBL_MAX;
        Expr* expr = make(Op::Number, tokens_.advance());
        expr->number = value;
        return expr;
    }
    case Kind::String: return make(Op::String, tokens_.advance());
    case Kind::If: return conditional();
    case Kind::LeftParen: return parenthesised();
    case Kind::LeftBrace: {
        Indexing* braces = indexing();
        if (!isAmpl() && startsOperand(tokens_.kind()) && !tokens_.startsLine() && !isKeyword(tokens_.text()) &&
            !braces->entries.empty() && !braces->entries[0]->pattern.empty())
            throw Failure(errorAt(braces->span, Message::tr("to add up terms, write 'sum' before these braces"))
                              .mend(braces->span, "sum" + std::string(braces->span.text())));
        Expr* expr = make(Op::Braces, braces->span);
        expr->indexing = braces;
        return expr;
    }
    case Kind::Name: break;
    default:
        if ((tokens_.at(Kind::Union) || tokens_.at(Kind::Inter)) && tokens_.peek().kind == Kind::LeftBrace)
            throw Failure(tokens_.span(),
                          Message::tr("'%1{...}' is AMPL; in MathProg, collect the elements with setof, "
                                      "as in 'setof{i in I, j in S[i]} j'")
                              .with(tokens_.text()));
        if (tokens_.reads("<<"))
            throw Failure(tokens_.span(), Message::tr("piecewise-linear terms are AMPL; in MathProg, give each piece a "
                                                      "variable of its own"));
        throw Failure(tokens_.unexpected(Message::tr("a number, a name or '('")));
    }
    const Kind next = tokens_.peek().kind;
    if (atNextStatement(next))
        throw Failure(tokens_.gap(), Message::tr("this statement is unfinished: a number, a name or '(' must follow"));
    if (next == Kind::LeftParen)
        return call();
    if (next == Kind::LeftBrace && (!isAmpl() || findIteratedOperator(tokens_.text()))) {
        if (const IteratedOperator* found = findIteratedOperator(tokens_.text()))
            return iterated(*found);
        throw Failure(
            errorAt(tokens_.span(), Message::tr("'%1' cannot be followed by braces here").with(tokens_.text()))
                .note(Message::tr("subscripts go in square brackets, as in x[i]; braces follow sum, prod, "
                                  "min, max, forall, exists and setof")));
    }
    return reference();
}

Expr* ExpressionParser::plainName(const Message& wanted) {
    if (!tokens_.at(Kind::Name))
        throw Failure(tokens_.unexpected(wanted));
    return make(Op::Name, tokens_.advance());
}

// subscripts ::= [ "[" scalar { "," scalar } "]" ]
CompactVector<Expr*> ExpressionParser::subscripts() {
    CompactVector<Expr*> list;
    if (!tokens_.at(Kind::LeftBracket))
        return list;
    const Span opening = tokens_.advance();
    do
        list.push_back(scalar());
    while (tokens_.accept(Kind::Comma));
    close(Kind::RightBracket, "]", opening);
    if (tokens_.at(Kind::LeftBracket)) {
        const Span between = tokens_.previous().through(tokens_.span());
        throw Failure(errorAt(between, Message::tr("all subscripts go in one pair of brackets, as in x[i,j]"))
                          .mend(between, ","));
    }
    return list;
}

// reference ::= name subscripts [ "." suffix ]
Expr* ExpressionParser::reference() {
    if (tokens_.reads("s."))
        tokens_.diagnostics().add(beyondGlpsol(tokens_.span(), Message::tr("a dot straight after the name 's'")));
    const Span name = tokens_.advance();
    Expr* expr = make(Op::Name, name, subscripts());
    if (isAmpl())
        return amplSuffixes(expr);
    if (tokens_.accept(Kind::Dot))
        suffix(*expr);
    return expr;
}

void ExpressionParser::suffix(Expr& reference) {
    for (const auto& [word, suffix] : suffixWords()) {
        if (tokens_.acceptWord(word)) {
            reference.suffix = suffix;
            reference.span = reference.span.through(tokens_.previous());
            return;
        }
    }
    Diagnostic error = tokens_.unexpected(Message::tr("one of the suffixes lb, ub, val, dual and status"));
    using Renamed = std::pair<std::string_view, const char*>;
    for (const auto& [ampl, ours] : {Renamed{"rc", "dual"}, Renamed{"body", "val"}, Renamed{"sstatus", "status"}})
        if (tokens_.atWord(ampl))
            error.note(Message::tr("AMPL's '%1' is '%2' in MathProg").with(ampl, ours)).mend(tokens_.span(), ours);
    if (tokens_.atWord("slack"))
        error.note(Message::tr("AMPL's '%1' is '%2' in MathProg").with("c.slack", "min(c.val - c.lb, c.ub - c.val)"));
    throw Failure(error);
}

// call ::= name "(" [ set { "," set } ] ")"
Expr* ExpressionParser::call() {
    const Span name = tokens_.advance();
    const Span opening = tokens_.advance();
    CompactVector<Expr*> arguments;
    if (!tokens_.at(Kind::RightParen)) {
        do
            arguments.push_back(set());
        while (tokens_.accept(Kind::Comma));
    }
    if (tokens_.at(Kind::In) && findIteratedOperator(name.text()))
        throw Failure(opening,
                      Message::tr("'%1' takes its indexes in braces, as in '%1{i in I} ...'").with(name.text()));
    close(Kind::RightParen, ")", opening);
    return make(Op::Call, name, std::move(arguments));
}

// iterated ::= ( "sum" | "prod" | "min" | "max" ) indexing product | "setof" indexing scalar
//            | ( "forall" | "exists" ) indexing conjunction
Expr* ExpressionParser::iterated(const IteratedOperator& iterated) {
    const Span name = tokens_.advance();
    Indexing* domain = indexing();
    if (tokens_.at(Kind::Colon))
        throw Failure(errorAt(tokens_.span(), Message::tr("no ':' follows the braces of '%1'").with(name.text()))
                          .mend(tokens_.span(), ""));
    Expr* expr = make(iterated.op, name, {parse(iterated.integrand)});
    expr->indexing = domain;
    return expr;
}

// conditional ::= "if" logical "then" set [ "else" set ]
Expr* ExpressionParser::conditional() {
    const Span mark = tokens_.advance();
    Expr* condition = logical();
    tokens_.expect(Kind::Then, "then");
    Expr* first = parse(branchPrecedence);
    if (!tokens_.accept(Kind::Else))
        return make(Op::Conditional, mark, {condition, first});
    return make(Op::Conditional, mark, {condition, first, parse(branchPrecedence)});
}

// parenthesised ::= "(" logical { "," logical } ")"
Expr* ExpressionParser::parenthesised() {
    const Span opening = tokens_.advance();
    CompactVector<Expr*> operands;
    do
        operands.push_back(logical());
    while (tokens_.accept(Kind::Comma));
    close(Kind::RightParen, ")", opening);
    if (operands.size() > 1)
        return make(Op::Tuple, opening, std::move(operands));
    operands[0]->parenthesised = true;
    operands[0]->span = opening.through(tokens_.previous());
    return operands[0];
}

// indexing ::= "{" [ entry { "," entry } [ ":" logical ] ] "}"
Indexing* ExpressionParser::indexing() {
    Nesting nesting(*this);
    const Span opening = tokens_.advance();
    Indexing& braces = model_.indexings.emplace_back();
    if (isAmpl() && tokens_.at(Kind::If))
        guard(braces);
    if (!braces.isGuard && !tokens_.at(Kind::RightBrace)) {
        do {
            braces.entries.push_back(entry());
            if (!braces.entries.back()->pattern.empty())
                nesting.deepen();
        } while (tokens_.accept(Kind::Comma));
        if (tokens_.accept(Kind::Colon))
            braces.predicate = logical();
    }
    if (!braces.predicate && (comparison() || tokens_.at(Kind::And))) {
        refuseForeignOperator();
        throw Failure(
            errorAt(tokens_.span(), Message::tr("'%1' cannot stand in this part of the braces").with(tokens_.text()))
                .note(Message::tr("indexes are introduced with 'in', and a condition follows ':', as in "
                                  "{i in 1..n, j in 1..n: i < j}")));
    }
    if (braces.predicate && tokens_.at(Kind::Comma))
        throw Failure(tokens_.span(),
                      Message::tr("the condition comes last, after all indexes; join conditions with 'and'"));
    close(Kind::RightBrace, "}", opening);
    braces.span = opening.through(tokens_.previous());
    return &braces;
}

// entry ::= [ ( name | tuple ) "in" ] set
Entry* ExpressionParser::entry() {
    Expr* first = set();
    Entry& parsed = model_.entries.emplace_back();
    parsed.set = first;
    if (tokens_.accept(Kind::In)) {
        parsed.pattern = first->op == Op::Tuple ? first->operands : CompactVector<Expr*>{first};
        parsed.set = set();
    }
    return &parsed;
}

void ExpressionParser::close(Kind kind, std::string_view spelling, const Span& opening) {
    try {
        refuseForeignOperator();
        tokens_.expect(kind, spelling);
    } catch (Failure& failure) {
        if (failure.diagnostic.fix && failure.diagnostic.fix->replacement == spelling)
            failure.diagnostic.note(Message::tr("this '%1' is still open").with(opening.text()), opening);
        throw;
    }
}

} // namespace mathprog
