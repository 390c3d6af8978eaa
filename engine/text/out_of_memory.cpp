#include "engine/text/out_of_memory.h"

#include "engine/system/memory_budget.h"

namespace mathprog {

Diagnostic outOfMemory(const std::bad_alloc& cause, Span place, std::string_view name) {
    const auto* const budget = dynamic_cast<const MemoryBudget::Exceeded*>(&cause);
    if (!budget)
        return errorAt(place, name.empty() ? Message::tr("there is not enough memory for this model")
                                           : Message::tr("there is not enough memory for '%1'").with(name));
    Diagnostic error = errorAt(
        place, name.empty() ? Message::tr("the model needs more memory than its limit allows")
                            : Message::tr("at '%1', the model needs more memory than its limit allows").with(name));
    return error.note(
        (budget->chosen
             ? Message::tr("the limit is %1 MB; raise it with --memlim, or in the solver options")
             : Message::tr(
                   "the limit is %1 MB, a share of this computer's memory; --memlim or the solver options set another"))
            .with(budget->megabytes));
}

} // namespace mathprog
