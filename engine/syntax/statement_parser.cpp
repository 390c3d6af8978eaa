#include "engine/syntax/statement_parser.h"

#include "engine/syntax/parser.h"

namespace mathprog {
namespace {

using enum TokenKind;
using Kind = Statement::Kind;

constexpr int deepestFor = 200;

std::shared_ptr<Statement> makeStatement(Kind kind) {
    std::shared_ptr<Statement> statement;
    if (declaresObject(kind))
        statement = std::make_shared<Declaration>();
    else if (kind == Kind::Printf)
        statement = std::make_shared<Printf>();
    else if (kind == Kind::For)
        statement = std::make_shared<For>();
    else if (kind == Kind::TableIn)
        statement = std::make_shared<Table>();
    else
        statement = std::make_shared<Statement>();
    statement->kind = kind;
    return statement;
}

} // namespace

std::string fieldText(const Span& field) {
    const std::string_view text = field.text();
    return text[0] == '"' || text[0] == '\'' ? stringValue(text) : std::string(text);
}

std::string aliasText(const Span& alias) {
    return alias.file ? stringValue(alias.text()) : std::string();
}

std::unique_ptr<Model> parseModel(const SourceFile& file, Diagnostics& diagnostics, bool hasDataFiles) {
    auto model = std::make_unique<Model>();
    model->file = &file;
    StatementParser(file, *model, diagnostics).parseAll(hasDataFiles);
    return model;
}

StatementParser::StatementParser(const SourceFile& file, Model& model, Diagnostics& diagnostics, Section section)
    : tokens_(file, section, 0, diagnostics), model_(model), expressions_(tokens_, model) {}

// model ::= { statement } [ "data" ";" | "end" ";" ]
void StatementParser::parseAll(bool hasDataFiles) {
    while (!tokens_.diagnostics().full() && !endOfModel(hasDataFiles))
        statement(model_.statements, false);
    if (model_.statements.empty() && !tokens_.diagnostics().hasErrors()) {
        Diagnostic error = errorAt(tokens_.span(), Message::tr("there is no model here: the file has no statements"));
        if (model_.dataSection)
            error.note(Message::tr("this is a data file; run it together with its model"));
        report(error);
    }
}

bool StatementParser::endOfModel(bool hasDataFiles) {
    if (tokens_.at(End))
        return true;
    const bool isData = tokens_.atWord("data");
    if (isData && hasDataFiles && tokens_.peek().kind != Semicolon) {
        model_.dataSection = tokens_.current().end;
        return true;
    }
    if (!endsModelSection(tokens_.text()) || atConstraintName())
        return false;
    const Token next = tokens_.peek();
    if (!isData)
        return true;
    if (next.kind == Semicolon) {
        model_.dataSection = next.end;
        return true;
    }
    if (next.kind != End && !opensDataBlock(tokens_.text(next)) && tokens_.text(next) != "end")
        return false;
    model_.dataSection = tokens_.advance().end;
    report(tokens_.missingSemicolon());
    return true;
}

void StatementParser::statement(Statements& list, bool inFor) {
    const Span first = tokens_.span();
    if (tokens_.accept(Semicolon)) {
        report(beyondGlpsol(first, Message::tr("a ';' that ends no statement")));
        return;
    }
    Statement* parsed = nullptr;
    try {
        const StatementWord& opening = introduction();
        parsed = list.emplace_back(makeStatement(opening.kind)).get();
        parsed->keyword = first;
        if (inFor && !fitsInFor(opening.kind))
            report(errorAt(first, Message::tr("only check, display, printf and for statements can stand inside 'for'"))
                       .note(Message::tr("to repeat a declaration, index it, as in 's.t. limit{i in I}: ...'")));
        body(*parsed, opening);
    } catch (const Failure& failure) {
        report(failure.diagnostic);
        if (parsed)
            parsed->damaged = true;
        recover(first.begin, inFor);
    }
    if (parsed)
        parsed->span = first.through(tokens_.previous());
}

void StatementParser::body(Statement& statement, const StatementWord& opening) {
    if (statement.isDeclaration())
        static_cast<Declaration&>(statement).alias = heading(statement);
    switch (statement.kind) {
    case Kind::Set:
    case Kind::Parameter:
    case Kind::Variable:
        attributes(static_cast<Declaration&>(statement));
        static_cast<Declaration&>(statement).attributesEnd = tokens_.previous().end;
        break;
    case Kind::Constraint: constraint(static_cast<Declaration&>(statement)); break;
    case Kind::Objective:
        static_cast<Declaration&>(statement).maximize = opening.maximizes;
        tokens_.expect(Colon, ":");
        statement.operands = {expressions_.scalar()};
        if (expressions_.comparison())
            throw Failure(tokens_.span(),
                          Message::tr("an objective is one expression, without '%1'").with(tokens_.text()));
        break;
    case Kind::Solve:
        if (tokens_.at(Name) && !atStatement())
            throw Failure(tokens_.span(),
                          Message::tr("naming a problem after 'solve' is AMPL; MathProg writes 'solve;'"));
        break;
    case Kind::Check:
        optionalDomain(statement);
        statement.operands = {expressions_.logical()};
        break;
    case Kind::Display: display(statement); break;
    case Kind::Printf: printf(static_cast<Printf&>(statement)); break;
    case Kind::For: forBody(static_cast<For&>(statement)); return;
    case Kind::TableIn:
    case Kind::TableOut: table(static_cast<Table&>(statement)); break;
    case Kind::Command: break;
    }
    semicolon();
}

void StatementParser::optionalDomain(Statement& statement) {
    if (tokens_.at(LeftBrace))
        statement.domain = expressions_.indexing();
    tokens_.accept(Colon);
}

// display ::= "display" [ indexing ] [ ":" ] logical { "," logical } ";"
void StatementParser::display(Statement& statement) {
    optionalDomain(statement);
    if (statement.domain && tokens_.at(Semicolon))
        throw Failure(statement.domain->span, Message::tr("braces straight after 'display' repeat the statement; "
                                                          "to show a set, write 'display: {...};'"));
    do
        statement.operands.push_back(expressions_.logical());
    while (tokens_.accept(Comma));
}

// printf ::= "printf" [ indexing ] [ ":" ] scalar { "," set } [ ( ">" | ">>" ) scalar ] ";"
void StatementParser::printf(Printf& statement) {
    optionalDomain(statement);
    statement.operands.push_back(expressions_.scalar());
    while (tokens_.accept(Comma))
        statement.operands.push_back(expressions_.set());
    statement.append = tokens_.at(Append);
    if (tokens_.accept(Above) || tokens_.accept(Append))
        statement.file = expressions_.scalar();
}

// for ::= "for" indexing [ ":" ] ( statement | "{" { statement } "}" )
void StatementParser::forBody(For& statement) {
    if (!tokens_.at(LeftBrace))
        throw Failure(tokens_.unexpected(Message::tr("indexes in braces, as in 'for{i in I}'")));
    if (forDepth_ == deepestFor)
        throw Failure(statement.keyword, Message::tr("'for' is nested more than %1 levels deep").with(deepestFor));
    optionalDomain(statement);
    const Span opening = tokens_.span();
    const bool isBlock = tokens_.accept(LeftBrace);
    ++forDepth_;
    if (!isBlock)
        this->statement(statement.body, true);
    while (isBlock && !tokens_.at(RightBrace) && !tokens_.at(End) && !endsModelSection(tokens_.text()) &&
           !tokens_.diagnostics().full())
        this->statement(statement.body, true);
    --forDepth_;
    if (isBlock && !tokens_.accept(RightBrace))
        report(errorAt(opening, Message::tr("this block has no closing '}'")));
}

// table ::= "table" name [ alias ] ( "IN" | indexing "OUT" ) scalar { [ "," ] scalar } ":" ( input | output ) ";"
void StatementParser::table(Table& statement) {
    statement.alias = heading(statement);
    if (statement.domain)
        statement.kind = Kind::TableOut;
    if (!statement.domain && tokens_.atWord("OUT"))
        throw Failure(tokens_.span(), Message::tr("an OUT table needs indexes after its name, one record for each, "
                                                  "as in 'table result{i in I} OUT ...'"));
    if (!tokens_.acceptWord(statement.domain ? "OUT" : "IN"))
        throw Failure(tokens_.unexpected(statement.domain ? Message::tr("'OUT' after a table's indexes")
                                                          : Message::tr("'IN', or indexes and 'OUT'")));
    do {
        statement.operands.push_back(expressions_.scalar());
        tokens_.accept(Comma);
    } while (tokens_.at(String) || tokens_.at(Number) || tokens_.at(LeftParen) || tokens_.at(If) ||
             (tokens_.at(Name) && tokens_.peek().kind != Arrow && tokens_.peek().kind != Tilde));
    tokens_.expect(Colon, ":");
    if (statement.domain)
        tableOutput(statement);
    else
        tableInput(statement);
}

// input ::= [ name "<-" ] "[" [ field { "," field } ] "]" { "," name [ "~" field ] }
void StatementParser::tableInput(Table& statement) {
    if (tokens_.at(Name)) {
        statement.set = expressions_.plainName({});
        tokens_.expect(Arrow, "<-");
    }
    tokens_.expect(LeftBracket, "[");
    // Without keys, the table fills single parameters.
    if (statement.set || !tokens_.at(RightBracket) || tokens_.peek().kind != Comma) {
        do
            statement.keys.push_back(fieldName());
        while (tokens_.accept(Comma));
    }
    tokens_.expect(RightBracket, "]");
    while (tokens_.accept(Comma)) {
        Expr* parameter = expressions_.plainName(Message::tr("the name of a parameter"));
        statement.columns.push_back({parameter, tokens_.accept(Tilde) ? fieldName() : parameter->mark});
    }
}

// output ::= scalar [ "~" field ] { "," scalar [ "~" field ] }
void StatementParser::tableOutput(Table& statement) {
    do {
        const Span first = tokens_.at(Name) ? tokens_.span() : Span{};
        Expr* value = expressions_.scalar();
        if (!first.file && !tokens_.at(Tilde))
            throw Failure(value->span, Message::tr("this value needs a field name: add '~ NAME' after it"));
        statement.columns.push_back({value, tokens_.accept(Tilde) ? fieldName() : first});
    } while (tokens_.accept(Comma));
}

/// The span of a field's name, with its quotes when it has them.
Span StatementParser::fieldName() {
    if (tokens_.at(String))
        report(beyondGlpsol(tokens_.span(), Message::tr("a field name in quotes")));
    else if (!tokens_.at(Name))
        throw Failure(tokens_.unexpected(Message::tr("the name of a field")));
    return tokens_.advance();
}

void StatementParser::semicolon() {
    if (tokens_.accept(Semicolon))
        return;
    if (atStatement() || (forDepth_ > 0 && tokens_.at(RightBrace))) {
        report(tokens_.missingSemicolon());
        return;
    }
    expressions_.refuseForeignOperator();
    if (tokens_.at(RightParen) || tokens_.at(RightBracket) || tokens_.at(RightBrace))
        throw Failure(tokens_.span(), Message::tr("this '%1' closes nothing").with(tokens_.text()));
    throw Failure(tokens_.unexpected(Message::tr("an operator or ';'")));
}

/// Skips to the start of the next statement.
void StatementParser::recover(std::uint32_t statementBegin, bool inFor) {
    int blocks = 0;
    for (Lexer lexer(tokens_.span().file->text(), tokens_.section(), statementBegin);;) {
        const Token token = lexer.next();
        if (token.begin >= tokens_.current().begin)
            break;
        blocks += braceChange(token.kind);
    }
    int opened = 0;
    for (bool moved = tokens_.current().begin > statementBegin; !tokens_.at(End); moved = true) {
        if (moved && opened == 0 && tokens_.startsLine() && atStatement())
            return;
        if (tokens_.at(LeftBrace)) {
            ++opened;
        } else if (tokens_.at(RightBrace)) {
            if (opened == 0 && blocks <= 0 && inFor && moved)
                return;
            if (opened > 0)
                --opened;
            else
                --blocks;
        }
        const bool ends = tokens_.at(Semicolon) && opened == 0;
        tokens_.advance();
        if (ends)
            return;
    }
}

} // namespace mathprog
