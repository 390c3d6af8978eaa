#pragma once

#include "engine/text/diagnostic.h"

#include <map>

namespace mathprog::textbook {

/// A problem as a book states it. Its expressions are already MathProg text, with their terms as they were written.
struct PrintedProblem {
    struct Variable {
        std::string name;
        /// Where it is first named.
        Span first;
        /// Empty when the text gives none.
        std::string lower;
        std::string upper;
        bool isInteger = false;
        bool isBinary = false;
        bool isFree = false;
        int uses = 0;
    };
    struct Row {
        /// Empty when it has no label that makes a name.
        std::string name;
        std::string formula;
        /// The lines above it, and what stood beside it.
        std::vector<std::string> comments;
        std::string remark;
    };

    /// Null when no variable has that name, in capitals or not.
    Variable* find(std::string_view name);
    /// Adds the variable if it is new. Its name is changed if MathProg reserves it.
    Variable& variable(const std::string& name, const Span& place);
    /// Keeps each sentence once.
    void assume(Message sentence);

    bool maximizes = false;
    Row objective;
    std::vector<Row> rows;
    /// In the order in which they appear.
    std::deque<Variable> variables;
    std::vector<std::string> closingComments;
    /// Where the text could be read in two ways, the reading that was taken.
    std::vector<Message> assumptions;

    /// It ends in LINDO's END, so variables are non-negative whatever is said of others.
    bool isLindo = false;
    /// Its keywords are not English, so "1,500" is one and a half.
    bool hasDecimalCommas = false;
    /// It says of some variable that it is non-negative.
    bool statesSigns = false;

private:
    std::map<std::string, std::size_t> numbers_;
};

/// The name itself, or with `_` added if it is a word of MathProg.
std::string unreserved(const std::string& name);

} // namespace mathprog::textbook
