#include "engine/tables/setup/table_mapping.h"

#include "engine/syntax/lexer.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

constexpr std::size_t mostKeys = 20;

/// Joins parts with blanks, in lines that a person can read.
std::string wrapped(const std::vector<std::string>& parts, std::string text) {
    constexpr std::size_t lineWidth = 100;
    for (const std::string& part : parts) {
        const std::size_t used = text.size() - (text.rfind('\n') + 1);
        text.append(used + part.size() >= lineWidth ? "\n    " : " ").append(part);
    }
    return text;
}

std::string written(const std::string& field) {
    return isValidName(field) ? field : enclosed(field, '"');
}

std::string paired(const std::string& value, const std::string& field) {
    return value == field && isValidName(field) ? value : value + " ~ " + written(field);
}

std::optional<Message> inputProblem(const TableMapping& mapping) {
    const bool fillsScalars = mapping.keys.empty() && mapping.set.empty() && !mapping.fillsSet;
    if (fillsScalars && mapping.parameters.empty())
        return Message::tr("choose at least one value to read");
    if (mapping.keys.empty() && !fillsScalars)
        return Message::tr("choose at least one column as a key");
    if (mapping.keys.size() > mostKeys)
        return Message::tr("a set can have at most 20 keys");
    if (mapping.set.empty() && !fillsScalars && (mapping.fillsSet || !mapping.parameters.empty()))
        return Message::tr("give the set a name");
    NameSet names = {mapping.set};
    for (const TableMapping::Parameter& parameter : mapping.parameters) {
        if (!names.insert(parameter.name).second && !parameter.name.empty())
            return Message::tr("the name '%1' is used twice").with(parameter.name);
    }
    return std::nullopt;
}

} // namespace

bool isValidName(std::string_view name) {
    const Token token = Lexer(name).next();
    return token.kind == TokenKind::Name && token.begin == 0 && token.end == name.size();
}

std::string validName(std::string_view text, const NameSet& taken) {
    const bool valid = isValidName(text);
    std::string name(valid ? text : "");
    for (bool gap = false; !valid && !text.empty();) {
        const std::string character(text.substr(0, std::max(firstCharacter(text).size, 1)));
        const bool fits = !looseName(character).empty() && isValidName('a' + character);
        if (fits)
            name.append(gap && !name.empty() ? "_" : "").append(character);
        gap = !fits;
        text.remove_prefix(character.size());
    }
    if (name.empty())
        name = "column";
    if (!isValidName(name))
        name = isValidName(name + '_') ? name + '_' : '_' + name;
    std::string unique = name;
    for (int number = 2; taken.contains(unique); ++number)
        unique = name + '_' + std::to_string(number);
    return unique;
}

std::optional<Message> mappingProblem(const TableMapping& mapping) {
    const TableAddress& address = mapping.address;
    if (mapping.computedAddress.empty() && address.target.empty())
        return opensFile(address.driver) ? Message::tr("choose a file") : Message::tr("set up the connection");
    if (mapping.computedAddress.empty() && speaksSql(address.driver) && trimmed(address.table).empty())
        return Message::tr("choose a table");
    for (const std::string& argument : argumentsOf(address)) {
        if (argument.find_first_of("\n\r") != std::string::npos)
            return Message::tr("a string in a model cannot hold a line break");
    }
    std::vector<std::string> names = {mapping.name};
    if (mapping.direction == TableMapping::Direction::In) {
        if (auto problem = inputProblem(mapping))
            return problem;
        if (mapping.fillsSet)
            names.push_back(mapping.set);
        for (const TableMapping::Parameter& parameter : mapping.parameters)
            names.push_back(parameter.name);
    } else if (mapping.outputs.empty() || trimmed(mapping.domain).empty()) {
        return Message::tr("choose what to write");
    }
    NameSet fields;
    for (const TableMapping::Output& output : mapping.outputs) {
        if (!fields.insert(output.field).second)
            return Message::tr("the name '%1' is used twice").with(output.field);
        if (output.field.empty() || trimmed(output.expression).empty())
            return Message::tr("every column needs a name and a value");
    }
    for (const std::string& name : names) {
        if (!isValidName(name))
            return Message::tr("'%1' is not a valid name; '%2' would be").with(name, validName(name));
    }
    return std::nullopt;
}

std::string declarationsText(const TableMapping& mapping, const NameSet& declared) {
    std::string text;
    if (mapping.direction == TableMapping::Direction::Out)
        return text;
    const std::size_t dimension = mapping.keys.size();
    if (mapping.fillsSet && !declared.contains(mapping.set))
        text = "set " + mapping.set + (dimension > 1 ? " dimen " + std::to_string(dimension) : "") + ";\n";
    for (const TableMapping::Parameter& parameter : mapping.parameters) {
        if (declared.contains(parameter.name))
            continue;
        text += "param " + parameter.name + (dimension > 0 ? '{' + mapping.set + '}' : "") +
                (parameter.symbolic ? " symbolic" : "") +
                (parameter.fallback.empty() ? "" : " default " + parameter.fallback) + ";\n";
    }
    return text;
}

std::string statementText(const TableMapping& mapping) {
    const bool in = mapping.direction == TableMapping::Direction::In;
    const std::string head = "table " + mapping.name +
                             (mapping.alias.empty() ? "" : ' ' + enclosed(mapping.alias, '"')) +
                             (in ? " IN" : mapping.domain + " OUT");
    std::vector<std::string> address = {mapping.computedAddress};
    if (mapping.computedAddress.empty()) {
        address.clear();
        if (!mapping.omitsDriver || !mapping.address.target.starts_with('@'))
            address.push_back(enclosed(driverName(mapping.address.driver), '"'));
        for (const std::string& argument : argumentsOf(mapping.address)) {
            const bool betterSingle =
                argument.find('"') != std::string::npos && argument.find('\'') == std::string::npos;
            address.push_back(enclosed(argument, betterSingle ? '\'' : '"'));
        }
    }
    std::vector<std::string> columns;
    if (in) {
        std::vector<std::string> keys(mapping.keys.size());
        std::transform(mapping.keys.begin(), mapping.keys.end(), keys.begin(), written);
        columns.push_back((mapping.fillsSet ? mapping.set + " <- [" : "[") + joined(keys, ", ") + "],");
        for (const TableMapping::Parameter& parameter : mapping.parameters)
            columns.push_back(paired(parameter.name, parameter.field) + ',');
    } else {
        for (const TableMapping::Output& output : mapping.outputs)
            columns.push_back(paired(output.expression, output.field) + ',');
    }
    std::string text = wrapped(columns, wrapped(address, head) + ":\n   ");
    text.back() = ';';
    return text;
}

} // namespace mathprog
