#include "engine/tables/setup/model_fit.h"

#include "engine/syntax/lexer.h"
#include "engine/text/words.h"

#include <algorithm>
#include <map>

namespace mathprog {
namespace {

/// An indexing expression in tokens, without its braces.
struct DomainWords {
    explicit DomainWords(std::string_view domain) {
        int depth = 0;
        Lexer lexer(domain);
        for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
            const std::string_view word = domain.substr(token.begin, token.end - token.begin);
            if (token.kind == TokenKind::RightBrace)
                --depth;
            if (depth == 0 && token.kind == TokenKind::RightBrace)
                closing = token.begin;
            else if (depth == 1 && token.kind == TokenKind::Colon)
                colon = token.begin;
            else if (depth > 0 && token.kind != TokenKind::Comment)
                (colon ? condition : entries).push_back(word);
            if (token.kind == TokenKind::LeftBrace)
                ++depth;
        }
    }

    std::vector<std::string_view> entries;
    std::vector<std::string_view> condition;
    std::optional<std::size_t> colon;
    std::optional<std::size_t> closing;
};

std::optional<Message> unfit(const ModelOutline& model, const std::string& name, bool isSet, std::size_t keys,
                             const NameSet& filled) {
    const FillableObject* object = model.fillable(name);
    if (!object)
        return model.taken().contains(name)
                   ? std::optional(
                         Message::tr("the model uses the name '%1' for something that a table cannot fill").with(name))
                   : std::nullopt;
    if (object->isSet != isSet)
        return (isSet ? Message::tr("'%1' is a parameter, not a set") : Message::tr("'%1' is a set, not a parameter"))
            .with(name);
    if (object->keys != keys)
        return Message::tr("the number of keys is %1, but the model declares '%2' with %3")
            .with(keys, name, object->keys);
    if (filled.contains(name))
        return Message::tr("another table fills '%1' already").with(name);
    return std::nullopt;
}

} // namespace

NameSet filledByTables(const ModelOutline& model, const TableInModel* except) {
    NameSet names;
    for (const TableInModel& table : model.tables()) {
        if (&table == except || table.mapping.direction == TableMapping::Direction::Out)
            continue;
        if (table.mapping.fillsSet)
            names.insert(table.mapping.set);
        for (const TableMapping::Parameter& parameter : table.mapping.parameters)
            names.insert(parameter.name);
    }
    return names;
}

TableMapping withDeclaredObjects(TableMapping mapping, const ModelOutline& model) {
    NameSet filled = filledByTables(model);
    const auto find = [&](std::string_view title, bool isSet) -> const FillableObject* {
        for (const FillableObject& object : model.fillable()) {
            if (object.isSet == isSet && object.keys == mapping.keys.size() &&
                looseName(object.name) == looseName(title) && (isSet || filled.insert(object.name).second))
                return &object;
        }
        return nullptr;
    };
    std::string sets;
    for (TableMapping::Parameter& parameter : mapping.parameters) {
        if (const FillableObject* object = find(parameter.field, false)) {
            parameter = {object->name, parameter.field, object->symbolic, object->fallback};
            sets = sets.empty() ? object->sets : sets;
        }
    }
    if (const FillableObject* set = sets.empty() && mapping.keys.size() == 1 ? find(mapping.keys[0], true) : nullptr)
        sets = set->name;
    if (!sets.empty()) {
        mapping.set = sets;
        mapping.fillsSet = model.fillable(sets) && !filled.contains(sets);
    }
    return mapping;
}

std::optional<Message> clashWith(const ModelOutline& model, const TableMapping& mapping, const TableInModel* old) {
    if (model.taken().contains(mapping.name) && !(old && old->mapping.name == mapping.name))
        return Message::tr("the model uses the name '%1' already").with(mapping.name);
    if (mapping.direction == TableMapping::Direction::Out)
        return std::nullopt;
    const NameSet filled = filledByTables(model, old);
    if (mapping.fillsSet) {
        if (auto problem = unfit(model, mapping.set, true, mapping.keys.size(), filled))
            return problem;
    } else {
        for (const std::string& set : splitAt(mapping.set, ',')) {
            if (isValidName(set) && !model.declared().contains(set))
                return Message::tr("the model has no set '%1', so the table must fill it").with(set);
        }
    }
    for (const TableMapping::Parameter& parameter : mapping.parameters) {
        if (parameter.name == mapping.name)
            return Message::tr("the name '%1' is used twice").with(parameter.name);
        if (auto problem = unfit(model, parameter.name, false, mapping.keys.size(), filled))
            return problem;
    }
    return std::nullopt;
}

std::optional<std::string> memberIn(std::string_view domain, const WritableObject& object) {
    const DomainWords own(object.domain);
    const DomainWords given(domain);
    std::map<std::string_view, std::string_view> renamed;
    const auto agree = [&](std::string_view ours, std::string_view theirs) {
        if (std::ranges::count(object.keys, ours, &TableMapping::Output::expression) == 0)
            return ours == theirs;
        return renamed.try_emplace(ours, theirs).first->second == theirs;
    };
    if (!std::ranges::equal(own.entries, given.entries, agree))
        return std::nullopt;
    // withCondition() puts the earlier condition first, in parentheses.
    std::span<const std::string_view> condition = given.condition;
    const std::size_t size = own.condition.size();
    if (condition.size() > size + 2 && condition[0] == "(" && condition[size + 1] == ")" &&
        condition[size + 2] == "and")
        condition = condition.subspan(1, size);
    if (size > 0 && !std::ranges::equal(own.condition, condition, agree))
        return std::nullopt;
    std::vector<std::string> indexes;
    indexes.reserve(object.keys.size());
    for (const TableMapping::Output& key : object.keys)
        indexes.emplace_back(renamed[key.expression]);
    return object.name + (indexes.empty() ? "" : '[' + joined(indexes, ", ") + ']');
}

std::string withCondition(std::string_view domain, std::string_view condition) {
    const DomainWords words(domain);
    if (!words.closing)
        return std::string(domain);
    std::string text(domain.substr(0, words.colon.value_or(*words.closing)));
    text += ": ";
    if (words.colon)
        text.append("(").append(trimmed(domain.substr(*words.colon + 1, *words.closing - *words.colon - 1))) +=
            ") and ";
    return text.append(condition) + '}';
}

} // namespace mathprog
