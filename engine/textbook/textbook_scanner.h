#pragma once

#include "engine/text/diagnostic.h"

#include <initializer_list>

namespace mathprog::textbook {

/// A word, number or sign of a printed problem, whichever way it was typeset.
struct Piece {
    enum class Kind { Word, Number, Sign, Unknown, End };

    Kind kind = Kind::End;
    /// In ASCII: `x1` for `x₁` and `x_{1}`, `<=` for `≤` and `\leq`. A number keeps its commas.
    std::string text;
    /// `text` in small letters.
    std::string lower;
    Span span;
    bool startsLine = false;
    bool followsBlank = false;

    bool is(std::string_view spelling) const { return lower == spelling; }
    bool isAnyOf(std::initializer_list<std::string_view> spellings) const;
    bool isWord() const { return kind == Kind::Word; }
    bool isNumber() const { return kind == Kind::Number; }
    bool isRelation() const { return isAnyOf({"<=", ">=", "=", "<", ">"}); }
};

/// The pieces of a text, with a place among them. It never fails: what it does not know is a piece too.
class Scanner {
public:
    explicit Scanner(const SourceFile& file);

    /// End is repeated for ever, and starts a line.
    const Piece& peek(std::size_t ahead = 0) const { return pieces_[std::min(place + ahead, pieces_.size() - 1)]; }
    const Piece& take();
    bool accept(std::initializer_list<std::string_view> spellings);
    bool atEnd() const { return peek().kind == Piece::Kind::End; }
    /// The number of pieces from the current one to the end of its line.
    std::size_t restOfLine() const;
    const std::vector<Piece>& all() const { return pieces_; }
    /// The comments that have been passed since the last call, without their marks.
    std::vector<std::string> takeComments();
    /// The error for the current piece, where `wanted` should be.
    Failure unexpected(const Message& wanted) const;

    /// Set it to an earlier value to go back.
    std::size_t place = 0;

private:
    std::vector<Piece> pieces_;
    std::vector<Span> comments_;
    std::size_t commentsTaken_ = 0;
};

} // namespace mathprog::textbook
