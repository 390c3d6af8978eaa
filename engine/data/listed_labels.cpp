#include "engine/data/listed_labels.h"

#include "engine/text/diagnostic.h"

namespace mathprog {

ListedLabels::ListedLabels(const ResolvedOverride& one) : one_(one) {
    for (const ResolvedOverride::Choice& choice : one.choices) {
        const auto want = [&](Symbol label) {
            wanted_.push_back({&choice, label, NearName(label.isString() ? label.string() : "")});
        };
        for (std::size_t at = 1; at < choice.listed.size(); ++at)
            want(choice.listed[at]);
        for (const auto& [from, to] : choice.ranges)
            for (const Symbol end : {from, to})
                if (end.isString())
                    want(end);
    }
}

void ListedLabels::meet(Tuple member) {
    wanted_.remove_if([&](Wanted& wanted) {
        const Symbol label = member[wanted.choice->subscript];
        if (label.isString())
            wanted.near.offer(label.string());
        // What looked like a list may be one label.
        return label == wanted.label || label == wanted.choice->listed.front();
    });
}

void ListedLabels::requireAllMet() const {
    if (wanted_.empty())
        return;
    const Wanted& first = wanted_.front();
    Diagnostic error = errorAt(
        one_.declaration->name,
        Message::tr("the override of %1 names %2, which no member has").with(one_.target, quotedText(first.label)));
    if (first.near.best())
        error.note(Message::tr("did you mean '%1'?").with(*first.near.best()));
    throw Failure(std::move(error));
}

} // namespace mathprog
