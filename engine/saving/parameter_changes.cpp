#include "engine/saving/parameter_changes.h"

#include "engine/data/override_text.h"
#include "engine/syntax/tree.h"

namespace mathprog {

bool ParameterChanges::Entry::differsFrom(Symbol given) {
    const Symbol old = given.isNone() ? wanted.fallback : given;
    change.before = old.isNone() ? std::string() : exactValueText(old);
    isSettled = change.before == change.after;
    return !isSettled;
}

void ParameterChanges::Entry::saveTo(std::size_t destination, Message place) {
    change.destination = destination;
    change.place = std::move(place);
    isSettled = true;
}

void ParameterChanges::Entry::refuse(Message obstacle) {
    change.destination.reset();
    change.place = std::move(obstacle);
    isSettled = true;
}

ParameterChanges::ParameterChanges(const Declaration& declaration, OverriddenValues values)
    : declaration_(declaration), coversAll_(values.coversAll) {
    const std::string name(declaration.name.text());
    entries_.reserve(values.members.size());
    for (OverriddenValues::Member& member : values.members) {
        ValueChange change{name, exactMemberText(name, member.subscripts), {}, exactValueText(member.value)};
        if (numbers_.try_emplace(change.member, entries_.size()).second)
            entries_.push_back({std::move(member), std::move(change)});
    }
}

ParameterChanges::Entry* ParameterChanges::find(Tuple member) {
    const auto found = numbers_.find(exactMemberText(declaration_.name.text(), member));
    return found == numbers_.end() || entries_[found->second].isSettled ? nullptr : &entries_[found->second];
}

std::vector<ParameterChanges::Entry*> ParameterChanges::withoutPlace() {
    std::vector<Entry*> rest;
    for (Entry& entry : entries_)
        if (!entry.isSettled && (entry.wanted.isGiven || entry.differsFrom(Symbol::none())))
            rest.push_back(&entry);
    return rest;
}

void ParameterChanges::refuseRest(const Message& obstacle) {
    for (Entry* entry : withoutPlace())
        entry->refuse(obstacle);
}

bool ParameterChanges::givesAllTheSameValue() const {
    return coversAll_ && std::ranges::all_of(entries_, [&](const Entry& entry) {
               return entry.change.after == entries_.front().change.after;
           });
}

void ParameterChanges::moveInto(std::vector<ValueChange>& changes) {
    for (Entry& entry : entries_)
        if (entry.change.before != entry.change.after)
            changes.push_back(std::move(entry.change));
}

Message placeInText(const Span& span) {
    return Message::tr("%1, line %2")
        .with(std::filesystem::path(span.file->name()).filename().string(), span.position().line);
}

} // namespace mathprog
