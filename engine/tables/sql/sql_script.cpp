#include "engine/tables/sql/sql_script.h"

#include "engine/tables/words.h"

namespace mathprog {

std::optional<SqlScript> readSqlScript(std::span<const TableArgument> arguments) {
    SqlScript script;
    bool open = false;
    for (const TableArgument& argument : arguments) {
        std::string_view text = argument.text;
        if (trimmed(text).empty() && !open)
            continue;
        const bool ends = trimmed(text).ends_with(';');
        if (ends)
            text = text.substr(0, text.rfind(';'));
        if (open) {
            script.before.back().text.append(" ").append(text);
            script.before.back().span.end = argument.span.end;
        } else {
            script.before.push_back({std::string(text), argument.span});
        }
        if (!trimmed(text).empty())
            script.table = {std::string(trimmed(text)), argument.span};
        open = !ends;
    }
    if (script.table.text.empty())
        return std::nullopt;
    script.last = std::move(script.before.back());
    script.before.pop_back();
    return script;
}

std::string firstKeyword(std::string_view sql) {
    sql = trimmed(sql);
    return upperCase(sql.substr(0, sql.find_first_of(" \t\n(*")));
}

bool isQuery(std::string_view sql) {
    const std::string word = firstKeyword(sql);
    return word.size() < trimmed(sql).size() && (word == "SELECT" || word == "WITH" || word == "VALUES");
}

bool isTemplate(std::string_view sql) {
    return sql.find('?') != std::string_view::npos;
}

} // namespace mathprog
