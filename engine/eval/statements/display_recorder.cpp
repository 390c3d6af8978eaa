#include "engine/eval/statements/display_recorder.h"

#include "engine/eval/store/constraint.h"
#include "engine/semantics/expression_resolver.h"
#include "engine/semantics/set_origin.h"

namespace mathprog {
namespace {

/// The name of the plain set that a column draws on, or `otherwise`.
std::string setNameOf(SetColumn column, const std::string& otherwise) {
    const Expr& origin = *originOf(column).set;
    return origin.op == Op::Member && origin.dimension == 1 ? std::string(origin.mark.text()) : otherwise;
}

void addName(std::vector<std::string>& names, std::string name) {
    while (std::ranges::find(names, name) != names.end())
        name += std::to_string(names.size() + 1);
    names.push_back(std::move(name));
}

/// Of a set's elements or of a tuple. 0 for anything else.
int componentsOf(const Expr& item) {
    if (item.op == Op::Member)
        return item.declaration->kind == Statement::Kind::Set ? item.declaration->dimension : 0;
    return item.type == Type::Set || item.type == Type::Tuple ? item.dimension : 0;
}

} // namespace

ItemRecorder::ItemRecorder(Context& context, DisplayRecord& record, DisplayedStatement& statement, const Expr& item)
    : record_(&record), item_(&statement.items.emplace_back()) {
    const bool isMember = item.op == Op::Member;
    const int components = componentsOf(item);
    item_->text = excerptOf(item.span);
    item_->isSet = components > 0;
    item_->mayRepeat = isMember && item.scope;

    std::vector<std::string>& names = item_->indexNames;
    std::vector<const Dummy*> around;
    if (isMember)
        names = indexNames(*item.declaration);
    else
        for (const Dummy* dummy = item.scope; dummy; dummy = dummy->outer)
            around.insert(around.begin(), dummy);
    for (const Dummy* dummy : around) {
        dummies_.push_back(&context.slot(*dummy).value);
        addName(names, dummy->name.empty() ? setNameOf(columnOf(*dummy), "index") : std::string(dummy->name));
    }

    const Expr* elements = isMember && components > 1 ? boundOf(*item.declaration) : isMember ? nullptr : &item;
    for (int component = 0; component < components; ++component) {
        const std::string plain = (isMember ? std::string(item.declaration->name.text()) : "element") +
                                  (components > 1 ? std::to_string(component + 1) : "");
        addName(names, elements ? setNameOf({elements, component}, plain) : plain);
    }
    if (!isMember && item.type == Type::Linear)
        addName(names, "term");
}

void ItemRecorder::append(Tuple subscripts, Tuple element, Symbol value) const {
    if (!record_->take((item_->indexNames.size() + 1) * sizeof(Symbol))) {
        item_->isCut = true;
        return;
    }
    for (const Symbol* dummy : dummies_)
        item_->keys.push(*dummy);
    item_->keys.append(subscripts.data(), subscripts.size());
    item_->keys.append(element.data(), element.size());
    if (!item_->isSet)
        item_->values.push(value);
    ++item_->count;
}

BlockRecorder::BlockRecorder(DisplayRecord* record, std::size_t statement, const Output& output)
    : record_(record && record->take(sizeof(DisplayBlock)) ? record : nullptr), output_(output) {
    if (record_)
        record_->blocks.push({output.displayOffset(), output.displayOffset(), statement});
}

BlockRecorder::~BlockRecorder() {
    if (record_)
        record_->blocks.back().end = output_.displayOffset();
}

} // namespace mathprog
