#include "engine/problem/file_names.h"

#include "engine/text/utf8.h"

namespace mathprog {

FileNames::FileNames(const Problem& problem) : problem_(problem) {
    if (!problem.legacyEncoding)
        return;
    std::string all = problem.name + problem.separateObjectiveName;
    for (const Lines* lines : {&problem.rows, &problem.columns})
        for (std::size_t index = 0; index < lines->size(); ++index) {
            const std::size_t start = all.size();
            lines->appendWholeName(all, index);
            if (isAscii(std::string_view(all).substr(start)))
                all.resize(start);
        }
    // A data file in another encoding can bring characters that the model's code page lacks.
    if (!isAscii(all) && fromUtf8(all, problem.legacyEncoding->name))
        codePage_ = problem.legacyEncoding->name;
}

std::string FileNames::objectiveName() const {
    if (!problem_.objectiveRow)
        return spelt(problem_.separateObjectiveName);
    std::string name;
    append(name, problem_.rows, *problem_.objectiveRow);
    return name;
}

void FileNames::append(std::string& out, const Lines& lines, std::size_t index) const {
    const std::size_t start = out.size();
    const bool isMember = lines.appendWholeName(out, index);
    respell(out, start, isMember);
}

std::optional<std::string> FileNames::decoded(std::string_view lines) const {
    if (!codePage_ || isAscii(lines))
        return std::nullopt;
    if (std::optional<std::string> text = toUtf8(lines, *codePage_))
        return text;
    // A cut has split a character of two bytes, which must not spoil the other lines.
    std::string text;
    for (std::size_t start = 0, end = 0; start < lines.size(); start = end) {
        end = std::min(lines.find('\n', start), lines.size() - 1) + 1;
        const std::string_view line = lines.substr(start, end - start);
        text += toUtf8(line, *codePage_).value_or(std::string(line));
    }
    return text;
}

std::string FileNames::spelt(std::string name) const {
    respell(name, 0, false);
    return name;
}

void FileNames::respell(std::string& text, std::size_t start, bool isMember) const {
    constexpr std::size_t longest = 255;
    if (codePage_ && !isAscii(std::string_view(text).substr(start)))
        if (const auto bytes = fromUtf8(std::string_view(text).substr(start), *codePage_))
            text.replace(start, std::string::npos, *bytes);
    if (text.size() - start >= (isMember ? longest : longest + 1))
        cutLongName(text, start);
    const auto isControl = [](unsigned char c) { return c < ' ' || c == 0x7F; };
    std::replace_if(text.data() + start, text.data() + text.size(), isControl, ' ');
}

} // namespace mathprog
