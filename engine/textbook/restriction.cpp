#include "engine/textbook/restriction.h"

#include "engine/text/words.h"
#include "engine/textbook/printed_sum.h"

#include <algorithm>

namespace mathprog::textbook {
namespace {

using Variable = PrintedProblem::Variable;

/// The letters of a name such as "x12", and its number if it has one.
std::pair<std::string, std::optional<std::size_t>> stemAndNumber(std::string_view name) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    return {lowerCase(name.substr(0, digits)), parseCount(name.substr(digits))};
}

class RestrictionReader {
public:
    RestrictionReader(Scanner& scanner, PrintedProblem& problem) : scanner_(scanner), problem_(problem) {}

    // restriction ::= ( kind subjects | [ number "<=" ] subjects { attribute } | attribute ) [ scope ] { attribute }
    bool read() {
        if (kind()) {
            readSubjects(/*needsCommas=*/false);
            isForAll_ = isForAll_ || subjects_.empty();
        } else {
            leadingBound();
            if (!readSubjects(/*needsCommas=*/true))
                return false;
        }
        while (attribute() || scope()) {
        }
        if (!isRestriction() || continuesAsSum())
            return false;
        for (Variable* variable : variables())
            apply(*variable);
        return true;
    }

private:
    bool isFiller(const Piece& piece) const {
        return piece.isAnyOf({"and", "are", "is", "be", "must", "und", "y", "e", "sind", "son", "sao"}) &&
               !problem_.find(piece.text);
    }

    bool kind() {
        if (problem_.find(scanner_.peek().text))
            return false;
        if (scanner_.accept({"integer", "integers", "int", "integral", "gin", "ganzzahlig", "entero", "enteros",
                             "entera", "enteras", "inteiro", "inteiros", "inteira", "inteiras"})) {
            said_.isInteger = true;
            if (!scanner_.peek().startsLine && scanner_.accept({"+", "₊", "⁺"}))
                said_.lower = "0";
        } else if (scanner_.accept({"natural"})) {
            said_.isInteger = true;
            said_.lower = "0";
        } else if (scanner_.accept({"binary", "bin", "binar", "binario", "binarios", "binaria", "binarias"})) {
            said_.isBinary = true;
        } else if (scanner_.accept({"free", "urs", "unrestricted", "unconstrained", "real", "frei", "unbeschrankt",
                                    "libre", "libres", "irrestricta", "livre", "livres", "irrestrita"})) {
            const bool isPositive = !scanner_.peek().startsLine && scanner_.accept({"+", "₊", "⁺"});
            said_.isFree = !isPositive;
            if (isPositive)
                said_.lower = "0";
            if (scanner_.peek(1).isAnyOf({"sign", "signo", "sinal"}))
                scanner_.place += 2;
        } else if (scanner_.peek().is("non") && scanner_.peek(1).is("-") && scanner_.peek(2).is("negative")) {
            scanner_.place += 3;
            said_.lower = "0";
        } else if (scanner_.accept({"nonnegative", "nichtnegativ"})) {
            said_.lower = "0";
        } else {
            return false;
        }
        return hasKind_ = true;
    }

    void leadingBound() {
        const std::size_t start = scanner_.place;
        if (const auto bound = readConstant(scanner_, problem_); bound && scanner_.accept({"<=", "<"}))
            said_.lower = *bound;
        else
            scanner_.place = start;
    }

    // subjects ::= "all" [ "variables" ] | name { ( "," | "and" ) ( name | "..." ) }
    bool readSubjects(bool needsCommas) {
        if (!needsCommas && scanner_.peek().startsLine)
            return false;
        const bool inBrackets = !needsCommas && scanner_.accept({"("});
        if (scanner_.accept({"all", "alle", "todas", "todos"})) {
            scanner_.accept({"the", "las", "as"});
            isForAll_ = scanner_.accept({"variables", "variablen", "variaveis"}) || !atSubject(0);
        }
        while (!isForAll_ && (atSubject(0) || (scanner_.peek().is("...") && !subjects_.empty()))) {
            subjects_.push_back(&scanner_.take());
            const bool isParted = scanner_.peek().is(",") || isFiller(scanner_.peek());
            if (isParted && (atSubject(1) || scanner_.peek(1).is("...")))
                scanner_.take();
            else if (scanner_.peek().startsLine || (needsCommas && !subjects_.back()->is("...")))
                break;
        }
        if (inBrackets)
            scanner_.accept({")"});
        return isForAll_ || !subjects_.empty();
    }

    /// A variable, the general form of several, or a further one of a numbered family.
    bool atSubject(std::size_t ahead) const {
        const Piece& piece = scanner_.peek(ahead);
        return piece.isWord() && (problem_.find(piece.text) || !familyOf(piece).empty() ||
                                  (stemAndNumber(piece.text).second && !subjects_.empty()));
    }

    /// What "x", "xj" or "xij" stands for: x1, x2 and so on.
    std::vector<Variable*> familyOf(const Piece& general) const {
        std::vector<Variable*> family;
        for (Variable& variable : problem_.variables) {
            const auto [stem, number] = stemAndNumber(variable.name);
            if (number && general.lower.starts_with(stem) && general.lower.size() <= stem.size() + 3 &&
                general.lower.find_first_not_of("ijkt", stem.size()) == std::string::npos)
                family.push_back(&variable);
        }
        return family;
    }

    // attribute ::= relation number | [ "in" ] kind | "in" "{0, 1}" | "=" "0" "or" "1"
    bool attribute() {
        const std::size_t start = scanner_.place;
        if (scanner_.peek().startsLine && !isFiller(scanner_.peek()))
            return false;
        const bool isParted = scanner_.accept({","});
        while (isFiller(scanner_.peek()))
            scanner_.take();
        if (zeroOrOne())
            return hasKind_ = said_.isBinary = true;
        scanner_.accept({"in"});
        // In "x >= 0, integer y", the kind starts the next restriction.
        if (!(isParted && !scanner_.peek(1).startsLine && atSubject(1)) && kind())
            return true;
        if (scanner_.place <= start + 1 && scanner_.peek().isAnyOf({"<=", "<", ">=", ">"})) {
            std::string& side = scanner_.take().text[0] == '<' ? said_.upper : said_.lower;
            if (const auto bound = readConstant(scanner_, problem_); bound && side.empty()) {
                side = *bound;
                return true;
            }
        }
        scanner_.place = start;
        return false;
    }

    bool zeroOrOne() {
        for (const std::string_view phrase : {"in { 0,1 }", "in { 0 , 1 }", "in { 0 ; 1 }", "= 0 or 1", "= 0 oder 1",
                                              "= 0 o1", "= 0 ou 1", "0 or 1", "= { 0,1 }", "= { 0 , 1 }"}) {
            const std::vector<std::string> words = splitAt(phrase, ' ');
            std::size_t size = 0;
            while (size < words.size() && scanner_.peek(size).is(words[size]))
                ++size;
            if (size == words.size()) {
                scanner_.place += size;
                return true;
            }
        }
        return false;
    }

    // scope ::= [ "," ] [ "(" ] [ "for" "all" ] { index [ "=" numbers ] } [ ")" ]
    bool scope() {
        const auto isIndex = [&](const Piece& piece) {
            return piece.isAnyOf({"i", "j", "k", "t"}) && !problem_.find(piece.text);
        };
        std::size_t size = scanner_.peek().is(",") ? 1 : 0;
        size += scanner_.peek(size).is("(") ? 1 : 0;
        const Piece& first = scanner_.peek(size);
        if (scanner_.peek().startsLine || (!first.isAnyOf({"for", "fur", "para"}) && !isIndex(first)))
            return false;
        for (scanner_.place += size; !scanner_.peek().startsLine; scanner_.take()) {
            const Piece& piece = scanner_.peek();
            if (piece.isNumber()) {
                for (const std::string& part : splitAt(piece.text, ','))
                    numbers_.push_back(parseCount(part).value_or(0));
            } else if (piece.isAnyOf({"...", "to"})) {
                isRange_ = true;
            } else if (isIndex(piece)) {
                ++indexes_;
            } else if (piece.isAnyOf({"n", "m"})) {
                numbers_.push_back(~std::size_t{0});
            } else if (!piece.isAnyOf({"for", "fur", "para", "all", "each", "every", "alle", "todo", "toda", "and", "=",
                                       "in", ",", ";", "{", "}", ")"}) ||
                       (piece.isAnyOf({",", ";", "and"}) && atSubject(1))) {
                break;
            }
        }
        return true;
    }

    /// A limit on one variable is a constraint like any other, unless it is about its sign.
    bool isRestriction() const {
        if (hasKind_)
            return true;
        if (said_.lower.empty() && said_.upper.empty())
            return false;
        if (isForAll_ || subjects_.size() > 1 || !problem_.find(subjects_[0]->text))
            return true;
        return said_.lower == "0" || (!problem_.isLindo && (said_.upper == "0" || said_.lower.starts_with('-')));
    }

    /// As in "x >= 0 + y".
    bool continuesAsSum() const {
        const Piece& next = scanner_.peek();
        return !next.startsLine && !hasKind_ &&
               (next.isAnyOf({"+", "-", "*", "/"}) || next.isRelation() || (next.isWord() && !next.followsBlank));
    }

    bool isInScope(const Variable& variable) const {
        if (numbers_.empty() || indexes_ != 1)
            return true;
        const std::size_t number = stemAndNumber(variable.name).second.value_or(0);
        return isRange_ ? numbers_.front() <= number && number <= numbers_.back()
                        : std::ranges::count(numbers_, number) > 0;
    }

    std::vector<Variable*> variables() {
        std::vector<Variable*> all;
        if (isForAll_)
            for (Variable& variable : problem_.variables)
                all.push_back(&variable);
        for (std::size_t at = 0; at < subjects_.size(); ++at) {
            const Piece& subject = *subjects_[at];
            std::vector<Variable*> family;
            if (subject.is("...")) {
                family = between(*subjects_[at - 1], at + 1 < subjects_.size() ? subjects_[at + 1] : nullptr);
            } else if (family = familyOf(subject); family.empty() || problem_.find(subject.text)) {
                all.push_back(&problem_.variable(subject.text, subject.span));
                continue;
            }
            std::erase_if(family, [&](const Variable* one) { return !isInScope(*one); });
            std::vector<std::string> names(family.size());
            std::ranges::transform(family, names.begin(), &Variable::name);
            if (!subject.is("..."))
                problem_.assume(Message::tr("'%1' is read as '%2' here").with(subject.text, joined(names, ", ")));
            all.insert(all.end(), family.begin(), family.end());
        }
        return all;
    }

    /// What the dots of "x1, ..., x5" stand for.
    std::vector<Variable*> between(const Piece& first, const Piece* last) const {
        const auto from = stemAndNumber(first.text);
        const std::size_t to = stemAndNumber(last ? last->text : "").second.value_or(~std::size_t{0});
        std::vector<Variable*> family;
        for (Variable& variable : problem_.variables)
            if (const auto own = stemAndNumber(variable.name);
                own.first == from.first && own.second > from.second && own.second < to)
                family.push_back(&variable);
        return family;
    }

    void apply(Variable& variable) {
        const auto bound = [&](std::string& side, const std::string& value, const char* relation) {
            if (side.empty())
                side = value;
            else if (!value.empty() && side != value)
                problem_.rows.push_back({.formula = variable.name + relation + value});
        };
        bound(variable.lower, said_.lower, " >= ");
        bound(variable.upper, said_.upper, " <= ");
        variable.isInteger = variable.isInteger || said_.isInteger;
        variable.isBinary = variable.isBinary || said_.isBinary;
        variable.isFree = variable.isFree || said_.isFree || (said_.upper == "0" && !problem_.isLindo);
        problem_.statesSigns = problem_.statesSigns || said_.lower == "0";
    }

    Scanner& scanner_;
    PrintedProblem& problem_;
    /// What is said of each subject.
    Variable said_;
    bool hasKind_ = false;
    std::vector<const Piece*> subjects_;
    bool isForAll_ = false;
    /// Of a scope such as "j = 1, ..., 3".
    int indexes_ = 0;
    std::vector<std::size_t> numbers_;
    bool isRange_ = false;
};

/// A variable by its name, or the first so many.
std::vector<Variable*> lindoVariables(Scanner& scanner, PrintedProblem& problem) {
    std::vector<Variable*> chosen;
    if (const auto count = parseCount(scanner.peek().text); count && *count <= problem.variables.size())
        for (std::size_t number = 0; number < *count; ++number)
            chosen.push_back(&problem.variables[number]);
    else if (Variable* variable = problem.find(scanner.peek().text))
        chosen.push_back(variable);
    else
        throw scanner.unexpected(Message::tr("a variable of the problem"));
    scanner.take();
    return chosen;
}

} // namespace

bool readRestriction(Scanner& scanner, PrintedProblem& problem) {
    const std::size_t start = scanner.place;
    if (RestrictionReader(scanner, problem).read())
        return true;
    scanner.place = start;
    return false;
}

void readLindoCommand(Scanner& scanner, PrintedProblem& problem) {
    const Piece& command = scanner.peek();
    if (command.is("title")) {
        const std::size_t size = scanner.restOfLine();
        problem.objective.comments.emplace_back(command.span.through(scanner.peek(size - 1).span).text());
        scanner.place += size;
        return;
    }
    if (!scanner.accept({"gin", "int", "inte", "integer", "free", "slb", "sub"}))
        throw scanner.unexpected(Message::tr("one of GIN, INT, FREE, SLB and SUB after END"));
    const std::vector<Variable*> chosen = lindoVariables(scanner, problem);
    const bool isBound = command.isAnyOf({"slb", "sub"});
    const std::optional<std::string> bound = isBound ? readConstant(scanner, problem) : std::nullopt;
    if (isBound && !bound)
        throw scanner.unexpected(Message::tr("a number"));
    for (Variable* variable : chosen) {
        if (bound)
            (command.is("slb") ? variable->lower : variable->upper) = *bound;
        else
            (command.is("gin")    ? variable->isInteger
             : command.is("free") ? variable->isFree
                                  : variable->isBinary) = true;
    }
    if (command.lower.starts_with("int"))
        problem.assume(Message::tr("as in LINDO, INT makes a variable binary, and GIN makes it integer"));
}

} // namespace mathprog::textbook
