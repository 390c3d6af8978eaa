#include "engine/tables/columns.h"

#include "engine/text/near_name.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <array>

namespace mathprog {
namespace {

/// Ordered by importance.
struct HeaderScore {
    std::size_t named = 0;
    bool usual = false;
    bool wideEnough = false;
    std::size_t exact = 0;
    auto operator<=>(const HeaderScore&) const = default;
};

HeaderScore score(const HeaderCandidate& candidate, const std::vector<TableField>& fields) {
    HeaderScore found{.usual = !candidate.lastResort, .wideEnough = candidate.cells.size() >= candidate.nextWidth};
    for (const TableField& field : fields) {
        const std::vector<std::size_t> columns = columnsNamed(candidate.cells, field.name);
        if (!columns.empty())
            ++found.named;
        if (!columns.empty() && candidate.cells[columns[0]] == field.name)
            ++found.exact;
    }
    return found;
}

std::size_t filledCount(const HeaderCandidate& candidate) {
    return std::count_if(candidate.cells.begin(), candidate.cells.end(),
                         [](const std::string& cell) { return !trimmed(cell).empty(); });
}

bool holdsNumber(const HeaderCandidate& candidate) {
    return std::any_of(candidate.cells.begin(), candidate.cells.end(),
                       [](const std::string& cell) { return parseNumber(trimmed(cell)).has_value(); });
}

} // namespace

std::vector<std::size_t> columnsNamed(const std::vector<std::string>& columns, std::string_view field) {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (columns[column] == field)
            found.push_back(column);
    }
    const std::string loose = looseName(field);
    if (!found.empty() || loose.empty() || field == recordNumberField)
        return found;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (looseName(columns[column]) == loose)
            found.push_back(column);
    }
    return found;
}

std::size_t filledWidth(const std::vector<std::string>& cells) {
    std::size_t width = cells.size();
    while (width > 0 && trimmed(cells[width - 1]).empty())
        --width;
    return width;
}

bool isPerfectHeader(const HeaderCandidate& candidate, const std::vector<TableField>& fields) {
    const auto isThere = [&](const TableField& field) {
        return field.name == recordNumberField ||
               std::find(candidate.cells.begin(), candidate.cells.end(), field.name) != candidate.cells.end();
    };
    return !fields.empty() && !candidate.lastResort && candidate.cells.size() >= candidate.nextWidth &&
           std::all_of(fields.begin(), fields.end(), isThere);
}

std::optional<std::size_t> headerByNames(const std::vector<HeaderCandidate>& candidates,
                                         const std::vector<TableField>& fields) {
    std::optional<std::size_t> best;
    HeaderScore bestScore;
    for (std::size_t at = 0; at < candidates.size(); ++at) {
        const HeaderScore found = score(candidates[at], fields);
        if (found.named > 0 && found > bestScore) {
            best = at;
            bestScore = found;
        }
    }
    return best;
}

std::optional<std::size_t> headerByShape(const std::vector<HeaderCandidate>& candidates) {
    std::size_t fullest = 0;
    for (const HeaderCandidate& candidate : candidates)
        fullest = std::max(fullest, candidate.lastResort ? 0 : filledCount(candidate));
    for (std::size_t at = 0; at < candidates.size(); ++at) {
        const std::size_t filled = filledCount(candidates[at]);
        if (candidates[at].lastResort || filled * 2 <= fullest)
            continue;
        const bool headerFollows = at + 1 < candidates.size() && filledCount(candidates[at + 1]) > filled &&
                                   filledWidth(candidates[at + 1].cells) > filledWidth(candidates[at].cells) &&
                                   !holdsNumber(candidates[at + 1]);
        if (!headerFollows)
            return at;
    }
    return std::nullopt;
}

bool isTotalLabel(std::string_view label) {
    static constexpr std::array labels = {
        "total",     "totals", "grandtotal", "subtotal",     "sum",          "summe", "gesamt", "gesamtergebnis",
        "insgesamt", "totale", "totaal",     "totalgeneral", "totalgénéral", "suma",  "soma",   "somme",
        "summa",     "razem",  "итого",      "всего",        "合计",         "合計"};
    return std::ranges::count(labels, looseName(label)) > 0;
}

bool isValueHeading(std::string_view heading) {
    static constexpr std::array words = {"value", "wert", "valor", "valeur", "valore", "waarde"};
    return std::ranges::count(words, looseName(heading)) > 0;
}

void renameColumns(std::vector<std::string>& columns, const DriverOptions& options) {
    for (std::size_t column = 0; column < std::min(columns.size(), options.columns.size()); ++column) {
        if (!options.columns[column].empty())
            columns[column] = options.columns[column];
    }
}

Diagnostic missingColumn(const TableField& field, const std::vector<std::string>& columns, const Message& table) {
    constexpr std::size_t mostListed = 30;
    Diagnostic error = errorAt(field.span, Message::tr("%1 has no column named %2").with(table, field.name));
    NearName near(field.name);
    std::vector<std::string> listed;
    for (const std::string& column : columns) {
        near.offer(trimmed(column));
        if (!trimmed(column).empty() && listed.size() <= mostListed)
            listed.emplace_back(listed.size() < mostListed ? trimmed(column) : "...");
    }
    if (near.best())
        error.note(Message::tr("did you mean '%1'?").with(*near.best()));
    if (!listed.empty())
        error.note(Message::tr("its columns are: %1").with(joined(listed, ", ")));
    return error;
}

} // namespace mathprog
