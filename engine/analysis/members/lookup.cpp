#include "engine/analysis/members/lookup.h"

#include "engine/analysis/members/ordering.h"

namespace mathprog {
namespace {

constexpr std::uint32_t noKey = ~std::uint32_t{0};

/// For each key of `some`, that of the same label in `other`.
Numbers keysIn(const Dimension& some, const Dimension& other) {
    std::unordered_map<std::string, std::uint32_t> known;
    for (std::uint32_t key = 0; key < other.labels.size(); ++key)
        known.try_emplace(other.labelText(key), key);
    Numbers keys;
    for (std::uint32_t key = 0; key < some.labels.size(); ++key) {
        const auto found = known.find(some.labelText(key));
        keys.push(found == known.end() ? noKey : found->second);
    }
    return keys;
}

void appendKey(std::string& bytes, std::uint32_t key) {
    bytes.append(reinterpret_cast<const char*>(&key), sizeof key);
}

/// The index of a lookup that has the labels to be grouped.
std::size_t memberSide(const MemberTable& lookup, const Dimension& dimension) {
    return lookup.dimensions.size() == 2 &&
           sharedLabels(dimension, lookup.dimensions[1]) > sharedLabels(dimension, lookup.dimensions[0]);
}

} // namespace

std::size_t sharedLabels(const Dimension& some, const Dimension& other) {
    return some.labels.size() - std::ranges::count(keysIn(some, other), noKey);
}

Lookup::Lookup(const MemberTable& source, const MemberTable& target, Field field) : target_(target) {
    for (const Dimension& wanted : source.dimensions) {
        std::optional<std::size_t> best;
        std::pair<bool, std::size_t> bestScore;
        for (std::size_t index = 0; index < target.dimensions.size(); ++index) {
            const Dimension& offered = target.dimensions[index];
            const std::pair score(offered.name == wanted.name, sharedLabels(wanted, offered));
            if (score > bestScore && std::ranges::count(matches_, index, &decltype(matches_)::value_type::first) == 0) {
                best = index;
                bestScore = score;
            }
        }
        fits_ = fits_ && best;
        if (!fits_)
            return;
        matches_.emplace_back(*best, keysIn(target.dimensions[*best], wanted));
    }
    for (std::size_t member = 0; member < source.size && source.has(field); ++member) {
        std::string key;
        for (const Dimension& dimension : source.dimensions)
            appendKey(key, dimension.keys[member]);
        const Symbol value = source.value(member, field);
        const auto [known, isNew] = values_.try_emplace(std::move(key), value);
        if (!isNew && value.isNumber() && known->second.isNumber())
            known->second = Symbol(known->second.number() + value.number());
    }
}

Symbol Lookup::at(std::size_t member) const {
    std::string key;
    for (const auto& [index, keys] : matches_)
        appendKey(key, keys[target_.dimensions[index].keys[member]]);
    const auto found = values_.find(key);
    return found == values_.end() ? Symbol::none() : found->second;
}

bool canGroup(const MemberTable& lookup, const Dimension& dimension) {
    const std::size_t width = lookup.subject == Subject::Set ? 2 : lookup.subject == Subject::Parameter ? 1 : 0;
    return width > 0 && lookup.dimensions.size() == width && !dimension.names && !dimension.isScenario &&
           sharedLabels(dimension, lookup.dimensions[memberSide(lookup, dimension)]) > 0;
}

std::shared_ptr<const MemberTable> groupedBy(const std::shared_ptr<const MemberTable>& table, std::size_t dimension,
                                             const MemberTable& lookup) {
    const Dimension& old = table->dimensions[dimension];
    const std::size_t side = memberSide(lookup, old);
    const Numbers keys = keysIn(lookup.dimensions[side], old);
    Buffer<Symbol> groups;
    groups.resize(old.labels.size(), Symbol::none());
    const auto strings = std::make_shared<StringPool>();
    const auto own = [&](Symbol label) { return label.isString() ? strings->intern(label.string()) : label; };
    for (std::size_t member = 0; member < lookup.size; ++member) {
        const std::uint32_t key = keys[lookup.dimensions[side].keys[member]];
        if (key == noKey || !groups[key].isNone())
            continue;
        const Dimension* other = lookup.subject == Subject::Set ? &lookup.dimensions[1 - side] : nullptr;
        const Symbol group = other ? other->labels[other->keys[member]] : lookup.values[member];
        groups[key] = group.isString() && group.string().empty() ? Symbol::none() : own(group);
    }
    for (std::uint32_t key = 0; key < groups.size(); ++key)
        groups[key] = groups[key].isNone() ? own(old.labels[key]) : groups[key];

    Numbers order = numbersFrom(0, groups.size());
    if (std::ranges::all_of(groups, &Symbol::isNumber))
        sortByValue(order, [&](std::uint32_t key) { return groups[key]; }, false);
    Dimension grouped{lookup.name};
    std::unordered_map<std::uint64_t, std::uint32_t> newKeys;
    for (const std::uint32_t key : order)
        if (newKeys.try_emplace(groups[key].key(), grouped.labels.size()).second)
            grouped.labels.push(groups[key]);
    for (const std::uint32_t key : old.keys)
        grouped.keys.push(newKeys[groups[key].key()]);

    const auto result = std::make_shared<MemberTable>(*table);
    result->dimensions[dimension] = std::move(grouped);
    result->hasRepeats = true;
    result->owner =
        std::make_shared<std::pair<decltype(table->owner), std::shared_ptr<StringPool>>>(table->owner, strings);
    return result;
}

} // namespace mathprog
