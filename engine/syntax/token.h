#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace mathprog {

enum class TokenKind : std::uint8_t {
    End,
    Comment,
    Name, ///< In the data section: any bare symbol that is not a number.
    Number,
    String,
    // Reserved words. `and`, `or` and `not` also stand for `&&`, `||` and `!`.
    And,
    By,
    Cross,
    Diff,
    Div,
    Else,
    If,
    In,
    Infinity,
    Inter,
    Less,
    Mod,
    Not,
    Or,
    SubjectTo,
    Symdiff,
    Then,
    Union,
    Within,
    // Delimiters.
    Plus,
    Minus,
    Star,
    Slash,
    Power,
    Below,
    AtMost,
    Equal,
    AtLeast,
    Above,
    Unequal,
    Ampersand,
    Bar,
    Dot,
    Comma,
    Colon,
    Semicolon,
    Assign,
    Dots,
    LeftParen,
    RightParen,
    LeftBracket,
    RightBracket,
    LeftBrace,
    RightBrace,
    Append,
    Tilde,
    Arrow,
    // Mistakes.
    BadCharacter,
    BadNumber,
    OpenString,
    OpenComment,
};

/// The data section has words of its own: `1st`, `New-York` and `-2` are single tokens there.
enum class Section : std::uint8_t { Model, Data };

struct Token {
    TokenKind kind = TokenKind::End;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// The value of a Number.
    double number = 0;
};

inline bool isReservedWord(TokenKind kind) {
    return kind >= TokenKind::And && kind <= TokenKind::Within;
}

inline bool isMistake(TokenKind kind) {
    return kind >= TokenKind::BadCharacter;
}

} // namespace mathprog
