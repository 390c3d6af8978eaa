#include "engine/marking/runs/model_inputs.h"

#include "engine/eval/inspector.h"
#include "engine/syntax/tree.h"
#include "engine/text/words.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace mathprog::marking {
namespace {

using Records = std::vector<std::vector<std::string>>;
using InputSource = InputPairing::Source;

std::string spelt(Symbol symbol) {
    if (!symbol.isNumber())
        return enclosed(symbol.string(), '\'');
    char digits[32];
    return {digits, std::to_chars(digits, digits + sizeof digits, symbol.number()).ptr};
}

bool hasPairs(const ModelInput& input) {
    return input.isSet ? input.subscriptCount == 0 && input.dimension == 2 : input.subscriptCount == 2;
}

Records recordsOf(const ModelInput& input, bool isTransposed) {
    Records records = input.records;
    if (isTransposed)
        for (std::vector<std::string>& record : records)
            std::swap(record[0], record[1]);
    return records;
}

Records sortedRecords(Records records) {
    std::ranges::sort(records);
    return records;
}

/// What is left when the members have other names.
Records valuesOf(const ModelInput& input) {
    Records values;
    values.reserve(input.records.size());
    for (const std::vector<std::string>& record : input.records)
        values.push_back({input.isSet ? "" : record.back()});
    return sortedRecords(std::move(values));
}

std::vector<InputSource> sourcesFor(const ModelInput& own, const std::vector<ModelInput>& key) {
    std::vector<InputSource> named;
    std::vector<InputSource> equal;
    std::vector<InputSource> alike;
    const Records records = sortedRecords(own.records);
    const Records values = valuesOf(own);
    for (const ModelInput& other : key) {
        if (other.isSet != own.isSet || other.subscriptCount != own.subscriptCount ||
            other.dimension != own.dimension || !other.isComplete)
            continue;
        for (const bool isTransposed : {false, true}) {
            if (isTransposed && !hasPairs(own))
                continue;
            const InputSource source = {other.name, isTransposed};
            if (!records.empty() && sortedRecords(recordsOf(other, isTransposed)) == records)
                equal.insert(other.name == own.name && !isTransposed ? equal.begin() : equal.end(), source);
            else if (!records.empty() && valuesOf(other) == values)
                alike.push_back(source);
            else if (other.name == own.name)
                named.push_back(source);
        }
    }
    if (!equal.empty() && equal.front().name == own.name)
        std::erase_if(equal, [&](const InputSource& source) { return source.name != own.name; });
    std::vector<InputSource>& best = !equal.empty() ? equal : !alike.empty() ? alike : named;
    if (best.empty())
        best.emplace_back();
    return std::move(best);
}

void addPairings(const std::vector<std::vector<InputSource>>& choices, InputPairing& begun, std::size_t most,
                 std::vector<InputPairing>& pairings) {
    if (begun.sources.size() == choices.size())
        return pairings.push_back(begun);
    std::vector<InputSource> own = choices[begun.sources.size()];
    // Where values are equal, each input of the key most likely has one counterpart.
    const auto isTaken = [&](const InputSource& source) {
        return std::ranges::count(begun.sources, source.name, &InputSource::name) > 0;
    };
    if (!std::ranges::all_of(own, isTaken))
        std::erase_if(own, isTaken);
    for (const InputSource& source : own) {
        if (pairings.size() >= most)
            return;
        begun.sources.push_back(source);
        addPairings(choices, begun, most, pairings);
        begun.sources.pop_back();
    }
}

void appendBlock(std::string& out, const ModelInput& own, const Records& records) {
    // An indexed set has a block for each member.
    std::map<std::string, std::string> blocks;
    if (own.isSet && own.subscriptCount == 0)
        blocks[""];
    for (const std::vector<std::string>& record : records) {
        const auto body = record.begin() + (own.isSet ? own.subscriptCount : 0);
        std::string& block = blocks[joined({record.begin(), body}, ",")];
        block += '\n';
        block += joined({body, record.end()}, " ");
    }
    for (const auto& [member, block] : blocks) {
        out += own.isSet ? "set " : "param ";
        out += own.name;
        if (!member.empty())
            out.append("[").append(member).append("]");
        out.append(" :=").append(block).append(";\n");
    }
}

} // namespace

std::vector<ModelInput> inputsOf(const Inspector& inspector, const std::stop_token& stop) {
    constexpr std::size_t mostMembers = 100'000;
    constexpr std::size_t mostInputs = 500;
    std::vector<ModelInput> inputs;
    for (const Declaration* declaration : inspector.model()->declarations) {
        const std::string name(declaration->name.text());
        const ModelObject* const object = takesData(declaration->kind) ? inspector.find(name) : nullptr;
        if (!object || object->isResult || declaration->assigned || declaration->source || inputs.size() >= mostInputs)
            continue;
        const bool isSet = declaration->kind == Statement::Kind::Set;
        const MemberList members = inspector.members(name, stop, mostMembers);
        ModelInput& input = inputs.emplace_back(name, isSet, declaration->subscriptCount(),
                                                isSet ? declaration->dimension : 0, Records(), !members.shortfall);
        std::vector<Symbol> tuple(static_cast<std::size_t>(input.subscriptCount + input.dimension));
        for (std::size_t at = 0; at < members.count; ++at) {
            if (!isSet && members.values[at].isNone())
                continue;
            members.tuples->get(at, tuple.data());
            std::vector<std::string>& record = input.records.emplace_back();
            std::ranges::transform(tuple, std::back_inserter(record), spelt);
            if (!isSet)
                record.push_back(spelt(members.values[at]));
        }
    }
    return inputs;
}

bool InputPairing::isComplete() const {
    return std::ranges::none_of(sources, &std::string::empty, &Source::name);
}

bool InputPairing::isEmpty() const {
    return std::ranges::all_of(sources, &std::string::empty, &Source::name);
}

std::vector<InputPairing> pairInputs(const std::vector<ModelInput>& own, const std::vector<ModelInput>& key,
                                     std::size_t most) {
    std::vector<std::vector<InputSource>> choices;
    choices.reserve(own.size());
    for (const ModelInput& input : own)
        choices.push_back(sourcesFor(input, key));
    std::vector<InputPairing> pairings;
    InputPairing begun;
    addPairings(choices, begun, most, pairings);
    return pairings;
}

std::string dataFor(const std::vector<ModelInput>& own, const InputPairing& pairing,
                    const std::vector<ModelInput>& key) {
    std::string text = "data;\n";
    for (std::size_t at = 0; at < own.size(); ++at) {
        const InputSource& source = pairing.sources[at];
        if (const auto given = std::ranges::find(key, source.name, &ModelInput::name); given != key.end())
            appendBlock(text, own[at], recordsOf(*given, source.isTransposed));
        else if (!own[at].records.empty())
            appendBlock(text, own[at], own[at].records);
    }
    return text + "end;\n";
}

} // namespace mathprog::marking
