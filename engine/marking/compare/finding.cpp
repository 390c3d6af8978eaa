#include "engine/marking/compare/finding.h"

namespace mathprog::marking {

std::string_view verdictWord(Verdict verdict) {
    switch (verdict) {
    case Verdict::Equivalent: return "equivalent";
    case Verdict::SameOptimum: return "same-optimum";
    case Verdict::Different: return "different";
    default: return "error";
    }
}

Message verdictTitle(Verdict verdict) {
    switch (verdict) {
    case Verdict::Equivalent: return Message::tr("Equivalent");
    case Verdict::SameOptimum: return Message::tr("Same optimum");
    case Verdict::Different: return Message::tr("Different");
    default: return Message::tr("Does not run");
    }
}

Message atLine(int line, Message text) {
    return line > 0 ? Message::tr("line %1: %2").with(line, text) : std::move(text);
}

} // namespace mathprog::marking
