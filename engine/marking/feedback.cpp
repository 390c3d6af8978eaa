#include "engine/marking/feedback.h"

#include "engine/marking/submissions/named_file.h"
#include "engine/reports/escapes.h"
#include "engine/text/output_file.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"
#include "engine/text/writable.h"

#include <algorithm>
#include <set>

namespace mathprog::marking {
namespace {

constexpr std::string_view feedbackHead = R"(<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #1d2433; background: #fff; max-width: 860px; margin: 32px auto; padding: 0 20px }
h1 { font-size: 26px; margin: 0 } h2 { font-size: 19px; margin: 32px 0 8px } h3 { font-size: 17px; margin: 20px 0 4px }
a { color: #2563eb } .note { color: #586174 } li { margin: 6px 0 }
.equivalent, .same-optimum, .different, .error { border-radius: 12px; padding: 2px 12px; white-space: nowrap }
.equivalent { color: #166534; background: #dcf5e3 } .same-optimum { color: #854d0e; background: #fdf1cf }
.different, .error { color: #b42318; background: #fde4e1 }
pre { background: #f4f5f7; padding: 12px; border-radius: 8px; overflow-x: auto; font-size: 13px } .marked { background: #fdf1cf }
table { border-collapse: collapse } th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid #e3e6eb; text-align: left }
</style>
)";

std::string element(std::string_view tag, std::string_view inner, std::string_view style = {}) {
    std::string out = '<' + std::string(tag);
    if (!style.empty())
        out.append(" class=\"").append(style).append("\"");
    return out.append(">").append(inner).append("</").append(tag).append(">");
}

std::string badge(Verdict verdict, const Translate& translate) {
    return element("span", markup(verdictTitle(verdict).text(translate)), verdictWord(verdict));
}

std::string wholePage(const std::string& title, const std::string& subtitle, const std::string& body) {
    return std::string(feedbackHead) + element("title", markup(title)) + "\n</head>\n<body>\n" +
           element("h1", markup(title)) + element("p", markup(subtitle), "note") + '\n' + body + "</body>\n</html>\n";
}

std::string listing(const Mark& mark) {
    std::string out;
    std::string_view rest = mark.modelText;
    for (int line = 1; !rest.empty(); ++line) {
        const std::string_view text = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(text.size() + 1, rest.size()));
        const bool isMarked = std::ranges::count(mark.comparison.findings, line, &Finding::line) > 0;
        std::string row = std::to_string(line);
        row.insert(0, 4 - std::min<std::size_t>(row.size(), 4), ' ');
        row = element("span", row, "note");
        row += isMarked ? " &#9654; " : "   ";
        appendMarkup(row, text);
        out += isMarked ? element("span", row, "marked") : row;
        out += '\n';
    }
    return element("pre", out);
}

std::string matchingOf(const ModelComparison& comparison, const Translate& translate) {
    constexpr std::size_t mostShown = 12;
    std::vector<std::string> pairs;
    for (const auto& [own, wanted] : comparison.matched)
        if (own != wanted && pairs.size() <= mostShown)
            pairs.push_back(pairs.size() == mostShown ? "…" : std::string(own).append(" → ").append(wanted));
    if (pairs.empty())
        return {};
    Message text = comparison.verdict == Verdict::Equivalent
                       ? Message::tr("The variables match the key's like this: %1.")
                       : Message::tr("These remarks read the variables as the key's like this: %1.");
    return element("p", markup(std::move(text).with(joined(pairs, ", ")).text(translate)), "note");
}

std::string linkTo(const std::string& file, const std::string& text) {
    return "<a href=\"" + markup(file) + "\">" + markup(text) + "</a>";
}

std::string indexPage(const Marking& marking, const std::vector<std::string>& pageOfMark, const Translate& translate) {
    std::string counts;
    for (const Verdict verdict : {Verdict::Equivalent, Verdict::SameOptimum, Verdict::Different, Verdict::Error})
        counts.append(badge(verdict, translate))
            .append(" ")
            .append(std::to_string(marking.count(verdict)))
            .append(" &nbsp; ");
    std::string groups;
    for (const MistakeGroup& group : marking.groups) {
        std::vector<std::string> links;
        links.reserve(group.marks.size());
        for (const std::size_t at : group.marks)
            links.push_back(linkTo(pageOfMark[at], marking.marks[at].student));
        groups += element("tr", element("td", markup(group.mistake.text(translate)))
                                    .append(element("td", std::to_string(links.size())))
                                    .append(element("td", joined(links, ", "))));
    }
    std::string rows;
    for (std::size_t at = 0; at < marking.marks.size(); ++at) {
        const Mark& mark = marking.marks[at];
        rows += element("tr", element("td", linkTo(pageOfMark[at], mark.student))
                                  .append(element("td", badge(mark.verdict(), translate)))
                                  .append(element("td", markup(mark.comparison.reason().text(translate)))));
        rows += '\n';
    }
    std::string body = element("p", counts);
    if (!groups.empty())
        body += element("h2", markup(Message::tr("Mistakes").text(translate))) + element("table", groups);
    body += element("h2", markup(Message::tr("Submissions").text(translate))) + element("table", rows);
    return wholePage(marking.title,
                     Message::tr("This page names the whole class. Hand out only the others.").text(translate), body);
}

} // namespace

std::string asSentence(const Message& message, const Translate& translate) {
    std::string text = message.text(translate);
    const std::string pattern = !message.id() ? "%" : translate ? translate(message.id()) : message.id();
    if (!text.empty() && !pattern.starts_with('%'))
        text.replace(0, 1, upperCase(text.substr(0, 1)));
    return text.ends_with('.') || text.ends_with('?') ? text : text + '.';
}

std::string feedbackMarkup(const Mark& mark, bool withModel, const Translate& translate) {
    constexpr std::size_t mostFindings = 10;
    const ModelComparison& comparison = mark.comparison;
    const auto sentence = [&](const Message& message) { return markup(asSentence(message, translate)); };
    std::string out =
        element("p", element("b", badge(mark.verdict(), translate)) + " &nbsp;" + sentence(comparison.summary));
    std::string items;
    for (std::size_t at = 0; at < std::min(comparison.findings.size(), mostFindings); ++at) {
        const Finding& finding = comparison.findings[at];
        std::string item = sentence(atLine(finding.line, finding.reason));
        if (finding.evidence)
            item.append("<br>").append(element("span", sentence(*finding.evidence), "note"));
        items += element("li", item);
    }
    if (!items.empty())
        out += element("ul", items);
    out += matchingOf(comparison, translate);
    if (mark.dataSets > 1)
        out += element("p", sentence(Message::tr("it was tried on %1 data sets").with(mark.dataSets)), "note");
    for (const Message& note : mark.notes)
        out += element("p", sentence(note), "note");
    if (withModel && !mark.modelText.empty())
        out += listing(mark);
    return out + '\n';
}

std::vector<std::string> feedbackFileNames(const Marking& marking) {
    constexpr std::size_t longest = 50;
    std::vector<std::string> names;
    std::set<std::string> taken = {"index"};
    for (const std::size_t at : marking.bestOfEachStudent()) {
        const Mark& mark = marking.marks[at];
        std::string stem = mark.student.substr(0, characterOffset(mark.student, longest));
        if (!mark.id.empty())
            stem.append("_").append(mark.id, 0, longest / 2);
        std::ranges::replace_if(stem, [](unsigned char c) { return c < 0x80 && !std::isalnum(c); }, '_');
        std::string name = stem;
        for (int number = 2; !taken.insert(foldedCase(name)).second; ++number)
            name = std::string(stem).append("_").append(std::to_string(number));
        names.push_back(name + ".html");
    }
    return names;
}

void writeFeedback(const Marking& marking, const std::filesystem::path& folder, const Translate& translate) {
    std::error_code error;
    if (std::filesystem::create_directories(folder, error); error)
        throw cannotWrite(folder, error);
    const auto save = [&](const std::string& name, const std::string& text) {
        OutputFile file(folder / name, OutputFile::Mode::Replace);
        file.write(text);
        file.close();
    };
    const std::vector<std::string> names = feedbackFileNames(marking);
    const std::vector<std::size_t> students = marking.bestOfEachStudent();
    std::vector<std::string> pageOfMark;
    for (std::size_t student = 0; student < students.size(); ++student) {
        const Mark& best = marking.marks[students[student]];
        std::string body;
        while (pageOfMark.size() < marking.marks.size()) {
            const Mark& mark = marking.marks[pageOfMark.size()];
            if (mark.student != best.student || mark.id != best.id)
                break;
            body += element("h2", markup(lastPartOf(mark.path)));
            body += feedbackMarkup(mark, true, translate);
            pageOfMark.push_back(names[student]);
        }
        save(names[student], wholePage(best.student, marking.title, body));
    }
    save("index.html", indexPage(marking, pageOfMark, translate));
}

} // namespace mathprog::marking
