#include "engine/run/project_run.h"
#include "tests/fuzz/targets.h"

namespace mathprog::fuzz {

bool readProject(std::string_view input) {
    try {
        const Project project = loadProject(scratchFile("fuzzed.mpproj", input));
        saveProject(project, scratchFile("saved.mpproj", {}));
        for (const RunConfiguration& run : project.runs)
            requestFor(project, findRun(project, run.name));
        return true;
    } catch (const Failure& failure) {
        showDiagnostic(failure.diagnostic);
        return false;
    }
}

} // namespace mathprog::fuzz
