#include "engine/marking/mark_tables.h"

#include "engine/text/number_text.h"
#include "engine/text/words.h"

namespace mathprog::marking {
namespace {

void appendRecord(std::string& out, const std::vector<std::string>& cells) {
    for (const std::string& cell : cells) {
        const bool looksLikeFormula = cell.find_first_of("=+-@\t\r") == 0 && !parseNumber(cell);
        const std::string text = looksLikeFormula ? '\'' + cell : cell;
        if (text.find_first_of(",;\"\n\r") == std::string::npos)
            out += text;
        else
            appendEnclosed(out, text, '"');
        out += &cell == &cells.back() ? '\n' : ',';
    }
}

std::string statusWord(SolutionStatus status) {
    switch (status) {
    case SolutionStatus::Optimal: return "optimal";
    case SolutionStatus::Infeasible: return "infeasible";
    case SolutionStatus::Unbounded: return "unbounded";
    default: return "";
    }
}

std::string notesOf(const Mark& mark, const Translate& translate) {
    std::vector<std::string> notes;
    notes.reserve(mark.notes.size());
    for (const Message& note : mark.notes)
        notes.push_back(note.text(translate));
    return joined(notes, "; ");
}

} // namespace

std::string markTable(const Marking& marking, const Translate& translate) {
    std::string out = "submission,verdict,reason,student,status,objective,data_sets,mistake,notes\n";
    for (const Mark& mark : marking.marks) {
        const std::vector<Finding>& findings = mark.comparison.findings;
        appendRecord(out, {mark.path, std::string(verdictWord(mark.verdict())),
                           mark.comparison.reason().text(translate), mark.student, statusWord(mark.status),
                           mark.status == SolutionStatus::Optimal ? numberText(withoutNoise(mark.optimum)) : "",
                           std::to_string(mark.dataSets),
                           findings.empty() ? "" : findings.front().mistake.text(translate), notesOf(mark, translate)});
    }
    return out;
}

std::string gradebook(const Marking& marking, const Points& points, const Translate& translate) {
    std::string out = "student,id,points,verdict,reason,late,submission,notes\n";
    for (const std::size_t at : marking.bestOfEachStudent()) {
        const Mark& mark = marking.marks[at];
        appendRecord(out, {mark.student, mark.id, numberText(points[static_cast<std::size_t>(mark.verdict())]),
                           std::string(verdictWord(mark.verdict())), mark.comparison.reason().text(translate),
                           mark.isLate ? "late" : "", mark.path, notesOf(mark, translate)});
    }
    return out;
}

} // namespace mathprog::marking
