#pragma once

#include "engine/syntax/token.h"

#include <span>

namespace mathprog::ui {

/// The numbers are Scintilla's style numbers.
enum class Style : char { Plain, Comment, Keyword, Number, String, Declared, Mistake };

/// What a line hands on to the next.
struct HighlightState {
    /// What the tokens so far lead us to expect.
    enum class Place : std::uint8_t { Statement, Inside, DeclaredName, AfterData, AfterSubject, AfterEnd, Ended };

    Section section = Section::Model;
    Place place = Place::Statement;
    bool inComment = false;

    /// To and from the number that Scintilla keeps for each line.
    int packed() const;
    static HighlightState unpack(int packed);
};

/// Gives each byte of one line its style, by the engine's lexer.
HighlightState highlightLine(std::string_view line, HighlightState state, std::span<Style> styles);

} // namespace mathprog::ui
