#include "ui/editor/highlighter.h"

#include "engine/syntax/lexer.h"

#include <algorithm>

namespace mathprog::ui {
namespace {

using Place = HighlightState::Place;

Place placeAfterFirstWord(std::string_view word) {
    if (word == "data")
        return Place::AfterData;
    if (word == "end")
        return Place::AfterEnd;
    if (word == "subject" || word == "subj")
        return Place::AfterSubject;
    for (const char* declares : {"set", "param", "var", "minimize", "maximize", "table", "s.t."})
        if (word == declares)
            return Place::DeclaredName;
    return Place::Inside;
}

Style styleOf(TokenKind kind, std::string_view word, const HighlightState& state) {
    if (isMistake(kind))
        return Style::Mistake;
    if (kind == TokenKind::Number)
        return Style::Number;
    if (kind == TokenKind::String)
        return Style::String;
    if (kind != TokenKind::Name)
        return isReservedWord(kind) ? Style::Keyword : Style::Plain;
    const bool opens = state.place == Place::Statement;
    if (word == "default" || (opens && isKeyword(word)))
        return Style::Keyword;
    if (opens || state.place == Place::DeclaredName)
        return Style::Declared;
    return state.section == Section::Model && isKeyword(word) ? Style::Keyword : Style::Plain;
}

void advance(HighlightState& state, TokenKind kind, std::string_view word) {
    if (kind == TokenKind::Semicolon) {
        if (state.place == Place::AfterData)
            state.section = Section::Data;
        state.place = state.place == Place::AfterEnd ? Place::Ended : Place::Statement;
    } else if (state.place == Place::Statement) {
        state.place = placeAfterFirstWord(word);
    } else {
        state.place = state.place == Place::AfterSubject && word == "to" ? Place::DeclaredName : Place::Inside;
    }
}

} // namespace

int HighlightState::packed() const {
    return static_cast<int>(place) << 2 | static_cast<int>(section) << 1 | static_cast<int>(inComment);
}

HighlightState HighlightState::unpack(int packed) {
    return {static_cast<Section>(packed >> 1 & 1), static_cast<Place>(packed >> 2), (packed & 1) != 0};
}

HighlightState highlightLine(std::string_view line, HighlightState state, std::span<Style> styles) {
    const auto paint = [&](std::size_t begin, std::size_t end, Style style) {
        std::fill_n(styles.data() + begin, end - begin, style);
    };
    paint(0, line.size(), Style::Plain);
    std::size_t at = 0;
    if (state.inComment) {
        const std::size_t close = line.find("*/");
        state.inComment = close == std::string_view::npos;
        at = state.inComment ? line.size() : close + 2;
        paint(0, at, Style::Comment);
    }
    Lexer lexer(line, state.section, at);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
        if (state.place == Place::Ended) {
            paint(token.begin, line.size(), Style::Comment);
            break;
        }
        if (token.kind == TokenKind::Comment || token.kind == TokenKind::OpenComment) {
            state.inComment = token.kind == TokenKind::OpenComment;
            paint(token.begin, token.end, Style::Comment);
            continue;
        }
        const std::string_view word = line.substr(token.begin, token.end - token.begin);
        paint(token.begin, token.end, styleOf(token.kind, word, state));
        advance(state, token.kind, word);
        lexer.setSection(state.section);
    }
    return state;
}

} // namespace mathprog::ui
