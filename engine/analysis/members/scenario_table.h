#pragma once

#include "engine/analysis/members/member_table.h"
#include "engine/project/view.h"

namespace mathprog {

struct RunResult;

struct NamedRun {
    std::string name;
    std::shared_ptr<const RunResult> result;
};

/// One declaration in several runs, with the scenario as its last index. For differences it has every run but `base`,
/// and a member that a run lacks counts as 0. Null where no run has the declaration. Throws Stopped.
std::shared_ptr<const MemberTable> tableOfScenarios(const std::vector<NamedRun>& runs, const std::string& name,
                                                    Across across, const std::string& base,
                                                    const std::stop_token& stop = {});

} // namespace mathprog
