#pragma once

#include "engine/eval/inspector.h"
#include "engine/saving/saving_plan.h"

#include <unordered_map>

namespace mathprog {

/// The overridden members of one parameter, while their places are being looked for.
class ParameterChanges {
public:
    struct Entry {
        OverriddenValues::Member wanted;
        ValueChange change;
        /// It has a destination or an obstacle, or needs neither.
        bool isSettled = false;

        /// Notes the value that the source has, or Symbol::none() where the default applies. Returns false, and
        /// settles the entry, when that is the wanted one.
        bool differsFrom(Symbol given);
        void saveTo(std::size_t destination, Message place);
        void refuse(Message obstacle);
    };

    ParameterChanges(const Declaration& declaration, OverriddenValues values);

    const Declaration& declaration() const { return declaration_; }
    /// Null for a member that is not overridden, or is settled. The subscripts may come from any pool.
    Entry* find(Tuple member);
    /// Those that are not settled, and whose default is not the wanted value.
    std::vector<Entry*> withoutPlace();
    void refuseRest(const Message& obstacle);
    bool givesAllTheSameValue() const;
    /// Ends its use.
    void moveInto(std::vector<ValueChange>& changes);

private:
    const Declaration& declaration_;
    bool coversAll_;
    std::vector<Entry> entries_;
    std::unordered_map<std::string, std::size_t> numbers_;
};

/// Such as "base.dat, line 12".
Message placeInText(const Span& span);

} // namespace mathprog
