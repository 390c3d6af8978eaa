#include "engine/eval/environment/environment.h"

#include "engine/values/tuple_buffer.h"

#include <algorithm>

namespace mathprog {
namespace {

/// Unlike `==`, this tells 0 from -0.
bool areIdentical(std::span<const Symbol> a, std::span<const Symbol> b) {
    return std::ranges::equal(a, b, {}, &Symbol::bits, &Symbol::bits);
}

bool haveSameKeys(const KeyList& a, const KeyList& b) {
    if (a.size() != b.size())
        return false;
    TupleBuffer left(a.dimension());
    TupleBuffer right(b.dimension());
    for (std::size_t number = 0; number < a.size(); ++number) {
        a.get(number, left.data());
        b.get(number, right.data());
        if (!areIdentical(left.tuple(), right.tuple()))
            return false;
    }
    return true;
}

} // namespace

Environment::Environment(std::shared_ptr<const ModelInputs> inputs)
    : inputs_(std::move(inputs)), versions_(inputs_->model->declarations.size()) {}

void Environment::setOverrides(std::vector<ResolvedOverride> overrides) {
    struct Change {
        std::vector<const ResolvedOverride*> before;
        std::vector<const ResolvedOverride*> after;
    };
    std::map<int, Change> byParameter;
    for (const ResolvedOverride& one : overrides_)
        byParameter[one.declaration->index].before.push_back(&one);
    for (const ResolvedOverride& one : overrides)
        byParameter[one.declaration->index].after.push_back(&one);
    const auto same = [](const ResolvedOverride* a, const ResolvedOverride* b) {
        // The labels of a range of texts depend on a set, whose version counts for the parameter too.
        return a->value.bits() == b->value.bits() && a->kind == b->kind && areIdentical(a->subscripts, b->subscripts) &&
               (a->target == b->target || (a->choices.empty() && b->choices.empty()));
    };
    for (const auto& [index, change] : byParameter)
        if (!std::ranges::equal(change.before, change.after, same))
            ++versions_[index];
    overrides_ = std::move(overrides);
}

const TableRecords* Environment::recordsOf(const Table& table) const {
    const auto found = tables_.find(&table);
    return found == tables_.end() ? nullptr : found->second.get();
}

void Environment::setRecords(const Table& table, TableRecords records) {
    const TableRecords* const before = recordsOf(table);
    const bool sameKeys = before && haveSameKeys(*before->keys, *records.keys);
    if (table.set && !sameKeys)
        ++versions_[table.set->declaration->index];
    for (std::size_t k = 0; k < table.columns.size(); ++k)
        if (!sameKeys || !areIdentical(before->columns[k], records.columns[k]))
            ++versions_[table.columns[k].value->declaration->index];
    tables_[&table] = std::make_shared<const TableRecords>(std::move(records));
}

std::vector<std::shared_ptr<const Sources>> Environment::sources() const {
    std::vector<std::shared_ptr<const Sources>> all = {inputs_->sources};
    for (const auto& [table, records] : tables_)
        all.push_back(records->access->sources);
    return all;
}

} // namespace mathprog
