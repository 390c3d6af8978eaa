// The part of StatementParser that reads set, param, var and constraint statements.

#include "engine/syntax/statement_parser.h"
#include "engine/text/near_name.h"

#include <algorithm>

namespace mathprog {
namespace {

using enum TokenKind;
using Kind = Statement::Kind;

constexpr int widestTuple = 20;

Diagnostic synonym(Span span, std::string_view usual) {
    return Diagnostic{Severity::Note, Message::tr("'%1' is read as '%2' here").with(span.text(), usual), span}.mend(
        span, std::string(usual));
}

/// A name that the text has nowhere. It holds the row's number, so that the names of several fixes differ.
std::string freshRowName(const Model& model, Kind kind, std::string_view text) {
    const auto number = std::ranges::count_if(model.statements, [kind](const auto& one) { return one->kind == kind; });
    const std::string usual = kind == Kind::Objective && number == 1 ? "z"
                              : kind == Kind::Objective              ? 'z' + std::to_string(number)
                                                                     : 'c' + std::to_string(number);
    const auto isTaken = [text](const std::string& name) {
        const auto isLetter = [text](std::size_t at) {
            return at < text.size() && (text[at] == '_' || std::isalnum(static_cast<unsigned char>(text[at])) != 0);
        };
        for (std::size_t at = text.find(name); at != text.npos; at = text.find(name, at + 1))
            if (!isLetter(at - 1) && !isLetter(at + name.size()))
                return true;
        return false;
    };
    std::string name = usual;
    for (int further = 2; isTaken(name); ++further)
        name = usual + '_' + std::to_string(further);
    return name;
}

/// The error for a constraint or an objective whose name should stand at the current token, with a fix if one is plain.
Diagnostic unnamedRow(const TokenStream& tokens, const Model& model, const Statement& row) {
    const Span here = tokens.span();
    Diagnostic error =
        errorAt(here, row.kind == Kind::Objective
                          ? Message::tr("an objective needs a name and a colon, as in 'minimize cost: ...;'")
                          : Message::tr("a constraint needs a name and a colon, as in 's.t. limit: x + y <= 4;'"));
    const std::string_view text = here.file->text();
    if (row.kind == Kind::Objective && tokens.at(Name) && tokens.peek().kind == Equal)
        return error.mend({here.file, here.end, tokens.peek().end}, ":");
    const bool hasKeyword = row.keyword != here;
    const std::string_view rest = text.substr(here.begin, text.find(';', here.begin) - here.begin);
    if (tokens.at(End) || tokens.at(Semicolon) ||
        (row.kind == Kind::Constraint && rest.find_first_of("<>=") == rest.npos && rest.find("≤") == rest.npos &&
         rest.find("≥") == rest.npos))
        return error;
    const bool followsBlank = here.begin == 0 || std::isspace(static_cast<unsigned char>(text[here.begin - 1])) != 0;
    const char* before = !hasKeyword ? "s.t. " : followsBlank ? "" : " ";
    return error.mend({here.file, here.begin, here.begin}, before + freshRowName(model, row.kind, text) +
                                                               (tokens.at(Colon) || tokens.at(LeftBrace) ? "" : ": "));
}

} // namespace

// heading ::= name [ alias ] [ indexing ]
Span StatementParser::heading(Statement& statement) {
    const bool isRow = declaresRows(statement.kind);
    if (isReservedWord(tokens_.kind()) && !tokens_.at(SubjectTo))
        throw Failure(tokens_.span(), Message::tr("'%1' is a reserved word; choose another name").with(tokens_.text()));
    const TokenKind next = isRow ? tokens_.peek().kind : End;
    const bool named = tokens_.at(Name) &&
                       (isOneOf(next, String, LeftBrace, Colon, Name, Number) || tokens_.section() == Section::Script);
    if (isRow && (!named || (tokens_.atWord("sum") && !atConstraintName())) && !isMistake(tokens_.kind())) {
        if (statement.keyword == tokens_.span() && (next == Assign || next == Semicolon))
            throw Failure(errorAt(tokens_.span(), Message::tr("no statement starts with '%1'").with(tokens_.text()))
                              .note(Message::tr("a declaration starts with set, param or var")));
        throw Failure(unnamedRow(tokens_, model_, statement));
    }
    if (!tokens_.at(Name))
        throw Failure(tokens_.unexpected(Message::tr("a name")));
    statement.name = tokens_.advance();
    const Span alias = tokens_.at(String) ? tokens_.advance() : Span{};
    if (tokens_.at(LeftBrace))
        statement.domain = expressions_.indexing();
    else if (tokens_.at(LeftBracket) || tokens_.at(LeftParen))
        throw Failure(
            tokens_.span(),
            Message::tr("a declaration takes its indexes in braces, as in '%1{i in I}'").with(statement.name.text()));
    return alias;
}

// attributes ::= { [ "," ] attribute }
void StatementParser::attributes(Declaration& declaration) {
    while (!tokens_.at(Semicolon)) {
        const bool comma = tokens_.accept(Comma);
        if (comma && tokens_.at(Semicolon)) {
            report(beyondGlpsol(tokens_.previous(), Message::tr("a comma before ';'")));
            return;
        }
        const bool known = declaration.kind == Kind::Set         ? setAttribute(declaration)
                           : declaration.kind == Kind::Parameter ? parameterAttribute(declaration)
                                                                 : variableAttribute(declaration);
        if (known)
            continue;
        if (atStatement())
            return;
        Diagnostic error = unknownAttribute(declaration);
        if (!comma || !tokens_.at(Name) || error.fix)
            throw Failure(error);
        report(
            errorAt(tokens_.span(), Message::tr("each name needs a statement of its own, as in '%1 %2 ...; %1 %3 ...;'")
                                        .with(declaration.keyword.text(), declaration.name.text(), tokens_.text())));
        // The further names are declared as damaged, so that their uses raise no errors.
        do {
            auto further = std::make_unique<Declaration>();
            further->kind = declaration.kind;
            further->span = further->keyword = further->name = tokens_.advance();
            further->damaged = true;
            model_.statements.push_back(std::move(further));
            if (tokens_.at(LeftBrace))
                expressions_.indexing();
        } while (tokens_.accept(Comma) && tokens_.at(Name) && !isKeyword(tokens_.text()));
    }
}

Diagnostic StatementParser::unknownAttribute(const Declaration& declaration) const {
    expressions_.refuseForeignOperator();
    const bool isSet = declaration.kind == Kind::Set;
    const bool isVariable = declaration.kind == Kind::Variable;
    Diagnostic error = tokens_.unexpected(
        isSet        ? Message::tr("';' or one of dimen, within, := and default")
        : isVariable ? Message::tr("';' or one of integer, binary, >=, <= and =")
                     : Message::tr("';', a condition or one of integer, binary, symbolic, in, := and default"));
    if (tokens_.at(Name)) {
        NearName near(tokens_.text());
        for (const std::string_view word : attributeWords(isSet ? Kind::Set : Kind::Parameter))
            near.offer(word);
        const std::string meant = tokens_.atWord("int")   ? "integer"
                                  : tokens_.atWord("bin") ? "binary"
                                                          : near.best().value_or("");
        if (!meant.empty() && meant != tokens_.text())
            error.note(Message::tr("did you mean '%1'?").with(meant)).mend(tokens_.span(), meant);
        else if (isVariable && (tokens_.atWord("real") || tokens_.atWord("free") || tokens_.atWord("continuous")))
            error.note(Message::tr("a variable is continuous and free unless it is declared otherwise"))
                .mend(tokens_.span(), "");
    } else if (!isVariable && (tokens_.at(Colon) || tokens_.at(Number))) {
        error.note(Message::tr("if this is data, the line 'data;' must come before it"));
    }
    return error;
}

// value ::= ( ":=" | "default" ) expression
bool StatementParser::valueAttribute(Declaration& declaration) {
    const bool assigns = tokens_.at(Assign);
    if (!assigns && !tokens_.atWord("default"))
        return false;
    if (declaration.assigned || declaration.fallback || (assigns && declaration.source))
        throw Failure(
            tokens_.span(),
            Message::tr("'%1' already has its value from ':=', 'default' or 'data'").with(declaration.name.text()));
    tokens_.advance();
    (assigns ? declaration.assigned : declaration.fallback) = declaredValue(declaration);
    return true;
}

/// The expression after `:=` or `default`.
Expr* StatementParser::declaredValue(const Declaration& declaration) {
    Expr* value = declaration.kind == Kind::Set ? expressions_.set() : expressions_.scalar();
    const bool isAttribute = tokens_.section() == Section::Script &&
                             (isOneOf(tokens_.text(), "ordered", "circular") || tokens_.startsLine());
    const bool listGoesOn = tokens_.at(Number) || tokens_.at(String) ||
                            (tokens_.at(Name) && !isKeyword(tokens_.text()) && !atStatement() && !isAttribute);
    if (listGoesOn)
        throw Failure(
            errorAt(tokens_.span(), Message::tr("expected an operator or ';', but found '%1'").with(tokens_.text()))
                .note(
                    declaration.kind == Kind::Set
                        ? Message::tr("a plain list of elements belongs below 'data;'; in the model, write {'a', 'b'}")
                        : Message::tr("a plain list of values belongs below 'data;'")));
    return value;
}

// set attribute ::= "dimen" number | "within" set | value | "data" source
bool StatementParser::setAttribute(Declaration& set) {
    if (tokens_.acceptWord("dimen")) {
        const double value = tokens_.current().number;
        if (!tokens_.at(Number) || value < 1 || value > widestTuple || value != static_cast<int>(value))
            throw Failure(tokens_.unexpected(Message::tr("a whole number from 1 to %1").with(widestTuple)));
        if (set.dimension > 0)
            throw Failure(tokens_.previous(), Message::tr("'%1' is given twice").with("dimen"));
        if (set.assigned || set.fallback || set.source || !set.supersets.empty())
            report(beyondGlpsol(tokens_.previous(), Message::tr("'dimen' after an attribute that sets the dimension")));
        set.dimension = static_cast<int>(value);
        set.hasDimen = true;
        tokens_.advance();
    } else if (tokens_.at(Within) || tokens_.at(In)) {
        if (tokens_.at(In))
            report(synonym(tokens_.span(), "within"));
        tokens_.advance();
        set.supersets.push_back(expressions_.set());
    } else if (tokens_.at(Equal)) {
        report(errorAt(tokens_.span(), Message::tr("'=' defines a set in AMPL; MathProg writes ':='"))
                   .mend(tokens_.span(), ":="));
        tokens_.advance();
        set.assigned = expressions_.set();
    } else if (tokens_.atWord("ordered") || tokens_.atWord("circular")) {
        report(errorAt(tokens_.span(), Message::tr("'%1' is AMPL; MathProg has no ordered sets").with(tokens_.text()))
                   .note(Message::tr("use a range such as 1..n, where the next element is t + 1"))
                   .mend(tokens_.span(), ""));
        tokens_.advance();
    } else if (tokens_.atWord("data") && tokens_.peek().kind == Name && tokens_.peek(2).kind == LeftParen) {
        sourceAttribute(set);
    } else {
        return valueAttribute(set);
    }
    return true;
}

// source ::= name "(" number { "," number } ")"
void StatementParser::sourceAttribute(Declaration& set) {
    if (set.assigned || set.source)
        throw Failure(tokens_.span(),
                      Message::tr("'%1' already has its value from ':=', 'default' or 'data'").with(set.name.text()));
    tokens_.advance();
    Expr* source = expressions_.plainName({});
    const Span opening = tokens_.advance();
    CompactVector<int> order;
    do {
        const double value = tokens_.current().number;
        if (!tokens_.at(Number) || value < 1 || value > widestTuple || value != static_cast<int>(value))
            throw Failure(tokens_.unexpected(Message::tr("a whole number from 1 to %1").with(widestTuple)));
        order.push_back(static_cast<int>(value) - 1);
        tokens_.advance();
    } while (tokens_.accept(Comma));
    const Span list = opening.through(tokens_.expect(RightParen, ")"));
    for (int position = 0; position < std::ssize(order); ++position)
        if (std::find(order.begin(), order.end(), position) == order.end())
            throw Failure(list, Message::tr("this list must hold each number from 1 to %1 once").with(order.size()));
    set.source = source;
    set.sourceOrder = std::move(order);
}

// type ::= "integer" | "binary" | "symbolic"
bool StatementParser::typeAttribute(Declaration& declaration) {
    bool* flag = nullptr;
    if (tokens_.atWord("integer"))
        flag = &declaration.integer;
    else if (tokens_.atWord("binary") || tokens_.atWord("logical"))
        flag = &declaration.binary;
    else if (tokens_.atWord("symbolic") && declaration.kind == Kind::Parameter)
        flag = &declaration.symbolic;
    else
        return false;
    if (*flag && tokens_.section() == Section::Model)
        report(
            errorAt(tokens_.span(), Message::tr("'%1' is given twice").with(tokens_.text())).mend(tokens_.span(), ""));
    *flag = true;
    if (tokens_.atWord("logical") && tokens_.section() == Section::Model)
        report(synonym(tokens_.span(), "binary"));
    if (declaration.symbolic && (declaration.integer || declaration.binary))
        throw Failure(tokens_.span(), Message::tr("a symbolic parameter cannot be integer or binary"));
    if (flag == &declaration.symbolic && (declaration.assigned || declaration.fallback ||
                                          !declaration.conditions.empty() || !declaration.supersets.empty()))
        report(beyondGlpsol(tokens_.span(), Message::tr("'symbolic' after other attributes")));
    tokens_.advance();
    return true;
}

// parameter attribute ::= type | comparison scalar | "in" set | value
bool StatementParser::parameterAttribute(Declaration& parameter) {
    if (const auto relation = expressions_.comparison()) {
        expressions_.refuseForeignOperator();
        const Span mark = tokens_.advance();
        Expr* limit = expressions_.scalar();
        parameter.conditions.push_back({*relation, limit, mark.through(limit->span)});
        return true;
    }
    if (tokens_.at(In) || tokens_.at(Within)) {
        if (tokens_.at(Within))
            report(synonym(tokens_.span(), "in"));
        tokens_.advance();
        parameter.supersets.push_back(expressions_.set());
        return true;
    }
    return typeAttribute(parameter) || valueAttribute(parameter);
}

// variable attribute ::= type | ( ">=" | "<=" | "=" ) scalar
bool StatementParser::variableAttribute(Declaration& variable) {
    const Span mark = tokens_.span();
    if (tokens_.at(Assign) || tokens_.atWord("default")) {
        tokens_.advance();
        const Span whole = mark.through(expressions_.scalar()->span);
        report(errorAt(mark, Message::tr("a starting value for a variable is AMPL; MathProg needs none"))
                   .note(Message::tr("remove it, or write '=' to fix the variable at that value"))
                   .mend(whole, ""));
        return true;
    }
    if (tokens_.at(In))
        throw Failure(mark,
                      Message::tr("'in' on a variable is AMPL; MathProg writes bounds, as in 'integer, >= 0, <= 9'"));
    if (!expressions_.comparison())
        return typeAttribute(variable);
    const Op relation = constraintRelation();
    Expr* bound = expressions_.scalar();
    if ((relation != Op::AtMost && variable.lower) || (relation != Op::AtLeast && variable.upper))
        throw Failure(mark, Message::tr("a variable takes one lower and one upper bound, or else one fixed value"));
    if (relation != Op::AtMost)
        variable.lower = bound;
    if (relation != Op::AtLeast)
        variable.upper = bound;
    return true;
}

/// Reads `<=`, `>=` or `=`.
Op StatementParser::constraintRelation() {
    expressions_.refuseForeignOperator();
    const auto relation = expressions_.comparison();
    if (!relation && (tokens_.at(Semicolon) || atStatement()))
        throw Failure(tokens_.gap(), Message::tr("a constraint needs '<=', '>=' or '=', and a right side"));
    if (!relation)
        throw Failure(tokens_.unexpected(Message::tr("an operator such as '*', or '<=', '>=' or '='")));
    const Span mark = tokens_.advance();
    if (relation == Op::Unequal)
        throw Failure(errorAt(mark, Message::tr("a linear program cannot demand '%1'").with(mark.text()))
                          .note(Message::tr("let a binary variable choose between a '<=' and a '>=' constraint")));
    if (relation != Op::Below && relation != Op::Above)
        return *relation;
    const std::string meant = std::string(mark.text()) + '=';
    report(errorAt(mark, Message::tr("a linear program has no strict inequalities; write '%1'").with(meant))
               .mend(mark, meant));
    return relation == Op::Below ? Op::AtMost : Op::AtLeast;
}

// constraint ::= ":" scalar [ "," ] relation scalar [ [ "," ] relation scalar ]
void StatementParser::constraint(Declaration& constraint) {
    tokens_.expect(Colon, ":");
    constraint.operands.push_back(expressions_.scalar());
    tokens_.accept(Comma);
    constraint.relation = constraintRelation();
    constraint.operands.push_back(expressions_.scalar());
    if (!tokens_.accept(Comma) && !expressions_.comparison())
        return;
    const Span mark = tokens_.span();
    if (tokens_.atDecimalComma())
        throw Failure(tokens_.unexpected(Message::tr("an operator or ';'")));
    if (!expressions_.comparison())
        throw Failure(tokens_.previous(),
                      Message::tr("a constraint ends with ';'; the next one needs a name of its own"));
    if (constraintRelation() != constraint.relation || constraint.relation == Op::Equal)
        throw Failure(mark, Message::tr("a double inequality reads 'a <= ... <= b' or 'b >= ... >= a'"));
    constraint.operands.push_back(expressions_.scalar());
}

} // namespace mathprog
