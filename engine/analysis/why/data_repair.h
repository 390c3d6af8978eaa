#pragma once

#include "engine/analysis/why/causes.h"
#include "engine/analysis/why/repair.h"
#include "engine/data/override.h"

namespace mathprog {

/// New values of parameters that move each limit of a repair as far as it must. A parameter may also stand in other
/// constraints, so only a run can show that they suffice.
struct DataRepair {
    struct Change {
        GivenValue from;
        double to = 0;

        Override asOverride() const;
    };

    std::vector<Change> changes;
};

/// Prefers a repair with one parameter: that behind `smallest`, or the leading one on either side of `causes`. Else it
/// follows `smallest` where parameters are behind all of its limits, or looks for a repair of such limits only.
/// It makes no value negative that is not, and keeps an integer parameter whole. Returns nothing where it finds none.
/// Throws Failure or Stopped.
std::optional<DataRepair> findDataRepair(const Problem& problem, const Conflict& conflict, const Causes& causes,
                                         const Repair& smallest, const Inspector& inspector, const WhyOptions& options,
                                         const std::stop_token& stop);

} // namespace mathprog
