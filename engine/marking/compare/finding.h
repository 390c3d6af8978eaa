#pragma once

#include "engine/text/message.h"

#include <optional>

namespace mathprog::marking {

/// From the best to the worst.
enum class Verdict { Equivalent, SameOptimum, Different, Error };

inline bool isBetter(Verdict one, Verdict other) {
    return static_cast<int>(one) < static_cast<int>(other);
}

/// As in the table of marks, such as "same-optimum". Programs read these, so they never change.
std::string_view verdictWord(Verdict verdict);
/// For people.
Message verdictTitle(Verdict verdict);

/// One way in which a submission departs from the key.
struct Finding {
    /// In the submission. 0 for what is missing from it.
    int line = 0;
    /// What is wrong and what would be right.
    Message reason;
    /// The same without the key's numbers.
    Message hint;
    /// In the key's terms, so that it is the same for all who have made this mistake.
    Message mistake;
    /// A plan that shows the difference to matter.
    std::optional<Message> evidence;
};

/// "line 5: TEXT", or the text alone for line 0.
Message atLine(int line, Message text);

} // namespace mathprog::marking
