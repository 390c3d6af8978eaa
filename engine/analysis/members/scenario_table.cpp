#include "engine/analysis/members/scenario_table.h"

#include "engine/analysis/members/ordering.h"
#include "engine/analysis/members/run_tables.h"
#include "engine/analysis/members/stop_check.h"
#include "engine/run/run.h"
#include "engine/text/words.h"
#include "engine/values/set.h"
#include "engine/values/tuple_buffer.h"

#include <cmath>

namespace mathprog {
namespace {

constexpr std::uint32_t noMember = ~std::uint32_t{0};

Symbol differenceOf(Symbol value, Symbol base, bool inPercent) {
    if (value.isString() || base.isString())
        return value == base ? Symbol::none() : value;
    const double now = value.isNone() ? 0 : value.number();
    const double before = base.isNone() ? 0 : base.number();
    if (now == before || std::abs(now - before) <= 1e-9 * std::max(1.0, std::abs(before)))
        return Symbol(0.0);
    if (std::abs(now) == noBound || std::abs(before) == noBound)
        return Symbol(now > before ? noBound : -noBound);
    if (!inPercent)
        return Symbol(now - before);
    return before == 0 ? Symbol::none() : Symbol(100 * (now - before) / std::abs(before));
}

/// Gives the members of several tables one numbering, and their labels one order.
class JointMembers {
public:
    JointMembers(std::size_t width, StringPool& strings) : strings_(strings), tuples_(static_cast<int>(width)) {
        for (std::size_t index = 0; index < width; ++index)
            labels_.push_back(std::make_unique<Set>(1));
    }

    Symbol own(Symbol value) const { return value.isString() ? strings_.intern(value.string()) : value; }

    /// The joint number of each of the table's members.
    Numbers add(const MemberTable& table, const std::stop_token& stop) {
        std::vector<std::vector<Symbol>> own(labels_.size());
        for (std::size_t index = 0; index < labels_.size(); ++index) {
            const Dimension& dimension = table.dimensions[index];
            for (std::uint32_t key = 0; key < dimension.labels.size(); ++key) {
                own[index].push_back(dimension.names ? strings_.intern(dimension.labelText(key))
                                                     : this->own(dimension.labels[key]));
                labels_[index]->insert(&own[index].back());
            }
        }
        Numbers numbers;
        TupleBuffer tuple(static_cast<int>(labels_.size()));
        for (std::size_t member = 0; member < table.size; ++member) {
            checkStop(stop, member);
            for (std::size_t index = 0; index < labels_.size(); ++index)
                tuple.data()[index] = own[index][table.dimensions[index].keys[member]];
            numbers.push(labels_.empty() ? 0 : tuples_.insert(tuple.data()));
        }
        return numbers;
    }

    std::size_t size() const { return labels_.empty() ? 1 : tuples_.size(); }

    /// One index of a table with these members.
    Dimension dimension(std::size_t index, const std::string& name, const Numbers& members) const {
        const Set& labels = *labels_[index];
        const auto labelAt = [&](std::uint32_t position) { return labels.flat()[position]; };
        Numbers order = numbersFrom(0, labels.size());
        if (std::ranges::all_of(order, &Symbol::isNumber, labelAt))
            sortByValue(order, labelAt, false);
        Dimension dimension{name};
        auto keys = Numbers::zeros(order.size());
        for (const std::uint32_t position : order) {
            keys[position] = static_cast<std::uint32_t>(dimension.labels.size());
            dimension.labels.push(labelAt(position));
        }
        for (const std::uint32_t member : members)
            dimension.keys.push(keys[labels.find(tuples_.flat() + member * labels_.size() + index)]);
        return dimension;
    }

private:
    StringPool& strings_;
    Set tuples_;
    std::vector<std::unique_ptr<Set>> labels_;
};

struct ScenarioPart {
    const NamedRun* run;
    std::shared_ptr<const MemberTable> table;
    /// By joint number.
    Numbers members;

    Symbol value(std::size_t joint, Field field) const {
        return members[joint] == noMember || !table->has(field) ? Symbol::none() : table->value(members[joint], field);
    }
};

/// The runs that have the declaration, with the indexes of the first. One without a solution gives way to those with.
std::vector<ScenarioPart> partsOf(const std::vector<NamedRun>& runs, const std::string& name,
                                  const std::stop_token& stop) {
    std::vector<ScenarioPart> parts;
    for (const NamedRun& run : runs)
        if (auto table = tableOfRun(*run.result, name, stop);
            table && (parts.empty() || (table->dimensions.size() == parts[0].table->dimensions.size() &&
                                        table->subject == parts[0].table->subject)))
            parts.push_back({&run, std::move(table)});
    const auto hasValues = [](const ScenarioPart& part) { return part.table->has(Field::Value); };
    if (std::ranges::any_of(parts, hasValues))
        std::erase_if(parts, std::not_fn(hasValues));
    return parts;
}

std::optional<Message> missingRuns(const std::vector<NamedRun>& runs, const std::vector<ScenarioPart>& parts) {
    std::vector<std::string> missing;
    for (const NamedRun& run : runs)
        if (std::ranges::count(parts, &run, &ScenarioPart::run) == 0)
            missing.push_back(run.name);
    if (!missing.empty())
        return Message::tr("there are no values for %1").with(joined(missing, ", "));
    const auto cut =
        std::ranges::find_if(parts, [](const ScenarioPart& part) { return part.table->shortfall.has_value(); });
    return cut == parts.end() ? std::nullopt : cut->table->shortfall;
}

} // namespace

std::shared_ptr<const MemberTable> tableOfScenarios(const std::vector<NamedRun>& runs, const std::string& name,
                                                    Across across, const std::string& base,
                                                    const std::stop_token& stop) {
    std::vector<ScenarioPart> parts = partsOf(runs, name, stop);
    if (parts.empty())
        return nullptr;
    const MemberTable& first = *parts.front().table;
    const auto strings = std::make_shared<StringPool>();
    JointMembers joint(first.dimensions.size(), *strings);
    std::vector<Numbers> numbers;
    numbers.reserve(parts.size());
    for (const ScenarioPart& part : parts)
        numbers.push_back(joint.add(*part.table, stop));
    for (std::size_t at = 0; at < parts.size(); ++at) {
        parts[at].members.resize(joint.size(), noMember);
        for (std::uint32_t member = 0; member < numbers[at].size(); ++member)
            parts[at].members[numbers[at][member]] = member;
    }

    const bool compares = across != Across::Scenarios;
    const std::string& baseName = std::ranges::count(runs, base, &NamedRun::name) > 0 ? base : runs.front().name;
    const auto basePart = std::ranges::find(parts, baseName, [](const ScenarioPart& part) { return part.run->name; });
    const auto table = std::make_shared<MemberTable>(MemberTable{.name = name,
                                                                 .subject = first.subject,
                                                                 .fields = first.fields,
                                                                 .holdsShares = across == Across::Percent,
                                                                 .owner = strings,
                                                                 .shortfall = missingRuns(runs, parts)});
    if (compares)
        std::erase_if(table->fields, [](Field field) { return field == Field::Status || field == Field::Kind; });
    table->byField.resize(static_cast<std::size_t>(Field::Kind) + 1);
    Dimension scenarios{.name = scenarioIndex, .isScenario = true};
    Numbers members;
    for (const ScenarioPart& part : parts) {
        if (compares && (basePart == parts.end() || &part == &*basePart))
            continue;
        scenarios.labels.push(strings->intern(part.run->name));
        for (std::uint32_t member = 0; member < joint.size(); ++member) {
            checkStop(stop, member);
            if (part.members[member] == noMember && (!compares || basePart->members[member] == noMember))
                continue;
            members.push(member);
            scenarios.keys.push(static_cast<std::uint32_t>(scenarios.labels.size() - 1));
            for (const Field field : table->fields) {
                Symbol value = joint.own(part.value(member, field));
                if (compares)
                    value = part.table->has(field) && basePart->table->has(field)
                                ? differenceOf(value, joint.own(basePart->value(member, field)), table->holdsShares)
                                : Symbol::none();
                table->byField[static_cast<std::size_t>(field)].push(value);
            }
        }
    }
    table->size = members.size();
    for (std::size_t index = 0; index < first.dimensions.size(); ++index)
        table->dimensions.push_back(joint.dimension(index, first.dimensions[index].name, members));
    table->dimensions.push_back(std::move(scenarios));
    return table;
}

} // namespace mathprog
