#include "engine/tables/setup/matrix_layout.h"

#include "engine/syntax/token_stream.h"
#include "engine/tables/setup/model_fit.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog {
namespace {

using Direction = TableMapping::Direction;

bool awaitsWiderTable(const ModelOutline& model, std::size_t keys) {
    const NameSet filled = filledByTables(model);
    return std::ranges::any_of(model.fillable(), [&](const FillableObject& object) {
        return !object.isSet && object.keys == keys + 1 && !filled.contains(object.name);
    });
}

/// The loose names of the elements that each set's declaration and each set block of the data section lists.
std::vector<NameSet> writtenSets(const ModelOutline& model) {
    std::vector<NameSet> sets;
    for (const std::vector<std::string>& literals : model.setLiterals()) {
        NameSet& elements = sets.emplace_back();
        for (const std::string& literal : literals)
            elements.insert(looseName(literal));
    }
    const std::string_view data = model.dataSection();
    const auto textOf = [&](const Token& token) { return data.substr(token.begin, token.end - token.begin); };
    Lexer lexer(data, Section::Data);
    for (Token token = nextSignificant(lexer); token.kind != TokenKind::End; token = nextSignificant(lexer)) {
        const bool isSet = textOf(token) == "set";
        if (isSet)
            sets.emplace_back();
        // The keyword and the name are no elements.
        for (int place = 0; !isOneOf(token.kind, TokenKind::Semicolon, TokenKind::End); ++place) {
            if (isSet && place > 1)
                sets.back().insert(looseName(textOf(token)));
            token = nextSignificant(lexer);
        }
    }
    return sets;
}

/// The loose names of the first keys of a table that fills a set. Empty where that would take a server or a query.
NameSet firstKeysOf(const TableMapping& table, const TableBrowser& browser, const std::stop_token& stop) {
    constexpr std::size_t mostRows = 2000;
    const TableAddress& address = table.address;
    if (table.direction != Direction::In || !table.fillsSet || table.keys.size() != 1 ||
        !table.computedAddress.empty() || !opensFile(address.driver) ||
        (speaksSql(address.driver) && !isValidName(address.table)))
        return {};
    const TablePreview preview = browser.preview(address, mostRows, stop).value.value_or(TablePreview());
    NameSet keys;
    for (std::size_t column = 0; column < preview.columns.size(); ++column)
        if (looseName(preview.columns[column].field) == looseName(table.keys.front()))
            for (const std::vector<std::string>& row : preview.rows)
                keys.insert(looseName(row[column]));
    return keys;
}

} // namespace

bool looksLikeMatrix(const TableMapping& mapping, const ModelOutline& model, const TableBrowser& browser,
                     const std::stop_token& stop) {
    const std::vector<TableMapping::Parameter>& columns = mapping.parameters;
    const auto isNewNumber = [&](const TableMapping::Parameter& column) {
        return !column.symbolic && !model.declared().contains(column.name);
    };
    if (columns.size() < 2 || !std::ranges::all_of(columns, isNewNumber))
        return false;
    const auto holdsMostHeadings = [&](const NameSet& elements) {
        const auto isElement = [&](const auto& column) { return elements.contains(looseName(column.field)); };
        return 2 * std::ranges::count_if(columns, isElement) > std::ssize(columns);
    };
    return awaitsWiderTable(model, mapping.keys.size()) || std::ranges::any_of(writtenSets(model), holdsMostHeadings) ||
           std::ranges::any_of(model.tables(), [&](const TableInModel& table) {
               return holdsMostHeadings(firstKeysOf(table.mapping, browser, stop));
           });
}

} // namespace mathprog
