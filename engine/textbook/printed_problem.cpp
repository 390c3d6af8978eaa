#include "engine/textbook/printed_problem.h"

#include "engine/syntax/lexer.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog::textbook {

PrintedProblem::Variable* PrintedProblem::find(std::string_view name) {
    const auto found = numbers_.find(lowerCase(unreserved(lowerCase(name))));
    return found == numbers_.end() ? nullptr : &variables[found->second];
}

PrintedProblem::Variable& PrintedProblem::variable(const std::string& name, const Span& place) {
    if (Variable* known = find(name)) {
        if (known->name != unreserved(name) && !isLindo)
            assume(Message::tr("'%1' is read as '%2' here").with(name, known->name));
        return *known;
    }
    numbers_.emplace(unreserved(lowerCase(name)), variables.size());
    return variables.emplace_back(Variable{.name = unreserved(name), .first = place});
}

void PrintedProblem::assume(Message sentence) {
    constexpr std::size_t mostAssumptions = 12;
    const auto isSame = [text = sentence.text()](const Message& other) { return other.text() == text; };
    if (assumptions.size() < mostAssumptions && std::ranges::none_of(assumptions, isSame))
        assumptions.push_back(std::move(sentence));
}

std::string unreserved(const std::string& name) {
    return isKeyword(name) || isReservedWord(Lexer(name).next().kind) || name == "Infinity" ? name + '_' : name;
}

} // namespace mathprog::textbook
