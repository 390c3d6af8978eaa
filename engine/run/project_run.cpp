#include "engine/run/project_run.h"

#include "engine/project/scenarios.h"
#include "engine/syntax/ampl_grammar.h"

namespace mathprog {

RunRequest requestFor(const Project& project, const RunConfiguration& run) {
    RunRequest request;
    request.model.path = run.model.string();
    // A script says itself when to solve.
    if (run.dialect != Language::Ampl || !isScriptName(request.model.path))
        request.dialect = run.dialect;
    for (const std::filesystem::path& data : run.data)
        request.data.push_back({data.string()});
    request.translator.baseFolder = run.model.parent_path();
    request.translator.seed = run.seed.value_or(request.translator.seed);
    request.translator.overrides = inheritedOverrides(project.runs, run);
    std::ranges::copy(run.overrides, std::back_inserter(request.translator.overrides));
    request.translator.connections.named = project.connections;
    try {
        for (const auto& [name, value] : run.options)
            setSolverOption(request.solver, name, value);
    } catch (Failure& failure) {
        failure.diagnostic.note(Message::tr("that is in the options of the project's run '%1'").with(run.name));
        throw;
    }
    return request;
}

} // namespace mathprog
