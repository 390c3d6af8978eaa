#pragma once

#include "engine/syntax/tree.h"

#include <algorithm>
#include <array>

namespace mathprog {

/// A word that opens a statement. "s.t." is a token of its own, and "data" and "end" open none.
struct StatementWord {
    std::string_view word;
    Statement::Kind kind;
    /// Whether the name of a new object follows.
    bool declares = false;
};

inline constexpr auto statementWords = std::to_array<StatementWord>({{"set", Statement::Kind::Set, true},
                                                                     {"param", Statement::Kind::Parameter, true},
                                                                     {"var", Statement::Kind::Variable, true},
                                                                     {"minimize", Statement::Kind::Objective, true},
                                                                     {"maximize", Statement::Kind::Objective, true},
                                                                     {"subject", Statement::Kind::Constraint, true},
                                                                     {"subj", Statement::Kind::Constraint, true},
                                                                     {"solve", Statement::Kind::Solve},
                                                                     {"check", Statement::Kind::Check},
                                                                     {"display", Statement::Kind::Display},
                                                                     {"printf", Statement::Kind::Printf},
                                                                     {"for", Statement::Kind::For},
                                                                     {"table", Statement::Kind::TableIn, true}});

/// Null for any other word.
inline const StatementWord* findStatementWord(std::string_view word) {
    const auto* found = std::ranges::find(statementWords, word, &StatementWord::word);
    return found == statementWords.end() ? nullptr : found;
}

} // namespace mathprog
