#include "engine/analysis/members/member_table.h"

#include <numeric>

namespace mathprog {
namespace {

enum class Kind { Continuous, Integer, Binary };

template <class Code>
Symbol coded(Code code) {
    return Symbol(static_cast<double>(static_cast<int>(code)));
}

Cell statusWord(BasisStatus status) {
    switch (status) {
    case BasisStatus::Undefined: break;
    case BasisStatus::Basic: return Message::tr("basic");
    case BasisStatus::AtLower: return Message::tr("at lower");
    case BasisStatus::AtUpper: return Message::tr("at upper");
    case BasisStatus::Free: return Message::tr("free");
    case BasisStatus::Fixed: return Message::tr("fixed");
    }
    return {};
}

Cell kindWord(Kind kind) {
    if (kind == Kind::Continuous)
        return Message::tr("continuous");
    return kind == Kind::Binary ? Message::tr("binary") : Message::tr("integer");
}

MemberTable withoutDimensions(const LineSet& set, Numbers lines) {
    const bool variables = set.side == Side::Variables;
    MemberTable table{.subject = variables ? Subject::Variable : Subject::Constraint,
                      .size = lines.size(),
                      .fields = {},
                      .source = set,
                      .lines = std::move(lines)};
    const auto add = [&](Field field, bool applies) {
        if (applies)
            table.fields.push_back(field);
    };
    add(Field::Value, set.solution != nullptr);
    add(Field::Lower, true);
    add(Field::Upper, true);
    add(Field::Slack, set.solution && !variables);
    add(Field::Dual, set.hasDuals());
    add(Field::Status, set.hasStatuses());
    add(Field::Kind, variables && std::ranges::any_of(
                                      table.lines, [&](std::uint32_t line) { return set.problem->isInteger[line]; }));
    return table;
}

} // namespace

Symbol MemberTable::value(std::size_t member, Field field) const {
    if (!byField.empty())
        return has(field) ? byField[static_cast<std::size_t>(field)][member] : Symbol::none();
    if (!source.problem)
        return subject == Subject::Set ? Symbol(1.0) : values[member];
    const std::size_t line = lines[member];
    switch (field) {
    case Field::Value: return Symbol(source.value(line));
    case Field::Lower: return Symbol(source.lines().bounds[line].lower);
    case Field::Upper: return Symbol(source.lines().bounds[line].upper);
    case Field::Slack: {
        const std::optional<double> slack = source.slack(line);
        return slack ? Symbol(*slack) : Symbol::none();
    }
    case Field::Dual: return Symbol(source.dual(line));
    case Field::Status: return coded(source.status(line));
    case Field::Kind:
        if (!source.problem->isInteger[line])
            return coded(Kind::Continuous);
        return coded(source.problem->isBinary(line) ? Kind::Binary : Kind::Integer);
    }
    return Symbol::none();
}

std::string MemberTable::memberName(std::size_t member) const {
    if (source.problem)
        return source.lines().name(lines[member]);
    std::vector<Symbol> tuple;
    tuple.reserve(dimensions.size());
    for (const Dimension& dimension : dimensions)
        if (!dimension.isScenario)
            tuple.push_back(dimension.labels[dimension.keys[member]]);
    return memberText(name, tuple);
}

Message MemberTable::fieldName(Field field) const {
    const bool isRow = subject == Subject::Constraint;
    switch (field) {
    case Field::Value:
        if (subject == Subject::Set)
            return Message::tr("Members");
        return isRow ? Message::tr("Activity") : Message::tr("Value");
    case Field::Lower: return Message::tr("Lower");
    case Field::Upper: return Message::tr("Upper");
    case Field::Slack: return Message::tr("Slack");
    case Field::Dual: return isRow ? Message::tr("Shadow price") : Message::tr("Reduced cost");
    case Field::Status: return Message::tr("Status");
    case Field::Kind: return Message::tr("Kind");
    }
    return {};
}

Cell MemberTable::dimensionName(std::size_t dimension) const {
    if (dimension < dimensions.size() && dimensions[dimension].isScenario)
        return Message::tr("Scenario");
    if (dimension < dimensions.size() && !dimensions[dimension].name.empty())
        return dimensions[dimension].name;
    switch (subject) {
    case Subject::Variable: return Message::tr("Variable");
    case Subject::Constraint: return Message::tr("Constraint");
    case Subject::Parameter: return Message::tr("Parameter");
    case Subject::Set: return Message::tr("Set");
    }
    return {};
}

Cell cellOf(Symbol value, Field field) {
    if (value.isNone())
        return {};
    if (value.isString())
        return std::string(value.string());
    if (field == Field::Status)
        return statusWord(static_cast<BasisStatus>(static_cast<int>(value.number())));
    if (field == Field::Kind)
        return kindWord(static_cast<Kind>(static_cast<int>(value.number())));
    return value.number();
}

MemberTable tableOfBlock(const LineSet& set, std::size_t block, const std::stop_token& stop) {
    const Block& declared = set.lines().blocks[block];
    MemberTable table = withoutDimensions(set, numbersFrom(declared.first, declared.count));
    table.name = declared.name;
    table.statement = declared.statement;
    table.dimensions = dimensionsOf(declared.indexNames, declared.subscripts.get(), declared.count, stop);
    return table;
}

MemberTable tableOfLines(const LineSet& set, Numbers lines) {
    MemberTable table = withoutDimensions(set, std::move(lines));
    Dimension& names = table.dimensions.emplace_back();
    names.keys = numbersFrom(0, table.size);
    names.names = &set.lines();
    names.labels.reserve(table.size);
    for (const std::uint32_t line : table.lines)
        names.labels.push(Symbol(static_cast<double>(line)));
    return table;
}

MemberTable tableOfTuples(std::string name, Subject subject, const std::vector<std::string>& indexNames,
                          const TupleList* tuples, std::size_t count, Buffer<Symbol> values,
                          const std::stop_token& stop) {
    return {.name = std::move(name),
            .subject = subject,
            .size = count,
            .dimensions = dimensionsOf(indexNames, tuples, count, stop),
            .values = std::move(values)};
}

Numbers linesWithoutObjectives(const Lines& lines) {
    Numbers numbers;
    for (const Block& block : lines.blocks) {
        if (!block.isObjective) {
            std::uint32_t* const start = numbers.extend(block.count);
            std::iota(start, start + block.count, static_cast<std::uint32_t>(block.first));
        }
    }
    return numbers;
}

} // namespace mathprog
