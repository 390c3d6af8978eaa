// Tells what kind of statement starts at the current token, and explains the ones that MathProg does not have.

#include "engine/syntax/statement_parser.h"
#include "engine/text/near_name.h"

#include <algorithm>
#include <cctype>

namespace mathprog {
namespace {

using enum TokenKind;

/// What to do in place of one of AMPL's commands.
struct AmplAdvice {
    Message words;
    /// The command can simply be deleted.
    bool isNeedless = false;
    /// The keyword of ours that does the same, if any.
    std::string_view replacement;
};

std::optional<AmplAdvice> amplAdvice(std::string_view word) {
    if (word == "option")
        return AmplAdvice{.words = Message::tr("remove it: the solver and its options are chosen outside the model"),
                          .isNeedless = true};
    if (isOneOf(word, "reset", "close", "quit", "exit", "expand", "show", "write", "shell", "objective", "problem",
                "suffix"))
        return AmplAdvice{.words =
                              Message::tr("remove it: each run starts afresh, solves one problem and closes its files"),
                          .isNeedless = true};
    if (isOneOf(word, "model", "include", "commands"))
        return AmplAdvice{.words = Message::tr("remove it: a MathProg model is one file, which is run directly"),
                          .isNeedless = true};
    if (word == "data")
        return AmplAdvice{
            Message::tr("write 'data;' with the data below it, or attach the data file to the run (-d FILE)")};
    if (word == "let")
        return AmplAdvice{Message::tr("values never change in MathProg: compute a parameter with 'param p := ...;'")};
    if (isOneOf(word, "fix", "unfix", "drop", "restore"))
        return AmplAdvice{Message::tr("use a constraint, with a condition in its braces to switch it on or off")};
    if (word == "print")
        return AmplAdvice{.words = Message::tr("use display or printf"), .replacement = "display"};
    if (word == "read")
        return AmplAdvice{Message::tr("use a table statement or a data section")};
    if (isOneOf(word, "if", "repeat", "while"))
        return AmplAdvice{
            Message::tr("to run statements only when a condition holds, write 'for{{0}: condition} { ... }'")};
    if (isOneOf(word, "node", "arc"))
        return AmplAdvice{Message::tr("declare a variable for the flows and a balance constraint for the nodes")};
    return std::nullopt;
}

Diagnostic amplCommand(const TokenStream& tokens) {
    const std::string_view word = tokens.text();
    const AmplAdvice advice = *amplAdvice(word);
    Diagnostic error =
        errorAt(tokens.span(), Message::tr("'%1' is an AMPL command, which MathProg does not have").with(word));
    error.note(advice.words);
    Span command = tokens.span();
    const std::size_t end = command.file->text().find_first_of(";\n", command.begin);
    if (!advice.replacement.empty()) {
        error.mend(command, std::string(advice.replacement));
    } else if (advice.isNeedless && end != std::string::npos && command.file->text()[end] == ';') {
        command.end = static_cast<std::uint32_t>(end + 1);
        error.mend(command, "");
    }
    return error;
}

/// An arithmetic sign or a comparison, which suggests that the statement before it was meant to go on.
bool continuesExpression(TokenKind kind) {
    return isOneOf(kind, Plus, Minus, Star, Slash, Power) || isComparison(infixOperator(kind).op);
}

/// The keyword that a mistyped word most likely stands for.
std::optional<std::string> meantKeyword(std::string_view word) {
    using Spelt = std::pair<std::string_view, const char*>;
    for (const auto& [typed, meant] :
         {Spelt{"max", "maximize"}, Spelt{"min", "minimize"}, Spelt{"st", "s.t."}, Spelt{"sa", "s.t."},
          Spelt{"constraint", "s.t."}, Spelt{"variable", "var"}, Spelt{"parameter", "param"}})
        if (typed == word)
            return meant;
    NearName near(word);
    for (const StatementWord& keyword : statementWords())
        if (isKeyword(keyword.word))
            near.offer(keyword.word);
    return near.best();
}

/// The length of a "subject to" that is misspelt or in another language, with any colon after it. 0 when none starts
/// here. No valid statement starts with a name and a dot, or with two names.
std::size_t otherSubjectTo(const TokenStream& tokens) {
    static constexpr auto spellings =
        std::to_array<std::string_view>({"s.t", "s. t", "st.", "s.a", "s. a", "sa.", "sujeto a", "sujeta a",
                                         "sujeito a", "sujeita a", "s.c", "s.l.c", "soggetto a", "u.d.n", "u.d.nb"});
    const std::string_view rest = std::string_view(tokens.span().file->text()).substr(tokens.current().begin);
    const auto isAlike = [](char small, char c) { return small == std::tolower(static_cast<unsigned char>(c)); };
    const auto isLetter = [](unsigned char c) { return c > 0x7F || c == '_' || std::isalnum(c) != 0; };
    for (const std::string_view spelling : spellings) {
        std::size_t length = spelling.size();
        if (rest.size() <= length || !std::ranges::equal(spelling, rest.substr(0, length), isAlike) ||
            (!spelling.ends_with('.') && isLetter(rest[length])))
            continue;
        if (rest[length] == '.')
            ++length;
        return length + (rest.substr(length).starts_with(':') ? 1 : 0);
    }
    return 0;
}

} // namespace

/// Whether `name [alias] [{...}] :` starts here.
bool StatementParser::atConstraintName() const {
    constexpr int farthest = 2000;
    if (!tokens_.at(Name))
        return false;
    Lexer lexer = tokens_.lookahead();
    Token token = nextSignificant(lexer);
    if (token.kind == String)
        token = nextSignificant(lexer);
    for (int open = 0, seen = 0; token.kind == LeftBrace || open > 0; token = nextSignificant(lexer)) {
        if (token.kind == End || token.kind == Semicolon || ++seen > farthest)
            return false;
        open += braceChange(token.kind);
    }
    return token.kind == Colon;
}

bool StatementParser::atAmplCommand() const {
    return (tokens_.at(Name) || tokens_.at(If)) && amplAdvice(tokens_.text()) && !atConstraintName();
}

/// Whether a statement plainly starts here, so that a ';' before it must have been left out.
bool StatementParser::atStatement() const {
    if (tokens_.at(End) || tokens_.at(SubjectTo))
        return true;
    if (!tokens_.at(Name))
        return false;
    const TokenKind next = tokens_.peek().kind;
    if (endsModelSection(tokens_.text()) || tokens_.atWord("solve"))
        return next == Semicolon || next == End || next == Name;
    if (findStatementWord(tokens_.text()))
        return next == Name || next == String || next == LeftBrace || next == Colon || next == Number ||
               next == LeftParen;
    return tokens_.startsLine() && atConstraintName();
}

/// Reads the keywords that open a statement.
const StatementWord& StatementParser::introduction() {
    static const StatementWord& subjectTo = *findStatementWord("s.t.");
    if (tokens_.accept(SubjectTo))
        return subjectTo;
    const StatementWord* opening = tokens_.at(Name) ? findStatementWord(tokens_.text()) : nullptr;
    if (!opening && atAmplCommand())
        throw Failure(amplCommand(tokens_));
    if (!tokens_.at(Name)) {
        Diagnostic error = tokens_.unexpected(Message::tr("a statement, such as set, param, var, minimize or s.t."));
        if (continuesExpression(tokens_.kind()) && tokens_.previous().text() == ";")
            error.note(Message::tr("this ';' has ended the statement; remove it if the statement goes on"),
                       tokens_.previous());
        throw Failure(error);
    }

    if (const std::size_t length = opening ? 0 : otherSubjectTo(tokens_); length > 0) {
        const Span first = tokens_.advance();
        while (tokens_.current().begin < first.begin + length)
            tokens_.advance();
        const Span typed = first.through(tokens_.previous());
        report(
            errorAt(typed, Message::tr("write '%1' instead of '%2'").with("s.t.", typed.text())).mend(typed, "s.t."));
        return subjectTo;
    }

    const std::string_view word = tokens_.text();
    if (!opening) {
        const TokenKind next = tokens_.peek().kind;
        const auto meant = atConstraintName() ? std::nullopt : meantKeyword(word);
        if (!meant || (!isOneOf(next, Name, String, Semicolon, LeftBrace, Number) && !isMistake(next)))
            return subjectTo;
        report(
            errorAt(tokens_.span(), Message::tr("no statement starts with '%1'; did you mean '%2'?").with(word, *meant))
                .mend(tokens_.span(), *meant));
        opening = findStatementWord(*meant);
    }
    tokens_.advance();
    if (!opening->second.empty() && !tokens_.acceptWord(opening->second))
        throw Failure(tokens_.unexpected(Message::verbatim('\'' + std::string(opening->second) + '\'')));
    return *opening;
}

} // namespace mathprog
