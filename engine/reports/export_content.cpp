#include "engine/reports/export_content.h"

#include "engine/data/member_pattern.h"
#include "engine/problem/problem.h"
#include "engine/reports/distinct_names.h"
#include "engine/values/string_pool.h"

#include <algorithm>
#include <cmath>
#include <memory>

namespace mathprog {
namespace {

constexpr const char* summaryName = "_summary";

ExportTable summaryOf(const ExportContent& content, const std::vector<std::string>& names) {
    const ExportFacts& facts = content.facts;
    const auto strings = std::make_shared<StringPool>();
    const auto text = [&](const std::string& words) { return words.empty() ? Symbol::none() : strings->intern(words); };
    std::vector<Symbol> cells;
    const auto add = [&](const std::string& item, Symbol value) { cells.insert(cells.end(), {text(item), value}); };
    add("version", Symbol(double{exportVersion}));
    add("problem", text(facts.problem));
    add("status", text(facts.status));
    add("objective", text(facts.objective));
    add("sense", text(facts.sense));
    add("objective_value", facts.value ? Symbol(*facts.value) : Symbol::none());
    for (std::size_t at = 0; at < names.size(); ++at)
        if (names[at] != content.tables[at].name)
            add("table " + names[at], text(content.tables[at].name));
    if (!facts.solver.empty())
        add("solver", text(facts.solver));
    for (const Override& one : facts.overrides) {
        if (one.kind == Override::Kind::Overlay) {
            add("overlay", text(one.target));
            continue;
        }
        const std::string sign = one.kind == Override::Kind::Set ? "" : ' ' + std::string(signOf(one.kind));
        const TypedSymbol value = parseSymbol(one.value).value_or(TypedSymbol());
        const auto* number = std::get_if<double>(&value);
        add("override " + one.target + sign, number && std::abs(*number) < noBound ? Symbol(*number) : text(one.value));
    }
    return {summaryName,
            "summary",
            {{"item"}, {"value"}},
            1,
            cells.size() / 2,
            [cells, strings](std::size_t row, std::span<Symbol> out) { std::copy_n(&cells[2 * row], 2, out.begin()); }};
}

} // namespace

std::vector<ExportTable> namedTables(const ExportContent& content, std::size_t longest,
                                     const std::function<std::string(const std::string&)>& adapt) {
    std::vector<std::string> names;
    names.reserve(content.tables.size());
    for (const ExportTable& table : content.tables)
        names.push_back(adapt ? adapt(table.name) : table.name);
    names = distinctNames(names, longest, {summaryName});
    std::vector<ExportTable> tables;
    if (content.isWhole)
        tables.push_back(summaryOf(content, names));
    for (std::size_t at = 0; at < names.size(); ++at)
        tables.emplace_back(content.tables[at]).name = names[at];
    return tables;
}

} // namespace mathprog
