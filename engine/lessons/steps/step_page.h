#pragma once

#include "engine/text/message.h"

#include <optional>

namespace mathprog {

/// A table of a step: equations, a tableau or a dictionary. All its text is marked (see step_text.h).
struct StepTable {
    struct Cell {
        enum class Look { Plain, Label, Quiet, Strong };

        Message text;
        Look look = Look::Plain;

        /// One that is the same in every language.
        static Cell of(std::string_view marked, Look look = Look::Plain) { return {Message::verbatim(marked), look}; }
    };
    enum class Align { Left, Centre, Right };
    struct Column {
        Align align = Align::Right;
        bool hasRuleBefore = false;
        /// The column of the tableau that it shows.
        std::optional<std::size_t> variable;
    };
    struct Line {
        /// As many as there are columns, or none for a gap.
        std::vector<Cell> cells;
        bool hasRuleAbove = false;
        /// The row of the tableau that it shows.
        std::optional<std::size_t> row;
        /// The column of the tableau that it shows, in a table that has those as lines.
        std::optional<std::size_t> variable;
    };

    std::vector<Column> columns;
    std::vector<Line> lines;
    /// Its cells are terms of equations, and so stand close together.
    bool isAlgebra = false;
    /// The chosen column and line. They cross in the pivot.
    std::optional<std::size_t> markedColumn;
    std::optional<std::size_t> markedLine;
};

/// Something that has a name and deserves notice, such as degeneracy.
struct StepRemark {
    enum class Tone { Question, Good, Warning, Bad };

    Tone tone = Tone::Warning;
    Message name;
    Message text;
};

/// What is said at a step of a lesson, in marked text.
struct StepWords {
    Message title;
    std::vector<Message> sentences;
    std::vector<StepRemark> remarks;
};

struct StepPage {
    StepWords words;
    StepTable table;
};

/// For a terminal: wrapped sentences, and a table in aligned columns.
std::string stepPageText(const StepPage& page, const Translate& translate = {});
std::string stepWordsText(const StepWords& words, const Translate& translate = {});
std::string stepParagraphText(std::string_view marked);
std::string stepTableText(const StepTable& table, const Translate& translate = {});

} // namespace mathprog
