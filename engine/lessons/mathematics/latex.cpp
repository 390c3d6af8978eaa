#include "engine/lessons/mathematics/latex.h"

#include "engine/lessons/mathematics/formula_breaks.h"
#include "engine/lessons/mathematics/math_sheet.h"
#include "engine/text/utf8.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <set>

namespace mathprog {
namespace {

using Part = Formula::Kind;

/// The preamble's \textwidth in ems, less a margin for what TypicalMeasures gets wrong.
constexpr double latexLineWidth = 43;
/// TeX reads an environment whole before it sets it, so a long model is cut into several.
constexpr std::size_t linesPerAlignment = 60;

constexpr std::string_view latexPreamble = R"(\documentclass[a4paper,fleqn]{article}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[T1]{fontenc}
\usepackage{amsmath,amssymb}
\setlength{\textwidth}{16cm}
\setlength{\oddsidemargin}{0cm}
\setlength{\topmargin}{-1cm}
\setlength{\textheight}{23.5cm}
\setlength{\mathindent}{0pt}
\setlength{\parindent}{0pt}
\allowdisplaybreaks
\raggedright
\newcommand{\name}[1]{\text{\normalfont\itshape #1\/}}
% A symbol, with its meaning beside it or, when the symbol is long, below it.
\newcommand{\entry}[2]{\par\smallskip\sbox0{\quad$\displaystyle #1$\quad}%
  \ifdim\wd0<.5\linewidth \hangindent=.5\linewidth \makebox[.5\linewidth][l]{\usebox0}%
  \else \hangindent=3em \usebox0\hspace{0pt}\fi #2\par}
)";

constexpr std::string_view latexFallback = R"(% What to print for a character that LaTeX does not know.
\newcommand{\fallback}[3]{\ifdefined\DeclareUnicodeCharacter
  \ifcsname u8:\detokenize{#1}\endcsname\else\DeclareUnicodeCharacter{#2}{#3}\fi\fi}
)";

} // namespace

std::string latexText(std::string_view text) {
    std::string out;
    std::size_t lineStart = 0;
    while (!text.empty()) {
        const Character character = firstCharacter(text);
        const std::string_view bytes = text.substr(0, std::max(character.size, 1));
        text.remove_prefix(bytes.size());
        const char c = bytes[0];
        // TeX limits the length of a line of its input.
        if (out.size() > lineStart + 2000) {
            out += "%\n{}";
            lineStart = out.size();
        }
        if (character.size == 0)
            out += '?';
        else if (character.code < ' ' || (character.code >= 0x7F && character.code < 0xA0))
            out += ' ';
        else if (std::string_view("#$%&_{}").find(c) != std::string_view::npos)
            out.append("\\").append(bytes);
        else if (c == '\\' || c == '^' || c == '~' || c == '`')
            out += c == '\\'  ? "\\textbackslash{}"
                   : c == '^' ? "\\textasciicircum{}"
                   : c == '~' ? "\\textasciitilde{}"
                              : "\\textasciigrave{}";
        else if (text.starts_with(c) && std::string_view("-<>,'").find(c) != std::string_view::npos)
            out.append(bytes).append("{}"); // The two would merge into a dash or a quotation mark.
        else
            out += bytes;
    }
    return out;
}

namespace {

std::string latexFallbacks(std::string_view body) {
    std::set<char32_t> seen;
    std::string out;
    for (Character character; !body.empty(); body.remove_prefix(std::max(character.size, 1))) {
        character = firstCharacter(body);
        if (character.code < 0x80 || !seen.insert(character.code).second)
            continue;
        const std::string_view bytes = body.substr(0, character.size);
        std::array<char, 12> code;
        std::snprintf(code.data(), code.size(), "%04X", static_cast<unsigned>(character.code));
        out.append("\\fallback{").append(bytes).append("}{").append(code.data()).append("}{");
        if (const MathSign* sign = signOfCharacter(bytes))
            out.append("\\ensuremath{").append(sign->latex).append("}}\n");
        else
            out.append("{[U+").append(code.data()).append("]}}\n");
    }
    return out.empty() ? out : std::string(latexFallback) + out;
}

bool isTallFormula(const Formula& formula) {
    return formula.kind == Part::Limits || formula.kind == Part::Fraction || formula.kind == Part::Stack ||
           formula.kind == Part::Cases || std::ranges::any_of(formula.parts, isTallFormula);
}

/// `between` follows the parts in turn.
std::string latexList(const Formula& formula, std::size_t first, std::initializer_list<std::string_view> between) {
    std::string out;
    for (std::size_t at = first; at < formula.parts.size(); ++at) {
        if (at > first && !out.empty())
            out += between.begin()[(at - first - 1) % between.size()];
        // The limits of two operators would touch.
        if (at > first && formula.kind == Part::Row && formula.parts[at].kind == Part::Limits &&
            formula.parts[at - 1].kind == Part::Limits)
            out += "\\, ";
        out += latexOf(formula.parts[at]);
    }
    return out;
}

/// A line that starts with an operator needs something before it for the operator to be spaced as one.
std::string latexLine(const Formula& line) {
    const bool startsWithOperator = !line.parts.empty() && line.parts[0].role() == MathSign::Role::Binary;
    return (startsWithOperator ? "{}" : "") + latexOf(line);
}

std::string latexModel(const std::vector<MathLine>& lines) {
    const TypicalMeasures measures;
    const auto widthOf = [&](std::string_view text) { return measures.measure(Face::Upright, text).width; };
    std::string widestLead;
    double formulas = 0;
    double scopes = 0;
    double labels = 0;
    for (const MathLine& line : lines) {
        if (widthOf(line.lead) > widthOf(widestLead))
            widestLead = line.lead;
        formulas = std::max(formulas, layOutFormula(line.formula, measures).width);
        scopes = std::max(scopes, layOutFormula(line.scope, measures).width);
        labels = std::max(labels, widthOf(line.label) + 2);
    }
    const double room = latexLineWidth - widthOf(widestLead) - 1;
    const bool scopesLineUp = formulas + 2 + scopes + labels <= room;

    std::string out = "\\begin{alignat*}{2}\n";
    std::size_t count = 0;
    for (const MathLine& line : lines) {
        const std::vector<Formula> printed =
            breakFormula(scopesLineUp ? line.formula : withScope(line), room - std::min(labels, room / 4), measures);
        for (std::size_t at = 0; at < printed.size(); ++at, ++count) {
            const bool startsAnew = count > 0 && count % linesPerAlignment == 0;
            if (count > 0)
                out += startsAnew ? "\n\\end{alignat*}\n\\begin{alignat*}{2}\n" : " \\\\\n";
            if (at == 0 && !line.lead.empty())
                out += "\\text{" + latexText(line.lead) + "}\\quad ";
            else if (startsAnew)
                out += "\\phantom{\\text{" + latexText(widestLead) + "}}\\quad ";
            out += (at == 0 ? "& " : "& \\quad ") + latexLine(printed[at]);
        }
        if (scopesLineUp && !line.scope.empty())
            out += " &\\qquad& " + latexOf(line.scope);
        if (!line.label.empty())
            out += " \\tag{" + latexText(line.label) + '}';
    }
    return out + "\n\\end{alignat*}\n";
}

std::string latexSection(const LegendSection& section) {
    std::string out = "\n\\subsection*{" + latexText(section.heading) + "}\n";
    for (const MathLine& line : section.lines) {
        const std::vector<Formula> printed = breakFormula(withScope(line), latexLineWidth - 2, TypicalMeasures());
        for (std::size_t at = 0; at < printed.size(); ++at)
            out += (at == 0 ? "\\entry{" : "\\entry{\\quad ") + latexLine(printed[at]) + "}{" +
                   (at + 1 == printed.size() ? latexText(line.remark) : "") + "}\n";
    }
    return out;
}

} // namespace

std::string latexOf(const Formula& formula) {
    const std::vector<Formula>& parts = formula.parts;
    switch (formula.kind) {
    case Part::Row: return latexList(formula, 0, {" "});
    case Part::Sign: return std::string(formula.sign->latex);
    case Part::Name:
        return formula.text.size() == 1 && formula.text != "_" ? formula.text
                                                               : "\\name{" + latexText(formula.text) + '}';
    case Part::Number: return formula.text;
    case Part::Text: return "\\text{" + latexText(formula.text) + '}';
    case Part::Function:
        for (const char* known : {"min", "max", "log", "ln", "exp", "sin", "cos", "tan", "arctan"})
            if (formula.text == known)
                return '\\' + formula.text;
        return "\\operatorname{" +
               (isAscii(formula.text) ? latexText(formula.text) : "\\text{" + latexText(formula.text) + '}') + '}';
    case Part::Thin: return "\\,";
    case Part::Gap: return "\\quad";
    case Part::Scripts:
        return latexOf(parts[0]) + (parts[1].empty() ? "" : "_{" + latexOf(parts[1]) + '}') +
               (parts[2].empty() ? "" : "^{" + latexOf(parts[2]) + '}');
    case Part::Limits: {
        const std::string limits = latexList(formula, 1, {" \\\\ "});
        return latexOf(parts[0]) + "_{" + (parts.size() > 2 ? "\\substack{" + limits + '}' : limits) + '}';
    }
    case Part::Fraction: return "\\frac{" + latexOf(parts[0]) + "}{" + latexOf(parts[1]) + '}';
    case Part::Root: return "\\sqrt{" + latexOf(parts[0]) + '}';
    case Part::Fenced: {
        const bool grows = isTallFormula(parts[0]);
        const std::string_view opening = formula.sign->latex;
        const char* padding = opening.size() > 2 ? " " : "";
        return ((grows ? "\\left" : "") + std::string(opening) + padding + latexOf(parts[0]) + padding +
                (grows ? "\\right" : ""))
            .append(formula.closing->latex);
    }
    case Part::Stack: {
        std::string out = "\\begin{aligned}";
        for (const Formula& line : parts)
            out += (&line == parts.data() ? " & " : " \\\\\n  & ") + latexLine(line);
        return out + " \\end{aligned}";
    }
    case Part::Cases: return "\\begin{cases} " + latexList(formula, 0, {" & ", " \\\\\n  "}) + " \\end{cases}";
    }
    return {};
}

std::string latexDocument(const MathPage& page) {
    // Without anything on a page, there would be no PDF.
    std::string body = page.story.empty() ? (page.empty() ? "\\null\n" : "") : latexText(page.story) + '\n';
    if (!page.model.empty())
        body += latexModel(page.model);
    for (const LegendSection& section : page.legend)
        body += latexSection(section);
    return latexDocumentAround(body);
}

std::string latexDocumentAround(const std::string& body, std::string_view preamble) {
    return std::string(latexPreamble).append(preamble) + latexFallbacks(body) + "\n\\begin{document}\n" + body +
           "\\end{document}\n";
}

} // namespace mathprog
