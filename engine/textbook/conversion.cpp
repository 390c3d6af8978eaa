#include "engine/textbook/conversion.h"

#include "engine/syntax/parser.h"
#include "engine/textbook/textbook_reader.h"

#include <algorithm>
#include <set>

namespace mathprog {
namespace {

using namespace textbook;

/// MathProg refuses control characters, even in a comment.
std::string commentOf(std::string words) {
    std::ranges::replace_if(words, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return words.empty() ? "#" : "# " + words;
}

class ModelWriter {
public:
    explicit ModelWriter(PrintedProblem& problem) : problem_(problem) {
        for (const PrintedProblem::Variable& variable : problem.variables)
            taken_.insert(variable.name);
    }

    std::string write() {
        comments(problem_.objective.comments);
        paragraph();
        for (const PrintedProblem::Variable& variable : problem_.variables)
            declare(variable);
        paragraph();
        row(problem_.maximizes ? "maximize " : "minimize ", problem_.objective, "z");
        paragraph();
        for (std::size_t number = 0; number < problem_.rows.size(); ++number) {
            comments(problem_.rows[number].comments);
            row("s.t. ", problem_.rows[number], 'c' + std::to_string(number + 1));
        }
        comments(problem_.closingComments);
        paragraph();
        return text_ + "solve;\n\nend;\n";
    }

private:
    void paragraph() {
        if (!text_.empty() && !text_.ends_with("\n\n"))
            text_ += '\n';
    }

    void comments(const std::vector<std::string>& lines) {
        for (const std::string& line : lines)
            text_.append(commentOf(line)) += '\n';
    }

    void declare(const PrintedProblem::Variable& variable) {
        std::string lower = variable.lower;
        if (lower.empty() && !variable.isFree && !variable.isBinary) {
            if (problem_.statesSigns && !problem_.isLindo) {
                problem_.assume(
                    Message::tr("nothing is said of the sign of '%1', so it may be negative").with(variable.name));
            } else {
                lower = "0";
                problem_.assume(Message::tr("variables are taken to be non-negative, unless they are called free"));
            }
        }
        std::string attributes = variable.isBinary ? " binary" : variable.isInteger ? " integer" : "";
        if (!lower.empty() && !(variable.isBinary && lower == "0"))
            attributes += " >= " + lower;
        if (!variable.upper.empty())
            attributes += (lower.empty() ? " <= " : ", <= ") + variable.upper;
        text_ += "var " + variable.name + attributes + ";\n";
    }

    void row(const char* keyword, const PrintedProblem::Row& row, const std::string& usualName) {
        const std::string wanted = row.name.empty() ? usualName : unreserved(row.name);
        std::string name = wanted;
        for (int& number = repeats_[wanted]; !taken_.insert(name).second;)
            name = wanted + '_' + std::to_string(++number + 1);
        text_ +=
            keyword + name + ": " + row.formula + (row.remark.empty() ? ";" : ";   " + commentOf(row.remark)) + '\n';
    }

    PrintedProblem& problem_;
    std::set<std::string> taken_;
    std::map<std::string, int> repeats_;
    std::string text_;
};

Message printedFormMessage() {
    return Message::tr("this problem is written as in a textbook or LINDO; convert it to MathProg");
}

/// Whether more is wrong than names that have yet to be declared, and a last ';' that has yet to be typed.
bool hasForeignSyntax(const SourceFile& file) {
    Diagnostics found;
    parseModel(file, found, false);
    return std::ranges::any_of(found.take(), [](const Diagnostic& one) {
        return one.severity == Severity::Error && !(one.fix && one.fix->replacement == ";");
    });
}

} // namespace

TextbookConversion convertTextbook(const SourceFile& file) {
    if (file.text().size() > mostTextbookBytes)
        throw Failure({&file},
                      Message::tr("a text of more than %1 kB is not converted").with(mostTextbookBytes / 1024));
    PrintedProblem problem = readPrintedProblem(file);
    std::string model = ModelWriter(problem).write();
    return {std::move(model), std::move(problem.assumptions)};
}

bool offersConversion(const Diagnostic& diagnostic) {
    return diagnostic.message.id() && std::string_view(diagnostic.message.id()) == printedFormMessage().id();
}

void offerConversion(const Model& model, Diagnostics& diagnostics) {
    const SourceFile& file = *model.file;
    const std::string& text = file.text();
    if (!diagnostics.hasErrors() || text.size() > mostTextbookBytes || text.find_first_of("<>=\xe2\\") == text.npos ||
        !mayBePrintedProblem(file) || !hasForeignSyntax(file))
        return;
    const auto begin = static_cast<std::uint32_t>(text.find_first_not_of(" \t\n"));
    const auto lineEnd = static_cast<std::uint32_t>(std::min(text.find('\n', begin), text.size()));
    Diagnostic error = errorAt({&file, begin, lineEnd}, printedFormMessage());
    try {
        TextbookConversion conversion = convertTextbook(file);
        for (Message& assumption : conversion.assumptions)
            error.note(std::move(assumption));
        error.mend({&file, 0, static_cast<std::uint32_t>(text.size())}, std::move(conversion.model));
    } catch (const Failure& failure) {
        // With semicolons it is more likely a faulty MathProg model, whose own errors say more.
        if (text.find(';') != text.npos)
            return;
        error = failure.diagnostic;
        error.note(Message::tr("this looks like a textbook's problem, which can be converted once that is mended"));
    }
    diagnostics = {};
    diagnostics.add(std::move(error));
}

} // namespace mathprog
