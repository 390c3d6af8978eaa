#include "app/cli/profile_table.h"

#include "engine/text/utf8.h"

#include <array>
#include <charconv>

namespace mathprog {
namespace {

using TableRow = std::array<std::string, 5>;

std::string secondsText(double seconds) {
    std::array<char, 32> text;
    return {text.data(),
            std::to_chars(text.data(), text.data() + text.size(), seconds, std::chars_format::fixed, 3).ptr};
}

/// The first column is aligned to the left and the others to the right.
std::string layOut(const std::vector<TableRow>& rows) {
    std::array<std::size_t, std::tuple_size_v<TableRow>> widths = {};
    for (const TableRow& row : rows)
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], characterCount(row[column]));
    std::string text;
    for (const TableRow& row : rows) {
        text += row[0] + std::string(widths[0] - characterCount(row[0]), ' ');
        for (std::size_t column = 1; column < row.size(); ++column)
            text += std::string(2 + widths[column] - characterCount(row[column]), ' ') + row[column];
        text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text;
}

} // namespace

std::string profileTable(const RunResult& result) {
    std::vector<TableRow> rows = {{Message::tr("Statement").text(), Message::tr("Line").text(),
                                   Message::tr("Seconds").text(), Message::tr("Rows").text(),
                                   Message::tr("Non-zeros").text()}};
    for (const StatementCost& cost : result.profile)
        rows.push_back({cost.name, cost.statement.file ? std::to_string(cost.statement.position().line) : "",
                        secondsText(cost.seconds), std::to_string(cost.rows), std::to_string(cost.nonZeros)});
    TableRow total = {Message::tr("Reading and generating").text(), "", secondsText(result.generationSeconds)};
    if (result.problem) {
        total[3] = std::to_string(result.problem->rows.size());
        total[4] = std::to_string(result.problem->entryValues.size());
    }
    rows.push_back(total);
    if (result.solution)
        rows.push_back({Message::tr("Solving").text(), "", secondsText(result.solvingSeconds)});
    return '\n' + layOut(rows);
}

} // namespace mathprog
