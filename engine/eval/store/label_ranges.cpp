#include "engine/eval/store/label_ranges.h"

#include "engine/eval/store/context.h"
#include "engine/eval/store/nodes.h"

namespace mathprog {

void listLabelRanges(Context& context, ResolvedOverride& one) {
    for (ResolvedOverride::Choice& choice : one.choices) {
        const Expr& declared = *one.declaration->domain->dummies[choice.subscript]->entry->set;
        for (const auto& [from, to] : choice.ranges) {
            if ((from.isNumber() && to.isNumber()) || declared.dimension != 1 || !declared.freeDummies.empty())
                continue;
            const SetPtr set = context.compileSet(declared, -1).build();
            const Position last = set->find(&to);
            for (Position position = set->find(&from); last != absent && position <= last; ++position)
                set->get(position, &choice.listed.emplace_back());
        }
    }
}

} // namespace mathprog
