#include "engine/lessons/steps/step_page.h"

#include "engine/lessons/steps/step_text.h"
#include "engine/text/utf8.h"

#include <algorithm>

namespace mathprog {
namespace {

std::string paddedStepCell(const std::string& text, std::size_t width, StepTable::Align align) {
    const std::string room(width - characterCount(text), ' ');
    return align == StepTable::Align::Left ? text + room : room + text;
}

/// Up to the first space that is not part of a name.
std::size_t firstStepWordLength(std::string_view marked) {
    std::size_t space = marked.find(' ');
    while (space != marked.npos && stepTextRuns(marked.substr(0, space + 1)).back().kind != StepTextRun::Kind::Words)
        space = marked.find(' ', space + 1);
    return std::min(space, marked.size());
}

std::string stepBodyText(const StepWords& words, const Translate& translate) {
    std::string out;
    for (const Message& sentence : words.sentences)
        out += stepParagraphText(sentence.text(translate));
    for (const StepRemark& remark : words.remarks)
        out += stepParagraphText('[' + remark.name.text(translate) + "] " + remark.text.text(translate));
    return out;
}

} // namespace

std::string stepParagraphText(std::string_view marked) {
    constexpr std::size_t lineWidth = 100;
    std::string out;
    std::size_t used = 0;
    while (!marked.empty()) {
        const std::size_t length = firstStepWordLength(marked);
        const std::string word = plainStepText(marked.substr(0, length));
        marked.remove_prefix(std::min(length + 1, marked.size()));
        const bool wraps = used + 1 + characterCount(word) > lineWidth;
        if (used > 0)
            out += wraps ? '\n' : ' ';
        used = (wraps || used == 0 ? 0 : used + 1) + characterCount(word);
        out += word;
    }
    return out + '\n';
}

std::string stepTableText(const StepTable& table, const Translate& translate) {
    std::vector<std::vector<std::string>> texts;
    std::vector<std::size_t> widths(table.columns.size());
    for (const StepTable::Line& line : table.lines) {
        const bool isMarked = table.markedLine == texts.size();
        std::vector<std::string>& cells = texts.emplace_back(widths.size());
        for (std::size_t column = 0; column < line.cells.size(); ++column) {
            cells[column] = plainStepText(line.cells[column].text.text(translate));
            if (isMarked && table.markedColumn == column)
                cells[column] = '(' + cells[column] + ')';
            widths[column] = std::max(widths[column], characterCount(cells[column]));
        }
    }

    std::string out;
    for (std::size_t line = 0; line < texts.size(); ++line) {
        std::string text;
        std::string rule;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            if (widths[column] == 0)
                continue;
            const bool ruled = table.columns[column].hasRuleBefore;
            const std::string gap = text.empty() ? "" : ruled ? " | " : table.isAlgebra ? " " : "  ";
            text += gap + paddedStepCell(texts[line][column], widths[column], table.columns[column].align);
            rule += (ruled ? "-+-" : std::string(gap.size(), '-')) + std::string(widths[column], '-');
        }
        if (table.lines[line].hasRuleAbove)
            out.append("    ").append(rule) += '\n';
        text.erase(text.find_last_not_of(' ') + 1);
        out.append(text.empty() ? "" : "    ").append(text) += '\n';
    }
    return out;
}

std::string stepWordsText(const StepWords& words, const Translate& translate) {
    return stepParagraphText(words.title.text(translate)) + stepBodyText(words, translate);
}

std::string stepPageText(const StepPage& page, const Translate& translate) {
    const std::string title = plainStepText(page.words.title.text(translate));
    std::string out = title + '\n' + std::string(characterCount(title), '=') + '\n';
    if (!page.table.lines.empty())
        out += '\n' + stepTableText(page.table, translate) + '\n';
    return out + stepBodyText(page.words, translate);
}

} // namespace mathprog
