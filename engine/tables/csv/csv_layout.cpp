#include "engine/tables/csv/csv_layout.h"

#include "engine/tables/columns.h"
#include "engine/tables/csv/csv_scanner.h"
#include "engine/tables/csv/csv_text.h"
#include "engine/text/words.h"

#include <map>

namespace mathprog {
namespace {

constexpr std::size_t mostCandidates = 100;

std::string_view lineAt(std::string_view text, std::size_t start) {
    return text.substr(start, text.find('\n', start) - start);
}

/// The separator that a line such as `sep=;` announces.
std::optional<char> announcedSeparator(std::string_view line) {
    line.remove_prefix(line.starts_with('"'));
    if (line.size() < 5 || lowerCase(line.substr(0, 4)) != "sep=" || !looseName(line.substr(4)).empty())
        return std::nullopt;
    return line[4];
}

std::vector<std::string> readTexts(CsvScanner& scanner) {
    scanner.readRow();
    std::vector<std::string> texts;
    for (const SourceCell& cell : scanner.cells())
        texts.emplace_back(cell.text);
    return texts;
}

HeaderCandidate readCandidate(std::string_view text, const CsvLayout& layout) {
    CsvScanner scanner(text, layout.separator, layout.start);
    HeaderCandidate candidate{readTexts(scanner)};
    candidate.lastResort = text[layout.start] == '#';
    for (std::size_t row = 0; row < mostCandidates && candidate.nextWidth == 0 && !scanner.atEnd(); ++row)
        candidate.nextWidth = filledWidth(readTexts(scanner));
    return candidate;
}

/// The lines at which the table may start.
std::vector<CsvLayout> firstLines(std::string_view text, std::optional<std::size_t> header) {
    std::vector<CsvLayout> lines;
    std::size_t counted = 0;
    for (CsvLayout at; at.start < text.size() && counted < mostCandidates; ++at.line) {
        const std::string_view line = lineAt(text, at.start);
        const bool holdsCells = !trimmed(line).empty() && !(at.line == 1 && announcedSeparator(line));
        if (holdsCells && at.line >= header.value_or(0)) {
            lines.push_back(at);
            if (!line.starts_with('#'))
                ++counted;
        }
        at.titled |= !line.starts_with('#');
        at.start += line.size() + 1;
    }
    return lines;
}

/// How well a separator explains the rows: the most rows that share one width above 1. Commas lose a tie, since
/// decimal commas can stand in every row.
std::size_t regularity(const std::vector<HeaderCandidate>& rows, char separator) {
    std::map<std::size_t, std::size_t> widths;
    std::size_t most = 0;
    for (const HeaderCandidate& row : rows) {
        if (row.cells.size() > 1 && !row.lastResort)
            most = std::max(most, ++widths[row.cells.size()]);
    }
    return most == 0 ? 0 : most * 2 + (separator != ',');
}

} // namespace

std::optional<CsvLayout> findCsvLayout(std::string_view text, const TableJob& job) {
    const std::optional<char> given =
        job.options.separator ? job.options.separator : announcedSeparator(lineAt(text, 0));
    const std::string separators = given ? std::string(1, *given) : std::string(usualSeparators);
    std::vector<CsvLayout> lines = firstLines(text, job.options.header);
    if (job.options.wantsAllRows && !job.options.header)
        std::erase_if(lines, [&](const CsvLayout& line) { return text[line.start] == '#'; });
    if (lines.empty())
        return std::nullopt;

    const std::vector<TableField> fields = job.options.columns.empty() ? job.request.fields : std::vector<TableField>();
    std::vector<CsvLayout> layouts;
    std::vector<HeaderCandidate> candidates;
    for (CsvLayout layout : std::span(lines).first(job.options.header ? 1 : lines.size())) {
        for (const char separator : separators) {
            layout.separator = separator;
            layouts.push_back(layout);
            candidates.push_back(readCandidate(text, layout));
            if (isPerfectHeader(candidates.back(), fields))
                return layout;
        }
    }
    if (const auto named = headerByNames(candidates, fields))
        return layouts[*named];

    std::optional<CsvLayout> best;
    std::size_t bestRegularity = 0;
    for (const char separator : separators) {
        candidates.clear();
        for (CsvLayout& layout : lines) {
            layout.separator = separator;
            candidates.push_back(readCandidate(text, layout));
        }
        if (const std::size_t found = regularity(candidates, separator); !best || found > bestRegularity) {
            best = lines[job.options.header || job.options.wantsAllRows ? 0 : headerByShape(candidates).value_or(0)];
            bestRegularity = found;
        }
    }
    return best;
}

} // namespace mathprog
