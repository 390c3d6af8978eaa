#include "engine/textbook/textbook_scanner.h"

#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <algorithm>
#include <array>
#include <set>

namespace mathprog::textbook {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

/// Of two that start alike, the longer comes first.
constexpr auto printedSigns = std::to_array<Spelling>({
    {"<=", "<="},         {"=<", "<="},     {"≤", "<="},      {"≦", "<="},      {"⩽", "<="},
    {"\\leqslant", "<="}, {"\\leq", "<="},  {"\\left", " "},  {"\\le", "<="},   {">=", ">="},
    {"=>", ">="},         {"≥", ">="},      {"≧", ">="},      {"⩾", ">="},      {"\\geqslant", ">="},
    {"\\geq", ">="},      {"\\ge", ">="},   {"==", "="},      {"＝", "="},      {"!=", "<>"},
    {"≠", "<>"},          {"->", "->"},     {"→", "->"},      {"⟶", "->"},      {"−", "-"},
    {"–", "-"},           {"—", "-"},       {"‐", "-"},       {"‑", "-"},       {"＋", "+"},
    {"×", "*"},           {"·", "*"},       {"⋅", "*"},       {"∙", "*"},       {"∗", "*"},
    {"\\cdots", "..."},   {"\\cdot", "*"},  {"\\times", "*"}, {"⁄", "/"},       {"...", "..."},
    {"..", "..."},        {". . .", "..."}, {"…", "..."},     {"⋯", "..."},     {"\\ldots", "..."},
    {"\\dots", "..."},    {"∈", "in"},      {"\\in", "in"},   {"∀", "for"},     {"\\forall", "for"},
    {"\\{", "{"},         {"\\}", "}"},     {"\\\\", "\n"},   {"\\right", " "}, {"\\quad", " "},
    {"\\qquad", " "},     {"\\,", " "},     {"\\;", " "},     {"\\ ", " "},     {"\u00a0", " "},
    {"\u2009", " "},      {"\u202f", " "},  {"\u2002", " "},  {"\u2003", " "},  {"\u200b", " "},
    {"\t", " "},          {"\r", " "},      {"&", " "},       {"$", " "},       {"€", " "},
    {"£", " "},           {"@", " "},       {"•", " "},       {"◦", " "},       {"▪", " "},
    {"\\[", " "},         {"\\]", " "},
});

constexpr auto printedWords = std::to_array<Spelling>({{"ℤ", "integer"},
                                                       {"\\mathbb{Z}", "integer"},
                                                       {"ℕ", "natural"},
                                                       {"ℝ", "real"},
                                                       {"\\mathbb{R}", "real"},
                                                       {"\\max", "max"},
                                                       {"\\min", "min"}});

constexpr auto printedFractions =
    std::to_array<Spelling>({{"½", "1/2"}, {"⅓", "1/3"}, {"⅔", "2/3"}, {"¼", "1/4"}, {"¾", "3/4"}});

bool isFigure(char c) {
    return c >= '0' && c <= '9';
}

bool isWhole(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isFigure);
}

/// The ASCII letter or digit that a character in a name stands for, or 0.
char plainLetter(char32_t code) {
    constexpr const char* accented = "AAAAAAACEEEEIIIIDNOOOOO\0OUUUUYTsaaaaaaaceeeeiiiidnooooo\0ouuuuyty";
    if (code < 0x80)
        return std::isalnum(static_cast<int>(code)) ? static_cast<char>(code) : '\0';
    if (code >= 0xC0 && code <= 0xFF)
        return accented[code - 0xC0];
    if (code >= U'₀' && code <= U'₉')
        return static_cast<char>('0' + code - U'₀');
    // The bold and italic alphabets of equation editors.
    if (code >= 0x1D400 && code <= 0x1D6A3) {
        const char32_t letter = (code - 0x1D400) % 52;
        return static_cast<char>(letter < 26 ? 'A' + letter : 'a' + letter - 26);
    }
    return code == U'ᵢ' ? 'i' : code == U'ⱼ' ? 'j' : code == U'ℎ' ? 'h' : '\0';
}

class PieceCutter {
public:
    PieceCutter(const SourceFile& file, std::vector<Piece>& pieces, std::vector<Span>& comments)
        : file_(file), pieces_(pieces), comments_(comments) {}

    void run() {
        while (!rest().empty())
            if (!comment() && !latex() && !listed() && !number() && !word())
                other();
        startsLine_ = true;
        add(Piece::Kind::End, {}, 0);
    }

private:
    std::string_view rest() const { return std::string_view(file_.text()).substr(at_); }
    Span spanOf(std::size_t size) const {
        return {&file_, static_cast<std::uint32_t>(at_), static_cast<std::uint32_t>(at_ + size)};
    }

    bool add(Piece::Kind kind, std::string_view text, std::size_t size) {
        if (text == " " || text == "\n") {
            followsBlank_ = true;
            startsLine_ = startsLine_ || text == "\n";
        } else {
            pieces_.push_back({kind, std::string(text), lowerCase(text), spanOf(size), startsLine_, followsBlank_});
            startsLine_ = followsBlank_ = false;
        }
        at_ += size;
        return true;
    }

    bool comment() {
        const std::string_view text = rest();
        const bool isBlock = text.starts_with("/*");
        const std::size_t mark = isBlock || text.starts_with("//") ? 2 : 1;
        if (mark == 1 && text[0] != '#' && (text[0] != '!' || text.starts_with("!=")))
            return false;
        const std::size_t end = std::min(text.find(isBlock ? "*/" : "\n", mark), text.size());
        comments_.push_back(spanOf(end));
        comments_.back().begin += static_cast<std::uint32_t>(mark);
        at_ += std::min(end + (isBlock ? 2 : 0), text.size());
        return true;
    }

    /// The commands of LaTeX that have arguments in braces.
    bool latex() {
        constexpr std::size_t longest = 80;
        const std::string_view text = rest().substr(0, longest);
        const std::size_t close = text.find('}');
        if (at_ == textClosesAt_)
            return add(Piece::Kind::Sign, " ", 1);
        if (text[0] != '\\' || close == text.npos)
            return false;
        const std::string_view command = text.substr(0, text.find('{'));
        const std::size_t second = text.substr(close + 1).starts_with('{') ? text.find('}', close + 1) : text.npos;
        if (command == "\\begin" || command == "\\end")
            return add(Piece::Kind::Sign, "\n", (second == text.npos ? close : second) + 1);
        if (command == "\\text" || command == "\\textbf" || command == "\\mathrm" || command == "\\mbox") {
            textClosesAt_ = at_ + close;
            return add(Piece::Kind::Sign, " ", command.size() + 1);
        }
        if (command != "\\frac" || second == text.npos)
            return false;
        const std::string_view above = text.substr(command.size() + 1, close - command.size() - 1);
        const std::string_view below = text.substr(close + 2, second - close - 2);
        return isWhole(above) && isWhole(below) &&
               add(Piece::Kind::Number, std::string(above) + '/' + std::string(below), second + 1);
    }

    bool listed() {
        const auto among = [&](const auto& table, Piece::Kind kind) {
            const auto found =
                std::ranges::find_if(table, [&](const Spelling& one) { return rest().starts_with(one.first); });
            return found != table.end() && add(kind, found->second, found->first.size());
        };
        return among(printedWords, Piece::Kind::Word) || among(printedSigns, Piece::Kind::Sign) ||
               among(printedFractions, Piece::Kind::Number);
    }

    bool number() {
        const std::string_view text = rest();
        std::size_t size = 0;
        while (size < text.size() && (isFigure(text[size]) || ((text[size] == '.' || (text[size] == ',' && size > 0)) &&
                                                               size + 1 < text.size() && isFigure(text[size + 1]))))
            ++size;
        return size > 0 && add(Piece::Kind::Number, text.substr(0, size), size);
    }

    /// The size of a subscript such as `_{12}` or `_1` at the start of `text`, whose characters it adds to the name.
    static std::size_t subscript(std::string_view text, std::string& name) {
        if (text.starts_with("_{")) {
            const std::size_t end = text.substr(0, 20).find('}');
            if (end == std::string_view::npos)
                return 0;
            std::ranges::copy_if(text.substr(2, end - 2), std::back_inserter(name),
                                 [](char c) { return c > 0 && plainLetter(c) != '\0'; });
            return end + 1;
        }
        if (!text.starts_with('_'))
            return 0;
        if (name.size() > 1)
            name += '_';
        return 1;
    }

    bool word() {
        const std::string_view text = rest();
        std::string name;
        std::size_t size = 0;
        while (size < text.size()) {
            const Character next = firstCharacter(text.substr(size));
            const char letter = next.size > 0 ? plainLetter(next.code) : '\0';
            if (letter != '\0' && !(name.empty() && isFigure(letter))) {
                name += letter;
                size += next.size;
            } else if (const std::size_t more = name.empty() ? 0 : subscript(text.substr(size), name); more > 0) {
                size += more;
            } else {
                break;
            }
        }
        return size > 0 && add(Piece::Kind::Word, name, size);
    }

    void other() {
        const std::size_t size = std::max(firstCharacter(rest()).size, 1);
        const bool isSign = std::string_view("+-*/()[]{}<>=,;:.^ \n").find(rest()[0]) != std::string_view::npos;
        add(isSign ? Piece::Kind::Sign : Piece::Kind::Unknown, rest().substr(0, size), size);
    }

    const SourceFile& file_;
    std::vector<Piece>& pieces_;
    std::vector<Span>& comments_;
    std::size_t at_ = 0;
    std::size_t textClosesAt_ = std::string_view::npos;
    bool startsLine_ = true;
    bool followsBlank_ = true;
};

/// Whether a letter and a number stand here as a PDF file gives `x₁`.
bool isPartedName(const std::vector<Piece>& pieces, std::size_t at) {
    if (at + 2 >= pieces.size() || !pieces[at].isWord() || pieces[at].text.size() > 1 || pieces[at].is("a"))
        return false;
    const Piece& after = pieces[at + 2];
    return isWhole(pieces[at + 1].text) && !pieces[at + 1].startsLine &&
           (after.isRelation() || after.isAnyOf({"+", "-", ","}) || after.startsLine);
}

/// Joins what belongs together: `x 1`, if that is the text's habit, and `2e3`, unless e3 is a variable elsewhere.
std::vector<Piece> rejoined(const std::vector<Piece>& pieces) {
    std::set<std::string_view> names;
    for (std::size_t at = 0; at < pieces.size(); ++at)
        if (pieces[at].isWord() && (pieces[at].followsBlank || !pieces[at - 1].isNumber()))
            names.insert(pieces[at].lower);
    std::size_t partedNames = 0;
    for (std::size_t at = 0; at < pieces.size(); ++at)
        partedNames += isPartedName(pieces, at) ? 1 : 0;
    std::vector<Piece> result;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        const auto next = [&](std::size_t ahead) -> const Piece& {
            return pieces[std::min(at + ahead, pieces.size() - 1)];
        };
        const Piece& piece = pieces[at];
        std::size_t more = 0;
        if (partedNames > 2 && isPartedName(pieces, at)) {
            more = 1;
        } else if (piece.isNumber() && next(1).lower.starts_with('e') && !next(1).followsBlank &&
                   !names.contains(next(1).lower)) {
            const bool isSigned = next(1).is("e") && next(2).isAnyOf({"+", "-"}) && !next(2).followsBlank &&
                                  isWhole(next(3).text) && !next(3).followsBlank;
            more = isSigned ? 3 : isWhole(std::string_view(next(1).text).substr(1)) ? 1 : 0;
        }
        Piece& whole = result.emplace_back(piece);
        for (; more > 0; --more) {
            const Piece& part = pieces[++at];
            whole.text += part.lower;
            whole.lower += part.lower;
            whole.span.end = part.span.end;
        }
    }
    return result;
}

} // namespace

bool Piece::isAnyOf(std::initializer_list<std::string_view> spellings) const {
    return std::ranges::find(spellings, lower) != spellings.end();
}

Scanner::Scanner(const SourceFile& file) {
    PieceCutter(file, pieces_, comments_).run();
    pieces_ = rejoined(pieces_);
}

const Piece& Scanner::take() {
    const Piece& piece = peek();
    place += atEnd() ? 0 : 1;
    return piece;
}

bool Scanner::accept(std::initializer_list<std::string_view> spellings) {
    const bool found = peek().isAnyOf(spellings);
    if (found)
        take();
    return found;
}

std::size_t Scanner::restOfLine() const {
    std::size_t count = atEnd() ? 0 : 1;
    while (!peek(count).startsLine)
        ++count;
    return count;
}

std::vector<std::string> Scanner::takeComments() {
    std::vector<std::string> lines;
    for (; commentsTaken_ < comments_.size() && comments_[commentsTaken_].begin <= peek().span.begin; ++commentsTaken_)
        for (std::string& line : splitAt(comments_[commentsTaken_].text(), '\n'))
            lines.push_back(std::move(line));
    return lines;
}

Failure Scanner::unexpected(const Message& wanted) const {
    if (atEnd())
        return {pieces_[place - (place > 0 ? 1 : 0)].span, Message::tr("%1 should follow here").with(wanted)};
    return {peek().span, Message::tr("expected %1, but found '%2'").with(wanted, peek().span.text())};
}

} // namespace mathprog::textbook
