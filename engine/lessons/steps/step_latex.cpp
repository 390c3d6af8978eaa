#include "engine/lessons/steps/step_latex.h"

#include "engine/lessons/mathematics/latex.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>
#include <array>

namespace mathprog {
namespace {

constexpr std::string_view stepsPreamble = R"(\usepackage{graphicx}
\setlength{\parskip}{.6ex}
\renewcommand{\arraystretch}{1.35}
% A table, scaled down where it exceeds the page.
\newcommand{\steptable}[1]{\par\nopagebreak\sbox0{$#1$}%
  \ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0>.85\textheight \sbox0{\resizebox*{!}{.85\textheight}{\usebox0}}\fi
  \usebox0\par\medskip}
)";

constexpr std::array<std::pair<std::string_view, std::string_view>, 20> stepSigns{{
    {"→", "\\to "},   {"✓", "\\surd "},  {"∗", "\\ast "},   {"−", "-"},         {"≤", "\\le "},
    {"≥", "\\ge "},   {"÷", "\\div "},   {"×", "\\times "}, {"≈", "\\approx "}, {"∞", "\\infty "},
    {"…", "\\dots "}, {"·", "\\cdot "},  {"′", "{}'"},      {"⁺", "{}^+"},      {"⁻¹", "{}^{-1}"},
    {"⁻", "{}^-"},    {"Δ", "\\Delta "}, {"θ", "\\theta "}, {"★", "\\star "},   {"<", "<"},
}};

/// Marked text as stretches of mathematics and of text.
class LatexStretches {
public:
    /// In a formula, digits and operators are mathematics too, and blanks between them are left to TeX.
    LatexStretches(std::string_view marked, bool isFormula) {
        for (const StepTextRun& run : stepTextRuns(marked)) {
            const std::size_t slash = run.text.find('/');
            if (run.kind == StepTextRun::Kind::Fraction)
                add(true, "\\tfrac{" + run.text.substr(0, slash) + "}{" + run.text.substr(slash + 1) + '}');
            else if (run.kind == StepTextRun::Kind::Subscript)
                add(true, "{}_{" + nameInMath(run.text, "\\text") + '}');
            else if (run.kind == StepTextRun::Kind::Name)
                add(true, nameInMath(run.text, "\\textit"));
            else
                split(run.text, isFormula);
        }
    }

    std::string inMath(std::string_view textCommand = "\\text") const {
        std::string out;
        for (const auto& [isMath, text] : stretches_)
            isMath ? out.append(text) : out.append(textCommand).append("{").append(latexText(text)).append("}");
        return out;
    }

    std::string inText() const {
        std::string out;
        for (const auto& [isMath, text] : stretches_)
            isMath ? out.append("\\(").append(text).append("\\)") : out.append(latexText(text));
        return out;
    }

private:
    LatexStretches() = default;

    static std::string nameInMath(const std::string& name, std::string_view textCommand) {
        if (name.size() == 1 && std::isalnum(static_cast<unsigned char>(name[0])))
            return name;
        LatexStretches parts;
        parts.split(name, false);
        return parts.inMath(textCommand);
    }

    void add(bool isMath, std::string_view text) {
        if (stretches_.empty() || stretches_.back().first != isMath)
            stretches_.emplace_back(isMath, "");
        std::string& last = stretches_.back().second;
        // A subscript needs a base of its own only at the start, or after a prime or another subscript.
        if (text.starts_with("{}_") && !last.empty() && std::isalnum(static_cast<unsigned char>(last.back())))
            text.remove_prefix(2);
        last += text;
    }

    void split(std::string_view text, bool isFormula) {
        constexpr std::string_view hardBlank = "\u00a0";
        while (!text.empty()) {
            const auto* sign =
                std::ranges::find_if(stepSigns, [&](const auto& one) { return text.starts_with(one.first); });
            const bool followsText = !stretches_.empty() && !stretches_.back().first;
            std::size_t length = 1;
            if (sign != stepSigns.end()) {
                add(true, sign->second);
                length = sign->first.size();
            } else if (text.starts_with(hardBlank) || text[0] == ' ') {
                add(isFormula && !followsText, " ");
                length = text[0] == ' ' ? 1 : hardBlank.size();
            } else {
                add(isFormula && std::string_view("0123456789+=(),./").find(text[0]) != std::string_view::npos,
                    text.substr(0, 1));
            }
            text.remove_prefix(length);
        }
    }

    std::vector<std::pair<bool, std::string>> stretches_;
};

std::string latexSentence(const Message& message, const Translate& translate) {
    return LatexStretches(message.text(translate), false).inText();
}

} // namespace

std::string stepTableLatex(const StepTable& table, const Translate& translate) {
    std::string out = "\\begin{array}{";
    for (const StepTable::Column& column : table.columns)
        out.append(column.hasRuleBefore ? "|" : "") += column.align == StepTable::Align::Left    ? 'l'
                                                       : column.align == StepTable::Align::Right ? 'r'
                                                                                                 : 'c';
    out += "}\n";
    for (std::size_t line = 0; line < table.lines.size(); ++line) {
        const std::vector<StepTable::Cell>& cells = table.lines[line].cells;
        out += table.lines[line].hasRuleAbove ? "  \\hline\n  " : "  ";
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const Message& text = cells[column].text;
            const std::string cell = LatexStretches(text.text(translate), !text.id()).inMath();
            const bool isPivot = table.markedLine == line && table.markedColumn == column;
            const bool continuesSum = table.isAlgebra && (cell.starts_with("+ ") || cell.starts_with("- "));
            out.append(column > 0 ? " & " : "").append(isPivot ? "\\boxed{" : "").append(continuesSum ? "{}" : "");
            out.append(cell).append(isPivot ? "}" : "");
        }
        out += line + 1 < table.lines.size() ? " \\\\\n" : "\n";
    }
    return out + "\\end{array}";
}

std::string stepsLatexDocument(const std::vector<StepPage>& pages, const Translate& translate) {
    std::string body = pages.empty() ? "\\null\n" : "";
    for (const StepPage& page : pages) {
        body.append("\n\\subsection*{").append(latexSentence(page.words.title, translate)).append("}\n");
        if (!page.table.lines.empty())
            body.append("\\steptable{").append(stepTableLatex(page.table, translate)).append("}\n");
        for (const Message& sentence : page.words.sentences)
            body.append(latexSentence(sentence, translate)).append("\n");
        for (const StepRemark& remark : page.words.remarks) {
            body.append("\n\\textbf{").append(latexSentence(remark.name, translate)).append(".} ");
            body.append(latexSentence(remark.text, translate)).append("\n");
        }
    }
    return latexDocumentAround(body, stepsPreamble);
}

} // namespace mathprog
